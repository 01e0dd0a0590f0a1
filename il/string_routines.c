/* ACK's string routines go byte by byte, and the optimizer never sees them. Ours take their place where the original
 * then leaves the link, or where the calls are hot enough to pay for a second copy. Like any internal procedure, ours
 * are then inlined, fitted to their arguments and given static frames. */
#include "share/runtime/string_routines.h"

#include "il/il.h"
#include "share/base/integer.h"
#include "share/pass/analyses.h"
#include "share/transform/import.h"
#include "share/transform/string_calls.h"

/* Guesses at the size, in additions, of a routine that goes by bytes and of one that goes by words. */
enum { PLAIN_ROUTINE = 20, WORD_ROUTINE = 60 };
/* Guesses at the bytes that a call goes over. */
enum { USUAL_STRING = 6, USUAL_BLOCK = 32 };
/* As in routines/memory.c. */
enum { WORDS_IN_BLOCK = 16 };

typedef struct RoutineUse {
	Calls calls;
	int64_t bytes_covered; /* by the calls whose goal is time, in the whole run and in FREQUENCY_UNIT */
} RoutineUse;

typedef struct Census {
	RoutineUse uses[STRING_ROUTINE_COUNT];
	bool needs_exact_order;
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

static void note_call(Census *census, Call call, StringRoutine routine, const Context *context)
{
	Analyses *analyses = open_analyses(call.caller, context);
	const Block *block = call.statement->block;
	RoutineUse *use = &census->uses[routine];
	PUSH(context->facts, use->calls, call);
	get_flow(analyses);
	if (goal_of_block(call.caller, block) == GOAL_TIME) {
		int64_t bytes = likely_bytes(call.statement, routine) * FREQUENCY_UNIT;
		bytes = in_whole_run(bytes, block_runs(call.caller, block));
		use->bytes_covered = smaller(use->bytes_covered + bytes, HEAT_LIMIT);
	}
	if (routine == STRING_STRCMP || routine == STRING_STRNCMP)
		census->needs_exact_order |= !uses_only_sign(get_ssa(analyses), call.statement);
}

/* Only the calls that cannot be folded or written out count. */
static void note_calls(Procedure *procedure, const Context *context, void *census)
{
	simplify_string_calls(procedure, context);
	FOR_EACH (Block *, block, procedure->blocks)
		FOR_EACH_STATEMENT (statement, block) {
			StringRoutine routine = called_string_routine(context->effects->world, procedure, statement);
			if (routine != NO_STRING_ROUTINE && !operands_reaction(procedure, statement, REACTION_NONE))
				note_call(census, (Call){procedure, statement}, routine, context);
		}
}

/* One iteration of a loop that copies through two pointers. */
static int iteration_work(const Machine *machine)
{
	return 2 * time_cost(machine, COST_POINTER_ACCESS) + 2 * time_cost(machine, COST_ADD) +
	       time_cost(machine, COST_BRANCH);
}

static bool is_affordable(const Context *context, const RoutineUse *use, int instructions, int saved_work)
{
	int64_t bytes = instructions * size_cost(context->machine, COST_ADD);
	return use->bytes_covered && can_afford(context->program, bytes, use->bytes_covered * saved_work);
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
	bool copies_words = is_affordable(context, &census->uses[STRING_MEMCPY], WORD_ROUTINE, saved) ||
	                    is_affordable(context, &census->uses[STRING_MEMMOVE], WORD_ROUTINE, saved);
	int block_work =
	        time_cost(machine, COST_BLOCK_MOVE) + WORDS_IN_BLOCK * time_cost(machine, COST_BLOCK_MOVE_WORD);
	give_setting(importer, "setting_unaligned_words", machine->has_unaligned_words);
	give_setting(importer, "setting_copy_by_words", copies_words);
	give_setting(importer, "setting_copy_by_blocks", 3 * block_work < 2 * WORDS_IN_BLOCK * iteration_work(machine));
	give_setting(importer, "setting_fill_by_words",
	             is_affordable(context, &census->uses[STRING_MEMSET], WORD_ROUTINE, saved));
	give_setting(importer, "setting_exact_order", census->needs_exact_order);
}

static void replace_routine(Importer *importer, const Context *context, const RoutineUse *use, StringRoutine routine)
{
	const StringFacts *facts = &string_facts[routine];
	bool pays = leaves_the_link(context, routine) ||
	            is_affordable(context, use, PLAIN_ROUTINE, iteration_work(context->machine) / 2);
	Call first = use->calls.items[0];
	if (!pays || !rewrite(context, first.caller, first.statement, "string routine replaced", "%s", facts->name))
		return;
	int ours = import_routine(importer, facts->ours)->index;
	FOR_EACH (Call, call, use->calls) {
		call.statement->operands[0]->id = ours;
		if (facts->result == '1')
			return_first_argument_by_copy(call.caller, call.statement);
	}
}

static bool names_string_routine(const World *world)
{
	for (int p = 0; p < world->program->procedures.count; p++)
		for (StringRoutine routine = 0; world->routines[p] && routine < STRING_ROUTINE_COUNT; routine++)
			if (is_acks_routine(world, p, string_facts[routine].name))
				return true;
	return false;
}

void replace_string_routines(Context *context)
{
	if (!names_string_routine(context->effects->world))
		return;
	Census census = {0};
	take_stock(context->program);
	for_each_procedure(context, note_calls, &census);
	Importer *importer = new_importer(context);
	choose_settings(importer, context, &census);
	for (StringRoutine routine = 0; routine < STRING_ROUTINE_COUNT; routine++)
		if (census.uses[routine].calls.count)
			replace_routine(importer, context, &census.uses[routine], routine);
}
