/* What ranges make needless: a check that cannot fail, a comparison with one outcome, a case that cannot arise, a
 * mask or an extension that changes nothing, and the care for a sign that is never there. */
#include "ud/ud.h"

static bool may_drop(const Round *round, const Node *tree)
{
	return !tree_may_trap(round->procedure, tree);
}

static bool make_unsigned(Round *round, Statement *statement, Node *node, const char *what)
{
	if (!can_build(round->procedure, node->op, DOMAIN_UNSIGNED, node->size) || !may_change(round, statement, what))
		return false;
	node->domain = DOMAIN_UNSIGNED;
	return true;
}

static bool prune_division(Round *round, Statement *statement, Node **place)
{
	Node *node = *place;
	Range left = range_of(round, node->kids[0], statement), right = range_of(round, node->kids[1], statement);
	if (node->domain == DOMAIN_SIGNED && (left.low < 0 || right.low < 0))
		return false;
	if (node->op == OP_REMAINDER && left.unsigned_high < right.unsigned_low && may_drop(round, node->kids[1]))
		return replace_node(round, statement, place, node->kids[0], "remainder dropped");
	Reaction reaction = round->context->machine->on_divide_by_zero;
	if (right.unsigned_low == 0 && reaction != REACTION_TRAP && reaction != REACTION_SIGNAL)
		return false;
	return node->domain == DOMAIN_SIGNED && make_unsigned(round, statement, node, "division made unsigned");
}

static bool prune_mask(Round *round, Statement *statement, Node **place)
{
	Node *node = *place;
	uint64_t mask = has_constant(node, OP_AND) ? unsigned_constant_of(node) : 0, low_ones = mask & ~(mask + 1);
	return low_ones && range_of(round, node->kids[0], statement).unsigned_high <= low_ones &&
	       replace_node(round, statement, place, node->kids[0], "mask dropped");
}

static bool prune_extension(Round *round, Statement *statement, Node **place)
{
	Node *node = *place, *kid = node->kids[0];
	return node->domain == DOMAIN_SIGNED && kid->size == node->size &&
	       range_fits(range_of(round, kid, statement), DOMAIN_SIGNED, (int)node->value) &&
	       replace_node(round, statement, place, kid, "extension dropped");
}

static bool prune_conversion(Round *round, Statement *statement, Node **place)
{
	Node *node = *place, *kid = node->kids[0];
	Range range = range_of(round, kid, statement);
	if (!range_fits(range, DOMAIN_SIGNED, node->size) || range.low == signed_min(node->size) ||
	    (node->opcode == EM_CUI && range.low < 0))
		return false;
	return replace_node(round, statement, place, build_resized(round->procedure, DOMAIN_UNSIGNED, kid, node->size),
	                    "overflow ruled out");
}

static bool prune_overflow(Round *round, Statement *statement, Node *node)
{
	Range kids[MAX_KIDS];
	for (int k = 0; k < node->kid_count; k++)
		kids[k] = range_of(round, node->kids[k], statement);
	return cannot_overflow(node, kids) && make_unsigned(round, statement, node, "overflow ruled out");
}

/* x + c > span tests two bounds of x at once. Where one of them holds, the other needs no addition. */
static bool prune_bound(Round *round, Statement *statement, Node **place)
{
	Procedure *procedure = round->procedure;
	Node *node = *place, *sum = node->kids[0], *span = node->kids[1];
	if (node->domain != DOMAIN_UNSIGNED || !has_constant(sum, OP_ADD) || !wraps(procedure, sum) ||
	    span->op != OP_CONSTANT || span->value < 0 || sum->size > 4)
		return false;
	int64_t low = -constant_of(sum), high = low + span->value;
	if (low > signed_max(sum->size) || high > signed_max(sum->size))
		return false;
	Range range = range_of(round, sum->kids[0], statement);
	if (range.low < low && range.high > high)
		return false;
	Node *other_test = new_binary(procedure, range.low >= low ? OP_GREATER : OP_LESS, DOMAIN_SIGNED, node->size,
	                              sum->kids[0], new_constant(procedure, range.low >= low ? high : low, sum->size));
	return replace_node(round, statement, place, other_test, "bound dropped");
}

/* Only an operator that loses information can make one value of many. */
static bool prune_to_constant(Round *round, Statement *statement, Node **place)
{
	Node *node = *place;
	if (node->op == OP_PRIMITIVE || (node->op < OP_SHIFT_RIGHT && node->op != OP_SUBTRACT) ||
	    (statement->kind == ST_BRANCH && place == statement->operands))
		return false;
	Range range = range_of(round, node, statement);
	return is_single_range(range) && may_drop(round, node) &&
	       replace_node(round, statement, place, new_constant(round->procedure, range.low, node->size),
	                    is_comparison(node->op) ? "comparison decided" : "value known by its range");
}

static bool prune_node(Round *round, Statement *statement, Node **place)
{
	Node *node = *place;
	if (prune_to_constant(round, statement, place))
		return true;
	if (can_overflow(node->op))
		return !wraps(round->procedure, node) && prune_overflow(round, statement, node);
	switch (node->op) {
	case OP_DIVIDE:
	case OP_REMAINDER:
		return prune_division(round, statement, place);
	case OP_AND:
		return prune_mask(round, statement, place);
	case OP_EXTEND:
		return prune_extension(round, statement, place);
	case OP_GREATER:
		return statement->kind == ST_CHECK && place == &statement->operands[0] &&
		       prune_bound(round, statement, place);
	default:
		return is_checked_conversion(round->procedure, node) && prune_conversion(round, statement, place);
	}
}

static void prune_check(Round *round, Statement *check)
{
	if (!is_ruled_out(round, check->operands[0], check) || !may_drop(round, check->operands[1]) ||
	    !may_tidy(round, check, "check dropped"))
		return;
	if (!may_drop(round, check->operands[0]))
		move_to_temporary(round->procedure, &check->operands[0], check);
	remove_statement(check);
}

static void prune_branch(Round *round, Statement *branch)
{
	Node **condition = &branch->operands[0];
	Truth truth = truth_before(round->ranges, *condition, branch);
	if (truth == UNDECIDED || !may_change(round, branch, "branch decided"))
		return;
	if (!may_drop(round, *condition))
		move_to_temporary(round->procedure, condition, branch);
	*condition = new_word(round->procedure, truth == ALWAYS_TRUE);
}

/* If the cases that are left cover the range, the last serves as the default. */
static void prune_switch(Round *round, Statement *statement)
{
	Block *block = statement->block;
	int size = statement->operands[0]->size, count = block->successors.count - 1, possible = 0;
	Range range = range_of(round, statement->operands[0], statement);
	for (int i = 0; i < count; i++)
		possible += range_has(range, block->cases[i], size);
	bool is_covered = (uint64_t)possible > (uint64_t)range.high - (uint64_t)range.low;
	if ((possible == count && !is_covered) || !may_change(round, statement, "impossible cases dropped"))
		return;
	int kept = 0;
	for (int i = 0; i < count; i++)
		if (range_has(range, block->cases[i], size)) {
			block->cases[kept++] = block->cases[i];
			block->successors.items[kept] = block->successors.items[i + 1];
		}
	if (is_covered)
		block->successors.items[0] = block->successors.items[kept--];
	block->successors.count = kept + 1;
}

static void prune_statement(Round *round, Statement *statement)
{
	if (statement->kind == ST_CHECK)
		prune_check(round, statement);
	else if (statement->kind == ST_BRANCH)
		prune_branch(round, statement);
	else if (statement->kind == ST_SWITCH)
		prune_switch(round, statement);
	else if (is_copy(statement) && statement->operands[0]->id == statement->variable &&
	         may_change(round, statement, "idle copy dropped"))
		remove_statement(statement);
}

void prune_by_ranges(Round *round)
{
	FOR_EACH (Statement *, statement, round->statements)
		prune_statement(round, statement);
	Ops ops = round->context->machine->on_overflow == REACTION_NONE
	                  ? OP_BIT(OP_SUBTRACT) | OPS_FROM_TO(OP_SHIFT_RIGHT, OP_GREATER_EQUAL)
	                  : OPS_FROM_TO(OP_ADD, OP_PRIMITIVE);
	apply_to_nodes(round, ops, prune_node);
}
