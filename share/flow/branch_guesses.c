/* Branch prediction by rules of thumb, after Ball and Larus: the first rule that applies decides. The rules look at
 * what the blocks hold rather than at how the source ended them, so a guess stays the same when blocks are copied or
 * inlined. */
#include "share/flow/branch_guesses.h"

#include "share/ir/data.h"

static bool always_traps(const Block *block)
{
	const Statement *last = block->last->previous;
	return last && last->kind == ST_CHECK && last->operands[0]->op == OP_CONSTANT && last->operands[0]->value != 0;
}

/* As exit(0) does. */
static bool ends_well(const Block *block)
{
	const Statement *call = block->last->previous;
	return block->last->kind == ST_RETURN || (block->last->kind == ST_STOP && call && call->kind == ST_CALL &&
	                                          call->operand_count == 2 && is_constant(call->operands[1], 0));
}

/* Where a procedure has no other end, stopping is its usual one. */
bool *find_doomed_blocks(const Procedure *procedure, const Flow *flow, Arena *scratch)
{
	bool has_good_end = flow->loops.count > 0;
	FOR_EACH (Block *, block, flow->order)
		has_good_end |= ends_well(block);

	bool *is_doomed = NEW_ARRAY(scratch, bool, procedure->blocks.count);
	for (int i = flow->order.count - 1; i >= 0; i--) {
		const Block *block = flow->order.items[i];
		bool has_no_way_out = block->successors.count > 0 || (has_good_end && !ends_well(block));
		FOR_EACH (Block *, successor, block->successors)
			has_no_way_out &= is_doomed[successor->index];
		is_doomed[block->index] = has_no_way_out || always_traps(block);
	}
	return is_doomed;
}

bool is_dispatch(const Block *block)
{
	enum { FEWEST_TARGETS = 8 };
	const Block *targets[FEWEST_TARGETS];
	int count = 0;
	for (int i = 0; i < block->successors.count && count < FEWEST_TARGETS; i++) {
		int seen = 0;
		while (seen < count && targets[seen] != block->successors.items[i])
			seen++;
		if (seen == count)
			targets[count++] = block->successors.items[i];
	}
	return count == FEWEST_TARGETS;
}

/* `while (n--)` ends at -1 too. */
bool tests_for_end_of_file(const Statement *branch)
{
	const Node *condition = branch->operands[0];
	if (!is_equality(condition->op) || !is_constant(condition->kids[1], -1))
		return false;
	const Statement *step = branch->previous;
	return !step || step->kind != ST_ASSIGN || !is_constant_step(step->operands[0]) ||
	       !is_use_of(condition->kids[0], step->variable);
}

/* Values are seldom equal, and seldom negative. */
static int chance_of_condition(const Statement *branch)
{
	const Node *condition = branch->operands[0];
	if (!is_comparison(condition->op))
		return EVEN;
	bool is_with_zero = is_constant(condition->kids[1], 0);
	int if_equal = tests_for_end_of_file(branch)                         ? SLIM
	               : is_with_zero && condition->domain != DOMAIN_POINTER ? DOUBTFUL
	                                                                     : UNLIKELY;
	switch (condition->op) {
	case OP_EQUAL:
		return if_equal;
	case OP_NOT_EQUAL:
		return CERTAIN - if_equal;
	case OP_LESS:
		return is_with_zero ? SLIM : EVEN;
	case OP_LESS_EQUAL:
		return is_with_zero ? UNLIKELY : EVEN;
	case OP_GREATER:
		return is_with_zero ? CERTAIN - UNLIKELY : EVEN;
	default:
		return is_with_zero ? CERTAIN - SLIM : EVEN;
	}
}

static bool enters_loop(const Block *from, const Block *to)
{
	if (to->last->kind == ST_JUMP && to->predecessors.count == 1 && !is_loop_header(to))
		to = to->successors.items[0];
	return is_loop_header(to) && !loop_contains(to->loop, from);
}

/* A string that is longer than a keyword or a short format. */
static bool is_text_for_user(const Program *program, const Node *address)
{
	enum { SHORTEST_MESSAGE = 9 };
	const Object *object = address->op == OP_GLOBAL ? &program->objects.items[address->id] : NULL;
	if (!object || object->size < SHORTEST_MESSAGE || object->data.count != 1 || !is_read_only(object))
		return false;
	const Line *line = object->data.items;
	return line->argument_count == 1 && line->arguments[0].kind == ARG_STRING;
}

/* A way of its own that passes a message to a procedure, or that gives a negative result. */
static bool reports_error(const Program *program, const Block *way)
{
	if (way->predecessors.count > 1)
		return false;
	FOR_EACH_STATEMENT (statement, way) {
		for (int i = 1; statement->kind == ST_CALL && i < statement->operand_count; i++)
			if (is_text_for_user(program, statement->operands[i]))
				return true;
		bool is_result = statement->kind == ST_RETURN ||
		                 (statement->kind == ST_ASSIGN && statement->next->kind == ST_JUMP);
		if (is_result && statement->operand_count && is_constant(statement->operands[0], -1))
			return true;
	}
	return false;
}

/* The chance of going one way, if there is a reason to think it small; otherwise NONE. */
static int small_chance(const Program *program, const Block *from, const Block *way, const Block *other,
                        const bool *is_doomed)
{
	if (leaves_loop(from, other))
		return NONE;
	if (is_doomed[way->index] && !is_doomed[other->index])
		return RARE;
	if (leaves_loop(from, way))
		return CERTAIN / from->loop->iterations;
	if (is_doomed[other->index])
		return NONE;
	if (reports_error(program, way) && !reports_error(program, other))
		return SLIM;
	if (enters_loop(from, other) && !enters_loop(from, way))
		return way->predecessors.count > 1 ? SLIM : UNLIKELY;
	if (way->last->kind == ST_RETURN && other->last->kind != ST_RETURN && way->predecessors.count == 1)
		return UNLIKELY;
	return NONE;
}

/* An `if` with no `else` that stores or calls is more often a special case than the rule. */
static bool is_special_case(const Block *way, const Block *other)
{
	if (way->predecessors.count > 1 || other->predecessors.count == 1)
		return false;
	FOR_EACH_STATEMENT (statement, way)
		if (statement->kind == ST_STORE || statement->kind == ST_CALL)
			return true;
	return false;
}

int chance_of_true(const Program *program, const Block *block, const bool *is_doomed)
{
	Block *const *ways = block->successors.items;
	int if_true = small_chance(program, block, ways[0], ways[1], is_doomed);
	int if_false = small_chance(program, block, ways[1], ways[0], is_doomed);
	if (if_true != NONE && (if_false == NONE || if_true <= if_false))
		return if_true;
	if (if_false != NONE)
		return CERTAIN - if_false;
	int chance = chance_of_condition(block->last);
	if (chance != EVEN)
		return chance;
	return is_special_case(ways[0], ways[1])   ? UNLIKELY
	       : is_special_case(ways[1], ways[0]) ? CERTAIN - UNLIKELY
	                                           : EVEN;
}

int weight_of_case(const Block *block, const Block *target, const bool *is_doomed)
{
	return is_doomed[target->index] ? RARE : leaves_loop(block, target) ? SLIM : EVEN;
}
