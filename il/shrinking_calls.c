/* Substitutions that cost no space: of a procedure that is no larger than its call, or that can go once its calls
 * have. They are made callees first, so that each body is as simple as it can be when it is judged. */
#include "il/inline_cost.h"

/* What makes the program shrink, or NULL. */
static const char *find_reason(const Inliner *inliner, Call call)
{
	const Procedure *callee = callee_of(call);
	if (callee->form != BODY_STATEMENTS || callee == call.caller)
		return NULL;
	int64_t growth = caller_growth(inliner, call), call_count = profile_of(inliner, callee)->call_count;
	bool pays_by_going = growth * call_count <= callee->bytes && is_ours_alone(inliner->context, callee);
	if (pays_by_going && call_count == 1)
		return "is called once";
	if (summary_of(inliner->context, callee)->is_recursive)
		return NULL;
	if (growth <= 0)
		return "is no larger than its call";
	return pays_by_going ? "is small and has few calls" : NULL;
}

/* The last call comes first, so that splitting a block moves each statement once. */
static void expand_calls_in(Inliner *inliner, Procedure *caller)
{
	const Context *context = inliner->context;
	Statements calls = calls_in(caller, context->scratch);
	while (calls.count) {
		Call call = {caller, POP(calls)};
		const char *reason = find_reason(inliner, call);
		if (reason && !find_obstacle(inliner, call) &&
		    rewrite(context, caller, call.statement, "call inlined", "%s %s", callee_of(call)->name, reason))
			inline_call(inliner, call);
	}
}

void expand_shrinking_calls(Context *context)
{
	Inliner inliner = start_inliner(context);
	FOR_EACH (int, p, context->effects->bottom_up) {
		Procedure *procedure = context->program->procedures.items[p];
		if (is_abandoned(&inliner, procedure))
			continue;
		ArenaMark mark = arena_mark(context->scratch);
		expand_calls_in(&inliner, procedure);
		clean_up_changes(&inliner, procedure);
		if (summary_of(context, procedure)->is_recursive) {
			int calls_to_itself = turn_tail_calls_into_jumps(procedure, context);
			inliner.profiles[p].call_count -= calls_to_itself;
			inliner.profiles[p].is_changed = calls_to_itself > 0;
			clean_up_changes(&inliner, procedure);
		}
		arena_release(context->scratch, mark);
	}
}
