/* Tail recursion elimination. A procedure that calls itself and then only returns can assign its parameters and start
 * again. So can one that returns the call's result plus something, or times something: since integers wrap, the order
 * of a sum is free, and it gathers in an accumulator that every other return adds in. */
#include "il/il.h"
#include "share/algebra/simplify.h"
#include "share/alias/alias.h"
#include "share/cost/stack_limits.h"
#include "share/ir/layout.h"

enum { MOST_TAIL_STEPS = 8, MOST_TERMS = 4 };

/* What comes after a call: the terms that are combined with its result, all by one operator. */
typedef struct Tail {
	Statement *call;
	Op op;
	int term_count;
	const Node *terms[MOST_TERMS];
	int assigned[MOST_TAIL_STEPS + 1]; /* the variables that hold the result in turn */
	int assigned_count;
} Tail;

typedef VECTOR(Tail) Tails;

/* Whether the tree has the same value before the call as where it stands. */
static bool is_known_before(const Procedure *procedure, const Tail *tail, const Node *term)
{
	for (int i = 0; i < tail->assigned_count; i++)
		if (count_uses(term, tail->assigned[i]))
			return false;
	return !tree_reads_memory(term) && !tree_may_trap(procedure, term);
}

/* Whether the tree is the result so far, combined with terms that can be taken before the call. */
static bool take_terms(const Procedure *procedure, Tail *tail, const Node *tree)
{
	int holder = tail->assigned[tail->assigned_count - 1];
	while (!is_use_of(tree, holder)) {
		if ((tree->op != OP_ADD && tree->op != OP_MULTIPLY) || node_may_trap(procedure, tree) ||
		    (tail->term_count && tree->op != tail->op) || tail->term_count == MOST_TERMS)
			return false;
		int side = count_uses(tree->kids[0], holder) ? 0 : 1;
		if (!is_known_before(procedure, tail, tree->kids[!side]))
			return false;
		tail->op = tree->op;
		tail->terms[tail->term_count++] = tree->kids[!side];
		tree = tree->kids[side];
	}
	return true;
}

/* Whether nothing but such trees, and jumps, lie between the call and a return. */
static bool follow_tail(const Procedure *procedure, Tail *tail)
{
	if (tail->call->variable != NONE)
		tail->assigned[tail->assigned_count++] = tail->call->variable;
	const Statement *next = tail->call->next;
	for (int step = 0; step < MOST_TAIL_STEPS; step++) {
		if (next->kind == ST_JUMP) {
			next = next->block->successors.items[0]->first;
			continue;
		}
		if (next->kind == ST_RETURN && (!next->operand_count || next->operands[0]->op == OP_UNDEFINED))
			return !tail->term_count;
		if ((next->kind != ST_RETURN && next->kind != ST_ASSIGN) || !tail->assigned_count ||
		    !take_terms(procedure, tail, next->operands[0]))
			return false;
		if (next->kind == ST_RETURN)
			return true;
		tail->assigned[tail->assigned_count++] = next->variable;
		next = next->next;
	}
	return false;
}

static bool passes_every_parameter(const Procedure *procedure, const Statement *call)
{
	FOR_EACH (Variable, variable, procedure->variables)
		if (variable.parameter != NONE && !passed_at(call, variable.parameter, variable.size))
			return false;
	return call->kept_region == NONE;
}

static bool returns_only(const Procedure *procedure, int size)
{
	FOR_EACH (Block *, block, procedure->blocks) {
		const Statement *last = block->last;
		if (last->kind == ST_RETURN && (!last->operand_count || last->operands[0]->size != size))
			return false;
	}
	return true;
}

/* `sum` becomes the first tail that needs the accumulator, which the others must then agree with. */
static Tails find_tails(const Procedure *procedure, const Context *context, Tail *sum)
{
	Statements calls = calls_in(procedure, context->scratch);
	Tails tails = {0};
	FOR_EACH (Statement *, call, calls) {
		Tail tail = {.call = call};
		if (direct_callee(context->program, call) != procedure || !follow_tail(procedure, &tail) ||
		    !passes_every_parameter(procedure, call))
			continue;
		if (tail.term_count && !sum->term_count && context->machine->goal == GOAL_TIME &&
		    returns_only(procedure, tail.terms[0]->size))
			*sum = tail;
		if (!tail.term_count ||
		    (sum->term_count && sum->op == tail.op && sum->terms[0]->size == tail.terms[0]->size))
			PUSH(context->scratch, tails, tail);
	}
	return tails;
}

static bool needs_fresh_frame(Procedure *procedure, const Context *context)
{
	const Aliases *aliases = analyse_aliases(procedure, context->effects, context->scratch);
	for (int i = 0; i < procedure->regions.count; i++)
		if (region_escapes(aliases, i))
			return true;
	return uses_parameter_memory(procedure);
}

static int add_accumulator(Procedure *procedure, const Tail *sum)
{
	int size = sum->terms[0]->size, accumulator = add_variable(procedure, size);
	Node *identity = new_constant(procedure, sum->op == OP_MULTIPLY, size);
	insert_before(procedure->blocks.items[0]->last, new_assignment(procedure, accumulator, identity));
	return accumulator;
}

static void accumulate_at_returns(Procedure *procedure, int accumulator, Op op)
{
	FOR_EACH (Block *, block, procedure->blocks) {
		Statement *last = block->last;
		if (last->kind == ST_RETURN && last->operands[0]->op != OP_UNDEFINED)
			last->operands[0] = build(procedure, op, last->operands[0], new_use(procedure, accumulator));
	}
}

static void replace_by_jump(Procedure *procedure, const Tail *tail, int accumulator, Block *start)
{
	Statement *call = tail->call;
	Block *block = call->block;
	for (int i = call->operand_count - 1; i > 0; i--)
		move_to_temporary(procedure, &call->operands[i], call);
	for (int i = 0; i < tail->term_count; i++) {
		Node *term = simplify(procedure, copy_tree(procedure, tail->terms[i]));
		insert_before(call, new_assignment(procedure, accumulator,
		                                   build(procedure, tail->op, new_use(procedure, accumulator), term)));
	}
	for (int i = 0; i < procedure->variables.count; i++) {
		Variable variable = procedure->variables.items[i];
		if (variable.parameter == NONE)
			continue;
		Node *value = passed_at(call, variable.parameter, variable.size);
		insert_before(call, new_assignment(procedure, i, copy_tree(procedure, value)));
	}
	while (call->block)
		remove_statement(block->last);
	end_with_jump(procedure, block, start);
}

/* A copy of each parameter would be on the stack once for each level of the recursion that is left. EM lets a caller
 * use its arguments again, but no compiler's code does after such a call: and only a compiler names a source file. */
static void assign_parameters_in_place(Procedure *procedure)
{
	for (int i = 0; i < procedure->variables.count && *procedure->source_file; i++)
		if (procedure->variables.items[i].parameter != NONE)
			procedure->variables.items[i].may_overwrite_parameter = true;
}

int turn_tail_calls_into_jumps(Procedure *procedure, const Context *context)
{
	Tail sum = {0};
	Tails tails = find_tails(procedure, context, &sum);
	if (tails.count && needs_fresh_frame(procedure, context)) {
		decline(context, procedure, tails.items[0].call, "tail call kept", "the frame may still be in use");
		return 0;
	}
	int count = 0;
	while (count < tails.count &&
	       rewrite(context, procedure, tails.items[count].call, "tail call made a jump", NULL))
		count++;
	if (!count)
		return 0;

	if (has_small_stack(context->program))
		assign_parameters_in_place(procedure);
	/* No edge may lead to the entry, so the loop starts in a block of its own. */
	Block *entry = procedure->blocks.items[0], *start = split_block(procedure, entry->first);
	move_last_blocks_after(procedure, start->index, entry, context->scratch);
	int accumulator = sum.term_count ? add_accumulator(procedure, &sum) : NONE;
	for (int i = 0; i < count; i++)
		replace_by_jump(procedure, &tails.items[i], accumulator, start);
	if (accumulator != NONE)
		accumulate_at_returns(procedure, accumulator, sum.op);
	remove_unreachable_blocks(procedure, context->scratch);
	return count;
}
