/* Single lines of EM, and the short sequences that steer em_opt2 and the back ends. */
#include <inttypes.h>
#include <string.h>

#include "ca/lower/emitter.h"

Line make_line(Program *program, Opcode opcode, Argument argument)
{
	Argument *copy = NEW(&program->arena, Argument);
	*copy = argument;
	return (Line){.opcode = opcode, .argument_count = 1, .arguments = copy};
}

Argument label_argument(int label)
{
	return (Argument){.kind = ARG_LABEL, .value = label};
}

Argument integer_argument(Program *program, int64_t value, int size)
{
	if (size == program->word_size)
		return (Argument){.value = value};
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
		PUSH(&program->arena, object->data, make_line(program, EM_ROM, arguments[i]));
	return index;
}

bool arguments_alike(const Line *a, const Line *b)
{
	return a->argument_count == 1 && b->argument_count == 1 && a->arguments[0].kind == b->arguments[0].kind &&
	       a->arguments[0].symbol == b->arguments[0].symbol && number_of(a) == number_of(b);
}

void emit(Emitter *emitter, Opcode opcode)
{
	emit_line(emitter, (Line){.opcode = opcode});
}

static inline void emit_with(Emitter *emitter, Opcode opcode, Argument argument)
{
	emit_line(emitter, make_line(emitter->procedure->program, opcode, argument));
}

void emit_number(Emitter *emitter, Opcode opcode, int64_t number)
{
	emit_with(emitter, opcode, (Argument){.kind = ARG_CONSTANT, .value = number});
}

void emit_label(Emitter *emitter, Opcode opcode, int label)
{
	emit_with(emitter, opcode, label_argument(label));
}

void emit_data(Emitter *emitter, Opcode opcode, int object, int64_t offset)
{
	emit_with(emitter, opcode, (Argument){.kind = ARG_DATA, .symbol = object, .value = offset});
}

void emit_procedure(Emitter *emitter, Opcode opcode, int procedure)
{
	emit_with(emitter, opcode, (Argument){.kind = ARG_PROCEDURE, .symbol = procedure});
}

void emit_copies(Emitter *emitter, const Line *first, int count)
{
	for (int i = 0; i < count; i++)
		emit_line(emitter, first[i]);
}

void emit_with_constant(Emitter *emitter, Opcode opcode, int64_t constant)
{
	emit_number(emitter, EM_LOC, constant);
	emit_number(emitter, opcode, emitter->word);
}

void emit_conversion(Emitter *emitter, Opcode opcode, int64_t from, int64_t to)
{
	emit_number(emitter, EM_LOC, from);
	emit_number(emitter, EM_LOC, to);
	emit(emitter, opcode);
}

void emit_mask(Emitter *emitter, int64_t bytes)
{
	emit_with_constant(emitter, EM_AND, (int64_t)unsigned_max((int)bytes));
}

void emit_barrier(Emitter *emitter)
{
	emit_conversion(emitter, EM_CIU, emitter->word, emitter->word);
}

void emit_filler(Emitter *emitter)
{
	emit_with_constant(emitter, EM_ASP, 0);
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
	emit_number(emitter, EM_LOR, STACK_POINTER);
	emit_number(emitter, EM_ASP, pointer_size(emitter->procedure));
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

int new_label(Emitter *emitter)
{
	return emitter->label_count++;
}

int begin_cold_code(Emitter *emitter)
{
	int label = new_label(emitter);
	emitter->out = &emitter->buffers->cold;
	emit_label(emitter, EM_LABEL, label);
	return label;
}

void end_cold_code(Emitter *emitter)
{
	emitter->out = &emitter->buffers->main;
}

const Line *take_lines(Emitter *emitter)
{
	enum { LONGEST_LOOK_AHEAD = 10 };
	for (int i = 0; i < LONGEST_LOOK_AHEAD; i++)
		emit(emitter, EM_INVALID);
	LineBuffers *buffers = emitter->buffers;
	Lines taken = buffers->main;
	buffers->main = buffers->spare;
	buffers->main.count = 0;
	buffers->spare = taken;
	return taken.items;
}

bool is_computed(const Emitter *emitter, const Node *tree)
{
	if (tree->op == OP_VARIABLE)
		return emitter->stacked[tree->id] != NULL;
	return tree->op == OP_LOAD ? tree->value < emitter->word : tree->kid_count > 0;
}
