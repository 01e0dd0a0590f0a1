/* The blocks, statements and trees in the four files, with the checks that keep a damaged one from a phase. */
#include "share/em/instruction.h"
#include "share/ir/format.h"
#include "share/ir/landing.h"
#include "share/ir/shapes.h"

/* Far deeper than any phase builds, and shallow enough for the stack. */
enum { DEEPEST_TREE = 2000 };

Cursor next_body(Cursor *file, Tag tag, const Procedure *procedure)
{
	Cursor record;
	for (int found = 0; found != (int)tag;)
		if (!next_record(file, &found, &record))
			fail_damaged(file, "too few procedures");
	if (get_unsigned(&record) != (uint64_t)procedure->index)
		fail_damaged(&record, "procedures out of order");
	return record;
}

static void get_edges(Cursor *in, Procedure *procedure, Block *block)
{
	Arena *arena = &procedure->program->arena;
	Blocks *successors = &block->successors;
	successors->count = successors->capacity = get_count(in);
	successors->items = NEW_ARRAY(arena, Block *, successors->count);
	for (int i = 0; i < successors->count; i++) {
		int index = get_below(in, procedure->blocks.count, "an edge to an unknown block");
		if (index == 0)
			fail_damaged(in, "an edge to the entry");
		successors->items[i] = procedure->blocks.items[index];
	}
	int case_count = get_count(in);
	if (!case_count)
		return;
	if (case_count != successors->count - 1)
		fail_damaged(in, "cases that do not match their edges");
	block->cases = NEW_ARRAY(arena, int64_t, case_count);
	for (int i = 0; i < case_count; i++) {
		block->cases[i] = get_signed(in);
		if (i && block->cases[i] <= block->cases[i - 1])
			fail_damaged(in, "cases out of order");
	}
}

static void get_blocks(Cursor *in, Procedure *procedure)
{
	int count = get_count(in);
	if (!count)
		fail_damaged(in, "a procedure with no block");
	procedure->blocks = (Blocks){.items = NEW_ARRAY(&procedure->program->arena, Block *, count), .capacity = count};
	for (int b = 0; b < count; b++)
		new_block(procedure);
	for (int b = 0; b < count; b++)
		get_edges(in, procedure, procedure->blocks.items[b]);
}

static inline bool is_sound_node(const Procedure *procedure, const Node *node)
{
	const Program *program = procedure->program;
	if (node->op == OP_VARIABLE)
		return !node->kid_count && is_index(node->id, procedure->variables.count) &&
		       node->size == procedure->variables.items[node->id].size;
	if (!fills_words(procedure, node->size))
		return false;
	if (node->op == OP_PRIMITIVE)
		return is_machine_instruction(node->opcode);
	const char *last_letter = &NODE_SHAPES[node->op][node->kid_count];
	if (!last_letter[0] || last_letter[1])
		return false;
	switch (node->op) {
	case OP_CONSTANT:
		return node->size <= 2 * word_size(procedure);
	case OP_GLOBAL:
		return is_index(node->id, program->objects.count) && !program->objects.items[node->id].is_removed;
	case OP_LOCAL:
		return is_index(node->id, procedure->regions.count);
	case OP_PROCEDURE:
		return is_index(node->id, program->procedures.count) &&
		       !program->procedures.items[node->id]->is_removed;
	case OP_LOAD:
	case OP_EXTEND:
		return node->value > 0 && node->value <= node->size;
	default:
		return true;
	}
}

static inline Node *get_node(Cursor *in, Procedure *procedure)
{
	Op op = get_below(in, OP_COUNT, "an unknown operator");
	uint64_t flags = get_unsigned(in);
	int size = get_below(in, INT32_MAX, "a value of an impossible size");
	int id = flags & WITH_ID ? (int)get_between(in, INT32_MIN, INT32_MAX, "an index that is out of range") : 0;
	int64_t value = flags & WITH_VALUE ? get_signed(in) : 0;
	Opcode opcode = flags & WITH_PRIMITIVE ? get_below(in, EM_ZRL + 1, "an unknown instruction") : 0;
	Domain domain = flags >> DOMAIN_SHIFT & DOMAIN_MASK;

	Node *node = NEW(&procedure->program->arena, Node);
	node->op = op;
	node->domain = domain;
	node->opcode = opcode;
	node->kid_count = flags & KID_COUNT_MASK;
	node->size = size;
	node->id = id;
	node->version = NONE;
	node->value = value;
	if (domain > DOMAIN_POINTER || !is_sound_node(procedure, node))
		fail_damaged(in, "a malformed expression");
	return node;
}

static void get_trees(Cursor *in, Procedure *procedure, Node **trees, int count, int depth)
{
	if (depth > DEEPEST_TREE)
		fail_damaged(in, "an expression that is too deep");
	for (int i = 0; i < count; i++) {
		Node *tree = trees[i] = get_node(in, procedure);
		if (tree->kid_count)
			get_trees(in, procedure, tree->kids, tree->kid_count, depth + 1);
	}
}

static int get_line_number(Cursor *in)
{
	return (int)get_between(in, INT32_MIN, INT32_MAX, "a line number that is out of range");
}

static Statement *get_statement(Cursor *in, Procedure *procedure, int source_line)
{
	StatementKind kind = (StatementKind)get_below(in, STATEMENT_KIND_COUNT, "an unknown kind of statement");
	Statement *statement = new_statement(procedure, kind, get_count(in));
	uint64_t flags = get_unsigned(in);
	statement->defers_pop = flags & STATEMENT_DEFERS_POP;
	statement->is_volatile = flags & STATEMENT_VOLATILE;
	statement->is_unmarked = flags & STATEMENT_UNMARKED;
	statement->has_number = flags & STATEMENT_HAS_NUMBER;
	if (flags & WITH_VARIABLE)
		statement->variable = get_below(in, procedure->variables.count, "an unknown variable");
	if (flags & WITH_NUMBER)
		statement->number = get_signed(in);
	statement->source_line = flags & WITH_NEW_SOURCE_LINE ? get_line_number(in) : source_line;
	if (flags & WITH_INSTRUCTION)
		statement->opcode = (Opcode)get_below(in, EM_ZRL + 1, "an unknown instruction");
	if (flags & WITH_KEPT_REGION)
		statement->kept_region = get_below(in, procedure->regions.count, "an unknown region");
	if (flags & WITH_TRAP_LINE)
		statement->trap_line = get_line_number(in);
	if (flags & WITH_TRAP_FILE)
		get_trees(in, procedure, &statement->trap_file, 1, 0);
	get_trees(in, procedure, statement->operands, statement->operand_count, 0);
	return statement;
}

static bool is_sound_landing(const Procedure *procedure, const Statement *landing)
{
	return landing->operand_count > 0 && landing->number >= NONE &&
	       landing->number < procedure->program->objects.count;
}

static bool is_sound_statement(const Procedure *procedure, const Statement *statement, const Block *block)
{
	const char *shape = STATEMENT_SHAPES[statement->kind];
	int letters = !!shape[0] + !!shape[1] + !!shape[2];
	if ((shape[0] != VARYING && statement->operand_count != letters) ||
	    (is_terminator(statement) && !has_due_successors(block)))
		return false;
	switch (statement->kind) {
	case ST_ASSIGN:
		return statement->variable != NONE;
	case ST_CALL:
		return statement->operand_count > 0;
	case ST_OPAQUE:
		return is_landing(statement) ? is_sound_landing(procedure, statement)
		                             : is_machine_instruction(statement->opcode);
	case ST_SWITCH:
		return block->cases || block->successors.count == 1;
	case ST_RETURN:
		return statement->operand_count <= 1;
	default:
		return true;
	}
}

/* Not by append_statement, which would give a line to a statement that has none. */
static void link_last(Block *block, Statement *statement)
{
	statement->block = block;
	statement->previous = block->last;
	*(block->last ? &block->last->next : &block->first) = statement;
	block->last = statement;
}

void decode_code(Cursor *flow, Cursor *text, Procedure *procedure)
{
	Cursor blocks = next_body(flow, TAG_BLOCKS, procedure);
	Cursor statements = next_body(text, TAG_STATEMENTS, procedure);
	procedure->stored.blocks = (Bytes){blocks.at, (size_t)(blocks.end - blocks.at)};
	procedure->stored.statements = (Bytes){statements.at, (size_t)(statements.end - statements.at)};
	ArenaMark start = arena_mark(&procedure->program->arena);
	get_blocks(&blocks, procedure);
	int source_line = 0;
	FOR_EACH (Block *, block, procedure->blocks) {
		do {
			link_last(block, get_statement(&statements, procedure, source_line));
			if (!is_sound_statement(procedure, block->last, block))
				fail_damaged(&statements, "a malformed statement");
			source_line = block->last->source_line;
			procedure->stored.has_landing |= is_landing(block->last);
		} while (!is_terminator(block->last));
	}
	ArenaMark end = arena_mark(&procedure->program->arena);
	if (start.chunk == end.chunk)
		procedure->stored.decoded = (Bytes){start.next, (size_t)(end.next - start.next)};
}
