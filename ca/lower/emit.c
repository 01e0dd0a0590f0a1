#include <inttypes.h>
#include <string.h>

#include "ca/lower/emitter.h"

Line make_line(Program *program, Opcode opcode, int argument_count, const Argument *arguments)
{
	return (Line){.opcode = opcode,
	              .argument_count = argument_count,
	              .arguments = arena_copy(&program->arena, arguments, (size_t)argument_count * sizeof *arguments)};
}

Argument number_argument(int64_t value)
{
	return (Argument){.kind = ARG_CONSTANT, .value = value};
}

Argument label_argument(int label)
{
	return (Argument){.kind = ARG_LABEL, .value = label};
}

Argument integer_argument(Program *program, int64_t value, int size)
{
	if (size == program->word_size)
		return number_argument(value);
	const char *digits = arena_format(&program->arena, "%" PRId64, value);
	return (Argument){.kind = ARG_INTEGER, .value = size, .text = digits, .length = (int)strlen(digits)};
}

int add_rom(Program *program, int owner, int argument_count, const Argument *arguments)
{
	int index = add_object(program, "");
	Object *object = &program->objects.items[index];
	object->is_defined = true;
	object->owner = owner;
	for (int i = 0; i < argument_count; i++)
		PUSH(&program->arena, object->data, make_line(program, EM_ROM, 1, &arguments[i]));
	return index;
}

void emit(Emitter *emitter, Opcode opcode)
{
	PUSH(emitter->scratch, *emitter->out, ((Line){.opcode = opcode}));
}

void emit_with(Emitter *emitter, Opcode opcode, Argument argument)
{
	PUSH(emitter->scratch, *emitter->out, make_line(emitter->procedure->program, opcode, 1, &argument));
}

void emit_number(Emitter *emitter, Opcode opcode, int64_t number)
{
	emit_with(emitter, opcode, number_argument(number));
}

void emit_label(Emitter *emitter, Opcode opcode, int label)
{
	emit_with(emitter, opcode, label_argument(label));
}

void emit_conversion(Emitter *emitter, Opcode opcode, int64_t from, int64_t to)
{
	emit_number(emitter, EM_LOC, from);
	emit_number(emitter, EM_LOC, to);
	emit(emitter, opcode);
}

void emit_barrier(Emitter *emitter)
{
	emit_conversion(emitter, EM_CIU, emitter->word, emitter->word);
}

/* Only a register can be duplicated. */
void emit_fetch(Emitter *emitter, int size)
{
	emit_number(emitter, EM_DUP, size);
	emit_number(emitter, EM_EXG, size);
	emit_number(emitter, EM_ASP, size);
}

/* They must be there before the stack pointer is read. */
void emit_flush(Emitter *emitter)
{
	enum { STACK_POINTER = 1 };
	emit_number(emitter, EM_LOR, STACK_POINTER);
	emit_number(emitter, EM_ASP, pointer_size(emitter->procedure));
}

int new_label(Emitter *emitter)
{
	return emitter->label_count++;
}

void emit_pop(Emitter *emitter, int bytes, bool keeps_result)
{
	if (bytes > 0 && bytes <= 2 * emitter->word && !keeps_result && avoids_short_pops(emitter)) {
		emit_number(emitter, EM_LOC, bytes);
		emit_barrier(emitter);
		emit_number(emitter, EM_ASS, emitter->word);
	} else if (bytes) {
		emit_number(emitter, EM_ASP, bytes);
	}
}

bool is_in_register(const Emitter *emitter, const Node *node, RegisterClass register_class)
{
	if (node->op != OP_VARIABLE)
		return false;
	const Variable *variable = &emitter->procedure->variables.items[node->id];
	return variable->score && variable->register_class == register_class;
}

bool may_be_in_register(const Emitter *emitter, const Node *node, RegisterClass register_class)
{
	const Slot *slot = node->op == OP_VARIABLE ? &emitter->frame.slots[node->id] : NULL;
	return slot && slot->score && slot->register_class == register_class;
}

bool is_computed(const Emitter *emitter, const Node *tree)
{
	if (tree->op == OP_VARIABLE)
		return emitter->stacked[tree->id] != NULL;
	return tree->op == OP_LOAD ? tree->value < emitter->word : tree->kid_count > 0;
}
