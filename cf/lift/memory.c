/* Addresses, loads and stores. EM's many spellings of an access all become a use of or an assignment to a
 * variable, or a load or store at an address. */
#include <string.h>

#include "cf/lift/lifter.h"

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
	if (tree_reads_memory(address))
		load->kids[0] = as_leaf(lifter, address);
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

static Node *pop_pointer(Lifter *lifter, int64_t offset)
{
	return add_offset(lifter, pop(lifter, lifter->pointer), offset);
}

/* The line's argument is an offset in the frame, a global, or an offset from the pointer on top. */
static Node *named_address(Lifter *lifter, const Line *line)
{
	OperandKind operand = instructions[line->opcode].operand;
	if (operand == OPERAND_GLOBAL)
		return global_address(lifter, line);
	return (operand == OPERAND_LOCAL ? local_address : pop_pointer)(lifter, number_of(line));
}

static void load_named(Lifter *lifter, const Line *line, int size)
{
	int variable = slot_variable(lifter, line);
	if (variable == NONE)
		push_load(lifter, named_address(lifter, line), size);
	else
		push(lifter, new_use(lifter->procedure, variable));
}

static void store_named(Lifter *lifter, const Line *line, int size)
{
	int variable = slot_variable(lifter, line);
	if (variable == NONE) {
		lift_store(lifter, named_address(lifter, line), size);
		return;
	}
	lifter->procedure->variables.items[variable].may_overwrite_parameter = number_of(line) >= 0;
	lifter->accessed[0] = lifter->accessed[1] = NULL;
	emit_statement_in_order(lifter, new_assignment(lifter->procedure, variable, pop(lifter, size)));
}

bool keep_in_variable(Lifter *lifter, int size)
{
	Opcode next = opcode_at(lifter->procedure, lifter->index + 1);
	if (size != (next == EM_STL ? lifter->word : next == EM_SDL ? 2 * lifter->word : 0))
		return false;
	const Line *store = &lifter->procedure->lines.items[lifter->index + 1];
	if (slot_variable(lifter, store) == NONE || !peek(lifter) || is_leaf(peek(lifter)))
		return false;
	store_named(lifter, store, size);
	load_named(lifter, store, size);
	lifter->index++;
	return true;
}

static void replace_by_parameters(Lifter *lifter)
{
	Procedure *procedure = lifter->procedure;
	Node *frame = pop(lifter, lifter->pointer);
	if (frame->op == OP_FRAME)
		push(lifter, local_address(lifter, 0));
	else
		push(lifter, new_unary(procedure, OP_ARGUMENTS, DOMAIN_UNSIGNED, lifter->pointer, frame));
}

static void push_frame(Lifter *lifter, int64_t level)
{
	if (level < 0 || level > DEEPEST_LINK)
		give_up(lifter, "it follows too many static links");
	push(lifter, new_node(lifter->procedure, OP_FRAME, lifter->pointer));
	for (int64_t i = 0; i < level && !lifter->obstacle; i++) {
		replace_by_parameters(lifter);
		push(lifter, new_load(lifter->procedure, pop(lifter, lifter->pointer), lifter->pointer));
	}
}

bool lift_access(Lifter *lifter, const Line *line, int64_t size)
{
	int word = lifter->word;
	Opcode opcode = line->opcode;
	/* clang-format off */
	switch (opcode) {
	case EM_LOL: case EM_LOE: case EM_LOF:
		load_named(lifter, line, word);
		return true;
	case EM_LDL: case EM_LDE: case EM_LDF:
		load_named(lifter, line, 2 * word);
		return true;
	case EM_STL: case EM_STE: case EM_STF:
		store_named(lifter, line, word);
		return true;
	case EM_SDL: case EM_SDE: case EM_SDF:
		store_named(lifter, line, 2 * word);
		return true;
	case EM_ZRL: case EM_ZRE:
		push(lifter, new_zero(lifter, word));
		store_named(lifter, line, word);
		return true;
	case EM_INL: case EM_INE: case EM_DEL: case EM_DEE:
		load_named(lifter, line, word);
		step_top(lifter, opcode == EM_INL || opcode == EM_INE ? OP_ADD : OP_SUBTRACT);
		store_named(lifter, line, word);
		return true;
	case EM_LIL: case EM_SIL:
		load_named(lifter, line, lifter->pointer);
		(opcode == EM_LIL ? push_load : lift_store)(lifter, pop(lifter, lifter->pointer), word);
		return true;
	case EM_LOI: case EM_STI:
		(opcode == EM_LOI ? push_load : lift_store)(lifter, pop(lifter, lifter->pointer), size);
		return true;
	case EM_LAL: case EM_LAE: case EM_ADP:
		push(lifter, named_address(lifter, line));
		return true;
	case EM_LPI:
		push(lifter, new_address(lifter->procedure, OP_PROCEDURE, line->arguments[0].symbol, 0));
		return true;
	case EM_LXL:
		push_frame(lifter, size);
		return true;
	case EM_LXA:
		push_frame(lifter, size);
		replace_by_parameters(lifter);
		return true;
	case EM_LPB:
		replace_by_parameters(lifter);
		return true;
	case EM_BLM:
		move_block(lifter, size);
		return true;
	case EM_NOP:
		mark_last_access(lifter);
		return true;
	default:
		return false;
	}
	/* clang-format on */
}
