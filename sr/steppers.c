/* Splitting of induction variables in unrolled loops. Four copies of `*p = 0; p = p + 2` become four stores with
 * offsets and one step. An exit from the middle of the copies then has to take the steps that are still due. */
#include "sr/steppers.h"

#include "share/algebra/linear.h"
#include "share/algebra/simplify.h"
#include "share/cost/cost.h"

/* The stepper's true value after so many steps, in a copy that has not taken them. */
static Node *value_after(Procedure *procedure, const Stepper *stepper, int steps)
{
	Node *base = stepper->start ? copy_tree(procedure, stepper->start) : new_use(procedure, stepper->variable);
	return advance_by(procedure, stepper->is_pointer, base, steps * stepper->step);
}

static void offset_uses(Procedure *procedure, Statement *statement, const Stepper *stepper, int steps)
{
	if (statement_uses(statement, stepper->variable) == 0)
		return;
	const Node *value = value_after(procedure, stepper, steps);
	for (int i = 0; i < statement->operand_count; i++)
		statement->operands[i] = replace_uses(procedure, statement->operands[i], stepper->variable, value);
	simplify_operands(procedure, statement);
}

static bool stays_in_copies(const LoopSummary *summary, const Steppers *steppers, const Statement *statement)
{
	return statement != summary->latch->last || steppers->tests == TESTED_IN_EVERY_COPY;
}

static int64_t saving_of(const LoopSummary *summary, const Steppers *steppers, const Stepper *stepper)
{
	enum { SOME_STEPS = 2 };
	Procedure *procedure = summary->procedure;
	int64_t saving = statement_cost(procedure, stepper->statement) * weight_of(summary, stepper->statement);
	FOR_EACH (const Statement *, statement, summary->statements) {
		if (statement == stepper->statement || !stays_in_copies(summary, steppers, statement) ||
		    statement_uses(statement, stepper->variable) == 0)
			continue;
		Statement *copy = copy_statement(procedure, statement);
		copy->block = statement->block;
		offset_uses(procedure, copy, stepper, SOME_STEPS);
		saving += (statement_cost(procedure, statement) - statement_cost(procedure, copy)) *
		          weight_of(summary, statement);
	}
	return saving;
}

static void consider(const LoopSummary *summary, Steppers *steppers, const Usage *usage, const Evolution *evolution)
{
	Procedure *procedure = summary->procedure;
	const Statement *statement = usage->assignment;
	int64_t step;
	if (!constant_difference(procedure, statement->operands[0], new_use(procedure, usage->variable), &step))
		return;
	const Node *start = steppers->tests == NEVER_TESTED && is_fixed(evolution->first) ? evolution->first : NULL;
	Stepper stepper = {statement, usage->variable, step, evolution->is_pointer, start};
	int64_t saving = saving_of(summary, steppers, &stepper);
	if (saving < 0 || (saving == 0 && !start))
		return;
	steppers->items[steppers->count++] = stepper;
	steppers->saving += saving;
	steppers->bytes_saved += statement_bytes(procedure, statement);
}

Steppers find_steppers(LoopSummary *summary, Tests tests)
{
	Steppers steppers = {.tests = tests};
	for (int m = 0; m < summary->usages.all.count && steppers.count < MAX_STEPPERS; m++) {
		const Usage *usage = &summary->usages.all.items[m];
		const Evolution *evolution =
		        evolution_of_version(loop_evolutions(summary), carrying_phi(summary, usage->variable));
		if (constant_step(evolution) && usage->assignments == 1)
			consider(summary, &steppers, usage, evolution);
	}
	return steppers;
}

static void step_on_exits(const LoopSummary *summary, Block *block, const Block *original, const Stepper *stepper,
                          int steps)
{
	Procedure *procedure = summary->procedure;
	for (int s = 0; s < block->successors.count; s++) {
		if (original->successors.items[s]->loop == summary->loop || (steps == 0 && !stepper->start))
			continue;
		Block *landing = new_block(procedure);
		append_statement(landing,
		                 new_assignment(procedure, stepper->variable, value_after(procedure, stepper, steps)));
		end_with_jump(procedure, landing, block->successors.items[s]);
		block->successors.items[s] = landing;
	}
}

void fold_steps(const LoopSummary *summary, const Steppers *steppers, Block **copy, int iteration, bool is_last)
{
	Statement **statements = NEW_ARRAY(summary->arena, Statement *, summary->statements.count);
	int count = 0;
	for (int b = 0; b < summary->loop->blocks.count; b++)
		FOR_EACH_STATEMENT (statement, copy[b])
			statements[count++] = statement;
	for (const Stepper *stepper = steppers->items; stepper < steppers->items + steppers->count; stepper++) {
		int step = position_of(summary, stepper->statement);
		for (int s = 0; s < (is_last ? step : count); s++) {
			const Statement *original = summary->statements.items[s];
			offset_uses(summary->procedure, statements[s], stepper, iteration + (s > step));
			if (is_terminator(original) && stays_in_copies(summary, steppers, original))
				step_on_exits(summary, statements[s]->block, original->block, stepper,
				              iteration + (s > step));
		}
		if (is_last)
			statements[step]->operands[0] = value_after(summary->procedure, stepper, iteration + 1);
		else
			remove_statement(statements[step]);
	}
}
