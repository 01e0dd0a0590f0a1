/* Longest paths in the call graph, callees first. A chain is followed up to the call that would close a cycle. */
#include "share/cost/stack_use.h"

#include "share/base/integer.h"

static int target_of(const StackUse *stack, const StackCall *call)
{
	return call->callee == NONE ? stack->indirect : call->callee;
}

Depths depths_by_call(const StackUse *stack, int procedure, const StackCall *call)
{
	int callee = target_of(stack, call);
	int64_t entry = stack->of[procedure].frame.bytes + call->pending;
	if (stack->graph.component[callee] == stack->graph.component[procedure])
		return (Depths){.deepest = entry, .open_ended = entry, .level = stack->of[procedure].frame.bytes};
	const Chains *below = &stack->of[callee];
	return (Depths){entry + below->depths.deepest, below->doubts ? entry + below->depths.open_ended : 0, 0};
}

static void follow_calls(StackUse *stack, int procedure)
{
	Chains *chains = &stack->of[procedure];
	const FrameUse *frame = &chains->frame;
	chains->depths = (Depths){frame->bytes + frame->most_pending, frame->is_dynamic ? frame->bytes : 0, 0};
	chains->doubts = (frame->is_dynamic ? DOUBT_DYNAMIC_FRAME : 0) |
	                 (stack->graph.is_cyclic[procedure] ? DOUBT_RECURSION : 0);
	chains->deepest_callee = NONE;
	for (int i = 0; i < frame->calls.count; i++) {
		const StackCall *call = &frame->calls.items[i];
		Depths depths = depths_by_call(stack, procedure, call);
		int callee = target_of(stack, call);
		if (depths.deepest >= chains->depths.deepest &&
		    stack->graph.component[callee] != stack->graph.component[procedure]) {
			chains->deepest_callee = callee;
			chains->deepest_pending = call->pending;
		}
		chains->depths.deepest = larger(chains->depths.deepest, depths.deepest);
		chains->depths.open_ended = larger(chains->depths.open_ended, depths.open_ended);
		chains->depths.level = larger(chains->depths.level, depths.level);
		chains->doubts |= stack->of[callee].doubts;
	}
}

static void take_address(StackUse *stack, bool *is_taken, int procedure)
{
	if (!is_taken[procedure])
		PUSH(stack->arena, stack->of[stack->indirect].frame.calls, ((StackCall){procedure, 0, NULL}));
	is_taken[procedure] = true;
}

static void find_indirect_targets(StackUse *stack)
{
	const Program *program = stack->program;
	bool *is_taken = NEW_ARRAY(stack->arena, bool, stack->indirect);
	for (int p = 0; p < stack->indirect; p++)
		for (int i = 0; i < stack->of[p].frame.addresses_taken.count; i++)
			take_address(stack, is_taken, stack->of[p].frame.addresses_taken.items[i]);
	for (int o = 0; o < program->objects.count; o++) {
		const Lines *data = &program->objects.items[o].data;
		for (int i = 0; i < data->count; i++)
			for (int a = 0; a < data->items[i].argument_count; a++)
				if (data->items[i].arguments[a].kind == ARG_PROCEDURE)
					take_address(stack, is_taken, data->items[i].arguments[a].symbol);
	}
}

static Components find_cycles(const StackUse *stack)
{
	IntVector *edges = NEW_ARRAY(stack->arena, IntVector, stack->indirect + 1);
	for (int p = 0; p <= stack->indirect; p++)
		for (int i = 0; i < stack->of[p].frame.calls.count; i++)
			PUSH(stack->arena, edges[p], target_of(stack, &stack->of[p].frame.calls.items[i]));
	return find_components(edges, stack->indirect + 1, stack->arena);
}

static void measure_procedure(StackUse *stack, const Procedure *procedure)
{
	FrameUse *frame = &stack->of[procedure->index].frame;
	*frame = measure_frame(procedure, stack->arena);
	if (stack->is_static && stack->is_static[procedure->index])
		frame->bytes -= frame->variable_bytes;
}

static StackUse *analyse(const Program *program, const int64_t *unseen_bytes, const bool *is_static, Arena *arena)
{
	int count = program->procedures.count;
	StackUse *stack = NEW(arena, StackUse);
	*stack = (StackUse){program, arena, is_static, NEW_ARRAY(arena, Chains, count + 1), .indirect = count};
	for (int p = 0; p < count; p++)
		measure_procedure(stack, program->procedures.items[p]);
	find_indirect_targets(stack);
	stack->graph = find_cycles(stack);
	for (int i = 0; i <= count; i++) {
		int p = stack->graph.order.items[i];
		bool is_unseen = p < count && program->procedures.items[p]->form == BODY_NONE;
		bool is_known = is_unseen && unseen_bytes && unseen_bytes[p] != NONE;
		if (is_known)
			stack->of[p].frame.bytes = unseen_bytes[p];
		follow_calls(stack, p);
		/* With no target in sight, a pointer can only lead to unseen code. */
		if ((is_unseen && !is_known) || (p == count && !stack->of[p].frame.calls.count))
			stack->of[p].doubts = DOUBT_UNSEEN_CODE;
	}
	return stack;
}

StackUse *analyse_stack_use(const Program *program, const int64_t *unseen_bytes, Arena *arena)
{
	return analyse(program, unseen_bytes, NULL, arena);
}

StackUse *foresee_stack_use(const Program *program, const bool *is_static, Arena *arena)
{
	return analyse(program, NULL, is_static, arena);
}

void update_stack_use(StackUse *stack, const Procedure *procedure)
{
	measure_procedure(stack, procedure);
	follow_calls(stack, procedure->index);
}
