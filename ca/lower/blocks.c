/* Blocks and the jumps between them.
 *
 * Blocks are lowered in flow order, so that each knows how many bytes of old arguments it starts with: the first
 * edge into it decides, a later one that disagrees adjusts the stack, and a loop starts clean. Block i has label i
 * until the labels that are used get their final numbers. */
#include "ca/lower/emitter.h"
#include "share/algebra/halves.h"

/* The bytes that the target is to start with. */
static int settle_unpopped(Emitter *emitter, const Block *target)
{
	int *unpopped = &emitter->code[target->index].unpopped;
	if (emitter->may_abandon)
		emitter->unpopped = 0;
	if (*unpopped == NONE)
		*unpopped = is_loop_header(target) ? 0 : emitter->unpopped;
	return *unpopped;
}

static void pop_down_to(Emitter *emitter, int unpopped)
{
	emit_pop(emitter, emitter->unpopped - unpopped, false);
	emitter->unpopped = unpopped;
}

static void emit_jump(Emitter *emitter, const Block *from, const Block *to)
{
	pop_down_to(emitter, settle_unpopped(emitter, to));
	if (to->index != from->index + 1)
		emit_label(emitter, EM_BRA, to->index);
}

int label_for(Emitter *emitter, const Block *target)
{
	int wanted = settle_unpopped(emitter, target);
	if (wanted == emitter->unpopped)
		return target->index;
	int label = begin_cold_code(emitter);
	emit_pop(emitter, emitter->unpopped - wanted, false);
	emit_label(emitter, EM_BRA, target->index);
	end_cold_code(emitter);
	return label;
}

/* One pop before the test is better than a detour after it. */
static void pop_before_test(Emitter *emitter, const Block *block)
{
	if (!emitter->unpopped || emitter->may_abandon || holds_stacked(emitter, block->last->operands[0]))
		return;
	FOR_EACH (const Block *, successor, block->successors)
		if (is_loop_header(successor) || emitter->code[successor->index].unpopped == 0)
			pop_down_to(emitter, 0);
}

/* The way that is not taken falls through, or else is the rarer one and takes a jump more. */
static void emit_branch(Emitter *emitter, const Block *block)
{
	const Block *if_true = block->successors.items[0], *if_false = block->successors.items[1];
	bool is_inverted = if_true->index == block->index + 1 ||
	                   (if_false->index != block->index + 1 &&
	                    edge_frequency(block, if_false) > edge_frequency(block, if_true));
	const Block *taken = is_inverted ? if_false : if_true;
	Opcode branch = emit_condition(emitter, block->last->operands[0], !is_inverted);
	emit_label(emitter, branch, label_for(emitter, taken));
	emit_jump(emitter, block, is_inverted ? if_true : if_false);
	emitter->code[block->index].taken_percent = (int)(100 * edge_frequency(block, taken) / block->frequency);
}

static int result_size(const Statement *statement)
{
	return statement->operand_count ? statement->operands[0]->size : 0;
}

/* The return whose ret others may jump to, with their result on the stack: the one that runs most. */
const Statement *find_main_return(const Procedure *procedure)
{
	const Statement *best = NULL;
	FOR_EACH (const Block *, block, procedure->blocks)
		if (block->last->kind == ST_RETURN && (!best || block->frequency >= best->block->frequency))
			best = block->last;
	const Machine *machine = machine_of(procedure);
	bool may_be_shared = best && (result_size(best) <= machine->word_size || has_slow_double_words(machine));
	return may_be_shared && !machine->keeps_stack_shallow ? best : NULL;
}

static bool shares_exit(const Emitter *emitter, const Statement *statement)
{
	enum { RARELY = FREQUENCY_UNIT / 8 };
	const Machine *machine = emitter->machine;
	int exit_bytes =
	        size_cost(machine, COST_ENTRY) / 2 + emitter->frame.register_count * size_cost(machine, COST_SAVE) / 2;
	if (!emitter->main_return || result_size(statement) != result_size(emitter->main_return))
		return false;
	/* A result of several words goes from the stack to memory in a loop, beside which the jump is nothing. */
	return result_size(statement) > emitter->word ||
	       (exit_bytes > size_cost(machine, COST_JUMP) + 1 &&
	        (machine->goal == GOAL_SIZE || statement->block->frequency <= RARELY));
}

static void emit_return(Emitter *emitter, const Statement *statement)
{
	if (!emitter->machine->may_return_with_junk) {
		pop_down_to(emitter, 0);
		emitter->may_defer = false;
	}
	emit_in_turn(emitter, statement->operands, statement->operand_count);
	if (statement->operand_count && may_cross_halves(emitter, statement->operands[0]))
		emit(emitter, EM_NOP);
	if (statement == emitter->main_return)
		emit_label(emitter, EM_LABEL, emitter->exit_label);
	if (statement != emitter->main_return && shares_exit(emitter, statement))
		emit_label(emitter, EM_BRA, emitter->exit_label);
	else
		emit_number(emitter, EM_RET, result_size(statement));
}

/* No old arguments lie beneath a value that is carried. A call's own pop takes them along. */
static void carry_to_join(Emitter *emitter, Statement *statement)
{
	emitter->code[statement->block->successors.items[0]->index].unpopped = 0;
	if (emitter->may_abandon)
		emitter->unpopped = 0;
	if (statement->kind != ST_CALL)
		pop_down_to(emitter, 0);
	emitter->may_defer = false;
	emit_result(emitter, statement);
}

static void emit_terminator(Emitter *emitter, const Block *block)
{
	StatementKind kind = block->last->kind;
	if (kind == ST_BRANCH || kind == ST_SWITCH)
		pop_before_test(emitter, block);
	if (kind == ST_JUMP || is_idle_branch(block->last))
		emit_jump(emitter, block, LAST(block->successors));
	else if (kind == ST_BRANCH)
		emit_branch(emitter, block);
	else if (kind == ST_SWITCH)
		emit_switch(emitter, block);
	else if (kind == ST_RETURN)
		emit_return(emitter, block->last);
	else if (emitter->machine->keeps_stack_shallow)
		emit_number(emitter, EM_RET, 0);
}

void emit_block(Emitter *emitter, Block *block)
{
	Procedure *procedure = emitter->procedure;
	BlockCode *code = &emitter->code[block->index];
	code->first = emitter->out->count;
	emitter->unpopped = code->unpopped == NONE ? 0 : code->unpopped;
	procedure->program->machine.goal = goal_of_block(procedure, block);
	/* Without RA, as at -O2, little has been saved that could pay for longer code. */
	emitter->site = code->site =
	        site_for_goal(procedure, block, procedure->is_allocated ? emitter->machine->goal : GOAL_SIZE);
	emit_label(emitter, EM_LABEL, block->index);
	anchor_case_label(emitter, block);
	forget_contents(emitter);
	if (block->predecessors.count == 1)
		inherit_contents(emitter, &emitter->code[block->predecessors.items[0]->index].contents);
	emitter->block_start = emitter->out->count;
	fuse_steps(emitter, block);
	for (Statement *statement = block->first; statement != block->last; statement = statement->next)
		if (is_carried(emitter->stacked, statement->variable))
			carry_to_join(emitter, statement);
		else
			emit_statement(emitter, statement);
	emit_terminator(emitter, block);
	code->contents = emitter->contents;
	code->count = emitter->out->count - code->first;
}
