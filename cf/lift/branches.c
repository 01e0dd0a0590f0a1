/* Branches end the block at hand. A trap, and a branch over one, become a check in it. */
#include "cf/lift/lifter.h"

static void lift_check(Lifter *lifter, const Line *line)
{
	Node *condition = pop_condition(lifter, line->opcode);
	condition->op = negated_comparison(condition->op);
	emit_new(lifter, ST_CHECK, condition, new_word(lifter->procedure, number_of(line + 1)));
	lifter->index += 2;
}

static void lift_branch(Lifter *lifter, const Line *line)
{
	Node *condition = pop_condition(lifter, line->opcode);
	spill_all(lifter);
	Block *if_true = branch_to(lifter, segment_at_label(lifter, number_of(line)));
	Block *if_false = branch_to(lifter, lifter->segment + 1);
	end_with_branch(lifter->procedure, lifter->block, condition, if_true, if_false);
	lifter->block->last->source_line = lifter->source_line;
	lifter->block = NULL;
}

bool lift_transfer(Lifter *lifter, const Line *line, int64_t size)
{
	Opcode opcode = line->opcode;
	if (opcode == EM_BRA)
		jump_to(lifter, segment_at_label(lifter, size));
	else if (opcode == EM_CSA || opcode == EM_CSB)
		lift_case_jump(lifter, opcode, checked_size(lifter, size));
	else if (opcode == EM_TRP)
		emit_new(lifter, ST_CHECK, new_word(lifter->procedure, 1), pop(lifter, lifter->word));
	else if (instructions[opcode].operand != OPERAND_LABEL)
		return false;
	else if (skips_trap(lifter->procedure, lifter->index))
		lift_check(lifter, line);
	else
		lift_branch(lifter, line);
	return true;
}
