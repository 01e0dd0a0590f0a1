/* Blocks and the jumps between them.
 *
 * Blocks are lowered in flow order, so that each knows how many bytes of old arguments it starts with: the first
 * edge into it decides, a later one that disagrees adjusts the stack, and a loop starts clean. Block i has label i
 * until the labels that are used get their final numbers. */
#include "ca/lower/lower.h"

#include "ca/lower/emitter.h"
#include "share/algebra/halves.h"
#include "share/cost/cost.h"
#include "share/cost/heat.h"
#include "share/cost/selection.h"
#include "share/cost/stack_results.h"
#include "share/flow/flow.h"

typedef struct Lowering {
	Emitter emitter;
	int *junk_at;                /* by block, or NONE until an edge has decided */
	Recollection *recollections; /* by block: at its end*/
	Lines *code;                 /* by block */
	Stretch *stretches;          /* by block, and one for the cold code; NULL unless far branches matter */
	int first_new_object;
	bool may_abandon; /* what the block at hand leaves on the stack can wait for the return */
} Lowering;

static int settle_junk(Lowering *lowering, const Block *target)
{
	int *junk = &lowering->junk_at[target->index];
	if (lowering->may_abandon)
		lowering->emitter.junk = 0;
	if (*junk == NONE)
		*junk = is_loop_header(target) ? 0 : lowering->emitter.junk;
	return *junk;
}

static void set_junk(Emitter *emitter, int junk)
{
	emit_pop(emitter, emitter->junk - junk, false);
	emitter->junk = junk;
}

static void emit_jump(Lowering *lowering, const Block *from, const Block *to)
{
	set_junk(&lowering->emitter, settle_junk(lowering, to));
	if (!from || to->index != from->index + 1)
		emit_label(&lowering->emitter, EM_BRA, to->index);
}

/* For a branch: the target's own label, or that of a detour which adjusts the stack. */
static int label_for(Lowering *lowering, const Block *target)
{
	Emitter *emitter = &lowering->emitter;
	int wanted = settle_junk(lowering, target);
	int junk = emitter->junk;
	if (wanted == junk)
		return target->index;
	Lines *hot = emitter->out;
	int label = new_label(emitter);
	emitter->out = &emitter->cold;
	emit_label(emitter, EM_LABEL, label);
	emit_jump(lowering, NULL, target);
	emitter->out = hot;
	emitter->junk = junk;
	return label;
}

/* One pop before the test is better than a detour after it. */
static void pop_before_test(Lowering *lowering, const Block *block)
{
	if (lowering->may_abandon || holds_stacked_result(lowering->emitter.stacked, block->last->operands[0]))
		return;
	FOR_EACH (const Block *, successor, block->successors)
		if (is_loop_header(successor) || lowering->junk_at[successor->index] == 0)
			set_junk(&lowering->emitter, 0);
}

static void emit_branch(Lowering *lowering, const Block *block)
{
	const Block *if_true = block->successors.items[0];
	const Block *if_false = block->successors.items[1];
	bool is_inverted = if_true->index == block->index + 1 ||
	                   (if_false->index != block->index + 1 &&
	                    edge_frequency(block, if_false) > edge_frequency(block, if_true));
	Opcode branch = emit_condition(&lowering->emitter, block->last->operands[0], !is_inverted);
	emit_label(&lowering->emitter, branch, label_for(lowering, is_inverted ? if_false : if_true));
	emit_jump(lowering, block, is_inverted ? if_true : if_false);
	if (lowering->stretches)
		lowering->stretches[block->index].taken_percent =
		        (int)(100 * edge_frequency(block, is_inverted ? if_false : if_true) / block->frequency);
}

/* gto restores the stack pointer, so old arguments go with it. */
static void emit_computed_switch(Lowering *lowering, const Block *block)
{
	Emitter *emitter = &lowering->emitter;
	emit_value(emitter, block->last->operands[0]);
	Opcode branch = emit_case_test(emitter, block);
	emit_label(emitter, branch, label_for(lowering, block->successors.items[0]));
	emitter->junk = 0;
	VECTOR(Argument) table = {0};
	Argument otherwise = label_argument(label_for(lowering, block->successors.items[0]));
	for (int i = 0; i + 1 < block->successors.count; i++) {
		for (int64_t gap = i ? block->cases[i] - block->cases[i - 1] : 1; gap > 1; gap--)
			PUSH(emitter->scratch, table, otherwise);
		PUSH(emitter->scratch, table, label_argument(label_for(lowering, block->successors.items[i + 1])));
	}
	emit_computed_jump(emitter,
	                   add_rom(emitter->procedure->program, emitter->procedure->index, table.count, table.items));
}

static void emit_switch(Lowering *lowering, const Block *block)
{
	Emitter *emitter = &lowering->emitter;
	Program *program = emitter->procedure->program;
	int size = block->last->operands[0]->size;
	int count = block->successors.count - 1;
	const int64_t *cases = block->cases;
	bool is_indexed = plan_switch(emitter->machine, emitter->machine->goal, cases, count).is_indexed;
	emit_value(emitter, block->last->operands[0]);

	VECTOR(Argument) table = {0};
	Argument otherwise = label_argument(label_for(lowering, block->successors.items[0]));
	PUSH(emitter->scratch, table, otherwise);
	PUSH(emitter->scratch, table, integer_argument(program, is_indexed ? cases[0] : count, size));
	if (is_indexed)
		PUSH(emitter->scratch, table, integer_argument(program, cases[count - 1] - cases[0], size));
	for (int i = 0; i < count; i++) {
		if (!is_indexed)
			PUSH(emitter->scratch, table, integer_argument(program, cases[i], size));
		for (int64_t gap = is_indexed && i ? cases[i] - cases[i - 1] : 1; gap > 1; gap--)
			PUSH(emitter->scratch, table, otherwise);
		PUSH(emitter->scratch, table, label_argument(label_for(lowering, block->successors.items[i + 1])));
	}
	int object = add_rom(program, emitter->procedure->index, table.count, table.items);
	emit_with(emitter, EM_LAE, (Argument){.kind = ARG_DATA, .symbol = object});
	emit_number(emitter, is_indexed ? EM_CSA : EM_CSB, size);
}

static int result_size(const Statement *statement)
{
	return statement->operand_count ? statement->operands[0]->size : 0;
}

/* The return whose ret others may jump to, with their result on the stack: the one that runs most. */
static const Statement *find_main_return(const Procedure *procedure)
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

static void emit_exit(Emitter *emitter, const Statement *statement)
{
	if (statement == emitter->main_return)
		emit_label(emitter, EM_LABEL, emitter->exit_label);
	if (statement != emitter->main_return && shares_exit(emitter, statement))
		emit_label(emitter, EM_BRA, emitter->exit_label);
	else
		emit_number(emitter, EM_RET, result_size(statement));
}

static void emit_return(Emitter *emitter, const Statement *statement)
{
	Node *result = statement->operand_count ? statement->operands[0] : NULL;
	bool may_defer = emitter->may_defer;
	if (!emitter->machine->may_return_with_junk) {
		set_junk(emitter, 0);
		emitter->may_defer = false;
	}
	if (result)
		emit_value(emitter, result);
	if (result && may_cross_halves(emitter, result))
		emit(emitter, EM_NOP);
	emit_exit(emitter, statement);
	emitter->may_defer = may_defer;
}

/* No old arguments lie beneath a value that is carried. A call's own pop takes them along. */
static void carry_to_join(Lowering *lowering, Statement *statement)
{
	Emitter *emitter = &lowering->emitter;
	bool may_defer = emitter->may_defer;
	lowering->junk_at[statement->block->successors.items[0]->index] = 0;
	if (lowering->may_abandon)
		emitter->junk = 0;
	if (statement->kind != ST_CALL)
		set_junk(emitter, 0);
	emitter->may_defer = false;
	emit_result(emitter, statement);
	emitter->may_defer = may_defer;
}

static void emit_block(Lowering *lowering, Block *block)
{
	Emitter *emitter = &lowering->emitter;
	emitter->out = &lowering->code[block->index];
	emitter->junk = lowering->junk_at[block->index] == NONE ? 0 : lowering->junk_at[block->index];
	/* Without RA, as at -O2, little has been saved that could pay for longer code. */
	emitter->site = emitter->procedure->is_allocated ? site_in(emitter->procedure, block)
	                                                 : site_for_goal(emitter->procedure, block, GOAL_SIZE);
	emitter->procedure->program->machine.goal = goal_of_block(emitter->procedure, block);
	emit_label(emitter, EM_LABEL, block->index);
	anchor_case_label(emitter, block);
	forget_all(&emitter->recollection);
	if (block->predecessors.count == 1)
		emitter->recollection =
		        copy_recollection(&lowering->recollections[block->predecessors.items[0]->index]);
	emitter->block_start = emitter->out->count;
	fuse_steps(emitter, block);
	for (Statement *statement = block->first; statement != block->last; statement = statement->next)
		if (is_carried(emitter->stacked, statement->variable))
			carry_to_join(lowering, statement);
		else
			emit_statement(emitter, statement);

	StatementKind kind = block->last->kind;
	if (kind == ST_BRANCH || kind == ST_SWITCH)
		pop_before_test(lowering, block);
	if (kind == ST_JUMP)
		emit_jump(lowering, block, block->successors.items[0]);
	else if (is_idle_branch(block->last))
		emit_jump(lowering, block, block->successors.items[1]);
	else if (kind == ST_BRANCH)
		emit_branch(lowering, block);
	else if (is_computed_jump(emitter, block))
		emit_computed_switch(lowering, block);
	else if (kind == ST_SWITCH)
		emit_switch(lowering, block);
	else if (kind == ST_RETURN)
		emit_return(emitter, block->last);
	else if (emitter->machine->keeps_stack_shallow)
		emit_number(emitter, EM_RET, 0);
	lowering->recollections[block->index] = emitter->recollection;
}

static void emit_message(Emitter *emitter, int count, const int64_t *numbers)
{
	enum { LONGEST_MESSAGE = 5 };
	Argument arguments[LONGEST_MESSAGE];
	for (int i = 0; i < count; i++)
		arguments[i] = number_argument(numbers[i]);
	PUSH(emitter->scratch, *emitter->out, make_line(emitter->procedure->program, EM_MES, count, arguments));
}

void emit_register_message(Emitter *emitter, int64_t offset, int size, RegisterClass register_class, int score)
{
	static const int REGISTER_TYPES[CLASS_COUNT] = {[CLASS_GENERAL] = 0, [CLASS_POINTER] = 2, [CLASS_FLOAT] = 3};
	int64_t message[] = {MES_REGISTER, offset, size, REGISTER_TYPES[register_class], score};
	emit_message(emitter, LENGTH(message), message);
}

static void emit_prologue(Emitter *emitter)
{
	const Procedure *procedure = emitter->procedure;
	bool saves_enough = claim_all_registers(emitter) && emitter->jump_descriptor == NONE;
	for (int v = 0; v < procedure->variables.count && saves_enough; v++) {
		const Slot *slot = &emitter->frame.slots[v];
		if (slot->is_used && slot->score)
			emit_register_message(emitter, slot->offset, procedure->variables.items[v].size,
			                      slot->register_class, slot->score);
	}
	for (int i = 0, size = pointer_size(procedure); i < emitter->frame.decoy_count; i++)
		emit_register_message(emitter, (int64_t)i * size - emitter->frame.size, size, CLASS_POINTER,
		                      DECOY_SCORE);
	emit_message(emitter, 1, (int64_t[]){saves_enough ? MES_REGISTER : MES_GOTO_TARGET});
	if (procedure->declared_parameters != NONE)
		emit_message(emitter, 2, (int64_t[]){MES_PARAMETERS, procedure->declared_parameters});
	if (emitter->jump_descriptor != NONE)
		emit_jump_descriptor(emitter);
	for (int v = 0; v < procedure->variables.count; v++)
		if (emitter->frame.slots[v].is_copied_in) {
			const Variable *variable = &procedure->variables.items[v];
			emit_frame_access(emitter, variable->parameter, variable->size, false);
			emit_variable_access(emitter, v, true);
		}
}

static void number_labels_in(const Lines *lines, int *numbers, int *count)
{
	for (int i = 0; i < lines->count; i++) {
		const Line *line = &lines->items[i];
		if (line->opcode == EM_LABEL || !line->argument_count || line->arguments[0].kind != ARG_LABEL)
			continue;
		int *number = &numbers[line->arguments[0].value];
		if (!*number)
			*number = ++*count;
		line->arguments[0].value = *number;
	}
}

/* Keeps the labels that something names, numbered from 1. */
static void number_labels(Lowering *lowering, Lines *lines)
{
	Procedure *procedure = lowering->emitter.procedure;
	const Program *program = procedure->program;
	int *numbers = NEW_ARRAY(lowering->emitter.scratch, int, lowering->emitter.label_count);
	int count = 0;
	number_labels_in(lines, numbers, &count);
	for (int o = lowering->first_new_object; o < program->objects.count; o++)
		number_labels_in(&program->objects.items[o].data, numbers, &count);
	for (int i = 0; i < lowering->emitter.descriptors.count; i++)
		number_labels_in(&program->objects.items[lowering->emitter.descriptors.items[i]].data, numbers, &count);
	if (count > LAST_LABEL)
		fail("%s%sprocedure %s needs %d labels, and EM holds %d at most", procedure->source_file,
		     *procedure->source_file ? ": " : "", procedure->name, count, LAST_LABEL);

	int kept = 0;
	FOR_EACH (Line, line, *lines) {
		if (line.opcode == EM_LABEL)
			line.arguments[0].value = numbers[line.arguments[0].value];
		if (line.opcode != EM_LABEL || line.arguments[0].value)
			lines->items[kept++] = line;
	}
	lines->count = kept;
}

static void append_lines(Arena *arena, Lines *lines, const Lines *more)
{
	for (int i = 0; i < more->count; i++)
		PUSH(arena, *lines, more->items[i]);
}

/* Lowering changes the trees, so they are measured first. */
static Stretch *measure_blocks(const Procedure *procedure, Arena *scratch)
{
	if (!procedure->is_allocated || !machine_of(procedure)->near_branch_bytes)
		return NULL;
	Stretch *stretches = NEW_ARRAY(scratch, Stretch, procedure->blocks.count + 1);
	for (int b = 0; b < procedure->blocks.count; b++) {
		const Block *block = procedure->blocks.items[b];
		stretches[b].bytes = in_line_bytes(procedure, block);
		stretches[b].site = site_in(procedure, block);
	}
	return stretches;
}

static void join_blocks(Lowering *lowering, Lines *lines)
{
	enum { BYTES_FOR_A_COLD_LINE = 3 };
	Emitter *emitter = &lowering->emitter;
	int count = emitter->procedure->blocks.count;
	if (!lowering->stretches) {
		for (int b = 0; b < count; b++)
			append_lines(emitter->scratch, lines, &lowering->code[b]);
		append_lines(emitter->scratch, lines, &emitter->cold);
		return;
	}
	for (int b = 0; b < count; b++)
		lowering->stretches[b].lines = lowering->code[b];
	lowering->stretches[count] = (Stretch){.lines = emitter->cold,
	                                       .site = {.count = 1},
	                                       .bytes = (int64_t)BYTES_FOR_A_COLD_LINE * emitter->cold.count};
	emitter->out = lines;
	emit_with_islands(emitter, lowering->stretches, count + 1);
}

void lower_procedure(Procedure *procedure, const Effects *effects, Arena *scratch)
{
	remove_unreachable_blocks(procedure, scratch);
	prepare_landings(procedure, scratch);
	const Flow *flow = analyse_flow(procedure, scratch);
	int block_count = procedure->blocks.count;
	Lines lines = {0};
	Lowering lowering = {.emitter = {.procedure = procedure,
	                                 .machine = machine_of(procedure),
	                                 .effects = effects,
	                                 .scratch = scratch,
	                                 .word = word_size(procedure),
	                                 .out = &lines,
	                                 .recollection = {.arena = scratch},
	                                 .label_count = block_count,
	                                 .may_defer = !has_dynamic_stack(procedure)},
	                     .first_new_object = procedure->program->objects.count};
	Emitter *emitter = &lowering.emitter;
	emitter->stacked = find_stacked_results(procedure, scratch);
	leave_spoilt_registers(procedure, effects, scratch);
	emitter->frame = lay_out_frame(procedure, effects, emitter->stacked, scratch);
	emitter->main_return = find_main_return(procedure);
	emitter->exit_label = new_label(emitter);
	lowering.junk_at = new_indexes(scratch, block_count);
	lowering.recollections = NEW_ARRAY(scratch, Recollection, block_count);
	lowering.code = NEW_ARRAY(scratch, Lines, block_count);
	lowering.stretches = measure_blocks(procedure, scratch);

	/* Lowering changes the trees, so this is worked out first. */
	const Liveness *liveness =
	        prefers(emitter, IDIOM_STACK_SCHEDULING) ? analyse_liveness(procedure, scratch) : NULL;

	plan_computed_jumps(emitter);
	emit_prologue(emitter);
	FOR_EACH (Block *, block, flow->order) {
		lowering.may_abandon = emitter->machine->may_return_with_junk && !flow->is_irreducible && !block->loop;
		emit_block(&lowering, block);
	}
	if (liveness)
		schedule_stack(emitter, liveness, lowering.code);
	join_blocks(&lowering, &lines);
	number_labels(&lowering, &lines);

	if (prefers(emitter, IDIOM_REGISTER_PAIRS)) {
		Lines stepped = {0};
		emitter->out = &stepped;
		step_pairs(emitter, &lines);
		lines = stepped;
	}
	Lines numbered = {0};
	emitter->out = &numbered;
	choose_line_instructions(emitter, &lines);

	procedure->form = BODY_LINES;
	procedure->frame_size = emitter->frame.size;
	procedure->lines = (Lines){0};
	emitter->out = &procedure->lines;
	emitter->scratch = &procedure->program->arena;
	avoid_faulty_sequences(emitter, &numbered);
}
