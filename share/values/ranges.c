/* Value range propagation by abstract interpretation. Each version has a range, and so has each fact about it; a use
 * takes that of the newest fact that holds there.
 *
 * One pass in flow order settles straight code. A nest of loops starts from nothing and is gone over until the phis
 * at its headers stop growing. To make that soon, a bound that grows is widened to the next of a few thresholds. A
 * pass or two of narrowing then takes back what the loop's own tests rule out. */
#include "share/algebra/simplify.h"
#include "share/values/ranges_state.h"

/* After ROUNDS_OF_THRESHOLDS a phi that still grows may be anything, and after MOST_ROUNDS every phi of the nest. */
enum { ROUNDS_OF_THRESHOLDS = 7, MOST_ROUNDS = 12 };

typedef enum Stage { WIDENING, WIDENING_FULLY, GIVING_UP, NARROWING } Stage;

static inline Range range_at(const Ranges *ranges, int version, int time)
{
	int original = ranges->facts->original[version];
	const Fact *fact = fact_at(ranges->facts, original, time);
	return fact ? fact->range : ranges->of_version[original];
}

Range affine_range(const Ranges *ranges, Affine affine, int size, int time)
{
	if (affine.version == NONE)
		return single_range(affine.offset, size);
	Range range = range_at(ranges, affine.version, time);
	return affine.offset ? add_ranges(range, single_range(affine.offset, size), size) : range;
}

static Range range_with_relations(const Ranges *ranges, const Node *node, Range range, int time)
{
	Affine left, right;
	if (!as_affine(ranges->facts, node->kids[0], &left) || !as_affine(ranges->facts, node->kids[1], &right))
		return range;
	int size = node->kids[0]->size;
	if (node->op == OP_SUBTRACT)
		return difference_range(ranges, left, right, size, time);
	if (relation_holds(ranges, node->op, node->domain, left, right, size, time))
		return single_range(1, node->size);
	if (relation_holds(ranges, negated_comparison(node->op), node->domain, left, right, size, time))
		return single_range(0, node->size);
	return range;
}

/* A division that goes on to give a result had a divisor other than 0, unless the machine ignores that. */
static bool stops_on_zero(const Ranges *ranges)
{
	Reaction reaction = machine_of(ranges->procedure)->on_divide_by_zero;
	return !ranges->effects->has_handlers && (reaction == REACTION_TRAP || reaction == REACTION_SIGNAL);
}

static Range computed_range(const Ranges *ranges, const Node *tree, int time);

static inline Range tree_range(const Ranges *ranges, const Node *tree, int time)
{
	if (tree->op == OP_VARIABLE)
		return tree->version == NONE ? full_range(tree->size) : range_at(ranges, tree->version, time);
	return tree->op == OP_CONSTANT ? single_range(tree->value, tree->size) : computed_range(ranges, tree, time);
}

static Range computed_range(const Ranges *ranges, const Node *tree, int time)
{
	if (tree->op == OP_LOAD)
		return load_bounds(ranges->bounds, ranges->procedure, tree);
	if (tree->op < OP_ADD || tree->op == OP_PRIMITIVE)
		return range_of_operator(tree, NULL);
	Range kids[2] = {0};
	for (int k = 0; k < tree->kid_count; k++) {
		kids[k] = tree_range(ranges, tree->kids[k], time);
		if (is_unbounded_by(tree, kids[k]))
			return kids[k];
	}
	if (divides(tree->op) && stops_on_zero(ranges))
		kids[1] = constrain_range(OP_NOT_EQUAL, tree->domain, kids[1], single_range(0, tree->size), tree->size);

	int64_t value;
	if (is_single_range(kids[0]) && is_single_range(kids[1]) &&
	    fold(ranges->procedure, tree, (int64_t[]){kids[0].low, kids[1].low}, &value))
		return single_range(value, tree->size);
	Range range = range_of_operator(tree, kids);
	bool may_gain = is_comparison(tree->op) ? range.low < range.high : tree->op == OP_SUBTRACT;
	return may_gain ? range_with_relations(ranges, tree, range, time) : range;
}

/* Pascal's and Modula-2's remainder is never negative for a divisor above 0. */
static Range result_range(const Ranges *ranges, const Statement *call, int size, int time)
{
	const Node *callee = call->operands[0];
	if (callee->op != OP_PROCEDURE)
		return full_range(size);
	const Routine *routine = ranges->effects->routines[callee->id];
	if (!routine)
		return result_bounds(ranges->bounds, callee->id, size);
	if ((routine->intrinsic != INTRINSIC_PASCAL_MOD && routine->intrinsic != INTRINSIC_MODULA_MOD) ||
	    call->operand_count < 2 || call->operands[1]->size != size || routine->operand_size != size)
		return full_range(size);
	Range divisor = tree_range(ranges, call->operands[1], time);
	return is_empty_range(divisor) ? divisor
	       : divisor.low > 0       ? signed_range(0, divisor.high - 1, size)
	                               : full_range(size);
}

static void update_assigned(Ranges *ranges, const Statement *statement, Stage stage)
{
	int time = ranges->facts->time_of[statement->index];
	int size = version_size(ranges, statement->version);
	if (stage != NARROWING && is_full_range(ranges->of_version[statement->version], size))
		return;
	Range range = full_range(size);
	if (statement->kind == ST_ASSIGN)
		range = tree_range(ranges, statement->operands[0], time);
	else if (statement->kind == ST_CALL)
		range = result_range(ranges, statement, size, time);
	ranges->of_version[statement->version] = range;
}

static void update_fact(Ranges *ranges, Fact *fact)
{
	int version = fact->subject.version, size = version_size(ranges, version);
	Range before = fact->outer ? fact->outer->range : ranges->of_version[version];
	Range other = fact->other ? tree_range(ranges, fact->other, fact->tested_at) : *fact->allowed;
	int64_t offset = fact->subject.offset;
	if (offset == 0) {
		fact->range = constrain_range(fact->op, fact->domain, before, other, size);
		return;
	}
	Range added = single_range(offset, size);
	Range sum = constrain_range(fact->op, fact->domain, add_ranges(before, added, size), other, size);
	fact->range = intersect_ranges(before, subtract_ranges(sum, added, size), size);
}

/* Half way to the end, one short of it, or the end. The first two leave room for a step, so that a counter which a test
 * keeps below its limit is not taken to wrap round. */
static uint64_t next_threshold(uint64_t value, uint64_t end)
{
	return value <= end / 2 ? end / 2 : value < end ? end - 1 : end;
}

static int64_t raised_bound(int64_t high, int size)
{
	return high < 0 ? 0 : (int64_t)next_threshold((uint64_t)high, (uint64_t)signed_max(size));
}

/* A falling bound stops at 1 and at 0. Below that, the complement mirrors the thresholds of a rising one. */
static int64_t lowered_bound(int64_t low, int size)
{
	return low > 0 ? 1 : low == 0 ? 0 : ~raised_bound(~low, size);
}

static uint64_t raised_unsigned_bound(uint64_t high, int size)
{
	uint64_t last_without_sign = (uint64_t)signed_max(size);
	return high <= last_without_sign ? last_without_sign : next_threshold(high, unsigned_max(size));
}

/* Each of the four bounds that has moved goes on to its next threshold. */
static Range widened(Range old, Range new, int size)
{
	Range range = unite_ranges(old, new);
	if (range.high > old.high)
		range.high = raised_bound(range.high, size);
	if (range.low < old.low)
		range.low = lowered_bound(range.low, size);
	if (range.unsigned_high > old.unsigned_high)
		range.unsigned_high = raised_unsigned_bound(range.unsigned_high, size);
	if (range.unsigned_low < old.unsigned_low)
		range.unsigned_low = range.unsigned_low > 0 ? 1 : 0;
	/* This lets the signed and the unsigned bounds tighten one another. */
	return intersect_ranges(range, range, size);
}

/* At a loop's header. What comes from outside the loop is not widened. */
static Range next_estimate(const Ranges *ranges, int phi, Range entering, Range returning, Stage stage)
{
	int size = version_size(ranges, phi);
	if (stage == GIVING_UP)
		return full_range(size);
	Range old = ranges->of_version[phi];
	Range limit = ranges->counters[phi] ? counter_range(ranges, ranges->counters[phi], size) : full_range(size);
	if (stage == NARROWING)
		return intersect_ranges(intersect_ranges(unite_ranges(entering, returning), old, size), limit, size);
	if (!is_full_range(limit, size))
		return unite_ranges(old, limit);
	old = unite_ranges(old, entering);
	if (range_covers(old, returning))
		return old;
	return stage == WIDENING ? widened(old, returning, size) : full_range(size);
}

/* Returns whether it is at the header of a loop, and has changed. */
static bool update_phi(Ranges *ranges, int version, Stage stage)
{
	const Version *phi = &ranges->ssa->all.items[version];
	const Block *block = phi->block;
	int size = version_size(ranges, version);
	Range old = ranges->of_version[version], entering = empty_range(), returning = entering;
	if (stage != NARROWING && is_full_range(old, size))
		return false;
	for (int p = 0; p < block->predecessors.count; p++) {
		const Block *from = block->predecessors.items[p];
		Range range = range_at(ranges, phi->incoming[p], time_on_edge(ranges->facts, from, block));
		if (from->order < block->order)
			entering = unite_ranges(entering, range);
		else
			returning = unite_ranges(returning, is_back_edge(from, block) ? range : full_range(size));
	}
	Range new = is_loop_header(block) ? next_estimate(ranges, version, entering, returning, stage)
	                                  : unite_ranges(entering, returning);
	ranges->of_version[version] = new;
	return is_loop_header(block) && (!range_covers(old, new) || !range_covers(new, old));
}

static void update_statements(Ranges *ranges, const Block *block, Stage stage)
{
	Fact *fact = ranges->facts->first_in[block->index];
	FOR_EACH_STATEMENT (statement, block) {
		if (statement->version == NONE)
			continue;
		for (; fact && fact->tested_at < ranges->facts->time_of[statement->index]; fact = fact->next)
			update_fact(ranges, fact);
		update_assigned(ranges, statement, stage);
	}
	for (; fact; fact = fact->next)
		update_fact(ranges, fact);
}

/* Returns whether a header's phi has changed: here, or earlier in the round as `has_changed` says. All else follows
 * from those phis, so until then it stands as the round before left it. */
static bool update_block(Ranges *ranges, const Block *block, Stage stage, bool has_changed)
{
	if (has_changed || is_loop_header(block))
		FOR_EACH (int, phi, ranges->ssa->phis_at[block->index])
			has_changed |= update_phi(ranges, phi, stage);
	if (has_changed)
		update_statements(ranges, block, stage);
	return has_changed;
}

static bool update_nest(Ranges *ranges, const Loop *nest, Stage stage, bool is_first_round)
{
	bool has_changed = is_first_round;
	FOR_EACH (const Block *, block, nest->blocks)
		has_changed = update_block(ranges, block, stage, has_changed);
	return has_changed;
}

static void settle_nest(Ranges *ranges, const Loop *nest)
{
	Stage stage = WIDENING;
	for (int round = 0; update_nest(ranges, nest, stage, round == 0) && stage != GIVING_UP; round++)
		stage = round == MOST_ROUNDS ? GIVING_UP : round + 1 < ROUNDS_OF_THRESHOLDS ? WIDENING : WIDENING_FULLY;
	if (update_nest(ranges, nest, NARROWING, false) && !nest->is_innermost)
		update_nest(ranges, nest, NARROWING, false);
}

Ranges *analyse_ranges(Procedure *procedure, const Flow *flow, const Ssa *ssa, const Effects *effects,
                       const ProgramRanges *bounds, Arena *scratch)
{
	Ranges *ranges = NEW(scratch, Ranges);
	*ranges = (Ranges){.procedure = procedure, .ssa = ssa, .effects = effects, .bounds = bounds};
	ranges->facts = find_branch_facts(procedure, flow, ssa, effects, scratch);
	ranges->of_version = NEW_ARRAY(scratch, Range, ssa->all.count);
	ranges->counters = NEW_ARRAY(scratch, Counter *, ssa->all.count);
	for (int version = 0; version < ssa->all.count; version++)
		ranges->of_version[version] = ssa->all.items[version].kind == VERSION_ENTRY
		                                      ? parameter_bounds(bounds, procedure, version)
		                                      : empty_range();
	FOR_EACH (Loop *, loop, flow->loops)
		find_counters(ranges, loop, scratch);

	for (int i = 0; i < flow->order.count;) {
		const Block *block = flow->order.items[i];
		if (block->loop)
			settle_nest(ranges, block->loop);
		else
			update_block(ranges, block, WIDENING, true);
		i += block->loop ? block->loop->blocks.count : 1;
	}
	return ranges;
}

Range range_before(Ranges *ranges, const Node *tree, const Statement *statement)
{
	Range range = tree_range(ranges, tree, ranges->facts->time_of[statement->index]);
	return is_empty_range(range) ? full_range(tree->size) : range;
}

Truth truth_before(Ranges *ranges, const Node *condition, const Statement *statement)
{
	return truth_of_range(range_before(ranges, condition, statement));
}

Range range_of_version(const Ranges *ranges, int version)
{
	return ranges->of_version[version];
}
