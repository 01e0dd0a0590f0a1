/* A statement or a tree may pass another if neither changes what the other reads or writes, and if no trap, fault or
 * output then comes in another order. */
#include "share/alias/legality.h"

/* Takes the statements from `from` back to `stop`, which is left out, or to the start of the block. */
static bool take_backwards(Between *between, const Statement *from, const Statement *stop)
{
	for (const Statement *statement = from; statement && statement != stop; statement = statement->previous) {
		if (between->count == MAX_STATEMENTS_BETWEEN)
			return false;
		between->statements[between->count++] = statement;
	}
	return true;
}

static bool is_among(const Block *const *blocks, int count, const Block *block)
{
	for (int i = 0; i < count; i++)
		if (blocks[i] == block)
			return true;
	return false;
}

bool find_statements_between(const Statement *first, const Statement *last, Between *between)
{
	between->count = 0;
	if (!take_backwards(between, last->previous, first))
		return false;

	/* Each block after the first adds at least its terminator. */
	const Block *blocks[MAX_STATEMENTS_BETWEEN + 1];
	blocks[0] = last->block;
	for (int done = 0, count = 1; done < count; done++) {
		if (blocks[done] == first->block)
			continue;
		FOR_EACH (const Block *, block, blocks[done]->predecessors) {
			if (block == last->block || count > MAX_STATEMENTS_BETWEEN)
				return false;
			if (is_among(blocks, count, block))
				continue;
			if (!take_backwards(between, block->last, first))
				return false;
			blocks[count++] = block;
		}
	}
	return true;
}

/* Kinds of traps, as bits. TRAPS_DIVISION is a division's signal. */
typedef enum Traps { TRAPS_NONE = 0, TRAPS_DIVISION = 1, TRAPS_OTHER = 2 } Traps;

static unsigned own_traps(const Procedure *procedure, const Node *node)
{
	if (!node_may_trap(procedure, node))
		return TRAPS_NONE;
	return divides(node->op) && machine_of(procedure)->on_divide_by_zero == REACTION_SIGNAL ? TRAPS_DIVISION
	                                                                                        : TRAPS_OTHER;
}

/* Leaves out `part`, which may be NULL, and the operators that wait for its value. Returns whether it was met. */
static bool add_traps_beside(const Procedure *procedure, const Node *tree, const Node *part, unsigned *traps)
{
	if (tree == part)
		return true;
	bool has_part = false;
	for (int i = 0; i < tree->kid_count; i++)
		has_part |= add_traps_beside(procedure, tree->kids[i], part, traps);
	if (!has_part)
		*traps |= own_traps(procedure, tree);
	return has_part;
}

static unsigned traps_beside(const Procedure *procedure, const Statement *statement, const Node *part)
{
	unsigned traps = TRAPS_NONE;
	for (int i = 0; i < statement->operand_count; i++)
		if (tree_may_trap(procedure, statement->operands[i]))
			add_traps_beside(procedure, statement->operands[i], part, &traps);
	return traps;
}

bool traps_apart_from(const Procedure *procedure, const Statement *statement, const Node *part)
{
	return traps_beside(procedure, statement, part) != TRAPS_NONE;
}

bool may_resume_within(const Effects *effects, const Procedure *procedure, const Statement *statement)
{
	return effects->has_handlers && operands_reaction(procedure, statement, REACTION_NONE) == REACTION_TRAP;
}

bool operands_read_memory(const Statement *statement)
{
	for (int i = 0; i < statement->operand_count; i++)
		if (tree_reads_memory(statement->operands[i]))
			return true;
	return false;
}

bool orders_traps(const Effects *effects, const Procedure *procedure, const Statement *statement)
{
	if (statement->kind == ST_SET_LINE || statement->kind == ST_SET_FILE ||
	    (statement->kind == ST_CALL && call_summary(effects, statement)->sets_line))
		return true;
	/* A handler could see what the statement writes, or change what it reads. */
	if (effects->has_handlers &&
	    (statement->kind == ST_CALL || stores_to_memory(statement) || operands_read_memory(statement)))
		return true;
	return is_barrier(effects, procedure, statement);
}

bool keeps_trap_order(const Procedure *procedure, const Statement *statement, const Node *part, const Node *tree)
{
	unsigned moved = TRAPS_NONE;
	add_traps_beside(procedure, tree, NULL, &moved);
	if (moved == TRAPS_NONE)
		return true;
	/* A check's trap number is needed only when it fails. */
	if (statement->kind == ST_CHECK && statement->operands[1]->op != OP_CONSTANT)
		return false;
	/* One division's signal cannot be told from another's. */
	unsigned others = traps_beside(procedure, statement, part);
	return others == TRAPS_NONE || (others | moved) == TRAPS_DIVISION;
}

Risk risk_of(const Procedure *procedure, const Node *tree)
{
	return tree_may_trap(procedure, tree) ? RISK_TRAP : is_safe_anywhere(procedure, tree) ? RISK_NONE : RISK_FAULT;
}

bool can_hoist_over(const Effects *effects, const Procedure *procedure, Risk risk, const Statement *statement)
{
	return risk == RISK_NONE || !(risk == RISK_TRAP ? orders_traps : is_barrier)(effects, procedure, statement);
}

static bool assigns_operand_of(const Statement *statement, const Statement *other)
{
	return statement->variable != NONE &&
	       (statement->variable == other->variable || statement_uses(other, statement->variable));
}

bool can_sink_past(const Aliases *aliases, const Effects *effects, const Procedure *procedure,
                   const Statement *statement, const Statement *later)
{
	if (later->kind == ST_OPAQUE || assigns_operand_of(statement, later) || assigns_operand_of(later, statement))
		return false;
	for (int i = 0; i < statement->operand_count; i++)
		if (may_change_loads(aliases, later, statement->operands[i]))
			return false;
	if (statement->kind != ST_STORE)
		return true;
	Location stored = locate(aliases, statement->operands[0], statement->number);
	return !may_read(aliases, later, &stored) && !may_write(aliases, later, &stored) &&
	       !is_barrier(effects, procedure, later);
}

bool leaves_memory_alone(const Effects *effects, const Procedure *procedure, const Statement *statement)
{
	bool only_computes = statement->kind == ST_ASSIGN || statement->kind == ST_CHECK || is_terminator(statement);
	return only_computes && !statement->is_volatile &&
	       !(effects->has_handlers && statement_may_trap(effects, procedure, statement));
}
