/* Closes the summaries over the call graph. Direct calls come first, a component at a time. Unknown code is then
 * the sum of all that it may call back, and is added to whoever may run it, by a call or by a trap. */
#include "share/alias/effects_steps.h"

/* A component whose arguments have not settled after this many rounds is taken to keep and use them all. */
enum { MOST_ROUNDS = 6 };

/* What is done through arguments is left out: it means something else in each caller. */
static void absorb(Summary *summary, const Summary *other)
{
	for (Mode mode = MODE_READ; mode < MODE_COUNT; mode++) {
		bitset_unite(named_objects(summary, mode), named_objects(other, mode));
		summary->reach[mode].escaped |= other->reach[mode].escaped;
	}
	summary->calls_unknown |= other->calls_unknown;
	summary->calls_in_sight |= other->calls_in_sight;
	summary->may_trap |= other->may_trap;
	summary->may_resume |= other->may_resume;
	summary->has_volatile |= other->has_volatile;
	summary->may_not_return |= other->may_not_return;
	summary->is_observable |= other->is_observable;
	summary->reads_line |= other->reads_line;
	summary->sets_line |= other->sets_line;
}

/* Does to the caller's addresses what the callees do to their arguments. Returns whether that is news to its own
 * callers. */
static bool apply_bindings(Survey *survey, int procedure)
{
	Effects *effects = survey->effects;
	Summary *summary = &effects->summaries[procedure];
	ArgumentSet kept = summary->kept_arguments;
	ArgumentSet read = summary->reach[MODE_READ].arguments, written = summary->reach[MODE_WRITE].arguments;
	FOR_EACH (Binding, binding, survey->findings[procedure].bindings) {
		const Summary *callee = &effects->summaries[binding.callee];
		if (callee->kept_arguments & binding.arguments)
			summarize_escape(effects, summary, &binding.points_to);
		for (Mode mode = MODE_READ; mode < MODE_COUNT; mode++)
			if (callee->reach[mode].arguments & binding.arguments)
				summarize_access(summary, mode, &binding.points_to);
		for (int t = 0; t < binding.points_to.count && !effects->routines[binding.callee]; t++)
			if (!binding.points_to.targets[t].is_region)
				bitset_add(effects->lent, binding.points_to.targets[t].id);
	}
	return summary->kept_arguments != kept || summary->reach[MODE_READ].arguments != read ||
	       summary->reach[MODE_WRITE].arguments != written;
}

static void settle_arguments(Survey *survey, const int *members, int count)
{
	Summary *summaries = survey->effects->summaries;
	bool is_changing = true;
	for (int round = 0; is_changing; round++) {
		for (int i = 0; i < count && round == MOST_ROUNDS; i++) {
			Summary *summary = &summaries[members[i]];
			summary->kept_arguments = ALL_ARGUMENTS;
			summary->reach[MODE_READ].arguments = summary->reach[MODE_WRITE].arguments = ALL_ARGUMENTS;
		}
		is_changing = false;
		for (int i = 0; i < count; i++)
			is_changing |= apply_bindings(survey, members[i]) && summaries[members[i]].is_recursive;
	}
}

static void close_component(Survey *survey, const int *members, int count)
{
	Summary *summaries = survey->effects->summaries;
	settle_arguments(survey, members, count);
	summaries[members[0]].may_not_return |= summaries[members[0]].is_recursive;
	for (int i = 0; i < count; i++)
		FOR_EACH (int, callee, summaries[members[i]].callees)
			absorb(&summaries[members[0]], &summaries[callee]);
	for (int i = 1; i < count; i++)
		absorb(&summaries[members[i]], &summaries[members[0]]);
}

static void order_direct_calls(Survey *survey)
{
	Effects *effects = survey->effects;
	int count = survey->program->procedures.count;
	IntVector *callees = NEW_ARRAY(survey->scratch, IntVector, count);
	for (int i = 0; i < count; i++)
		callees[i] = effects->summaries[i].callees;
	Components components = find_components(callees, count, survey->arena);
	effects->bottom_up = components.order;
	for (int i = 0; i < count; i++) {
		effects->summaries[i].component = components.component[i];
		effects->summaries[i].is_recursive = components.is_cyclic[i];
	}
}

static void close_direct_calls(Survey *survey)
{
	const IntVector *order = &survey->effects->bottom_up;
	const Summary *summaries = survey->effects->summaries;
	for (int first = 0, end = 0; first < order->count; first = end) {
		while (end < order->count &&
		       summaries[order->items[end]].component == summaries[order->items[first]].component)
			end++;
		close_component(survey, &order->items[first], end - first);
	}
}

static SideEffects side_effects_of(const Summary *summary)
{
	if (summary->calls_unknown)
		return SIDE_EFFECTS_UNKNOWN;
	if (summary->reach[MODE_WRITE].escaped || summary->reach[MODE_WRITE].arguments)
		return SIDE_EFFECTS_THROUGH_POINTERS;
	return summary->is_observable || bitset_next(summary->writes, 0) != NONE ? SIDE_EFFECTS_BY_NAME
	                                                                         : NO_SIDE_EFFECTS;
}

/* One summary serves for all the calls whose targets are in sight, so it stays true when a call is copied or moved.
 * Their arguments have escaped. */
static Summary *add_calls_in_sight(Survey *survey)
{
	Effects *effects = survey->effects;
	Summary *sum = NEW(survey->arena, Summary);
	*sum = (Summary){.reads = new_bitset(survey->arena, effects->object_count),
	                 .writes = new_bitset(survey->arena, effects->object_count),
	                 .kept_arguments = ALL_ARGUMENTS,
	                 .may_not_return = true};
	FOR_EACH (int, target, survey->in_sight) {
		absorb(sum, &effects->summaries[target]);
		for (Mode mode = MODE_READ; mode < MODE_COUNT; mode++)
			sum->reach[mode].escaped |= effects->summaries[target].reach[mode].arguments != 0;
	}
	for (int i = 0; i < survey->program->procedures.count; i++)
		if (effects->summaries[i].calls_in_sight)
			absorb(&effects->summaries[i], sum);
	sum->side_effects = side_effects_of(sum);
	sum->calls_unknown |= (effects->has_handlers && sum->may_trap) || sum->has_volatile;
	return sum;
}

/* In an open world any external may interrupt, so there it takes the sign of an address that is given away. */
static bool may_handler_jump_out(const Survey *survey)
{
	const Effects *effects = survey->effects;
	for (int i = 0; i < survey->program->procedures.count; i++) {
		const Summary *summary = &effects->summaries[i];
		if (!effects->call_graph.may_interrupt[i] ||
		    !(effects->world->installs_handler || summary->is_address_taken))
			continue;
		FOR_EACH (int, callee, summary->callees) {
			const Routine *routine = effects->routines[callee];
			if (routine && routine->jumps && routine->never_returns)
				return true;
		}
	}
	return false;
}

static void find_interrupting_objects(Survey *survey)
{
	Effects *effects = survey->effects;
	for (Mode mode = MODE_READ; mode < MODE_COUNT; mode++) {
		effects->interrupting[mode] = new_bitset(survey->arena, effects->object_count);
		effects->handled[mode] = new_bitset(survey->arena, effects->object_count);
	}
	effects->has_interrupts = effects->has_handlers;
	for (int i = 0; i < survey->program->procedures.count; i++) {
		const Summary *summary = &effects->summaries[i];
		if (!effects->call_graph.may_interrupt[i])
			continue;
		effects->has_interrupts = true;
		for (Mode mode = MODE_READ; mode < MODE_COUNT; mode++) {
			bitset_unite(effects->interrupting[mode], named_objects(summary, mode));
			if (summary->is_address_taken || effects->is_closed)
				bitset_unite(effects->handled[mode], named_objects(summary, mode));
		}
	}
	if (!may_handler_jump_out(survey))
		return;
	/* After such a jump any part of the program may be the next to run, so it reads as the handler would. */
	FOR_EACH (int, p, effects->bottom_up) {
		bitset_unite(effects->interrupting[MODE_READ], effects->summaries[p].reads);
		bitset_unite(effects->handled[MODE_READ], effects->summaries[p].reads);
	}
}

static void add_unknown_code(Survey *survey)
{
	Effects *effects = survey->effects;
	int count = survey->program->procedures.count;
	for (int i = 0; i < count; i++)
		if (survey->findings[i].is_called_back)
			absorb(&effects->unknown, &effects->summaries[i]);
	for (int i = 0; i < count; i++) {
		Summary *summary = &effects->summaries[i];
		summary->side_effects = side_effects_of(summary);
		/* A volatile access may be how the program waits for a handler. */
		if (summary->calls_unknown || (effects->has_handlers && summary->may_resume) ||
		    (effects->has_interrupts && summary->has_volatile)) {
			absorb(summary, &effects->unknown);
		} else if (effects->has_handlers && summary->may_trap) {
			bitset_unite(summary->reads, effects->unknown.reads);
			summary->reach[MODE_READ].escaped = true;
		}
	}
}

static void conclude(Effects *effects, Summary *summary)
{
	for (Mode mode = MODE_READ; mode < MODE_COUNT; mode++) {
		summary->reach[mode].names_escaped = bitsets_meet(named_objects(summary, mode), effects->escaped);
		summary->reach[mode].names_lent = bitsets_meet(named_objects(summary, mode), effects->lent);
	}
	summary->reads_line |= summary->may_trap;
	bitset_unite(effects->ever_written, summary->writes);
}

void close_summaries(Survey *survey)
{
	Effects *effects = survey->effects;
	order_direct_calls(survey);
	close_direct_calls(survey);
	Summary *in_sight = add_calls_in_sight(survey);
	find_interrupting_objects(survey);
	add_unknown_code(survey);
	conclude(effects, in_sight);
	if (!effects->indirect)
		effects->indirect = survey->in_sight.count && !in_sight->calls_unknown ? in_sight : &effects->unknown;
	conclude(effects, &effects->unknown);
	FOR_EACH (int, p, effects->bottom_up)
		conclude(effects, &effects->summaries[p]);
}
