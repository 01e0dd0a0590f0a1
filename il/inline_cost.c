/* Whether a call can be inlined, and what that would cost and save, in the units of the machine's table. */
#include "il/inline_cost.h"

#include "il/expand.h"
#include "share/base/integer.h"
#include "share/cost/cost.h"

enum {
	/* Back ends are slow on huge procedures, so none grows beyond the bytes of so many simple statements. */
	MOST_STATEMENTS = 2500,
	/* A long chain of calls would be copied again at each link. */
	MOST_DEPTH = 10,
	/* A slot whose address is passed may become a variable, and a call through a pointer direct. In additions: */
	FRAME_ADDRESS_WORTH = 8,
	/* Unless the stack is small, any frame may gain this much from a procedure that calls no other. */
	WORDS_OF_A_SMALL_LEAF = 4,
	/* The result_size of a procedure whose results differ in size. */
	MIXED_RESULTS = -2
};

static void count_calls(Inliner *inliner, const Procedure *caller, int change)
{
	FOR_EACH (Block *, block, caller->blocks)
		FOR_EACH_STATEMENT (statement, block)
			if (direct_callee(caller->program, statement))
				inliner->profiles[statement->operands[0]->id].call_count += change;
}

StackLimits stack_limits_for(const Context *context)
{
	if (runs_before(context, "ra"))
		return foresee_stack_limits(context->program, context->effects, context->facts);
	return find_stack_limits(context->program, context->effects, context->facts);
}

Inliner start_inliner(const Context *context)
{
	Program *program = context->program;
	take_stock(program);
	Inliner inliner = {context, context->machine, NEW_ARRAY(context->scratch, Profile, program->procedures.count),
	                   stack_limits_for(context)};
	FOR_EACH (Procedure *, procedure, program->procedures) {
		count_calls(&inliner, procedure, 1);
		profile_of(&inliner, procedure)->variable_count = procedure->variables.count;
	}
	return inliner;
}

bool is_abandoned(const Inliner *inliner, const Procedure *procedure)
{
	return procedure->form != BODY_STATEMENTS ||
	       (!profile_of(inliner, procedure)->call_count && is_ours_alone(inliner->context, procedure));
}

/* Frames. */

static bool needs_real_frame(const Statement *statement)
{
	return statement->kind == ST_OPAQUE && statement->opcode != EM_LNI;
}

static int find_result_size(const Procedure *procedure)
{
	int size = NONE;
	FOR_EACH (const Block *, block, procedure->blocks)
		if (block->last->kind == ST_RETURN && block->last->operand_count) {
			int own = block->last->operands[0]->size;
			size = size == NONE || size == own ? own : MIXED_RESULTS;
		}
	return size;
}

static void note_parameter_access(const PointerUse *use, void *state)
{
	FrameSurvey *frame = state;
	if (!has_target(&use->points_to, (Target){true, REGION_PARAMETERS}))
		return;
	Span covered;
	bool is_bounded = find_covered_bytes(&use->points_to, use->size == NONE ? 1 : use->size, &covered);
	if (is_bounded)
		frame->memory_end = larger(frame->memory_end, covered.offset + covered.size);
	frame->is_variadic |= !is_bounded || use->size == NONE;
}

static void survey_parameters(FrameSurvey *frame, Procedure *procedure, Arena *scratch)
{
	FOR_EACH (Variable, variable, procedure->variables) {
		if (variable.parameter != NONE)
			frame->variable_end = larger(frame->variable_end, variable.parameter + variable.size);
		frame->overwrites_parameters |= variable.may_overwrite_parameter;
	}
	frame->uses_parameter_memory = uses_parameter_memory(procedure);
	if (frame->uses_parameter_memory)
		analyse_pointer_uses(procedure, false, (UseListener){USES_OF_VALUE, note_parameter_access, frame},
		                     scratch);
}

static FrameSurvey *frame_of(const Inliner *inliner, Procedure *procedure)
{
	FrameSurvey *frame = &profile_of(inliner, procedure)->frame;
	if (frame->is_made)
		return frame;
	*frame = (FrameSurvey){.is_made = true,
	                       .locals = measure_locals(procedure, inliner->context->scratch),
	                       .headroom = frame_headroom(&inliner->stack, procedure, NULL),
	                       .result_size = find_result_size(procedure)};
	if (any_statement(procedure, needs_real_frame)) {
		frame->obstacle = "has an instruction that depends on its frame or stack";
		frame->has_dynamic_stack = has_dynamic_stack(procedure);
	} else if (is_frame_pinned(procedure)) {
		frame->obstacle = "gives its frame as a static link";
	}
	survey_parameters(frame, procedure, inliner->context->scratch);
	return frame;
}

/* What the caller's frame will have gained once this call too is inlined. Inlined regions lie side by side, while the
 * variables of one body can take the slots of another's. Arguments that are not leaves become variables too, and those
 * that the callee reaches as memory a region. */
static Locals gain_after(const Inliner *inliner, Call call)
{
	const FrameSurvey *inner = frame_of(inliner, callee_of(call));
	Locals gain = frame_of(inliner, call.caller)->gained;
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

static bool fits_stack(const Inliner *inliner, Call call)
{
	const FrameSurvey *outer = frame_of(inliner, call.caller);
	int64_t gain = total_bytes(gain_after(inliner, call));
	if (gain == total_bytes(outer->gained) || gain <= outer->headroom)
		return true;
	/* On a small stack, the chain through this very call no longer counts. */
	if (inliner->stack.use)
		return gain <= frame_headroom(&inliner->stack, call.caller, call.statement);
	const Summary *callee = summary_of(inliner->context, callee_of(call));
	return !callee->callees.count && !callee->calls_indirectly &&
	       gain <= (int64_t)WORDS_OF_A_SMALL_LEAF * inliner->machine->word_size;
}

/* Obstacles. */

static bool is_directed_to_other_goal(const Procedure *callee, const Procedure *caller)
{
	if (is_named_in(callee, NAMES_FOR_TIME))
		return !is_named_in(caller, NAMES_FOR_TIME) && goal_of_procedure(caller) == GOAL_SIZE;
	return is_named_in(callee, NAMES_FOR_SIZE) && !is_named_in(caller, NAMES_FOR_SIZE) &&
	       callee->program->goal == GOAL_TIME;
}

const char *find_mismatch(const Inliner *inliner, Call call)
{
	const FrameSurvey *inner = frame_of(inliner, callee_of(call));
	int result = call.statement->variable;
	if (inner->variable_end > argument_bytes(call.statement))
		return "has more parameters than are passed";
	if (result != NONE && inner->result_size != NONE &&
	    inner->result_size != call.caller->variables.items[result].size)
		return "returns a result of another size";
	if (call.statement->kept_region != NONE && inner->overwrites_parameters)
		return "assigns to a parameter that the caller may use again";
	return NULL;
}

static const char *find_size_obstacle(const Inliner *inliner, Call call)
{
	const Procedure *callee = callee_of(call);
	int64_t one_statement = size_cost(inliner->machine, COST_ADD) + size_cost(inliner->machine, COST_FRAME_WRITE);
	bool grows = caller_growth(inliner, call) > 0;
	if (call.caller->blocks.count + callee->blocks.count > MOST_BLOCKS ||
	    (grows && call.caller->bytes + callee->bytes > MOST_STATEMENTS * one_statement))
		return "would make the caller too large";
	if (grows && profile_of(inliner, callee)->depth >= MOST_DEPTH)
		return "is too deep a nest of inlined bodies";
	return fits_stack(inliner, call) ? NULL : "would make the caller's frame too large";
}

/* A callee that lets the address of a parameter go is trusted to stay within those that it declares. */
static const char *find_parameter_obstacle(const Inliner *inliner, Call call)
{
	const FrameSurvey *inner = frame_of(inliner, callee_of(call));
	int64_t bytes = argument_bytes(call.statement);
	if (inner->is_variadic && bytes != callee_of(call)->declared_parameters)
		return "takes a variable number of arguments";
	if (inner->memory_end > bytes)
		return "reaches beyond the arguments that are passed";
	if (inner->is_variadic && frame_of(inliner, call.caller)->has_dynamic_stack)
		return "may reach the caller's stack";
	return NULL;
}

const char *find_obstacle(const Inliner *inliner, Call call)
{
	Procedure *callee = callee_of(call);
	if (!may_dissolve(callee))
		return "is named in --no-inline or --skip";
	if (is_directed_to_other_goal(callee, call.caller))
		return "is to be optimized for another goal than its caller";
	const char *obstacle = frame_of(inliner, callee)->obstacle;
	obstacle = obstacle ? obstacle : find_mismatch(inliner, call);
	obstacle = obstacle ? obstacle : find_size_obstacle(inliner, call);
	return obstacle ? obstacle : find_parameter_obstacle(inliner, call);
}

/* Costs and savings. */

/* An argument that is not a leaf must still be computed, and kept somewhere. */
int64_t caller_growth(const Inliner *inliner, Call call)
{
	const Machine *machine = inliner->machine;
	const Statement *statement = call.statement;
	int64_t words = argument_bytes(statement) / machine->word_size;
	int64_t growth = callee_of(call)->bytes - size_cost(machine, COST_ENTRY) - size_cost(machine, COST_CALL);
	if (words)
		growth -= words * size_cost(machine, COST_ARGUMENT) + size_cost(machine, COST_POP);
	for (int i = 1; i < statement->operand_count; i++)
		if (statement->operands[i]->kid_count)
			growth += size_cost(machine, COST_MOVE);
		else if (is_fixed(statement->operands[i]))
			growth -= size_cost(machine, COST_MOVE);
	return growth;
}

/* The caller will have to save some of the callee's registers itself, so only half of those count. */
int64_t work_saved(const Inliner *inliner, Call call)
{
	const Machine *machine = inliner->machine;
	const Statement *statement = call.statement;
	Profile *profile = profile_of(inliner, callee_of(call));
	int64_t words = argument_bytes(statement) / machine->word_size;
	int64_t saves = smaller(machine->registers[CLASS_GENERAL], profile->variable_count / 2);
	int64_t work = time_cost(machine, COST_CALL) + time_cost(machine, COST_ENTRY) +
	               saves * time_cost(machine, COST_SAVE) / 2 +
	               words * (time_cost(machine, COST_ARGUMENT) + time_cost(machine, COST_FRAME_READ));
	for (int i = 1; i < statement->operand_count; i++) {
		Op op = statement->operands[i]->op;
		if (op == OP_LOCAL || op == OP_FRAME || op == OP_PROCEDURE)
			work += FRAME_ADDRESS_WORTH * time_cost(machine, COST_ADD);
	}
	return work + gain_from_arguments(call, &profile->argument_gains, inliner->context->scratch);
}

/* Changes. */

Statements inline_call(Inliner *inliner, Call call)
{
	Procedure *callee = callee_of(call);
	Profile *outer = profile_of(inliner, call.caller), *inner = profile_of(inliner, callee);
	outer->frame.gained = gain_after(inliner, call);
	call.caller->bytes += caller_growth(inliner, call);
	outer->variable_count += inner->variable_count;
	outer->depth = (int)larger(outer->depth, inner->depth + 1);
	outer->is_changed = true;
	Statements calls = expand_call(call, inliner->context->scratch);
	FOR_EACH (const Statement *, copy, calls)
		inliner->profiles[copy->operands[0]->id].call_count++;
	if (!--inner->call_count && callee != call.caller && is_ours_alone(inliner->context, callee))
		count_calls(inliner, callee, -1);
	return calls;
}

void clean_up_changes(Inliner *inliner, Procedure *procedure)
{
	Profile *profile = profile_of(inliner, procedure);
	if (!profile->is_changed)
		return;
	count_calls(inliner, procedure, -1);
	clean_up(procedure, inliner->context);
	count_calls(inliner, procedure, 1);
	note_stack_change(&inliner->stack, procedure);
	procedure->bytes = procedure_bytes(procedure);
	*profile = (Profile){profile->call_count, profile->depth, .variable_count = procedure->variables.count};
}
