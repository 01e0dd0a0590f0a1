/* Each procedure answers for the chains that start with it, so the limits hold for a module whose callers are unseen.
 * The depth of unseen code and of a recursion is unknown, so the chains that end in those have a limit of their own. */
#include "share/cost/stack_limits.h"

#include "share/base/integer.h"

/* In words. */
enum {
	SMALL_STACK = 2048,
	GROWTH_IN_RECURSION = 6,
	GROWTH_IF_REENTERED = 12, /* it may be in a recursion with other modules, or a coroutine */
	GROWTH_IN_64K = 128,
	GROWTH_ELSEWHERE = 1024,
	UNSEEN_DEPTH = 128, /* enough for the library's printf */
	HELPERS_DEPTH = 24  /* for the back end's own routines, and an interrupt */
};

/* Back ends keep an offset in 16 bits, and add saved registers and spills of their own. */
enum { LARGEST_FRAME = 30000, LARGEST_OFFSET_OF_BACK_END = 32768, BYTES_FOR_SPILLS = 512 };

/* The procedures along a chain do not know what the others will take, so each gets one part in so many. */
enum { SHARE_OF_SPARE = 4 };

int64_t stack_size(const Program *program)
{
	return program->directives.stack_bytes ? program->directives.stack_bytes : program->machine.stack_bytes;
}

bool has_small_stack(const Program *program)
{
	return stack_size(program) > 0 && stack_size(program) <= (int64_t)SMALL_STACK * program->word_size;
}

void note_input_depths(Program *program, Arena *scratch)
{
	ArenaMark mark = arena_mark(scratch);
	const StackUse *use = analyse_stack_use(program, NULL, scratch);
	for (int p = 0; p < program->procedures.count; p++)
		program->procedures.items[p]->input_depths = use->of[p].depths;
	arena_release(scratch, mark);
}

/* By procedure: the most stack that is in use when it is called. Under a recursion that is all of it. */
static int64_t *find_entry_depths(const StackUse *use, int64_t whole, Arena *arena)
{
	int64_t *entries = NEW_ARRAY(arena, int64_t, use->indirect + 1);
	for (int i = use->indirect; i >= 0; i--) {
		int p = use->graph.order.items[i];
		const FrameUse *frame = &use->of[p].frame;
		if (use->graph.is_cyclic[p] || frame->is_dynamic)
			entries[p] = whole;
		FOR_EACH (StackCall, call, frame->calls) {
			int64_t *entry = &entries[target_of_call(use, call)];
			*entry = larger(*entry, entries[p] + frame->bytes + call.pending);
		}
	}
	return entries;
}

static void share_out_spare(const StackLimits *limits, const Program *program)
{
	int64_t whole = stack_size(program);
	const int64_t *entries = find_entry_depths(limits->use, whole, limits->arena);
	for (int p = 0; p < program->procedures.count; p++) {
		const Chains *chains = &limits->use->of[p];
		if (chains->doubts & (DOUBT_RECURSION | DOUBT_DYNAMIC_FRAME) ||
		    limits->effects->summaries[p].may_reenter)
			continue;
		int64_t unseen =
		        chains->doubts ? chains->depths.open_ended + (int64_t)UNSEEN_DEPTH * program->word_size : 0;
		int64_t needed = entries[p] + larger(chains->depths.deepest, unseen) +
		                 (int64_t)HELPERS_DEPTH * program->word_size;
		limits->spare[p] = larger(whole - needed, 0) / SHARE_OF_SPARE;
	}
}

bool is_frame_at_limit(const Procedure *procedure)
{
	int64_t margin = LARGEST_OFFSET_OF_BACK_END - procedure->frame_size;
	return pointer_size(procedure) > 2 && margin >= 0 && margin < BYTES_FOR_SPILLS;
}

/* IL may have used up all of allowed_growth, so CS and SR get a third more. */
int64_t level_headroom(const Procedure *procedure, Arena *scratch)
{
	if (!procedure->input_depths.level && procedure->frame_size < LARGEST_FRAME)
		return INT32_MAX;
	Locals locals = measure_locals(procedure, scratch);
	int64_t growth = has_small_stack(procedure->program) ? 0 : allowed_growth(procedure, true) * 4 / 3;
	return procedure->frame_size + growth - locals.region_bytes - locals.variable_bytes;
}

bool has_static_variables(const StackLimits *limits, const Procedure *procedure)
{
	return limits->foresees_static_frames && procedure->form == BODY_STATEMENTS && !procedure->is_allocated &&
	       may_have_static_frame(limits->effects, procedure);
}

static StackLimits follow_chains(const Program *program, StackLimits limits)
{
	if (!has_small_stack(program))
		return limits;
	bool *is_static = NEW_ARRAY(limits.arena, bool, program->procedures.count);
	for (int p = 0; p < program->procedures.count; p++)
		is_static[p] = has_static_variables(&limits, program->procedures.items[p]) &&
		               !limits.effects->summaries[p].may_reenter;
	limits.use = analyse_stack_use(program, is_static, limits.arena);
	limits.spare = NEW_ARRAY(limits.arena, int64_t, program->procedures.count);
	if (limits.effects->is_closed)
		share_out_spare(&limits, program);
	return limits;
}

StackLimits find_stack_limits(const Program *program, const Effects *effects, Arena *arena)
{
	return follow_chains(program, (StackLimits){.effects = effects, .arena = arena});
}

StackLimits foresee_stack_limits(const Program *program, const Effects *effects, Arena *arena)
{
	bool foresees = has_small_stack(program) && program->machine.static_frame_bytes > 0;
	return follow_chains(program,
	                     (StackLimits){.effects = effects, .foresees_static_frames = foresees, .arena = arena});
}

void note_stack_change(StackLimits *limits, const Procedure *procedure)
{
	if (limits->use)
		update_stack_use(limits->use, procedure);
}

static int64_t headroom_at(const StackLimits *limits, const Procedure *procedure, Depths now)
{
	Depths input = procedure->input_depths;
	int64_t spare = limits->spare[procedure->index];
	if (!input.deepest)
		return spare;
	int64_t headroom = input.deepest - now.deepest;
	if (now.open_ended)
		headroom = smaller(headroom, input.open_ended - now.open_ended);
	if (now.level)
		headroom = smaller(headroom, input.level - now.level);
	return spare ? larger(headroom, spare) : headroom;
}

static int64_t small_stack_headroom(const StackLimits *limits, const Procedure *procedure, const Statement *leaving)
{
	const FrameUse *frame = &limits->use->of[procedure->index].frame;
	int64_t headroom = headroom_at(limits, procedure, (Depths){.deepest = frame->bytes});
	FOR_EACH (StackCall, call, frame->calls)
		if (!leaving || call.statement != leaving)
			headroom = smaller(headroom, headroom_at(limits, procedure,
			                                         depths_by_call(limits->use, procedure->index, call)));
	return headroom;
}

static int64_t words_of_growth(const Procedure *procedure, bool may_reenter)
{
	if (procedure->input_depths.level)
		return GROWTH_IN_RECURSION;
	if (may_reenter || has_small_stack(procedure->program))
		return GROWTH_IF_REENTERED;
	return pointer_size(procedure) == 2 || stack_size(procedure->program) ? GROWTH_IN_64K : GROWTH_ELSEWHERE;
}

int64_t allowed_growth(const Procedure *procedure, bool may_reenter)
{
	return smaller(words_of_growth(procedure, may_reenter) * word_size(procedure),
	               larger(LARGEST_FRAME - procedure->frame_size, 0));
}

int64_t frame_headroom(const StackLimits *limits, const Procedure *procedure, const Statement *leaving)
{
	if (limits->use)
		return small_stack_headroom(limits, procedure, leaving);
	Locals locals = measure_locals(procedure, limits->arena);
	bool may_reenter = limits->effects->summaries[procedure->index].may_reenter;
	return procedure->frame_size + allowed_growth(procedure, may_reenter) - locals.region_bytes -
	       locals.variable_bytes;
}

int64_t call_headroom(const StackLimits *limits, const Procedure *procedure, const Statement *call, int64_t headroom)
{
	const Node *target = call->operands[0];
	if (limits->use) {
		StackCall site = {target->op == OP_PROCEDURE ? target->id : NONE, argument_bytes(call), call};
		return headroom_at(limits, procedure, depths_by_call(limits->use, procedure->index, site));
	}
	const Summary *summaries = limits->effects->summaries, *own = &summaries[procedure->index];
	bool may_recur = target->op != OP_PROCEDURE || summaries[target->id].component == own->component ||
	                 summaries[target->id].calls_unknown || summaries[target->id].calls_indirectly;
	return own->may_reenter && may_recur ? headroom : INT32_MAX;
}

bool is_recursive_call(const Effects *effects, const Procedure *procedure, const Statement *statement)
{
	return statement->kind == ST_CALL && procedure->input_depths.level &&
	       call_may_reenter(&effects->call_graph, procedure, statement);
}

bool has_recursion_in(const Effects *effects, const Procedure *procedure, const Loop *loop)
{
	for (int i = 0; procedure->input_depths.level && i < loop->blocks.count; i++)
		for (const Statement *s = loop->blocks.items[i]->first; s; s = s->next)
			if (is_recursive_call(effects, procedure, s))
				return true;
	return false;
}
