/* Instructions that work on the stack itself, or on the machine's other state: registers, the trap mask, the line.
 *
 * Those that move the stack pointer by an amount known only at run time stay as opaque statements. That is sound only
 * while no other value is pending, for then the real stack is the same with statements as it was without. */
#include <string.h>

#include "cf/lift/lifter.h"

static void emit_opaque(Lifter *lifter, Opcode opcode, int64_t number, const char *pops, const char *pushes)
{
	Procedure *procedure = lifter->procedure;
	Statement *statement = new_statement(procedure, ST_OPAQUE, (int)strlen(pops));
	statement->opcode = opcode;
	statement->number = number;
	statement->has_number = instructions[opcode].operand != OPERAND_NONE;
	for (int i = statement->operand_count - 1; i >= 0; i--)
		statement->operands[i] = pop(lifter, (int)slot_bytes(pops[i], number, lifter->word, lifter->pointer));
	if (*pushes)
		statement->variable =
		        add_variable(procedure, (int)stack_bytes(pushes, number, lifter->word, lifter->pointer));
	emit_statement_in_order(lifter, statement);
	if (*pushes)
		push(lifter, new_use(procedure, statement->variable));
}

static void emit_as_listed(Lifter *lifter, Opcode opcode, int64_t number)
{
	emit_opaque(lifter, opcode, number, instructions[opcode].pops, instructions[opcode].pushes);
}

static void move_stack_pointer(Lifter *lifter, Opcode opcode, int64_t number, const char *pops)
{
	emit_opaque(lifter, opcode, number, pops, "");
	if (peek(lifter))
		give_up(lifter, "it moves the stack pointer by an unknown amount while values are pending");
}

/* Hand-written code may drop a number of pending values that it has computed, and return the next. The statement takes
 * them all as operands, and so pushes them for real. */
static bool lift_computed_return(Lifter *lifter, int size)
{
	Procedure *procedure = lifter->procedure;
	const Items *stack = &lifter->state.stack;
	if (opcode_at(procedure, lifter->index + 1) != EM_RET || pending_bytes(&lifter->state) <= size ||
	    !number_of(&procedure->lines.items[lifter->index + 1]) || stack->count > CARRIED_LIMIT)
		return false;
	Statement *statement = new_statement(procedure, ST_OPAQUE, stack->count);
	statement->opcode = EM_ASS;
	statement->number = size;
	statement->has_number = true;
	for (int i = statement->operand_count - 1; i >= 0; i--)
		statement->operands[i] = pop_item(lifter, LARGEST_EXTENT).tree;
	statement->variable =
	        add_variable(procedure, checked_size(lifter, number_of(&procedure->lines.items[lifter->index + 1])));
	emit_statement_in_order(lifter, statement);
	push(lifter, new_use(procedure, statement->variable));
	return true;
}

/* C copies a structure that is not aligned byte by byte, to or from the stack. */
static void read_stack_pointer(Lifter *lifter)
{
	int64_t bytes = pending_bytes(&lifter->state);
	if (lifter->moves_stack && bytes == 0)
		emit_as_listed(lifter, EM_LOR, STACK_POINTER);
	else if (lifter->moves_stack || bytes == 0 || !is_extent(bytes))
		give_up(lifter, "it reads the stack pointer");
	else
		push(lifter,
		     new_address(lifter->procedure, OP_LOCAL, move_to_region(lifter, (int)bytes, HOME_ADDRESSED), 0));
}

static bool lift_register(Lifter *lifter, Opcode opcode, int64_t number)
{
	if (number == STACK_POINTER && opcode == EM_LOR)
		read_stack_pointer(lifter);
	else if (number == STACK_POINTER)
		move_stack_pointer(lifter, opcode, number, "p");
	else if (number == HEAP_POINTER || (number == LOCAL_BASE && opcode == EM_LOR))
		emit_as_listed(lifter, opcode, number);
	else
		return false;
	lifter->procedure->program->walks_frames |= number == LOCAL_BASE;
	return true;
}

static void adjust_stack(Lifter *lifter, int64_t bytes)
{
	if (bytes < 0)
		push(lifter,
		     new_node(lifter->procedure, OP_UNDEFINED, checked_size(lifter, is_extent(bytes) ? -bytes : 0)));
	if (bytes <= 0)
		return;
	int size = checked_size(lifter, bytes);
	give_size_to_top(lifter, size);
	drop(lifter, size);
}

static bool has_constant_on_top(const Lifter *lifter, int64_t size)
{
	return size == lifter->word && peek(lifter) && peek(lifter)->op == OP_CONSTANT && peek(lifter)->size == size;
}

/* Modula-2 tries a pointer by loading a byte that it drops at once. */
static bool is_probe(const Lifter *lifter, int64_t size)
{
	const Procedure *procedure = lifter->procedure;
	const Line *line = &procedure->lines.items[lifter->index];
	return size == lifter->pointer && opcode_at(procedure, lifter->index + 1) == EM_LOI &&
	       opcode_at(procedure, lifter->index + 2) == EM_ASP && number_of(line + 1) == 1 &&
	       number_of(line + 2) == lifter->word;
}

static void lift_dup(Lifter *lifter, int size)
{
	if (keep_in_variable(lifter, size))
		return;
	duplicate(lifter, size);
	if (is_probe(lifter, size)) {
		emit_new(lifter, ST_PROBE, pop(lifter, size), NULL);
		lifter->index += 2;
	}
}

static void set_line(Lifter *lifter, int64_t number)
{
	if (number < 0 || !is_extent(number))
		give_up(lifter, "a line number is out of range");
	Statement *statement = new_statement(lifter->procedure, ST_SET_LINE, 0);
	statement->number = number;
	emit_statement_in_order(lifter, statement);
	statement->source_line = lifter->source_line = lifter->state.line = lifter->obstacle ? 0 : (int)number;
}

static void set_file(Lifter *lifter, const Line *line)
{
	Node *name = global_address(lifter, line);
	if (name->op != OP_GLOBAL)
		give_up(lifter, "a file's name is out of range");
	emit_new(lifter, ST_SET_FILE, name, NULL);
}

bool lift_stack_use(Lifter *lifter, const Line *line, int64_t size)
{
	Opcode opcode = line->opcode;
	switch (opcode) {
	case EM_ASP:
		adjust_stack(lifter, size);
		return true;
	case EM_ASS:
		if (has_constant_on_top(lifter, size))
			adjust_stack(lifter, pop_constant(lifter));
		else if (!lift_computed_return(lifter, checked_size(lifter, size)))
			move_stack_pointer(lifter, opcode, checked_size(lifter, size), "a");
		return true;
	case EM_DUP:
		lift_dup(lifter, checked_size(lifter, size));
		return true;
	case EM_DUS:
		if (!has_constant_on_top(lifter, size))
			return false;
		duplicate(lifter, checked_size(lifter, pop_constant(lifter)));
		return true;
	case EM_EXG:
		exchange(lifter, checked_size(lifter, size));
		return true;
	case EM_LOS:
		if (!grows_stack(lifter->procedure, lifter->index))
			return false;
		move_stack_pointer(lifter, opcode, checked_size(lifter, size), "pa");
		return true;
	case EM_LOR:
	case EM_STR:
		return lift_register(lifter, opcode, size);
	case EM_BLS:
		emit_as_listed(lifter, opcode, checked_size(lifter, size));
		return true;
	case EM_DCH:
	case EM_LIM:
	case EM_SIG:
	case EM_SIM:
		emit_as_listed(lifter, opcode, 0);
		return true;
	case EM_LIN:
		set_line(lifter, size);
		return true;
	case EM_LNI:
		if (lifter->state.line == NONE)
			emit_as_listed(lifter, opcode, 0);
		else
			set_line(lifter, lifter->state.line + 1);
		return true;
	case EM_FIL:
		set_file(lifter, line);
		return true;
	default:
		return false;
	}
}
