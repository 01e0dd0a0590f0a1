/* Lifts the labels that a non-local jump may enter. share/ir/landing.h says what they become. Front ends write two
 * forms:
 *
 *	setjmp				Pascal's goto
 *	.1: rom *1			.1: rom *1, -16
 *	    loe .1; ...			    lor 1; stl -16		on entry
 *	    cal $__setjmp		    ...
 *	1:  asp 12; lfr 4		1:  ...				elsewhere: lae .1; lxl 2; cal $_gto
 *
 * A call of setjmp stays a call until cf/survivors.c has seen which slots of the frame can be variables. Until then
 * its last argument is the address of the label's holder, in the place of the label. */
#include "cf/lifter.h"
#include "share/ir/data.h"

enum { STACK_POINTER = 1 };

static const Object *object_at(const Lifter *lifter, int index)
{
	return &lifter->procedure->program->objects.items[index];
}

/* An item of the object's data, or NULL if there are not so many. */
static const Argument *item_at(const Object *object, int index)
{
	for (int i = 0; i < object->data.count; index -= object->data.items[i++].argument_count)
		if (index < object->data.items[i].argument_count)
			return object->data.items[i].opcode == EM_BSS ? NULL : &object->data.items[i].arguments[index];
	return NULL;
}

/* Whether the object has just so many items, of which the first is a label. */
static bool holds_label(const Object *object, int item_count)
{
	return item_at(object, item_count - 1) && !item_at(object, item_count) && item_at(object, 0)->kind == ARG_LABEL;
}

LabelData classify_label_data(const Survey *survey, const Program *program, int index)
{
	const Object *object = &program->objects.items[index];
	if (survey->is_merged[index])
		return OTHER_LABEL_DATA;
	if (survey->is_case_table[index])
		return CASE_TABLE;
	if (holds_label(object, 1) && survey->is_only_loaded[index])
		return SETJMP_LABEL;
	return holds_label(object, 2) && item_at(object, 1)->kind == ARG_CONSTANT ? GOTO_DESCRIPTOR : OTHER_LABEL_DATA;
}

bool names_setjmp_label(const Lifter *lifter, const Node *tree)
{
	return tree->op == OP_GLOBAL && object_at(lifter, tree->id)->owner == lifter->procedure->index &&
	       classify_label_data(lifter->survey, lifter->procedure->program, tree->id) == SETJMP_LABEL;
}

void note_setjmp(Lifter *lifter, const Statement *call, int64_t popped)
{
	const Procedure *procedure = lifter->procedure;
	const Node *last = call->operands[call->operand_count - 1];
	int next = lifter->index + 1;
	lifter->setjmp_count +=
	        names_setjmp_label(lifter, last) && call->operands[0]->op == OP_PROCEDURE &&
	        popped == argument_bytes(call) && opcode_at(procedure, next) == EM_LABEL &&
	        number_of(&procedure->lines.items[next]) == item_at(object_at(lifter, last->id), 0)->value;
}

static void emit_goto_landing(Lifter *lifter, int descriptor)
{
	Procedure *procedure = lifter->procedure;
	Statement *landing = new_statement(procedure, ST_OPAQUE, 2);
	landing->opcode = EM_GTO;
	landing->number = descriptor;
	landing->variable = add_variable(procedure, lifter->word);
	landing->operands[0] = new_address(procedure, OP_GLOBAL, descriptor, 0);
	landing->operands[1] = new_node(procedure, OP_FRAME, lifter->pointer);
	emit_statement_in_order(lifter, landing);
	lifter->state.line = NONE;

	Node *has_jumped = new_binary(procedure, OP_NOT_EQUAL, DOMAIN_SIGNED, lifter->word,
	                              new_use(procedure, landing->variable), new_word(procedure, 0));
	Block *target = branch_to(lifter, segment_at_label(lifter, item_at(object_at(lifter, descriptor), 0)->value));
	Block *rest = add_block(lifter, lifter->segment);
	end_with_branch(procedure, lifter->block, has_jumped, target, rest);
	lifter->block = rest;
}

/* Whether the line at hand has just stored the stack pointer in the frame's memory, at this offset. */
static bool saves_stack_pointer(const Lifter *lifter, int64_t offset)
{
	const Line *line = &lifter->procedure->lines.items[lifter->index];
	return line->opcode == (lifter->pointer == lifter->word ? EM_STL : EM_SDL) && number_of(line) == offset &&
	       slot_variable(lifter, offset, lifter->pointer) == NONE && lifter->index > 0 &&
	       line[-1].opcode == EM_LOR && number_of(line - 1) == STACK_POINTER;
}

void lift_goto_landings(Lifter *lifter)
{
	IntVector *descriptors = &lifter->goto_descriptors;
	if (!descriptors->count || lifter->segment != lifter->segments.items || !lifter->block || peek(lifter))
		return;
	for (int i = 0; i < descriptors->count; i++)
		if (!saves_stack_pointer(lifter, item_at(object_at(lifter, descriptors->items[i]), 1)->value))
			return;
	for (int i = 0; i < descriptors->count; i++)
		emit_goto_landing(lifter, descriptors->items[i]);
	descriptors->count = 0;
}

static void count_setjmp_label(Node **place, void *state)
{
	Lifter *lifter = state;
	lifter->setjmp_count -= names_setjmp_label(lifter, *place);
}

void check_landings(Lifter *lifter)
{
	if (lifter->survey->owned_objects[lifter->procedure->index].count)
		visit_nodes(lifter->procedure, count_setjmp_label, lifter);
	if (lifter->setjmp_count || lifter->goto_descriptors.count)
		give_up(lifter, "a non-local jump may enter it in a way that no front end writes");
}

void clear_label(Program *program, int index, bool keeps_rest)
{
	Object *object = &program->objects.items[index];
	Argument *items = NEW_ARRAY(&program->arena, Argument, 2);
	items[0] = (Argument){.kind = ARG_UNSIGNED, .value = program->pointer_size, .text = "0", .length = 1};
	if (keeps_rest)
		items[1] = *item_at(object, 1);
	object->data = (Lines){0};
	for (int i = 0; i <= keeps_rest; i++)
		PUSH(&program->arena, object->data,
		     ((Line){.opcode = EM_CON, .argument_count = 1, .arguments = &items[i]}));
	object->size = lay_out_data(program, &object->data);
	object->owner = NONE;
}
