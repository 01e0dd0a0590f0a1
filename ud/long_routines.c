/* A back end that multiplies and divides double words in software goes through all 32 bits, whatever the operands.
 * Where that is hot, one of ego's own routines takes its place. Negative operands of a division, and a divisor of 0,
 * are still left to the back end. Where there are few products, double_words.c writes them out instead. */
#include "share/algebra/halves.h"
#include "share/cost/frame_use.h"
#include "share/cost/selection.h"
#include "share/transform/import.h"
#include "ud/imports.h"

/* See routines/long_arithmetic.c. */
enum { LARGEST_CONSTANT = 16384, RESULT_WORD = 0, REMAINDER_WORD = 2, BYTES_OF_CALL = 20 };

typedef struct JobFacts {
	const char *routine;
	int bytes;
	int saving; /* in percent of the back end's time */
} JobFacts;

static const JobFacts JOBS[] = {[JOB_MULTIPLY] = {"multiply_long", 220, 55},
                                [JOB_DIVIDE] = {"divide_long", 430, 70},
                                [JOB_DIVIDE_BY_NARROW] = {"divide_long", 230, 70},
                                [JOB_DIVIDE_BY_WIDE] = {"divide_long", 300, 60},
                                [JOB_DIVIDE_BY_CONSTANT] = {"divide_long_by_constant", 210, 85}};

static bool does_job(const LongRoutine *routine, LongRoutine wanted)
{
	if (routine->job == JOB_DIVIDE)
		return wanted.job == JOB_DIVIDE || wanted.job == JOB_DIVIDE_BY_NARROW ||
		       wanted.job == JOB_DIVIDE_BY_WIDE;
	return routine->job == wanted.job && routine->divisor == wanted.divisor;
}

static const LongRoutine *find_long_routine(const Imports *imports, LongRoutine wanted)
{
	for (int i = 0; i < imports->routines.count; i++)
		if (does_job(&imports->routines.items[i], wanted))
			return &imports->routines.items[i];
	return NULL;
}

static const LongRoutine *import_long_routine(Round *round, LongRoutine routine)
{
	Program *program = round->context->program;
	Importer *importer = new_importer(round->context);
	int shift = 0;
	while (INT64_C(1) << shift < routine.divisor)
		shift++;
	give_setting(importer, "setting_divisor", routine.divisor);
	give_setting(importer, "setting_divisor_shift", shift);
	give_setting(importer, "setting_divisor_factor",
	             routine.divisor ? (INT64_C(256) << shift) / routine.divisor : 0);
	give_setting(importer, "setting_narrow_divisor", routine.job == JOB_DIVIDE_BY_NARROW);
	give_setting(importer, "setting_wide_divisor", routine.job == JOB_DIVIDE_BY_WIDE);
	routine.results = add_object(program, "long_results");
	plan_data(importer, "long_results", routine.results);
	routine.procedure = import_routine(importer, JOBS[routine.job].routine)->index;
	PUSH(&program->arena, round->imports->routines, routine);
	return &LAST(round->imports->routines);
}

/* NULL if the call, and the routine if it is not there yet, are not worth their bytes. */
static const LongRoutine *obtain_routine(Round *round, const Statement *statement, LongRoutine wanted)
{
	const LongRoutine *routine = find_long_routine(round->imports, wanted);
	bool multiplies = wanted.job == JOB_MULTIPLY;
	int64_t work = time_cost(round->context->machine, multiplies ? COST_DOUBLE_MULTIPLY : COST_DOUBLE_DIVIDE);
	if (!may_grow(round, statement, BYTES_OF_CALL + (routine ? 0 : JOBS[wanted.job].bytes),
	              work * JOBS[wanted.job].saving / 100,
	              multiplies ? "product by a routine" : "division by a routine"))
		return NULL;
	return routine ? routine : import_long_routine(round, wanted);
}

static Node *high_word(Procedure *procedure, const Node *tree)
{
	return build_high_word(procedure, copy_tree(procedure, tree));
}

static Node *low_word(Procedure *procedure, const Node *tree)
{
	return build_low_word(procedure, copy_tree(procedure, tree));
}

static Node *result_word(Procedure *procedure, const LongRoutine *routine, int index, Statement *before)
{
	int word = word_size(procedure);
	Node *load =
	        new_load(procedure, new_address(procedure, OP_GLOBAL, routine->results, (int64_t)index * word), word);
	move_to_temporary(procedure, &load, before);
	return load;
}

/* The assignment's value is an operator on leaves. */
static void call_routine(Procedure *procedure, const LongRoutine *routine, Statement *assignment)
{
	const Node *node = assignment->operands[0];
	int operands = routine->divisor ? 1 : 2;
	Statement *call = new_statement(procedure, ST_CALL, 1 + 2 * operands);
	call->operands[0] = new_address(procedure, OP_PROCEDURE, routine->procedure, 0);
	for (int k = 0; k < operands; k++) {
		call->operands[1 + 2 * k] = high_word(procedure, node->kids[k]);
		call->operands[2 + 2 * k] = low_word(procedure, node->kids[k]);
	}
	insert_before(assignment, call);
	int first = node->op == OP_REMAINDER ? REMAINDER_WORD : RESULT_WORD;
	Halves result = {new_word(procedure, 0), result_word(procedure, routine, first, assignment)};
	if (node->op != OP_REMAINDER ||
	    (routine->job != JOB_DIVIDE_BY_CONSTANT && routine->job != JOB_DIVIDE_BY_NARROW))
		result.high = result_word(procedure, routine, first + 1, assignment);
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
			                 build_in_with_constant(procedure, OP_GREATER_EQUAL, DOMAIN_SIGNED,
			                                        high_word(procedure, division->kids[k]), 0));
	if (ranges[1].unsigned_low > 0)
		return condition;
	Node *bits = build(procedure, OP_OR, high_word(procedure, division->kids[1]),
	                   low_word(procedure, division->kids[1]));
	return both(procedure, condition, build_with_constant(procedure, OP_NOT_EQUAL, bits, 0));
}

/* The range is that of the divisors that the routine will get. */
static LongRoutine routine_for(Range divisor)
{
	if (divisor.unsigned_low == divisor.unsigned_high && divisor.unsigned_low <= LARGEST_CONSTANT &&
	    divisor.unsigned_low > 1)
		return (LongRoutine){.job = JOB_DIVIDE_BY_CONSTANT, .divisor = divisor.low};
	return (LongRoutine){.job = divisor.unsigned_high <= INT16_MAX ? JOB_DIVIDE_BY_NARROW
	                            : divisor.unsigned_low > INT16_MAX ? JOB_DIVIDE_BY_WIDE
	                                                               : JOB_DIVIDE};
}

static bool divide_by_routine(Round *round, Statement *statement, Node **place)
{
	Procedure *procedure = round->procedure;
	Node *division = *place;
	bool is_signed = division->domain == DOMAIN_SIGNED;
	if (division->size == word_size(procedure))
		return false;
	Range ranges[] = {range_of(round, division->kids[0], statement), range_of(round, division->kids[1], statement)};
	if (ranges[1].unsigned_high == 0 || (is_signed && (ranges[0].high < 0 || ranges[1].high <= 0)))
		return false;
	Range divisor = is_signed ? signed_range(larger(ranges[1].low, 1), ranges[1].high, division->size) : ranges[1];
	LongRoutine wanted = routine_for(divisor), narrow = {.job = JOB_DIVIDE_BY_NARROW};
	const LongRoutine *routine = obtain_routine(round, statement, wanted);
	if (!routine && wanted.divisor && find_long_routine(round->imports, narrow))
		routine = obtain_routine(round, statement, narrow);
	if (!routine)
		return false;
	statement = isolate_operator(round, statement, place);
	Node *condition = fitness(procedure, division, ranges);
	call_routine(procedure, routine, condition ? add_special_case(round, statement, condition) : statement);
	return true;
}

bool is_long_product(const Procedure *procedure, const Node *node)
{
	if (node->op != OP_MULTIPLY || node->size == word_size(procedure) || !wraps(procedure, node))
		return false;
	return node->kids[1]->op != OP_CONSTANT ||
	       !plan_multiply(machine_of(procedure), GOAL_TIME, node->kids[1]->value, node->size).uses_shifts;
}

/* Written out, a product is quicker, and more so by a constant; but each then takes most of the routine's bytes. */
static bool multiply_by_routine(Round *round, Statement *statement, Node **place)
{
	enum { MOST_WRITTEN_OUT = 1, MOST_BY_CONSTANTS = 4 };
	if (!is_long_product(round->procedure, *place) ||
	    round->imports->long_products <=
	            ((*place)->kids[1]->op == OP_CONSTANT ? MOST_BY_CONSTANTS : MOST_WRITTEN_OUT))
		return false;
	const LongRoutine *routine = obtain_routine(round, statement, (LongRoutine){.job = JOB_MULTIPLY});
	if (routine)
		call_routine(round->procedure, routine, isolate_operator(round, statement, place));
	return routine != NULL;
}

void call_long_routines(Round *round)
{
	if (!may_have_static_frame(round->context->effects, round->procedure))
		return;
	apply_to_nodes(round, OP_BIT(OP_MULTIPLY), multiply_by_routine);
	apply_to_nodes(round, OPS_FROM_TO(OP_DIVIDE, OP_REMAINDER), divide_by_routine);
}
