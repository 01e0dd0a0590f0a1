/* Splitting of induction variables in unrolled loops. Four copies of `*p = 0; p = p + 2` become four stores with
 * offsets and one step. An exit from the middle of the copies then has to take the steps that are still due. */
#include "sr/induction_splitting.h"

#include "share/algebra/simplify.h"
#include "share/cost/cost.h"

/* The variable's true value after so many steps, in a copy that has not taken them. */
static Node *value_after(Procedure *procedure, const SplitVariable *split, int steps)
{
	Node *base = split->start ? copy_tree(procedure, split->start) : new_use(procedure, split->variable);
	return advance_by(procedure, split->is_pointer, base, steps * split->step);
}

static void offset_uses(Procedure *procedure, Statement *statement, const SplitVariable *split, int steps)
{
	if (statement_uses(statement, split->variable) == 0)
		return;
	const Node *value = value_after(procedure, split, steps);
	for (int i = 0; i < statement->operand_count; i++)
		statement->operands[i] = replace_uses(procedure, statement->operands[i], split->variable, value);
	simplify_operands(procedure, statement);
}

static bool stays_in_copies(const LoopSummary *summary, const Splitting *splitting, const Statement *statement)
{
	return statement != summary->latch->last || splitting->tests == TESTED_IN_EVERY_COPY;
}

static int64_t saving_of(const LoopSummary *summary, const Splitting *splitting, const SplitVariable *split)
{
	enum { SOME_STEPS = 2 };
	Procedure *procedure = summary->procedure;
	int64_t saving = statement_cost(procedure, split->statement) * weight_of(summary, split->statement);
	FOR_EACH (const Statement *, statement, summary->statements) {
		if (statement == split->statement || !stays_in_copies(summary, splitting, statement) ||
		    statement_uses(statement, split->variable) == 0)
			continue;
		Statement *copy = copy_statement(procedure, statement);
		copy->block = statement->block;
		offset_uses(procedure, copy, split, SOME_STEPS);
		saving += (statement_cost(procedure, statement) - statement_cost(procedure, copy)) *
		          weight_of(summary, statement);
	}
	return saving;
}

static void consider(const LoopSummary *summary, Splitting *splitting, const Usage *usage, const Evolution *evolution)
{
	Procedure *procedure = summary->procedure;
	const Statement *statement = usage->assignment;
	int64_t step;
	if (!constant_step(evolution) ||
	    !constant_difference(procedure, statement->operands[0], new_use(procedure, usage->variable), &step))
		return;
	const Node *start = splitting->tests == NEVER_TESTED && is_fixed(evolution->first) ? evolution->first : NULL;
	SplitVariable split = {statement, usage->variable, step, evolution->is_pointer, start};
	int64_t saving = saving_of(summary, splitting, &split);
	if (saving < 0 || (saving == 0 && !start))
		return;
	splitting->items[splitting->count++] = split;
	splitting->saving += saving;
	splitting->bytes_saved += statement_bytes(procedure, statement);
}

Splitting plan_splitting(LoopSummary *summary, Tests tests)
{
	Splitting splitting = {.tests = tests};
	for (int m = 0; m < summary->usages.all.count && splitting.count < MAX_SPLIT_VARIABLES; m++) {
		const Usage *usage = &summary->usages.all.items[m];
		if (usage->assignments == 1)
			consider(summary, &splitting, usage, evolution_at_header(summary, usage->variable));
	}
	return splitting;
}

static void step_on_exits(const LoopSummary *summary, Block *block, const Block *original, const SplitVariable *split,
                          int steps)
{
	Procedure *procedure = summary->procedure;
	for (int s = 0; s < block->successors.count; s++) {
		if (original->successors.items[s]->loop == summary->loop || (steps == 0 && !split->start))
			continue;
		Block *catching_up = new_block(procedure);
		append_statement(catching_up,
		                 new_assignment(procedure, split->variable, value_after(procedure, split, steps)));
		end_with_jump(procedure, catching_up, block->successors.items[s]);
		block->successors.items[s] = catching_up;
	}
}

void fold_steps(const LoopSummary *summary, const Splitting *splitting, Block **copy, int iteration, bool is_last)
{
	Statement **statements = NEW_ARRAY(summary->arena, Statement *, summary->statements.count);
	int count = 0;
	for (int b = 0; b < summary->loop->blocks.count; b++)
		FOR_EACH_STATEMENT (statement, copy[b])
			statements[count++] = statement;
	FOR_EACH_IN_PLACE (const SplitVariable, split, *splitting) {
		int step = position_of(summary, split->statement);
		for (int s = 0; s < (is_last ? step : count); s++) {
			const Statement *original = summary->statements.items[s];
			offset_uses(summary->procedure, statements[s], split, iteration + (s > step));
			if (is_terminator(original) && stays_in_copies(summary, splitting, original))
				step_on_exits(summary, statements[s]->block, original->block, split,
				              iteration + (s > step));
		}
		if (is_last)
			statements[step]->operands[0] = value_after(summary->procedure, split, iteration + 1);
		else
			remove_statement(statements[step]);
	}
}
