/* Compact assembly: lower the statements to EM, give everything a name of its own, and write one module. */
#include "ca/ca.h"
#include "ca/errata/errata.h"
#include "ca/lower/lower.h"
#include "share/cost/stack_limits.h"
#include "share/cost/stack_results.h"
#include "share/ir/data.h"
#include "share/pass/analyses.h"
#include "share/transform/calls.h"
#include "share/transform/equal_constants.h"
#include "share/transform/shared_slots.h"
#include "share/transform/static_frames.h"
#include "share/transform/unreachable.h"

/* Old C may leave out the last arguments of a call if the callee will not touch them. Their slots are then the
 * caller's own memory. Rewrites may have given such a parameter assignments on other paths, so it gets a copy. */
static void spare_missing_arguments(const Context *context)
{
	const Program *program = context->program;
	const Calls *calls = find_calls(program, context->scratch);
	FOR_EACH (Procedure *, callee, program->procedures) {
		int64_t fewest_bytes = INT64_MAX;
		FOR_EACH (Call, call, calls[callee->index])
			fewest_bytes = smaller(fewest_bytes, argument_bytes(call.statement));
		for (int v = 0; v < callee->variables.count; v++) {
			Variable *variable = &callee->variables.items[v];
			variable->may_overwrite_parameter &= variable->parameter + variable->size <= fewest_bytes;
		}
	}
}

/* Without RA every temporary of CF would have a slot of its own, where the input had it on the stack for a moment. So
 * where the stack counts, variables share slots. */
static void share_slots(Procedure *procedure, const Context *context)
{
	Arena *scratch = context->scratch;
	bool is_scarce =
	        has_small_stack(procedure->program) || context->effects->summaries[procedure->index].may_reenter;
	if (procedure->is_allocated || !is_scarce)
		return;
	Locals locals = measure_locals(procedure, scratch);
	if (locals.region_bytes + locals.unshared_bytes <= procedure->frame_size)
		return;
	get_flow(open_analyses(procedure, context));
	Statement *const *stacked = find_stacked_results(procedure, find_variable_uses(procedure, scratch), scratch);
	Timespans timespans = find_timespans(procedure, scratch);
	SlotPool pool = {.procedure = procedure, .timespans = &timespans, .scratch = scratch};
	int *renamed = NEW_ARRAY(scratch, int, procedure->variables.count);
	for (int v = 0; v < procedure->variables.count; v++) {
		bool needs_slot =
		        !stacked[v] && timespans.of[v].count && procedure->variables.items[v].parameter == NONE;
		renamed[v] = needs_slot ? take_frame_slot(&pool, context, find_free_slot(&pool, v), v) : v;
	}
	rename_variables(procedure, renamed);
}

static void lower(Procedure *procedure, const Context *context, void *buffers)
{
	share_slots(procedure, context);
	lower_procedure(procedure, context->effects, buffers, context->scratch);
}

/* RA does this too, but need not have run. */
static void move_huge_frames(const Context *context)
{
	StaticFrames frames = open_static_frames(context);
	move_huge_regions(&frames);
	overlay_frames(&frames, "arrays");
}

static Module make_module(Context *context)
{
	Program *program = context->program;
	spare_missing_arguments(context);
	share_equal_constants(context);
	refresh_effects(context);
	move_huge_frames(context);
	/* The quicker forms are a few percent longer. Under -s0, as at -O2, only what RA has saved can pay for them. */
	program->budget.is_frugal = context->growth_percent == 0 && !is_any_allocated(program);
	for_each_procedure(context, lower, &(LineBuffers){.arena = &program->arena});
	remove_unreachable(context);
	keep_one_return(program);
	for (int o = 0; o < program->objects.count && program->machine.idioms[IDIOM_PADDED_DATA]; o++)
		fill_last_word(program, &program->objects.items[o]);
	return assemble(program, choose_names(program, context->scratch), context->scratch);
}

int main(int argc, char **argv)
{
	static const Phase ca = {.name = "ca",
	                         .summary = "compact assembly, which writes the program as EM",
	                         .make_module = make_module};
	return phase_main(&ca, argc, argv);
}
