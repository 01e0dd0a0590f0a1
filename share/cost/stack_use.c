/* Longest paths in the call graph, callees first. A chain is followed up to the call that would close a cycle. */
#include "share/cost/stack_use.h"

#include "share/base/integer.h"

Depths depths_by_call(const StackUse *stack, int procedure, StackCall call)
{
	int callee = target_of_call(stack, call);
	int64_t entry = stack->of[procedure].frame.bytes + call.pending;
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
	FOR_EACH (StackCall, call, frame->calls) {
		Depths depths = depths_by_call(stack, procedure, call);
		chains->depths.deepest = larger(chains->depths.deepest, depths.deepest);
		chains->depths.open_ended = larger(chains->depths.open_ended, depths.open_ended);
		chains->depths.level = larger(chains->depths.level, depths.level);
		chains->doubts |= stack->of[target_of_call(stack, call)].doubts;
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
		FOR_EACH (int, taken, stack->of[p].frame.addresses_taken)
			take_address(stack, is_taken, taken);
	for (int o = 0; o < program->objects.count; o++)
		FOR_EACH (Line, line, program->objects.items[o].data)
			for (int a = 0; a < line.argument_count; a++)
				if (line.arguments[a].kind == ARG_PROCEDURE)
					take_address(stack, is_taken, line.arguments[a].symbol);
}

static Components find_cycles(const StackUse *stack)
{
	IntVector *edges = NEW_ARRAY(stack->arena, IntVector, stack->indirect + 1);
	for (int p = 0; p <= stack->indirect; p++)
		FOR_EACH (StackCall, call, stack->of[p].frame.calls)
			PUSH(stack->arena, edges[p], target_of_call(stack, call));
	return find_components(edges, stack->indirect + 1, stack->arena);
}

static void measure_procedure(StackUse *stack, const Procedure *procedure)
{
	FrameUse *frame = &stack->of[procedure->index].frame;
	*frame = measure_frame(procedure, stack->arena);
	if (stack->is_static && stack->is_static[procedure->index])
		frame->bytes -= frame->variable_bytes;
}

StackUse *analyse_stack_use(const Program *program, const bool *is_static, Arena *arena)
{
	int count = program->procedures.count;
	StackUse *stack = NEW(arena, StackUse);
	*stack = (StackUse){program, arena, is_static, NEW_ARRAY(arena, Chains, count + 1), .indirect = count};
	for (int p = 0; p < count; p++)
		measure_procedure(stack, program->procedures.items[p]);
	find_indirect_targets(stack);
	stack->graph = find_cycles(stack);
	FOR_EACH (int, p, stack->graph.order) {
		follow_calls(stack, p);
		/* With no target in sight, a pointer can only lead to unseen code. */
		if (p == stack->indirect ? !stack->of[p].frame.calls.count
		                         : program->procedures.items[p]->form == BODY_NONE)
			stack->of[p].doubts = DOUBT_UNSEEN_CODE;
	}
	return stack;
}

void update_stack_use(StackUse *stack, const Procedure *procedure)
{
	measure_procedure(stack, procedure);
	follow_calls(stack, procedure->index);
}
