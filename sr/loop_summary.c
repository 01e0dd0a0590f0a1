/* The order of flow sorts the blocks of one iteration topologically, which gives each statement a position. */
#include "sr/loop_summary.h"

#include "share/algebra/simplify.h"
#include "share/base/integer.h"
#include "share/cost/cost.h"
#include "share/cost/stack_limits.h"

static bool has_side_entries(const Loop *loop)
{
	FOR_EACH (const Block *, block, loop->blocks)
		FOR_EACH (const Block *, successor, block->successors)
			if (successor->order <= block->order && !dominates(successor, block))
				return true;
	return false;
}

const Aliases *loop_aliases(const LoopSummary *summary)
{
	return get_aliases(summary->context->analyses);
}

LoopEntry entry_of(const LoopSummary *summary)
{
	Paths paths = {summary->procedure, summary->context->effects, loop_aliases(summary), summary->arena};
	return (LoopEntry){paths, summary->loop->preheader->last, NULL};
}

int position_of(const LoopSummary *summary, const Statement *statement)
{
	return statement->index + summary->position_shifts[statement->block->order - summary->loop->header->order];
}

int carrying_phi(const LoopSummary *summary, int variable)
{
	return header_phi(summary->ssa, summary->loop, variable);
}

static void may_stop_at(LoopSummary *summary, int position)
{
	summary->sure_until = (int)smaller(summary->sure_until, position);
}

static void note_statement(LoopSummary *summary, Statement *statement)
{
	int position = summary->statements.count;
	PUSH(summary->arena, summary->statements, statement);
	if (is_barrier(summary->context->effects, summary->procedure, statement)) {
		summary->has_barrier = true;
		may_stop_at(summary, position);
	}
}

/* On a small stack RA makes static what the frame has no room for, unless it must outlast a recursive call. */
static int limit_variables(const Procedure *procedure, const Effects *effects, const Loop *loop, int64_t headroom)
{
	int64_t words = headroom / word_size(procedure);
	if (words > INT16_MAX ||
	    (has_small_stack(procedure->program) && machine_of(procedure)->static_frame_bytes &&
	     may_have_static_frame(effects, procedure) && !has_recursion_in(effects, procedure, loop)))
		return INT32_MAX;
	return procedure->variables.count + (int)larger(words, 0);
}

bool has_stack_for_variable(const LoopSummary *summary)
{
	return summary->procedure->variables.count < summary->variable_limit;
}

/* Counters, limits and final values would all be on the stack once for each level. */
static bool would_deepen_recursion(const Procedure *procedure, const Effects *effects, const Loop *loop,
                                   int64_t headroom)
{
	return headroom < word_size(procedure) && has_small_stack(procedure->program) &&
	       has_recursion_in(effects, procedure, loop);
}

LoopSummary *summarize_loop(Procedure *procedure, const Context *context, const Loop *loop, int64_t headroom)
{
	Arena *arena = context->scratch;
	if ((get_flow(context->analyses)->is_irreducible && has_side_entries(loop)) ||
	    would_deepen_recursion(procedure, context->effects, loop, headroom))
		return NULL;
	LoopSummary *summary = NEW(arena, LoopSummary);
	*summary = (LoopSummary){.procedure = procedure,
	                         .context = context,
	                         .machine = context->machine,
	                         .arena = arena,
	                         .ssa = get_ssa(context->analyses),
	                         .loop = loop,
	                         .position_shifts = NEW_ARRAY(arena, int, loop->blocks.count),
	                         .latch = loop->latches.items[0],
	                         .usages = find_usages(procedure, loop->blocks.items, loop->blocks.count, arena),
	                         .exits = loop_exits(loop, arena),
	                         .variable_limit = limit_variables(procedure, context->effects, loop, headroom),
	                         .sure_until = INT32_MAX};
	for (int b = 0; b < loop->blocks.count; b++) {
		Block *block = loop->blocks.items[b];
		summary->position_shifts[b] = summary->statements.count - block->first->index;
		/* An inner loop may never end. */
		if (block->loop != loop)
			may_stop_at(summary, summary->statements.count);
		FOR_EACH_STATEMENT (statement, block)
			note_statement(summary, statement);
		if (loop->is_innermost)
			summary->bytes += block_bytes(procedure, block);
	}
	FOR_EACH (Edge, exit, summary->exits)
		may_stop_at(summary, position_of(summary, exit.from->last));
	return summary;
}

static void add_access(LoopSummary *summary, Statement *statement, Node *load, Node *address, int64_t bytes)
{
	Access access = {
	        statement, load, address, (int)bytes, NEW(summary->arena, Location), {.kind = SEQUENCE_UNKNOWN}};
	PUSH(summary->arena, summary->accesses, access);
}

const Location *locate_access(const LoopSummary *summary, const Access *access)
{
	if (!access->location->address)
		*access->location = locate(loop_aliases(summary), access->address, access->bytes);
	return access->location;
}

/* Returns whether the tree reads memory in any other way. */
static bool add_loads(LoopSummary *summary, Statement *statement, Node *node)
{
	bool reads_more = node->op == OP_SIZED_LOAD || node->op == OP_ELEMENT;
	for (int k = 0; k < node->kid_count; k++)
		reads_more |= add_loads(summary, statement, node->kids[k]);
	if (node->op == OP_LOAD)
		add_access(summary, statement, node, node->kids[0], node->value);
	return reads_more;
}

static bool is_plain(const LoopSummary *summary, const Statement *statement)
{
	const Effects *effects = summary->context->effects;
	if (statement->kind != ST_ASSIGN && statement->kind != ST_STORE && !is_terminator(statement))
		return false;
	return !statement->is_volatile &&
	       !(effects->has_handlers && statement_may_trap(effects, summary->procedure, statement));
}

void summarize_memory(LoopSummary *summary)
{
	if (summary->has_memory_summary)
		return;
	summary->has_memory_summary = true;
	FOR_EACH (Statement *, statement, summary->statements) {
		bool is_clobber = !is_plain(summary, statement);
		for (int i = 0; i < statement->operand_count; i++)
			is_clobber |= add_loads(summary, statement, statement->operands[i]);
		if (statement->kind == ST_STORE) {
			PUSH(summary->arena, summary->stores, summary->accesses.count);
			add_access(summary, statement, NULL, statement->operands[0], statement->number);
		}
		if (is_clobber)
			PUSH(summary->arena, summary->clobbers, statement);
	}
}

bool runs_each_iteration(const LoopSummary *summary, const Statement *statement)
{
	return statement->block->loop == summary->loop && dominates(statement->block, summary->latch);
}

bool is_sure_to_run(const LoopSummary *summary, const Statement *statement)
{
	return runs_each_iteration(summary, statement) && position_of(summary, statement) <= summary->sure_until;
}

int64_t weight_of(const LoopSummary *summary, const Statement *statement)
{
	return block_weight(summary->procedure, statement->block);
}

int64_t iteration_weight(const LoopSummary *summary)
{
	return block_weight(summary->procedure, summary->latch);
}

/* A loop with several exits is often a search, which ends sooner than its frequencies say. */
int64_t setup_weight(const LoopSummary *summary)
{
	bool is_search = summary->exits.count > 1 && summary->loop->is_innermost && summary->machine->goal == GOAL_TIME;
	return block_weight(summary->procedure, summary->loop->preheader) * (is_search ? 2 : 1);
}

/* The procedure's loops share the cost of saving a register. */
Pressure loop_pressure(const LoopSummary *summary)
{
	int64_t save_cost =
	        cost(summary->machine, COST_SAVE) * FREQUENCY_UNIT / get_flow(summary->context->analyses)->loops.count;
	return measure_pressure(summary->machine, &summary->usages, save_cost, summary->arena);
}

/* In bytes a rewrite gains little, and a new variable easily costs more than the estimate says. */
bool is_worthwhile(const LoopSummary *summary, int64_t gain)
{
	return gain > (summary->machine->goal == GOAL_SIZE ? write_cost(summary->machine) * FREQUENCY_UNIT : 0);
}

int64_t saving_from(const LoopSummary *summary, const Statement *statement, Node *node, const Node *replacement)
{
	Node original = *node;
	int saving = statement_cost(summary->procedure, statement);
	*node = *replacement;
	saving -= statement_cost(summary->procedure, statement);
	*node = original;
	return saving * weight_of(summary, statement);
}

int compute_on_entry(const LoopSummary *summary, Node *value)
{
	int variable = add_variable(summary->procedure, value->size);
	insert_before(summary->loop->preheader->last, new_assignment(summary->procedure, variable, value));
	return variable;
}

Node *held_on_entry(const LoopSummary *summary, Node *value)
{
	return is_immediate(value) ? value : new_use(summary->procedure, compute_on_entry(summary, value));
}

void set_loop_condition(const LoopSummary *summary, Node *condition)
{
	bool goes_round_if_true = summary->latch->successors.items[0] == summary->loop->header;
	summary->latch->last->operands[0] = goes_round_if_true ? condition : build_not(summary->procedure, condition);
}
