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
#include "cf/lift/lifter.h"

/* The first item of an object that holds a label is that label. A descriptor's second is an offset in the frame. */
static int64_t item_of(const Lifter *lifter, int object, int item)
{
	return lifter->survey->label_data[object].items.items[item]->value;
}

bool names_setjmp_label(const Lifter *lifter, const Node *tree)
{
	return tree->op == OP_GLOBAL && lifter->survey->label_data[tree->id].use == SETJMP_LABEL;
}

void note_setjmp(Lifter *lifter, const Statement *call, int64_t popped)
{
	const Procedure *procedure = lifter->procedure;
	const Node *last = call->operands[call->operand_count - 1];
	int next = lifter->index + 1;
	lifter->setjmp_count += names_setjmp_label(lifter, last) && call->operands[0]->op == OP_PROCEDURE &&
	                        popped == argument_bytes(call) && opcode_at(procedure, next) == EM_LABEL &&
	                        number_of(&procedure->lines.items[next]) == item_of(lifter, last->id, 0);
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
	Block *target = branch_to(lifter, segment_at_label(lifter, item_of(lifter, descriptor, 0)));
	Block *rest = add_block(lifter, lifter->segment);
	end_with_branch(procedure, lifter->block, has_jumped, target, rest);
	lifter->block = rest;
}

/* Whether the line at hand has just stored the stack pointer in the frame's memory, at this offset. */
static bool saves_stack_pointer(const Lifter *lifter, int64_t offset)
{
	const Line *line = &lifter->procedure->lines.items[lifter->index];
	return line->opcode == (lifter->pointer == lifter->word ? EM_STL : EM_SDL) && number_of(line) == offset &&
	       slot_variable(lifter, line) == NONE && lifter->index > 0 && line[-1].opcode == EM_LOR &&
	       number_of(line - 1) == STACK_POINTER;
}

void lift_goto_landings(Lifter *lifter)
{
	if (lifter->segment != lifter->segments.items || !lifter->block || peek(lifter))
		return;
	FOR_EACH (int, descriptor, lifter->goto_descriptors)
		if (!saves_stack_pointer(lifter, item_of(lifter, descriptor, 1)))
			return;
	FOR_EACH (int, descriptor, lifter->goto_descriptors)
		emit_goto_landing(lifter, descriptor);
	lifter->goto_descriptors.count = 0;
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
