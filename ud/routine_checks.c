/* The routines that only check their arguments become ST_CHECK statements with the same trap, less those that ranges
 * prove needless. */
#include "ud/routines.h"

enum { MOST_CONDITIONS = 2 };

/* The routine traps, once, if any of these holds. */
typedef struct Conditions {
	Node *trees[MOST_CONDITIONS];
	int count;
	int trap;
} Conditions;

static Conditions one_condition(Node *tree, int trap)
{
	return (Conditions){{tree}, 1, trap};
}

static Conditions bound_conditions(const RoutineCall *call, Domain domain, Node *low, Node *high, int trap)
{
	Procedure *procedure = call->procedure;
	if (low->op == OP_CONSTANT && high->op == OP_CONSTANT &&
	    is_constant(build_in(procedure, OP_LESS_EQUAL, domain, low, high), 1)) {
		Node *span = build(procedure, OP_SUBTRACT, high, low);
		return one_condition(build_outside(procedure, argument(call, 1), copy_tree(procedure, low), span),
		                     trap);
	}
	Node *below = build_in(procedure, OP_LESS, domain, argument(call, 1), low);
	return (Conditions){{below, build_in(procedure, OP_GREATER, domain, argument(call, 1), high)}, 2, trap};
}

static Node *item(const RoutineCall *call, int index)
{
	return descriptor_item(call->round, call->statement->operands[1], index, call->size);
}

/* No condition at all if only a division can tell. */
static Conditions product_conditions(const RoutineCall *call)
{
	uint64_t most = unsigned_max(call->size);
	Range ranges[] = {argument_range(call, 0), argument_range(call, 1)};
	if (ranges[0].unsigned_high == 0 || ranges[1].unsigned_high <= most / ranges[0].unsigned_high)
		return one_condition(new_word(call->procedure, 0), TRAP_CARDINAL_OVERFLOW);
	for (int i = 0; i < 2; i++) {
		const Node *factor = call->statement->operands[1 + i];
		if (factor->op == OP_CONSTANT) {
			int64_t limit = as_signed(most / as_unsigned(factor->value, call->size), call->size);
			return one_condition(
			        build_with_constant(call->procedure, OP_GREATER, argument(call, 1 - i), limit),
			        TRAP_CARDINAL_OVERFLOW);
		}
	}
	return (Conditions){0};
}

static Conditions conditions_of(const RoutineCall *call)
{
	Procedure *procedure = call->procedure;
	switch (call->intrinsic) {
	case INTRINSIC_CHECK_ADD: {
		int fixed = call->statement->operands[2]->op == OP_CONSTANT;
		Node *room = build(procedure, OP_COMPLEMENT, argument(call, fixed), NULL);
		return one_condition(build(procedure, OP_GREATER, argument(call, !fixed), room),
		                     TRAP_CARDINAL_OVERFLOW);
	}
	case INTRINSIC_CHECK_SUBTRACT:
		return one_condition(build(procedure, OP_LESS, argument(call, 1), argument(call, 0)),
		                     TRAP_CARDINAL_UNDERFLOW);
	case INTRINSIC_CHECK_MULTIPLY:
		return product_conditions(call);
	case INTRINSIC_CHECK_SIGNED_RANGE:
		return bound_conditions(call, DOMAIN_SIGNED, item(call, 0), item(call, 1), TRAP_RANGE);
	case INTRINSIC_CHECK_UNSIGNED_RANGE:
		return bound_conditions(call, DOMAIN_UNSIGNED, item(call, 0), item(call, 1), TRAP_RANGE);
	case INTRINSIC_PASCAL_ARRAY_CHECK:
		return bound_conditions(call, DOMAIN_SIGNED, item(call, 0),
		                        build(procedure, OP_ADD, item(call, 0), item(call, 1)), TRAP_ARRAY_BOUND);
	case INTRINSIC_MODULA_ARRAY_CHECK:
		return bound_conditions(call, DOMAIN_SIGNED, new_constant(procedure, 0, call->size), item(call, 1),
		                        TRAP_ARRAY_BOUND);
	default:
		return one_condition(build_not(procedure, argument(call, 0)), TRAP_NOT_ASSIGNED);
	}
}

static int64_t greatest_half(const RoutineCall *call)
{
	return (int64_t)unsigned_max(call->size / 2);
}

static bool is_guarded(const RoutineCall *call)
{
	const Blocks *ways = &call->statement->block->predecessors;
	const Statement *test = ways->count == 1 ? ways->items[0]->last : NULL;
	return test && test->kind == ST_BRANCH && is_comparison(test->operands[0]->op) &&
	       is_constant(test->operands[0]->kids[1], greatest_half(call));
}

/* Two factors of half the width cannot overflow, so only larger ones need the routine. */
static void guard_product_check(const RoutineCall *call)
{
	Procedure *procedure = call->procedure;
	Statement *statement = call->statement;
	if (!wants_speed(call->round, call->statement) || is_guarded(call) ||
	    !may_branch(call->round, statement, "routine bypassed"))
		return;
	settle_arguments(call);
	Node *both = build(procedure, OP_OR, argument(call, 0), argument(call, 1));
	make_conditional(call->round, statement, build_with_constant(procedure, OP_GREATER, both, greatest_half(call)));
}

void expand_check(const RoutineCall *call)
{
	Round *round = call->round;
	Statement *statement = call->statement;
	Conditions conditions = conditions_of(call);
	if (conditions.count == 0) {
		guard_product_check(call);
		return;
	}
	bool is_needed[MOST_CONDITIONS];
	int needed = 0, count = conditions.count;
	for (int i = 0; i < count; i++)
		needed += is_needed[i] = !is_ruled_out(round, conditions.trees[i], statement);
	if (needed > 1 && round->context->effects->has_handlers)
		return;
	if (!(needed ? may_branch(round, statement, "routine written out")
	             : may_change(round, statement, "check dropped")))
		return;
	settle_arguments(call);
	if (needed)
		conditions = conditions_of(call);
	for (int i = 0; i < count; i++)
		if (is_needed[i])
			insert_before(statement, new_check(call->procedure, conditions.trees[i], conditions.trap));
	remove_statement(statement);
}
