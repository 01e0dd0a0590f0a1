/* Addresses, loads and stores. EM's many spellings of an access all become a use of or an assignment to a
 * variable, or a load or store at an address. */
#include <string.h>

#include "cf/lifter.h"

/* No source nests procedures this deep, and each level is a load. */
enum { DEEPEST_LINK = 1024 };

static int checked_bytes(Lifter *lifter, int64_t bytes)
{
	return bytes > 0 && bytes < lifter->word && lifter->word % bytes == 0 ? (int)bytes
	                                                                      : checked_size(lifter, bytes);
}

static bool is_mark_next(const Lifter *lifter)
{
	return opcode_at(lifter->procedure, lifter->index + 1) == EM_NOP;
}

/* A mark after one of these is for its store. */
static bool steps_memory(Opcode opcode)
{
	return opcode == EM_INE || opcode == EM_DEE || opcode == EM_INL || opcode == EM_DEL;
}

void push_load(Lifter *lifter, Node *address, int64_t bytes)
{
	Procedure *procedure = lifter->procedure;
	if (names_setjmp_label(lifter, address)) {
		push(lifter, address);
		return;
	}
	Node *load = new_load(procedure, address, checked_bytes(lifter, bytes));
	if (!note_access(lifter, address, NULL)) {
		push(lifter, load);
		return;
	}
	if (tree_reads_memory(address)) {
		push(lifter, address);
		load->kids[0] = pop_leaf(lifter, lifter->pointer);
	}
	Statement *access = new_assignment(procedure, add_variable(procedure, load->size), load);
	access->is_volatile = true;
	access->is_unmarked = !is_mark_next(lifter) || steps_memory(opcode_at(procedure, lifter->index));
	note_temporary(lifter, access->variable, load);
	emit_statement_in_order(lifter, access);
	push(lifter, new_use(procedure, access->variable));
}

/* The one access of a volatile statement is its own, so its operands' loads go before it. */
static void emit_access(Lifter *lifter, Statement *statement, bool is_volatile)
{
	statement->is_volatile = is_volatile;
	statement->is_unmarked = is_volatile && !is_mark_next(lifter);
	emit_statement_in_order(lifter, statement);
	for (int i = statement->operand_count - 1; i >= 0 && is_volatile; i--)
		if (!is_leaf(statement->operands[i]))
			move_to_temporary(lifter->procedure, &statement->operands[i], statement);
}

void lift_store(Lifter *lifter, Node *address, int64_t bytes)
{
	int count = checked_bytes(lifter, bytes);
	Node *value = pop(lifter, (int)round_up(count, lifter->word));
	emit_access(lifter, new_store(lifter->procedure, address, value, count), note_access(lifter, address, NULL));
}

static void move_block(Lifter *lifter, int64_t bytes)
{
	if (bytes == 0) {
		drop(lifter, 2 * lifter->pointer);
		return;
	}
	Statement *move = new_statement(lifter->procedure, ST_BLOCK_MOVE, 2);
	move->number = checked_size(lifter, bytes);
	move->operands[0] = pop(lifter, lifter->pointer);
	move->operands[1] = pop(lifter, lifter->pointer);
	emit_access(lifter, move, note_access(lifter, move->operands[0], move->operands[1]));
}

Node *global_address(Lifter *lifter, const Line *line)
{
	const Argument *name = &line->arguments[0];
	Procedure *procedure = lifter->procedure;
	if (name->kind == ARG_DATA && strcmp(procedure->program->objects.items[name->symbol].name, "hol0") != 0)
		return add_offset(lifter, new_address(procedure, OP_GLOBAL, name->symbol, 0), name->value);
	give_up(lifter, "it names the block that holds the line number");
	return new_constant(procedure, 0, lifter->pointer);
}

static Node *local_address(Lifter *lifter, int64_t offset)
{
	if (!is_extent(offset) || offset < -lifter->procedure->frame_size)
		give_up(lifter, "it names a local outside its frame");
	return new_address(lifter->procedure, OP_LOCAL, offset < 0 ? REGION_LOCALS : REGION_PARAMETERS, offset);
}

static void load_local(Lifter *lifter, int64_t offset, int size)
{
	int variable = slot_variable(lifter, offset, size);
	if (variable == NONE)
		push_load(lifter, local_address(lifter, offset), size);
	else
		push(lifter, new_use(lifter->procedure, variable));
}

static void store_local(Lifter *lifter, int64_t offset, int size)
{
	int variable = slot_variable(lifter, offset, size);
	if (variable == NONE) {
		lift_store(lifter, local_address(lifter, offset), size);
		return;
	}
	lifter->procedure->variables.items[variable].may_overwrite_parameter = offset >= 0;
	lifter->accessed[0] = lifter->accessed[1] = NULL;
	emit_statement_in_order(lifter, new_assignment(lifter->procedure, variable, pop(lifter, size)));
}

bool keep_in_variable(Lifter *lifter, int size)
{
	const Procedure *procedure = lifter->procedure;
	Opcode next = opcode_at(procedure, lifter->index + 1);
	if (size != (next == EM_STL ? lifter->word : next == EM_SDL ? 2 * lifter->word : 0))
		return false;
	int64_t offset = number_of(&procedure->lines.items[lifter->index + 1]);
	if (slot_variable(lifter, offset, size) == NONE || !peek(lifter) || is_leaf(peek(lifter)))
		return false;
	store_local(lifter, offset, size);
	load_local(lifter, offset, size);
	lifter->index++;
	return true;
}

static Node *pop_pointer(Lifter *lifter, int64_t offset)
{
	return add_offset(lifter, pop(lifter, lifter->pointer), offset);
}

static void replace_by_parameters(Lifter *lifter)
{
	Procedure *procedure = lifter->procedure;
	Node *frame = pop_pointer(lifter, 0);
	if (frame->op == OP_FRAME)
		push(lifter, local_address(lifter, 0));
	else
		push(lifter, new_unary(procedure, OP_ARGUMENTS, DOMAIN_UNSIGNED, lifter->pointer, frame));
}

/* Each frame's static link is its first parameter. */
static void push_frame(Lifter *lifter, int64_t level)
{
	if (level < 0 || level > DEEPEST_LINK)
		give_up(lifter, "it follows too many static links");
	push(lifter, new_node(lifter->procedure, OP_FRAME, lifter->pointer));
	for (int64_t i = 0; i < level && !lifter->obstacle; i++) {
		replace_by_parameters(lifter);
		push(lifter, new_load(lifter->procedure, pop_pointer(lifter, 0), lifter->pointer));
	}
}

static bool lift_address(Lifter *lifter, const Line *line, int64_t number)
{
	Procedure *procedure = lifter->procedure;
	switch (line->opcode) {
	case EM_LAL:
		push(lifter, local_address(lifter, number));
		return true;
	case EM_LAE:
		push(lifter, global_address(lifter, line));
		return true;
	case EM_LPI:
		push(lifter, new_address(procedure, OP_PROCEDURE, line->arguments[0].symbol, 0));
		return true;
	case EM_ADP:
		push(lifter, pop_pointer(lifter, number));
		return true;
	case EM_LXL:
		push_frame(lifter, number);
		return true;
	case EM_LXA:
		push_frame(lifter, number);
		replace_by_parameters(lifter);
		return true;
	case EM_LPB:
		replace_by_parameters(lifter);
		return true;
	default:
		return false;
	}
}

static bool lift_local(Lifter *lifter, Opcode opcode, int64_t offset)
{
	int word = lifter->word;
	switch (opcode) {
	case EM_LOL:
	case EM_LDL:
		load_local(lifter, offset, opcode == EM_LOL ? word : 2 * word);
		return true;
	case EM_STL:
	case EM_SDL:
		store_local(lifter, offset, opcode == EM_STL ? word : 2 * word);
		return true;
	case EM_LIL:
		load_local(lifter, offset, lifter->pointer);
		push_load(lifter, pop_pointer(lifter, 0), word);
		return true;
	case EM_SIL:
		load_local(lifter, offset, lifter->pointer);
		lift_store(lifter, pop_pointer(lifter, 0), word);
		return true;
	case EM_INL:
	case EM_DEL:
		load_local(lifter, offset, word);
		step_top(lifter, opcode == EM_INL ? OP_ADD : OP_SUBTRACT);
		store_local(lifter, offset, word);
		return true;
	case EM_ZRL:
		push(lifter, new_zero(lifter, word));
		store_local(lifter, offset, word);
		return true;
	default:
		return false;
	}
}

static bool lift_global(Lifter *lifter, const Line *line)
{
	int word = lifter->word;
	Opcode opcode = line->opcode;
	switch (opcode) {
	case EM_LOE:
	case EM_LDE:
		push_load(lifter, global_address(lifter, line), opcode == EM_LOE ? word : 2 * word);
		return true;
	case EM_STE:
	case EM_SDE:
		lift_store(lifter, global_address(lifter, line), opcode == EM_STE ? word : 2 * word);
		return true;
	case EM_INE:
	case EM_DEE:
		push_load(lifter, global_address(lifter, line), word);
		step_top(lifter, opcode == EM_INE ? OP_ADD : OP_SUBTRACT);
		lift_store(lifter, global_address(lifter, line), word);
		return true;
	case EM_ZRE:
		push(lifter, new_zero(lifter, word));
		lift_store(lifter, global_address(lifter, line), word);
		return true;
	default:
		return false;
	}
}

static bool lift_indirect(Lifter *lifter, Opcode opcode, int64_t number)
{
	int word = lifter->word;
	switch (opcode) {
	case EM_LOI:
		push_load(lifter, pop_pointer(lifter, 0), number);
		return true;
	case EM_STI:
		lift_store(lifter, pop_pointer(lifter, 0), number);
		return true;
	case EM_LOF:
	case EM_LDF:
		push_load(lifter, pop_pointer(lifter, number), opcode == EM_LOF ? word : 2 * word);
		return true;
	case EM_STF:
	case EM_SDF:
		lift_store(lifter, pop_pointer(lifter, number), opcode == EM_STF ? word : 2 * word);
		return true;
	case EM_BLM:
		move_block(lifter, number);
		return true;
	case EM_NOP:
		mark_last_access(lifter);
		return true;
	default:
		return false;
	}
}

bool lift_access(Lifter *lifter, const Line *line, int64_t size)
{
	return lift_local(lifter, line->opcode, size) || lift_global(lifter, line) ||
	       lift_indirect(lifter, line->opcode, size) || lift_address(lifter, line, size);
}
