/* Control flow: turn each procedure's stack code into blocks of statements, on which all later phases work. */
#include "cf/cf.h"
#include "share/pass/remarks.h"
#include "share/transform/cleanup.h"
#include "share/transform/funnels.h"

/* Whoever adds -g to a build may not expect it to switch the optimizer off. */
static void warn_of_debugging(const Context *context)
{
	int count = 0;
	FOR_EACH (const Procedure *, procedure, context->program->procedures) {
		bool has_messages = false;
		for (int i = 0; procedure->form == BODY_LINES && i < procedure->lines.count; i++)
			has_messages |= is_message(&procedure->lines.items[i], MES_DEBUG_SYMBOL) ||
			                is_message(&procedure->lines.items[i], MES_DEBUG_LINE);
		count += has_messages;
	}
	if (count && !context->remarks->options->is_quiet)
		warning("because of -g, %d %s through unoptimized", count,
		        count == 1 ? "procedure passes" : "procedures pass");
}

static void lift(Context *context)
{
	merge_named_overruns(context->program, context->scratch);
	lift_program(context);
	warn_of_debugging(context);
	merge_rows_of_globals(context->program, context->scratch);
	for_each_procedure(context, make_constant_regions_rom, NULL);
	context->program->is_lifted = true;
	refresh_effects(context);
	if (presume_volatile(context))
		refresh_effects(context);
	if (keep_survivors_in_memory(context))
		refresh_effects(context);
	separate_narrow_locals(context);
	cut_dead_ends(context);
}

/* Lifting assumes the worst of the machine and of every pointer. This takes back the temporaries that were not
 * needed, so that the code is no worse than it came in. */
static void clean_up(Procedure *procedure, const Context *context)
{
	promote_locals(procedure, context);
	add_funnels(procedure, context);
	remove_dead_assignments(procedure, context);
	sink_increments(procedure, context);
	forward_single_uses(procedure, context);
	simplify_cfg(procedure, context);
}

int main(int argc, char **argv)
{
	static const Phase cf = {.name = "cf",
	                         .summary = "control flow, and statements for stack code",
	                         .lifts = true,
	                         .whole_program = lift,
	                         .each_procedure = clean_up};
	return phase_main(&cf, argc, argv);
}
