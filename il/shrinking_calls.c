/* Substitutions that cost no space: of a procedure that is no larger than its call, or that can go once its calls
 * have. They are made callees first, so that each body is as simple as it can be when it is judged. */
#include "il/il.h"
#include "il/inline_cost.h"

/* What makes the program shrink, or NULL. */
static const char *find_reason(Inliner *inliner, Call call, const Procedure *callee)
{
	const Profile *profile = profile_of(inliner, callee);
	bool can_go = is_ours_alone(inliner->context, callee);
	if (can_go && profile->call_count == 1)
		return program_growth(inliner, call) <= 0 ? "is called once" : NULL;
	int64_t growth = caller_growth(inliner, call);
	if (inliner->context->effects->summaries[callee->index].is_recursive)
		return NULL;
	if (growth <= 0)
		return "is no larger than its call";
	return can_go && growth * profile->call_count <= profile->bytes ? "is small and has few calls" : NULL;
}

/* The last call comes first, so that splitting a block moves each statement once. */
static void expand_calls_in(Inliner *inliner, Procedure *caller)
{
	const Context *context = inliner->context;
	Statements calls = calls_in(caller, context->scratch);
	for (int i = calls.count - 1; i >= 0; i--) {
		Call call = {caller, calls.items[i]};
		const Procedure *callee = direct_callee(inliner->program, call.statement);
		const char *reason =
		        callee->form == BODY_STATEMENTS && callee != caller ? find_reason(inliner, call, callee) : NULL;
		if (reason && !find_obstacle(inliner, call) &&
		    rewrite(context, caller, call.statement, "call inlined", "%s %s", callee->name, reason))
			inline_call(inliner, call);
	}
}

bool expand_shrinking_calls(Context *context)
{
	Inliner inliner = start_inliner(context);
	const IntVector *order = &context->effects->bottom_up;
	int64_t rewrites = context->program->rewrites;
	for (int i = 0; i < order->count; i++) {
		Procedure *procedure = context->program->procedures.items[order->items[i]];
		if (is_abandoned(&inliner, procedure))
			continue;
		ArenaMark mark = arena_mark(context->scratch);
		Profile *profile = &inliner.profiles[procedure->index];
		expand_calls_in(&inliner, procedure);
		settle_changes(&inliner, procedure);
		if (context->effects->summaries[procedure->index].is_recursive) {
			int calls_to_itself = turn_tail_calls_into_jumps(procedure, context);
			profile->call_count -= calls_to_itself;
			profile->is_changed = calls_to_itself > 0;
			settle_changes(&inliner, procedure);
		}
		arena_release(context->scratch, mark);
	}
	return context->program->rewrites != rewrites;
}
