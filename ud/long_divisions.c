/* A back end that divides double words in software goes through all their bits, a byte at a time. Where such a
 * division is hot, one of ego's own routines takes its place: one for any divisor, and a quicker one that is made for
 * a small constant. Negative operands, and a divisor of 0, are still left to the back end. */
#include "share/algebra/halves.h"
#include "share/cost/homes.h"
#include "ud/ud.h"

/* See routines/long_division.c. */
enum { LARGEST_CONSTANT = 16384, QUOTIENT_WORD = 0, REMAINDER_WORD = 2 };

/* What a routine saves, in percent of the back end's time, and its bytes; and those that a call adds. */
enum { SAVING = 65, BYTES = 380, SAVING_FOR_CONSTANT = 85, BYTES_FOR_CONSTANT = 190, BYTES_OF_CALL = 30 };

/* The constant that a routine of its own would be made for, or 0. */
static int64_t small_divisor(const Node *division)
{
	const Node *divisor = division->kids[1];
	return divisor->op == OP_CONSTANT && divisor->value > 1 && divisor->value <= LARGEST_CONSTANT ? divisor->value
	                                                                                              : 0;
}

static const Divider *find_divider(const Dividers *dividers, int64_t divisor)
{
	for (int i = 0; i < dividers->count; i++)
		if (dividers->items[i].divisor == divisor)
			return &dividers->items[i];
	return NULL;
}

static const Divider *import_divider(Round *round, int64_t divisor)
{
	Importer *importer = new_importer(round->context);
	int shift = 0;
	while (INT64_C(1) << shift < divisor)
		shift++;
	give_setting(importer, "setting_divisor", divisor);
	give_setting(importer, "setting_divisor_shift", shift);
	give_setting(importer, "setting_divisor_factor", divisor ? (INT64_C(256) << shift) / divisor : 0);
	int results = add_object(round->context->program, "long_division_results");
	plan_data(importer, "long_division_results", results);
	Procedure *routine = import_routine(importer, divisor ? "divide_long_by_constant" : "divide_long");
	Divider divider = {divisor, routine->index, results};
	PUSH(&round->context->program->arena, *round->dividers, divider);
	return &LAST(*round->dividers);
}

static Node *high_word(Procedure *procedure, const Node *tree)
{
	return build_high_word(procedure, copy_tree(procedure, tree));
}

static Node *low_word(Procedure *procedure, const Node *tree)
{
	return build_low_word(procedure, copy_tree(procedure, tree));
}

static Node *result_word(Procedure *procedure, const Divider *divider, int index, Statement *before)
{
	int word = word_size(procedure);
	Node *load =
	        new_load(procedure, new_address(procedure, OP_GLOBAL, divider->results, (int64_t)index * word), word);
	move_to_temporary(procedure, &load, before);
	return load;
}

/* The assignment's value is a division of leaves. */
static void call_divider(Procedure *procedure, const Divider *divider, Statement *assignment)
{
	const Node *division = assignment->operands[0];
	int operands = divider->divisor ? 1 : 2;
	Statement *call = new_statement(procedure, ST_CALL, 1 + 2 * operands);
	call->operands[0] = new_address(procedure, OP_PROCEDURE, divider->routine, 0);
	for (int k = 0; k < operands; k++) {
		call->operands[1 + 2 * k] = high_word(procedure, division->kids[k]);
		call->operands[2 + 2 * k] = low_word(procedure, division->kids[k]);
	}
	insert_before(assignment, call);
	int first = division->op == OP_DIVIDE ? QUOTIENT_WORD : REMAINDER_WORD;
	Halves result = {new_word(procedure, 0), result_word(procedure, divider, first, assignment)};
	if (division->op == OP_DIVIDE || !divider->divisor)
		result.high = result_word(procedure, divider, first + 1, assignment);
	assignment->operands[0] = build_joined(procedure, result);
}

static Node *both(Procedure *procedure, Node *first, Node *second)
{
	return first ? build(procedure, OP_AND, first, second) : second;
}

/* What must hold for a routine to do the division, or NULL if it always can. */
static Node *fitness(Procedure *procedure, const Node *division, const Range *ranges)
{
	Node *condition = NULL;
	for (int k = 0; k < 2; k++)
		if (division->domain == DOMAIN_SIGNED && ranges[k].low < 0)
			condition = both(procedure, condition,
			                 build_in(procedure, OP_GREATER_EQUAL, DOMAIN_SIGNED,
			                          high_word(procedure, division->kids[k]), new_word(procedure, 0)));
	if (ranges[1].unsigned_low > 0)
		return condition;
	Node *bits = build(procedure, OP_OR, high_word(procedure, division->kids[1]),
	                   low_word(procedure, division->kids[1]));
	return both(procedure, condition, build_with_constant(procedure, OP_NOT_EQUAL, bits, 0));
}

static bool divide_by_routine(Round *round, Statement *statement, Node **place)
{
	Procedure *procedure = round->procedure;
	Node *division = *place;
	if (division->size == word_size(procedure))
		return false;
	Range ranges[] = {range_of(round, division->kids[0], statement), range_of(round, division->kids[1], statement)};
	if (ranges[1].unsigned_high == 0 ||
	    (division->domain == DOMAIN_SIGNED && (ranges[0].high < 0 || ranges[1].high <= 0)))
		return false;
	int64_t divisor = small_divisor(division);
	const Divider *divider = find_divider(round->dividers, divisor);
	int64_t bytes = BYTES_OF_CALL + (divider ? 0 : divisor ? BYTES_FOR_CONSTANT : BYTES);
	int64_t saving = (int64_t)machine_of(procedure)->costs[COST_DOUBLE_DIVIDE][GOAL_TIME] *
	                 (divisor ? SAVING_FOR_CONSTANT : SAVING) / 100;
	if (!may_grow(round, statement, bytes, saving, "division by a routine"))
		return false;

	statement = isolate_operator(round, statement, place);
	Node *condition = fitness(procedure, division, ranges);
	call_divider(procedure, divider ? divider : import_divider(round, divisor),
	             condition ? add_special_case(round, statement, condition) : statement);
	return true;
}

void divide_by_routines(Round *round)
{
	if (word_size(round->procedure) == 2 && may_have_static_frame(round->context->effects, round->procedure))
		apply_to_nodes(round, OPS_FROM_TO(OP_DIVIDE, OP_REMAINDER), divide_by_routine);
}
