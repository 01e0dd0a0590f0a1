/* Pascal and Modula-2 leave division, absolute values and most checks to their libraries. Here those calls are
 * written out, with just the library's results and traps. The care for a negative operand is a branch of its own,
 * which costs little, and from which the next round can work out the range of the result. */
#include "ud/ud.h"

enum { MOST_CONDITIONS = 2 };

/* A call of a routine in the table, with its arguments as the table describes them. */
typedef struct Call {
	Round *round;
	Procedure *procedure;
	Statement *statement;
	Intrinsic intrinsic;
	int size;
} Call;

/* The routine traps, once, if any of these holds. */
typedef struct Conditions {
	Node *trees[MOST_CONDITIONS];
	int count;
	int trap;
} Conditions;

static Node *argument(const Call *call, int index)
{
	return copy_tree(call->procedure, call->statement->operands[1 + index]);
}

static Range argument_range(const Call *call, int index)
{
	return range_of(call->round, call->statement->operands[1 + index], call->statement);
}

static Node *constant(const Call *call, int64_t value)
{
	return new_constant(call->procedure, value, call->size);
}

static Node *compare(const Call *call, Op op, Node *left, Node *right)
{
	return build_in(call->procedure, op, DOMAIN_SIGNED, left, right);
}

/* After this the arguments may be read in any order, or not at all. */
static void settle_arguments(const Call *call)
{
	for (int i = call->statement->operand_count - 1; i > 0; i--)
		make_repeatable(call->round, call->statement, &call->statement->operands[i]);
}

static Conditions one_condition(Node *tree, int trap)
{
	return (Conditions){{tree}, 1, trap};
}

static Conditions bound_conditions(const Call *call, Domain domain, Node *low, Node *high, int trap)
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

static Node *item(const Call *call, int index)
{
	return descriptor_item(call->round, call->statement->operands[1], index, call->size);
}

static Conditions open_array_conditions(const Call *call)
{
	Node *span = item(call, 1);
	Node *above = build(call->procedure, OP_GREATER, argument(call, 1), span);
	if (span->op == OP_CONSTANT && span->value >= 0)
		return one_condition(above, TRAP_ARRAY_BOUND);
	return (Conditions){{compare(call, OP_LESS, argument(call, 1), constant(call, 0)), above}, 2, TRAP_ARRAY_BOUND};
}

/* No condition at all if only a division can tell. */
static Conditions product_conditions(const Call *call)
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

static Conditions conditions_of(const Call *call)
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
		return open_array_conditions(call);
	default:
		return one_condition(build_not(procedure, argument(call, 0)), TRAP_NOT_ASSIGNED);
	}
}

static int64_t greatest_half(const Call *call)
{
	return (int64_t)unsigned_max(call->size / 2);
}

static bool is_guarded(const Call *call)
{
	const Blocks *ways = &call->statement->block->predecessors;
	const Statement *test = ways->count == 1 ? ways->items[0]->last : NULL;
	return test && test->kind == ST_BRANCH && is_comparison(test->operands[0]->op) &&
	       is_constant(test->operands[0]->kids[1], greatest_half(call));
}

/* Two factors of half the width cannot overflow, so only larger ones need the routine. */
static void guard_product_check(const Call *call)
{
	Procedure *procedure = call->procedure;
	Statement *statement = call->statement;
	if (!wants_speed(call->round) || is_guarded(call) || !may_change(call->round, statement, "routine bypassed"))
		return;
	settle_arguments(call);
	Node *both = build(procedure, OP_OR, argument(call, 0), argument(call, 1));
	Block *head = statement->block, *tail = split_block(procedure, statement->next);
	Block *slow = split_block(procedure, statement);
	end_with_branch(procedure, head, build_with_constant(procedure, OP_GREATER, both, greatest_half(call)), slow,
	                tail);
}

static void expand_check(const Call *call)
{
	Round *round = call->round;
	Statement *statement = call->statement;
	Conditions conditions = conditions_of(call);
	if (conditions.count == 0) {
		guard_product_check(call);
		return;
	}
	bool is_needed[MOST_CONDITIONS];
	int needed = 0, total = 0, count = conditions.count;
	for (int i = 0; i < count; i++) {
		needed += is_needed[i] = !is_ruled_out(round, conditions.trees[i], statement);
		total += cost_of_check(round, statement, conditions.trees[i]);
	}
	if (needed > 1 && round->context->effects->has_handlers)
		return;
	if (!wants_speed(round) && total > statement_cost(call->procedure, statement))
		return;
	if (!may_change(round, statement, needed ? "routine written out" : "check dropped"))
		return;
	settle_arguments(call);
	if (needed)
		conditions = conditions_of(call);
	for (int i = 0; i < count; i++)
		if (is_needed[i])
			insert_before(statement, new_check(call->procedure, conditions.trees[i], conditions.trap));
	remove_statement(statement);
}

/* Replaces the call by `result = value`. */
static Statement *give(const Call *call, Node *value)
{
	Statement *assignment = new_assignment(call->procedure, call->statement->variable, value);
	insert_before(call->statement, assignment);
	remove_statement(call->statement);
	return assignment;
}

/* Replaces the call by `result = condition ? exception : rule`. */
static void give_either(const Call *call, Node *condition, Node *exception, Node *rule)
{
	Procedure *procedure = call->procedure;
	Statement *usual = give(call, rule);
	Block *head = usual->block, *tail = split_block(procedure, usual->next);
	Block *middle = split_block(procedure, usual), *aside = new_block(procedure);
	end_with_jump(procedure, aside, tail);
	aside->last->source_line = usual->source_line;
	insert_before(aside->last, new_assignment(procedure, usual->variable, exception));
	end_with_branch(procedure, head, condition, aside, middle);
}

/* Replaces the call by `t = value; if (t < 0) t = t op operand; result = t`. */
static void give_corrected(const Call *call, Node *value, Op op, Node *operand)
{
	Procedure *procedure = call->procedure;
	int variable = add_variable(procedure, call->size);
	Statement *correction =
	        new_assignment(procedure, variable, build(procedure, op, new_use(procedure, variable), operand));
	insert_before(call->statement, new_assignment(procedure, variable, value));
	insert_before(call->statement, correction);
	Block *head = correction->block, *tail = split_block(procedure, give(call, new_use(procedure, variable)));
	Block *aside = split_block(procedure, correction);
	end_with_branch(procedure, head, compare(call, OP_LESS, new_use(procedure, variable), constant(call, 0)), aside,
	                tail);
}

static Node *divide(const Call *call, Op op, Domain domain)
{
	return build_in(call->procedure, op, domain, argument(call, 1), argument(call, 0));
}

static bool may_expand(const Call *call)
{
	if (!may_change(call->round, call->statement, "routine written out"))
		return false;
	settle_arguments(call);
	return true;
}

/* The next round will write out the twin, whose divisor it knows to be positive. */
static void guard_divisor(const Call *call)
{
	Node **divisor = &call->statement->operands[1];
	if (!wants_speed(call->round) || argument_range(call, 0).high <= 0 ||
	    !may_change(call->round, call->statement, "routine bypassed"))
		return;
	settle_arguments(call);
	if ((*divisor)->op != OP_VARIABLE)
		evaluate_early(call->round, call->statement, divisor);
	add_twin(call->round, call->statement, compare(call, OP_GREATER, argument(call, 0), constant(call, 0)));
}

static void expand_remainder(const Call *call)
{
	Range divisor = argument_range(call, 0), dividend = argument_range(call, 1);
	bool is_mask = divisor.low > 0 && divisor.low == divisor.high && is_power_of_two(divisor.unsigned_low);
	if (divisor.low > 0 && (dividend.low >= 0 || is_mask)) {
		if (may_expand(call))
			give(call, divide(call, OP_REMAINDER, DOMAIN_UNSIGNED));
		return;
	}
	if (!wants_speed(call->round) || !may_expand(call))
		return;
	if (divisor.low <= 0)
		insert_before(call->statement,
		              new_check(call->procedure,
		                        compare(call, OP_LESS_EQUAL, argument(call, 0), constant(call, 0)),
		                        TRAP_PASCAL_MOD));
	give_corrected(call, divide(call, OP_REMAINDER, DOMAIN_SIGNED), OP_ADD, argument(call, 0));
}

/* Unlike the machine's own division, Pascal's takes the least integer divided by -1 in its stride. */
static void expand_pascal_quotient(const Call *call)
{
	Procedure *procedure = call->procedure;
	Range divisor = argument_range(call, 0), dividend = argument_range(call, 1);
	Reaction reaction = machine_of(procedure)->on_divide_by_zero;
	bool stops_alike = reaction == REACTION_SIGNAL ||
	                   (reaction == REACTION_TRAP && !call->round->context->effects->has_handlers);
	if (dividend.low >= 0 && divisor.low >= 0) {
		if (may_expand(call))
			give(call, divide(call, OP_DIVIDE, DOMAIN_UNSIGNED));
	} else if (range_has(divisor, 0, call->size) && !stops_alike) {
		return;
	} else if (!range_has(divisor, -1, call->size) || dividend.low > signed_min(call->size)) {
		if (may_expand(call))
			give(call, divide(call, OP_DIVIDE, DOMAIN_SIGNED));
	} else if (wants_speed(call->round) && may_expand(call)) {
		give_either(call, compare(call, OP_EQUAL, argument(call, 0), constant(call, -1)),
		            build(procedure, OP_NEGATE, argument(call, 1), NULL),
		            divide(call, OP_DIVIDE, DOMAIN_SIGNED));
	}
}

/* Modula-2 rounds down, by way of a sum that wraps for the very least dividends. */
static void expand_modula_quotient(const Call *call)
{
	Procedure *procedure = call->procedure;
	Range divisor = argument_range(call, 0), dividend = argument_range(call, 1);
	bool is_shift = divisor.low == divisor.high && is_power_of_two(divisor.unsigned_low) &&
	                dividend.low >= signed_min(call->size) + divisor.low;
	if ((dividend.low < 0 && !is_shift && !wants_speed(call->round)) || !may_expand(call))
		return;
	if (dividend.low >= 0) {
		give(call, divide(call, OP_DIVIDE, DOMAIN_UNSIGNED));
	} else if (is_shift) {
		give(call, build_in(procedure, OP_SHIFT_RIGHT, DOMAIN_SIGNED, argument(call, 1),
		                    new_word(procedure, trailing_zeros(divisor.unsigned_low))));
	} else {
		Node *sum = build(procedure, OP_SUBTRACT, build_with_constant(procedure, OP_ADD, argument(call, 0), -1),
		                  argument(call, 1));
		Node *magnitude = build_in(procedure, OP_DIVIDE, DOMAIN_SIGNED, sum, argument(call, 0));
		give_either(call, compare(call, OP_LESS, argument(call, 1), constant(call, 0)),
		            build(procedure, OP_NEGATE, magnitude, NULL), divide(call, OP_DIVIDE, DOMAIN_UNSIGNED));
	}
}

static void expand_absolute(const Call *call)
{
	if (argument_range(call, 0).low >= 0) {
		if (may_expand(call))
			give(call, argument(call, 0));
	} else if (wants_speed(call->round) && may_expand(call)) {
		give_corrected(call, argument(call, 0), OP_NEGATE, NULL);
	}
}

/* The library's own signed arithmetic would trap where the machine checks it. */
static bool may_overflow(const Call *call)
{
	if (machine_of(call->procedure)->on_overflow == REACTION_NONE)
		return false;
	for (int i = 0; i < call->statement->operand_count - 1; i++)
		if (argument_range(call, i).low < 0)
			return true;
	return false;
}

static void expand_function(const Call *call)
{
	int result = call->statement->variable;
	if (result == NONE || call->procedure->variables.items[result].size != call->size || may_overflow(call))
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

static bool has_arguments(const Call *call, int first_size, int count)
{
	const Statement *statement = call->statement;
	return statement->operand_count == 1 + count && statement->operands[1]->size == first_size &&
	       statement->operands[count]->size == call->size;
}

static void expand_call(const Call *call)
{
	bool has_result = call->statement->variable != NONE;
	switch (call->intrinsic) {
	case INTRINSIC_PASCAL_DIV:
	case INTRINSIC_PASCAL_MOD:
	case INTRINSIC_MODULA_DIV:
	case INTRINSIC_MODULA_MOD:
	case INTRINSIC_ABSOLUTE:
		if (has_arguments(call, call->size, call->intrinsic == INTRINSIC_ABSOLUTE ? 1 : 2))
			expand_function(call);
		break;
	case INTRINSIC_CHECK_ADD:
	case INTRINSIC_CHECK_SUBTRACT:
	case INTRINSIC_CHECK_MULTIPLY:
	case INTRINSIC_CHECK_ASSIGNED:
		if (!has_result && has_arguments(call, call->size, call->intrinsic == INTRINSIC_CHECK_ASSIGNED ? 1 : 2))
			expand_check(call);
		break;
	case INTRINSIC_CHECK_SIGNED_RANGE:
	case INTRINSIC_CHECK_UNSIGNED_RANGE:
	case INTRINSIC_PASCAL_ARRAY_CHECK:
	case INTRINSIC_MODULA_ARRAY_CHECK:
		if (!has_result && has_arguments(call, pointer_size(call->procedure), 2))
			expand_check(call);
		break;
	default:
		break;
	}
}

/* Backwards, so that splitting a block never moves a statement twice. */
void expand_routines(Round *round)
{
	Procedure *procedure = round->procedure;
	for (int i = round->statements.count - 1; i >= 0; i--) {
		Statement *statement = round->statements.items[i];
		if (statement->kind != ST_CALL || statement->operands[0]->op != OP_PROCEDURE ||
		    statement->kept_region != NONE)
			continue;
		const Routine *routine = round->context->effects->routines[statement->operands[0]->id];
		if (routine && is_integer_size(procedure, routine->operand_size) &&
		    can_build(procedure, OP_DIVIDE, DOMAIN_SIGNED, routine->operand_size))
			expand_call(&(Call){round, procedure, statement, routine->intrinsic, routine->operand_size});
	}
}
