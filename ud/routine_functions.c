/* Division, remainder and absolute value, with just the library's results and traps. The care for a negative operand
 * is a branch of its own, which costs little, and from which the next round can work out the range of the result. */
#include "ud/routines.h"

/* Replaces the call by `result = value`. */
static Statement *give(const RoutineCall *call, Node *value)
{
	Statement *assignment = new_assignment(call->procedure, call->statement->variable, value);
	insert_before(call->statement, assignment);
	remove_statement(call->statement);
	return assignment;
}

/* Replaces the call by `result = condition ? exception : rule`. */
static void give_either(const RoutineCall *call, Node *condition, Node *exception, Node *rule)
{
	add_special_case(call->round, give(call, rule), condition)->operands[0] = exception;
}

/* Replaces the call by `t = value; if (t < 0) t = t op operand; result = t`. */
static void give_corrected(const RoutineCall *call, Node *value, Op op, Node *operand)
{
	Procedure *procedure = call->procedure;
	int variable = add_variable(procedure, call->size);
	Statement *correction =
	        new_assignment(procedure, variable, build(procedure, op, new_use(procedure, variable), operand));
	insert_before(call->statement, new_assignment(procedure, variable, value));
	insert_before(call->statement, correction);
	give(call, new_use(procedure, variable));
	make_conditional(call->round, correction, compare_with_zero(call, OP_LESS, new_use(procedure, variable)));
}

static Node *divide(const RoutineCall *call, Op op, Domain domain)
{
	return build_in(call->procedure, op, domain, argument(call, 1), argument(call, 0));
}

static bool may_expand(const RoutineCall *call)
{
	if (!may_branch(call->round, call->statement, "routine written out"))
		return false;
	settle_arguments(call);
	return true;
}

/* The next round will write out the special case, whose divisor it knows to be positive. */
static void guard_divisor(const RoutineCall *call)
{
	if (!wants_speed(call->round, call->statement) || argument_range(call, 0).high <= 0 ||
	    !may_branch(call->round, call->statement, "routine bypassed"))
		return;
	settle_arguments(call);
	put_in_variable(call->round, call->statement, &call->statement->operands[1]);
	add_special_case(call->round, call->statement, compare_with_zero(call, OP_GREATER, argument(call, 0)));
}

static void expand_to_division(const RoutineCall *call, Op op, Domain domain)
{
	if (may_expand(call))
		give(call, divide(call, op, domain));
}

static void expand_remainder(const RoutineCall *call)
{
	Range divisor = argument_range(call, 0), dividend = argument_range(call, 1);
	bool is_mask = divisor.low > 0 && is_single_range(divisor) && is_power_of_two(divisor.unsigned_low);
	if (divisor.low > 0 && (dividend.low >= 0 || is_mask)) {
		expand_to_division(call, OP_REMAINDER, DOMAIN_UNSIGNED);
		return;
	}
	if (!wants_speed(call->round, call->statement) || !may_expand(call))
		return;
	if (divisor.low <= 0)
		insert_before(call->statement,
		              new_check(call->procedure, compare_with_zero(call, OP_LESS_EQUAL, argument(call, 0)),
		                        TRAP_PASCAL_MOD));
	give_corrected(call, divide(call, OP_REMAINDER, DOMAIN_SIGNED), OP_ADD, argument(call, 0));
}

/* Unlike the machine's own division, Pascal's takes the least integer divided by 1 or -1 in its stride. */
static void expand_pascal_quotient(const RoutineCall *call)
{
	Procedure *procedure = call->procedure;
	Range divisor = argument_range(call, 0), dividend = argument_range(call, 1);
	Reaction reaction = machine_of(procedure)->on_divide_by_zero;
	bool stops_alike = reaction == REACTION_SIGNAL ||
	                   (reaction == REACTION_TRAP && !call->round->context->effects->has_handlers);
	if (dividend.low >= 0 && divisor.low >= 0) {
		expand_to_division(call, OP_DIVIDE, DOMAIN_UNSIGNED);
	} else if (range_has(divisor, 0, call->size) && !stops_alike) {
		return;
	} else if (!may_overflow_division(call->round, dividend, divisor, call->size)) {
		expand_to_division(call, OP_DIVIDE, DOMAIN_SIGNED);
	} else if (wants_speed(call->round, call->statement) && may_expand(call)) {
		Node *above = build_with_constant(procedure, OP_ADD, argument(call, 0), 1);
		Node *is_unit = build_not(procedure, build_with_constant(procedure, OP_AND, above, ~2));
		give_either(call, is_unit, build(procedure, OP_MULTIPLY, argument(call, 1), argument(call, 0)),
		            divide(call, OP_DIVIDE, DOMAIN_SIGNED));
	}
}

/* Modula-2 rounds down, by way of a sum that wraps for the very least dividends. */
static void expand_modula_quotient(const RoutineCall *call)
{
	Procedure *procedure = call->procedure;
	Range divisor = argument_range(call, 0), dividend = argument_range(call, 1);
	bool is_shift = is_single_range(divisor) && is_power_of_two(divisor.unsigned_low) &&
	                dividend.low >= signed_min(call->size) + divisor.low;
	if ((dividend.low < 0 && !is_shift && !wants_speed(call->round, call->statement)) || !may_expand(call))
		return;
	if (dividend.low >= 0) {
		give(call, divide(call, OP_DIVIDE, DOMAIN_UNSIGNED));
	} else if (is_shift) {
		give(call, build_in_with_constant(procedure, OP_SHIFT_RIGHT, DOMAIN_SIGNED, argument(call, 1),
		                                  trailing_zeros(divisor.unsigned_low)));
	} else {
		Node *sum = build(procedure, OP_SUBTRACT, build_with_constant(procedure, OP_ADD, argument(call, 0), -1),
		                  argument(call, 1));
		Node *magnitude = build_in(procedure, OP_DIVIDE, DOMAIN_SIGNED, sum, argument(call, 0));
		give_either(call, compare_with_zero(call, OP_LESS, argument(call, 1)),
		            build(procedure, OP_NEGATE, magnitude, NULL), divide(call, OP_DIVIDE, DOMAIN_UNSIGNED));
	}
}

static void expand_absolute(const RoutineCall *call)
{
	if (argument_range(call, 0).low >= 0) {
		if (may_expand(call))
			give(call, argument(call, 0));
	} else if (wants_speed(call->round, call->statement) && may_expand(call)) {
		give_corrected(call, argument(call, 0), OP_NEGATE, NULL);
	}
}

/* The library's own signed arithmetic would trap where the machine checks it. */
static bool may_overflow(const RoutineCall *call)
{
	if (machine_of(call->procedure)->on_overflow == REACTION_NONE)
		return false;
	for (int i = 0; i < call->statement->operand_count - 1; i++)
		if (argument_range(call, i).low < 0)
			return true;
	return false;
}

void expand_function(const RoutineCall *call)
{
	if (may_overflow(call))
		return;
	if ((call->intrinsic == INTRINSIC_MODULA_DIV || call->intrinsic == INTRINSIC_MODULA_MOD) &&
	    argument_range(call, 0).low <= 0)
		guard_divisor(call);
	else if (call->intrinsic == INTRINSIC_ABSOLUTE)
		expand_absolute(call);
	else if (call->intrinsic == INTRINSIC_PASCAL_DIV)
		expand_pascal_quotient(call);
	else if (call->intrinsic == INTRINSIC_MODULA_DIV)
		expand_modula_quotient(call);
	else
		expand_remainder(call);
}
