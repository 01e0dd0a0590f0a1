/* ACK's string routines go byte by byte, and the optimizer never sees them. Ours take their place where the original
 * then leaves the link, or where the calls are hot enough to pay for a second copy. Like any internal procedure, ours
 * are then inlined, fitted to their arguments and given static frames. */
#include "share/runtime/string_routines.h"

#include "il/il.h"
#include "share/base/integer.h"
#include "share/cost/budget.h"
#include "share/pass/analyses.h"
#include "share/transform/import.h"
#include "share/transform/string_calls.h"

/* Guesses: a routine's size in additions, by bytes and by words; and the bytes that a call goes over. */
enum { PLAIN_ROUTINE = 20, WORD_ROUTINE = 60, USUAL_STRING = 6, USUAL_BLOCK = 32, WORDS_IN_BLOCK = 16 };

typedef struct Demand {
	Statements calls;
	VECTOR(Procedure *) callers;
	int64_t bytes_covered; /* by the calls whose goal is time, in the whole run and in FREQUENCY_UNIT */
} Demand;

typedef struct Census {
	Demand demands[STRING_ROUTINE_COUNT];
	bool needs_exact_order;
	bool has_changed;
} Census;

static int64_t likely_bytes(const Statement *call, StringRoutine routine)
{
	if (routine > STRING_MEMSET)
		return USUAL_STRING;
	const Node *count = call->operands[3];
	return count->op == OP_CONSTANT ? (int64_t)as_unsigned(count->value, count->size) : USUAL_BLOCK;
}

static int count_sign_tests(const Node *tree, int variable)
{
	if (is_comparison(tree->op) && is_use_of(tree->kids[0], variable) && is_constant(tree->kids[1], 0))
		return 1;
	int count = 0;
	for (int i = 0; i < tree->kid_count; i++)
		count += count_sign_tests(tree->kids[i], variable);
	return count;
}

static bool uses_only_sign(const Ssa *ssa, const Statement *call)
{
	if (call->variable == NONE)
		return true;
	const Version *result = &ssa->all.items[call->version];
	FOR_EACH (const Statement *, user, result->users) {
		int tests = user->kind == ST_BRANCH && is_use_of(user->operands[0], call->variable);
		for (int k = 0; k < user->operand_count; k++)
			tests += count_sign_tests(user->operands[k], call->variable);
		if (tests != statement_uses(user, call->variable))
			return false;
	}
	return !result->phis.count;
}

static void count_calls(Procedure *procedure, const Context *context, void *state)
{
	Census *census = state;
	census->has_changed |= simplify_string_calls(procedure, context);
	FOR_EACH (Block *, block, procedure->blocks)
		FOR_EACH_STATEMENT (call, block) {
			StringRoutine routine = called_string_routine(context->effects->world, procedure, call);
			if (routine == NO_STRING_ROUTINE || operands_reaction(procedure, call, REACTION_NONE))
				continue;
			Analyses *analyses = open_analyses(procedure, context);
			Demand *demand = &census->demands[routine];
			PUSH(context->facts, demand->calls, call);
			PUSH(context->facts, demand->callers, procedure);
			get_flow(analyses);
			if (goal_of_block(procedure, call->block) == GOAL_TIME)
				demand->bytes_covered = smaller(
				        HEAT_LIMIT, demand->bytes_covered +
				                            in_whole_run(likely_bytes(call, routine) * FREQUENCY_UNIT,
				                                         block_runs(procedure, call->block)));
			if (routine == STRING_STRCMP || routine == STRING_STRNCMP)
				census->needs_exact_order |= !uses_only_sign(get_ssa(analyses), call);
		}
}

static int work(const Machine *machine, CostKey key)
{
	return time_cost(machine, key);
}

/* One iteration of a loop that copies through two pointers. */
static int iteration_work(const Machine *machine)
{
	return 2 * work(machine, COST_POINTER_ACCESS) + 2 * work(machine, COST_ADD) + work(machine, COST_BRANCH);
}

static bool is_affordable(const Context *context, const Demand *demand, int instructions, int saved_work)
{
	int64_t bytes = instructions * size_cost(context->machine, COST_ADD);
	return demand->bytes_covered && can_afford(context->program, bytes, demand->bytes_covered * saved_work);
}

static bool leaves_the_link(const Context *context, StringRoutine routine)
{
	const Directives *directives = &context->program->directives;
	const char *name = string_facts[routine].name;
	return directives->is_linked && !is_listed(directives, NAMES_LIBRARY_USES, name) &&
	       !is_listed(directives, NAMES_EXPORTED, name);
}

static void choose_settings(Importer *importer, const Context *context, const Census *census)
{
	const Machine *machine = context->machine;
	int saved = iteration_work(machine) - iteration_work(machine) / machine->word_size;
	bool copies_words = is_affordable(context, &census->demands[STRING_MEMCPY], WORD_ROUTINE, saved) ||
	                    is_affordable(context, &census->demands[STRING_MEMMOVE], WORD_ROUTINE, saved);
	int block_work = work(machine, COST_BLOCK_MOVE) + WORDS_IN_BLOCK * work(machine, COST_BLOCK_MOVE_WORD);
	give_setting(importer, "setting_unaligned_words", machine->has_unaligned_words);
	give_setting(importer, "setting_copy_by_words", copies_words);
	give_setting(importer, "setting_copy_by_blocks", 3 * block_work < 2 * WORDS_IN_BLOCK * iteration_work(machine));
	give_setting(importer, "setting_fill_by_words",
	             is_affordable(context, &census->demands[STRING_MEMSET], WORD_ROUTINE, saved));
	give_setting(importer, "setting_exact_order", census->needs_exact_order);
}

static void redirect_calls(Importer *importer, const Demand *demand, const StringFacts *facts)
{
	int ours = import_routine(importer, facts->ours)->index;
	for (int i = 0; i < demand->calls.count; i++) {
		Statement *call = demand->calls.items[i];
		call->operands[0]->id = ours;
		if (facts->result == '1')
			return_first_argument_by_copy(demand->callers.items[i], call);
	}
}

bool replace_string_routines(Context *context)
{
	Census census = {0};
	take_stock(context->program);
	for_each_procedure(context, count_calls, &census);
	Importer *importer = new_importer(context);
	choose_settings(importer, context, &census);
	for (StringRoutine routine = 0; routine < STRING_ROUTINE_COUNT; routine++) {
		const Demand *demand = &census.demands[routine];
		if (!demand->calls.count ||
		    (!leaves_the_link(context, routine) &&
		     !is_affordable(context, demand, PLAIN_ROUTINE, iteration_work(context->machine) / 2)) ||
		    !rewrite(context, demand->callers.items[0], demand->calls.items[0], "string routine replaced", "%s",
		             string_facts[routine].name))
			continue;
		redirect_calls(importer, demand, &string_facts[routine]);
		census.has_changed = true;
	}
	return census.has_changed;
}
