/* A loop that comes in with no other effect than counting is there to take time. */
#include "cf/unmarked.h"

/* Modula-2 steps the variable of a FOR with the constant first. */
static bool adds_to_constant(const Node *tree)
{
	return tree->op == OP_ADD && tree->kids[0]->op == OP_CONSTANT && magnitude(tree->kids[0]->value) == 1;
}

/* Made of counters and limits, by constant steps. */
static bool is_count(const Node *tree)
{
	if (tree->op == OP_LOAD)
		return tree->kids[0]->op == OP_GLOBAL || tree->kids[0]->op == OP_LOCAL;
	if (adds_to_constant(tree))
		return is_count(tree->kids[1]);
	if (is_constant_step(tree) || tree->op == OP_EXTEND || tree->op == OP_TRUNCATE || has_constant(tree, OP_AND))
		return is_count(tree->kids[0]);
	return !tree->kid_count;
}

/* Made of counts, and of what the loop cannot change without stepping through memory. */
static bool is_test(const Node *tree)
{
	if (tree->op == OP_LOAD)
		return is_count(tree);
	for (int i = 0; i < tree->kid_count; i++)
		if (!is_test(tree->kids[i]))
			return false;
	return true;
}

/* Such as a check of Modula-2's, or an empty procedure that is called to waste time. */
static bool is_idle_call(const Effects *effects, const Statement *call)
{
	return call->variable == NONE && call->kept_region == NONE &&
	       call_summary(effects, call)->side_effects == NO_SIDE_EFFECTS;
}

static bool only_counts(const Effects *effects, const Statement *statement)
{
	if (statement->is_volatile)
		return false;
	switch (statement->kind) {
	case ST_ASSIGN:
		return is_count(statement->operands[0]) ||
		       (is_comparison(statement->operands[0]->op) && is_test(statement->operands[0]));
	case ST_STORE:
		return is_fixed(statement->operands[0]) && is_count(statement->operands[1]);
	case ST_CALL:
		return is_idle_call(effects, statement);
	case ST_BRANCH:
	case ST_CHECK:
	case ST_RANGE_CHECK:
		return is_test(statement->operands[0]);
	default:
		return statement->kind == ST_JUMP || statement->kind == ST_SET_LINE || statement->kind == ST_SET_FILE;
	}
}

static bool has_long_step(const Node *tree)
{
	if (is_constant_step(tree) && tree->op != OP_OFFSET && magnitude(tree->kids[1]->value) != 1)
		return true;
	return tree->kid_count && tree->op != OP_LOAD && has_long_step(tree->kids[0]);
}

/* Pascal's FOR leaves with its counter on the stack, which the exit copies to a variable that nothing reads. */
static bool is_needed_after(const Liveness *liveness, const Block *exit, int variable)
{
	const Statement *copy = exit->first;
	bool only_copies =
	        copy->kind == ST_ASSIGN && is_use_of(copy->operands[0], variable) && copy->next->kind == ST_JUMP;
	if (only_copies)
		return is_live_out(liveness, exit, variable) || is_live_out(liveness, exit, copy->variable);
	return is_live_in(liveness, exit, variable);
}

/* As `n-- != 0` and `i < n` do. A mask would make it a search, as in `while (n & 3) n++`. */
static bool compares_counts(const Node *test)
{
	return is_comparison(test->op) && is_count(test->kids[0]) && is_count(test->kids[1]) && !tree_has(test, OP_AND);
}

/* C leaves no mark in `while (n--) k++` where n is volatile. What such a loop computes, one subtraction could. So if it
 * counts by ones, it is a delay even though its counters are read afterwards. */
static bool may_hide_volatile(const Presumption *presumption, const Loop *loop)
{
	const Procedure *procedure = presumption->procedure;
	int tests = 0;
	FOR_EACH (const Block *, block, loop->blocks)
		if (block->last->kind == ST_BRANCH && (++tests > 1 || !compares_counts(block->last->operands[0])))
			return false;
	return tests && presumption->effects->language == LANGUAGE_C && *procedure->source_file &&
	       !procedure->program->directives.has_no_volatile;
}

static bool leaves_result(Presumption *presumption, const Loop *loop, bool ignores_counters)
{
	Edges exits = loop_exits(loop, presumption->context->scratch);
	FOR_EACH (Block *, block, loop->blocks)
		FOR_EACH_STATEMENT (statement, block) {
			if (statement->variable == NONE || (ignores_counters && !is_copy(statement)))
				continue;
			FOR_EACH (Edge, exit, exits)
				if (is_needed_after(get_liveness(presumption->analyses), exit.to, statement->variable))
					return true;
		}
	return !exits.count;
}

/* A counter in memory may be read afterwards, so the loop passes for a delay only if it counts by ones. */
bool is_delay_loop(Presumption *presumption, const Loop *loop)
{
	enum { MOST_BLOCKS = 8 };
	bool assigns = false, stores = false, strides = false;
	if (!loop->is_innermost || loop->blocks.count > MOST_BLOCKS)
		return false;
	FOR_EACH (Block *, block, loop->blocks)
		FOR_EACH_STATEMENT (statement, block) {
			if (!only_counts(presumption->effects, statement))
				return false;
			assigns |= statement->kind == ST_ASSIGN;
			stores |= statement->kind == ST_STORE;
			if (statement->kind == ST_ASSIGN || statement->kind == ST_STORE)
				strides |= has_long_step(statement->operands[statement->operand_count - 1]);
		}
	return (stores ? !strides : assigns) &&
	       !leaves_result(presumption, loop, !strides && may_hide_volatile(presumption, loop));
}
