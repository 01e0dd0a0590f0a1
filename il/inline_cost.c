/* Feasibility and pay-off. Sizes and savings are in the units of the machine's table. */
#include "il/inline_cost.h"

#include "il/expand.h"
#include "il/il.h"
#include "share/base/integer.h"
#include "share/cost/cost.h"

enum {
	/* Back ends are slow on huge procedures. */
	MOST_STATEMENT_WORTHS = 2500,
	/* A long chain of calls would be copied again at each link. */
	MOST_DEPTH = 10,
	/* A slot whose address is passed may become a variable, and a call through a pointer direct. In simple
	   operators: */
	FRAME_ADDRESS_WORTH = 8,
	/* Unless the stack is small, any frame may gain this much from a procedure that calls no other. */
	WORDS_OF_A_SMALL_LEAF = 4
};

static int byte_cost(const Inliner *inliner, CostKey key)
{
	return size_cost(&inliner->program->machine, key);
}

static int work_cost(const Inliner *inliner, CostKey key)
{
	return time_cost(&inliner->program->machine, key);
}

static void count_calls(Inliner *inliner, const Procedure *procedure, int change)
{
	FOR_EACH (Block *, block, procedure->blocks)
		FOR_EACH_STATEMENT (statement, block)
			if (direct_callee(inliner->program, statement))
				inliner->profiles[statement->operands[0]->id].call_count += change;
}

StackLimits stack_limits_for(const Context *context, Arena *arena)
{
	return (runs_before(context, "ra") ? foresee_stack_limits : find_stack_limits)(context->program,
	                                                                               context->effects, arena);
}

Inliner start_inliner(const Context *context)
{
	Program *program = context->program;
	Inliner inliner = {context, program, NEW_ARRAY(context->scratch, Profile, program->procedures.count),
	                   stack_limits_for(context, context->facts)};
	FOR_EACH (Procedure *, procedure, program->procedures)
		count_calls(&inliner, procedure, 1);
	return inliner;
}

static void note_regions(const Node *node, bool *is_named)
{
	if (node->op == OP_LOCAL)
		is_named[node->id] = true;
	for (int i = 0; i < node->kid_count; i++)
		note_regions(node->kids[i], is_named);
}

static void measure_statement(Profile *profile, const Statement *statement, bool *is_named)
{
	if (statement->kind == ST_OPAQUE && statement->opcode != EM_LNI)
		profile->obstacle = "has an instruction that depends on its frame or stack";
	if (statement->kind == ST_RETURN && statement->operand_count) {
		int size = statement->operands[0]->size;
		profile->result_size =
		        profile->result_size == NONE || profile->result_size == size ? size : MIXED_RESULTS;
	}
	for (int i = 0; i < statement->operand_count; i++)
		note_regions(statement->operands[i], is_named);
}

static void measure(Profile *profile, const Procedure *procedure, Arena *scratch)
{
	ArenaMark mark = arena_mark(scratch);
	*profile = (Profile){.is_measured = true,
	                     .bytes = procedure_bytes(procedure),
	                     .argument_gains = weigh_parameters(procedure, scratch),
	                     .locals = measure_locals(procedure, scratch),
	                     .result_size = NONE,
	                     .variable_count = procedure->variables.count,
	                     .has_dynamic_stack = has_dynamic_stack(procedure),
	                     .obstacle = is_frame_pinned(procedure) ? "gives its frame as a static link" : NULL,
	                     .call_count = profile->call_count,
	                     .depth = profile->depth,
	                     .is_changed = profile->is_changed};
	bool *is_named = NEW_ARRAY(scratch, bool, procedure->regions.count);
	FOR_EACH (Block *, block, procedure->blocks)
		FOR_EACH_STATEMENT (statement, block)
			measure_statement(profile, statement, is_named);
	profile->uses_parameter_memory = is_named[REGION_PARAMETERS];
	for (int i = 0; i < procedure->variables.count; i++) {
		const Variable *variable = &procedure->variables.items[i];
		if (variable->parameter != NONE)
			profile->parameter_end = larger(profile->parameter_end, variable->parameter + variable->size);
		profile->overwrites_parameters |= variable->may_overwrite_parameter;
	}
	arena_release(scratch, mark);
}

const Profile *profile_of(Inliner *inliner, const Procedure *procedure)
{
	Profile *profile = &inliner->profiles[procedure->index];
	if (!profile->is_measured) {
		measure(profile, procedure, inliner->context->scratch);
		profile->headroom = frame_headroom(&inliner->stack, procedure, NULL);
	}
	return profile;
}

typedef struct Extent {
	int64_t end;
	bool is_unbounded;
} Extent;

static void extend_to_use(const PointerUse *use, void *state)
{
	Extent *extent = state;
	if (!has_target(&use->points_to, (Target){true, REGION_PARAMETERS}))
		return;
	Span covered;
	bool is_bounded = find_covered_bytes(&use->points_to, use->size == NONE ? 1 : use->size, &covered);
	if (is_bounded)
		extent->end = larger(extent->end, covered.offset + covered.size);
	extent->is_unbounded |= !is_bounded || use->size == NONE;
}

/* A callee that lets the address of a parameter go is trusted to stay within those that it declares. */
static const char *find_parameter_obstacle(Inliner *inliner, Call call, Procedure *callee)
{
	Arena *scratch = inliner->context->scratch;
	ArenaMark mark = arena_mark(scratch);
	Pointers pointers = analyse_pointers(callee, false, scratch);
	Extent extent = {0};
	FOR_EACH (Block *, block, callee->blocks)
		FOR_EACH_STATEMENT (statement, block)
			visit_pointer_uses(&pointers, statement, extend_to_use, &extent);
	arena_release(scratch, mark);

	int64_t bytes = argument_bytes(call.statement);
	if (extent.is_unbounded && bytes != callee->declared_parameters)
		return "takes a variable number of arguments";
	if (extent.end > bytes)
		return "reaches beyond the arguments that are passed";
	return extent.is_unbounded && profile_of(inliner, call.caller)->has_dynamic_stack
	               ? "may reach the caller's stack"
	               : NULL;
}

/* Inlined regions lie side by side, while the variables of one body can take the slots of another's. Arguments that
 * are not leaves become variables too, and those that the callee reaches as memory a region. */
static Locals gain_after(Inliner *inliner, Call call)
{
	const Profile *inner = profile_of(inliner, direct_callee(inliner->program, call.statement));
	Locals gain = profile_of(inliner, call.caller)->gained;
	int64_t variables = inner->locals.variable_bytes + inner->gained.variable_bytes;
	for (int i = 1; i < call.statement->operand_count; i++)
		variables += call.statement->operands[i]->kid_count ? call.statement->operands[i]->size : 0;
	if (!has_static_variables(&inliner->stack, call.caller) ||
	    call_may_reenter(&inliner->context->effects->call_graph, call.caller, call.statement))
		gain.variable_bytes = larger(gain.variable_bytes, variables);
	gain.region_bytes += inner->locals.region_bytes + inner->gained.region_bytes;
	if (inner->uses_parameter_memory || call.statement->kept_region != NONE)
		gain.region_bytes += argument_bytes(call.statement);
	return gain;
}

static int64_t total_bytes(Locals locals)
{
	return locals.region_bytes + locals.variable_bytes;
}

static bool fits_stack(Inliner *inliner, Call call)
{
	Profile *outer = &inliner->profiles[call.caller->index];
	int64_t gain = total_bytes(gain_after(inliner, call));
	const Summary *callee = &inliner->context->effects->summaries[call.statement->operands[0]->id];
	if (!inliner->stack.use && !callee->callees.count && !callee->calls_indirectly &&
	    gain <= (int64_t)WORDS_OF_A_SMALL_LEAF * inliner->program->word_size)
		return true;
	return gain == total_bytes(outer->gained) || gain <= outer->headroom ||
	       (inliner->stack.use && gain <= frame_headroom(&inliner->stack, call.caller, call.statement));
}

static const char *find_size_obstacle(Inliner *inliner, Call call, const Procedure *callee)
{
	const Profile *outer = profile_of(inliner, call.caller), *inner = profile_of(inliner, callee);
	int64_t statement_worth = byte_cost(inliner, COST_ADD) + byte_cost(inliner, COST_FRAME_WRITE);
	if (call.caller->blocks.count + callee->blocks.count > MOST_BLOCKS ||
	    (outer->bytes + inner->bytes > MOST_STATEMENT_WORTHS * statement_worth && caller_growth(inliner, call) > 0))
		return "would make the caller too large";
	if (inner->depth >= MOST_DEPTH && caller_growth(inliner, call) > 0)
		return "is too deep a nest of inlined bodies";
	if (!fits_stack(inliner, call))
		return "would make the caller's frame too large";
	return NULL;
}

bool may_dissolve(const Procedure *procedure)
{
	return !is_named_in(procedure, NAMES_NOT_INLINED) && !is_named_in(procedure, NAMES_SKIPPED);
}

static bool is_directed_to_other_goal(const Procedure *callee, const Procedure *caller)
{
	if (is_named_in(callee, NAMES_FOR_TIME))
		return !is_named_in(caller, NAMES_FOR_TIME) && goal_of_procedure(caller) == GOAL_SIZE;
	return is_named_in(callee, NAMES_FOR_SIZE) && !is_named_in(caller, NAMES_FOR_SIZE) &&
	       callee->program->goal == GOAL_TIME;
}

const char *find_obstacle(Inliner *inliner, Call call)
{
	Procedure *callee = direct_callee(inliner->program, call.statement);
	if (callee->form != BODY_STATEMENTS)
		return "passes through unchanged";
	if (!may_dissolve(callee))
		return "is named in --no-inline or --skip";
	if (is_directed_to_other_goal(callee, call.caller))
		return "is to be optimized for another goal than its caller";
	const Profile *profile = profile_of(inliner, callee);
	if (profile->obstacle)
		return profile->obstacle;
	if (profile->parameter_end > argument_bytes(call.statement))
		return "has more parameters than are passed";
	int result = call.statement->variable;
	if (result != NONE && profile->result_size != NONE &&
	    profile->result_size != call.caller->variables.items[result].size)
		return "returns a result of another size";
	if (call.statement->kept_region != NONE && profile->overwrites_parameters)
		return "assigns to a parameter that the caller may use again";
	const char *obstacle = find_size_obstacle(inliner, call, callee);
	return obstacle || !profile->uses_parameter_memory ? obstacle : find_parameter_obstacle(inliner, call, callee);
}

/* An argument that is not a leaf must still be computed, and kept somewhere. */
int64_t caller_growth(Inliner *inliner, Call call)
{
	const Statement *statement = call.statement;
	int64_t words = argument_bytes(statement) / inliner->program->word_size;
	int64_t growth = profile_of(inliner, direct_callee(inliner->program, statement))->bytes;
	growth -= byte_cost(inliner, COST_ENTRY) + byte_cost(inliner, COST_CALL) +
	          words * byte_cost(inliner, COST_ARGUMENT);
	growth -= words ? byte_cost(inliner, COST_POP) : 0;
	for (int i = 1; i < statement->operand_count; i++)
		if (statement->operands[i]->kid_count)
			growth += byte_cost(inliner, COST_MOVE);
		else if (is_fixed(statement->operands[i]))
			growth -= byte_cost(inliner, COST_MOVE);
	return growth;
}

int64_t program_growth(Inliner *inliner, Call call)
{
	const Procedure *callee = direct_callee(inliner->program, call.statement);
	const Profile *profile = profile_of(inliner, callee);
	bool can_go = profile->call_count == 1 && callee != call.caller && is_ours_alone(inliner->context, callee);
	return caller_growth(inliner, call) - (can_go ? profile->bytes : 0);
}

int64_t shared_growth(Inliner *inliner, Call call)
{
	const Procedure *callee = direct_callee(inliner->program, call.statement);
	const Profile *profile = profile_of(inliner, callee);
	bool can_go = !inliner->context->effects->summaries[callee->index].is_recursive &&
	              is_ours_alone(inliner->context, callee);
	return caller_growth(inliner, call) - (can_go ? profile->bytes / larger(profile->call_count, 1) : 0);
}

int64_t work_saved(Inliner *inliner, Call call)
{
	const Statement *statement = call.statement;
	const Profile *profile = profile_of(inliner, direct_callee(inliner->program, statement));
	int64_t words = argument_bytes(statement) / inliner->program->word_size;
	int64_t saves = smaller(inliner->program->machine.registers[CLASS_GENERAL], profile->variable_count / 2);
	int64_t work = work_cost(inliner, COST_CALL) + work_cost(inliner, COST_ENTRY) +
	               saves * work_cost(inliner, COST_SAVE) / 2;
	work += words * (work_cost(inliner, COST_ARGUMENT) + work_cost(inliner, COST_FRAME_READ));
	for (int i = 1; i < statement->operand_count; i++) {
		Op op = statement->operands[i]->op;
		if (op == OP_LOCAL || op == OP_FRAME || op == OP_PROCEDURE)
			work += FRAME_ADDRESS_WORTH * work_cost(inliner, COST_ADD);
	}
	return work + gain_from_arguments(call.caller, statement, &profile->argument_gains);
}

Statements inline_call(Inliner *inliner, Call call)
{
	Procedure *callee = direct_callee(inliner->program, call.statement);
	Profile *outer = &inliner->profiles[call.caller->index], *inner = &inliner->profiles[callee->index];
	int64_t growth = caller_growth(inliner, call);
	outer->gained = gain_after(inliner, call);
	Statements calls = expand_call(call.caller, call.statement, callee, inliner->context->scratch);
	outer->bytes += growth;
	outer->variable_count += inner->variable_count;
	outer->depth = (int)larger(outer->depth, inner->depth + 1);
	outer->is_changed = true;
	for (int i = 0; i < calls.count; i++)
		inliner->profiles[calls.items[i]->operands[0]->id].call_count++;
	if (!--inner->call_count && callee != call.caller && is_ours_alone(inliner->context, callee))
		count_calls(inliner, callee, -1);
	return calls;
}

void settle_changes(Inliner *inliner, Procedure *procedure)
{
	Profile *profile = &inliner->profiles[procedure->index];
	if (!profile->is_changed)
		return;
	count_calls(inliner, procedure, -1);
	settle(procedure, inliner->context);
	count_calls(inliner, procedure, 1);
	note_stack_change(&inliner->stack, procedure);
	profile->is_changed = profile->is_measured = false;
}

bool is_abandoned(const Inliner *inliner, const Procedure *procedure)
{
	return procedure->form != BODY_STATEMENTS ||
	       (!inliner->profiles[procedure->index].call_count && is_ours_alone(inliner->context, procedure));
}
