/* Inline substitution, and all else that needs to see a procedure together with its callers. */
#include "il/il.h"
#include "share/transform/equal_constants.h"

static void run(Context *context, void (*step)(Context *context))
{
	ArenaMark mark = arena_mark(context->scratch);
	int64_t rewrites = context->program->rewrites;
	step(context);
	arena_release(context->scratch, mark);
	if (context->program->rewrites != rewrites) {
		remove_unreachable(context);
		refresh_effects(context);
	}
}

static void share_constants(Context *context)
{
	share_equal_constants(context);
}

/* One step, as the later two only ask the effects whether a procedure has unseen callers, and none gains any. */
static void remove_leftovers(Context *context)
{
	make_globals_private(context);
	remove_unused_parameters(context);
	merge_identical_procedures(context);
}

static void optimize(Context *context)
{
	if (remove_unreachable(context))
		refresh_effects(context);
	/* Code that follows the dynamic chain counts the frames, and knows their layout. */
	if (context->program->walks_frames) {
		decline(context, NULL, NULL, "calls not inlined", "the program follows the dynamic chain");
		return;
	}
	run(context, share_constants);
	run(context, simplify_printing);
	run(context, replace_library_parts);
	run(context, replace_string_routines);
	run(context, share_open_arrays);
	run(context, expand_shrinking_calls);
	run(context, specialize_callees);
	run(context, pass_constant_arguments);
	run(context, expand_busy_calls);
	run(context, make_links_constant);
	run(context, remove_leftovers);
	estimate_heat(context->program, context->effects, context->scratch);
}

int main(int argc, char **argv)
{
	static const Phase il = {.name = "il", .summary = "inline substitution", .whole_program = optimize};
	return phase_main(&il, argc, argv);
}
