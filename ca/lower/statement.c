/* The statements within a block. */
#include "ca/lower/emitter.h"
#include "share/ir/landing.h"

/* Old arguments can be popped, or joined by these, only if no value lies between. */
static void pop_arguments(Emitter *emitter, const Statement *call, int bytes)
{
	if (!emitter->values_beneath && call->kept_region == NONE) {
		emitter->unpopped += bytes;
		bytes = call->defers_pop && emitter->may_defer ? 0 : emitter->unpopped;
		emitter->unpopped -= bytes;
	}
	emit_pop(emitter, bytes, call->variable != NONE || call->kept_region != NONE);
}

static int64_t kept_bytes(const Emitter *emitter, const Statement *call)
{
	return call->kept_region == NONE ? 0 : emitter->procedure->regions.items[call->kept_region].high;
}

/* Only asp may come between a call and its lfr, so where two words are dear to pop, make them four. */
static void pad_arguments(Emitter *emitter, const Statement *call)
{
	int padding = 2 * emitter->word;
	if (!avoids_short_pops(emitter) || emitter->values_beneath || call->variable == NONE ||
	    call->kept_region != NONE || (call->defers_pop && emitter->may_defer) ||
	    emitter->unpopped + argument_bytes(call) != padding)
		return;
	emit_number(emitter, EM_ASP, -padding);
	emitter->unpopped += padding;
}

void emit_arguments_and_call(Emitter *emitter, const Statement *call, int beneath)
{
	Node *target = call->operands[0];
	for (int i = call->operand_count - 1; i > 0; i--)
		emit_above(emitter, call->operands[i], beneath++);
	if (target->op == OP_PROCEDURE) {
		emit_procedure(emitter, EM_CAL, target->id);
	} else {
		emit_above(emitter, target, beneath);
		emit(emitter, EM_CAI);
	}
}

static void emit_call(Emitter *emitter, const Statement *call)
{
	pad_arguments(emitter, call);
	emit_arguments_and_call(emitter, call, 0);
	forget_contents(emitter);
	pop_arguments(emitter, call, argument_bytes(call) - (int)kept_bytes(emitter, call));
	if (call->variable != NONE)
		emit_number(emitter, EM_LFR, emitter->procedure->variables.items[call->variable].size);
}

static void emit_opaque(Emitter *emitter, const Statement *statement)
{
	emit_in_turn(emitter, statement->operands, statement->operand_count);
	if (statement->has_number)
		emit_number(emitter, statement->opcode, statement->number);
	else
		emit(emitter, statement->opcode);
}

/* The mark of a volatile load is a nop, which makes the back end push the value. So a load that came without one goes
 * without, unless em_opt2 would drop it or fuse it with the next. A volatile store before it has its own mark. */
static bool needs_mark(const Emitter *emitter, const Statement *load)
{
	const Statement *next = load->next;
	return !load->is_unmarked || load->kind == ST_EVALUATE || !has_nop(emitter) ||
	       (next->is_volatile && trees_alike(next->operands[0], load->operands[0]));
}

/* If something has gone on top of the carried value after all, it is put in a new slot as the block starts. */
static void emit_carried(Emitter *emitter)
{
	Lines *out = emitter->out;
	if (out->count == emitter->block_start)
		return;
	emitter->frame.size += emitter->word;
	emit_number(emitter, EM_STL, -emitter->frame.size);
	Line store = LAST(*out);
	for (int i = out->count - 1; i > emitter->block_start; i--)
		out->items[i] = out->items[i - 1];
	out->items[emitter->block_start] = store;
	emit_number(emitter, EM_LOL, -emitter->frame.size);
}

void emit_stacked(Emitter *emitter, int variable)
{
	Statement *source = emitter->stacked[variable];
	if (is_carried(emitter->stacked, variable)) {
		emit_carried(emitter);
		return;
	}
	emit_result(emitter, source);
	if (source->next->kind == ST_SET_LINE)
		emit_line_number(emitter, source->next->number);
}

void emit_result(Emitter *emitter, Statement *statement)
{
	if (statement->kind == ST_CALL)
		emit_call(emitter, statement);
	else if (is_landing(statement))
		emit_landing(emitter, statement);
	else if (statement->kind == ST_OPAQUE)
		emit_opaque(emitter, statement);
	else if (statement->is_volatile && (omits_volatile_marks(emitter) || needs_mark(emitter, statement)))
		emit_volatile_load(emitter, statement->operands[0]);
	else
		emit_value(emitter, statement->operands[0]);
}

static void emit_trap(Emitter *emitter, const Statement *check)
{
	if (check->trap_line != NONE)
		emit_line_number(emitter, check->trap_line);
	if (check->trap_file)
		emit_data(emitter, EM_FIL, check->trap_file->id, check->trap_file->value);
	emit_value(emitter, check->operands[1]);
	emit(emitter, EM_TRP);
}

static bool traps_alike(const Statement *a, const Statement *b)
{
	return a->trap_line == b->trap_line && trees_alike(a->operands[1], b->operands[1]) &&
	       (a->trap_file && b->trap_file ? trees_alike(a->trap_file, b->trap_file) : a->trap_file == b->trap_file);
}

/* The label of the trap, after the last block. It goes on at `resume`, unless that is NONE. */
static int emit_cold_trap(Emitter *emitter, const Statement *check, int resume)
{
	int label = begin_cold_code(emitter);
	emit_trap(emitter, check);
	if (resume != NONE)
		emit_label(emitter, EM_BRA, resume);
	end_cold_code(emitter);
	return label;
}

static int shared_trap(Emitter *emitter, const Statement *check)
{
	uint64_t key = mix_hash(hash_tree(check->operands[1]), (uint64_t)check->trap_line);
	int found = map_get(&emitter->shared_traps, key);
	if (found != NONE && traps_alike(emitter->traps.items[found].check, check))
		return emitter->traps.items[found].label;
	map_put(emitter->scratch, &emitter->shared_traps, key, emitter->traps.count);
	PUSH(emitter->scratch, emitter->traps, ((SharedTrap){check, emit_cold_trap(emitter, check, NONE)}));
	return LAST(emitter->traps).label;
}

/* A trap that cannot return needs no way back, so checks share it, and no label interrupts the code that passes. */
static void emit_check(Emitter *emitter, const Statement *check)
{
	Node *condition = check->operands[0];
	if (condition->op == OP_CONSTANT) {
		if (condition->value)
			emit_trap(emitter, check);
		return;
	}
	if (is_fatal_check(emitter->effects, check) && !emitter->machine->keeps_stack_shallow) {
		Opcode branch = emit_condition(emitter, condition, true);
		emit_label(emitter, branch, shared_trap(emitter, check));
		return;
	}
	int resume = new_label(emitter);
	bool is_in_line = emitter->machine->goal == GOAL_SIZE;
	Opcode branch = emit_condition(emitter, condition, !is_in_line);
	emit_label(emitter, branch, is_in_line ? resume : emit_cold_trap(emitter, check, resume));
	if (is_in_line)
		emit_trap(emitter, check);
	emit_label(emitter, EM_LABEL, resume);
}

/* mcg turns round two words that it pops as one value. */
static void emit_kept_arguments(Emitter *emitter, const Statement *call)
{
	int64_t bytes = kept_bytes(emitter, call);
	int64_t piece =
	        emitter->machine->keeps_stack_shallow && bytes == INT64_C(2) * emitter->word ? emitter->word : bytes;
	for (int64_t done = 0; done < bytes; done += piece)
		emit_frame_access(emitter, emitter->frame.region_shifts[call->kept_region] + done, piece, true);
}

static void emit_definition(Emitter *emitter, Statement *statement)
{
	if (is_undefining(statement))
		return;
	if (statement->kind == ST_ASSIGN && !statement->is_volatile &&
	    emit_variable_update(emitter, statement->variable, statement->operands[0]))
		return;
	emit_result(emitter, statement);
	if (statement->kind == ST_ASSIGN)
		protect_operands(emitter, statement->variable, statement->operands[0]);
	if (statement->variable != NONE)
		emit_variable_access(emitter, statement->variable, true);
	if (statement->kept_region != NONE)
		emit_kept_arguments(emitter, statement);
}

static void emit_write(Emitter *emitter, const Statement *statement)
{
	Node **operands = statement->operands;
	if (statement->kind == ST_STORE) {
		if (!emit_count_in_memory(emitter, statement))
			emit_store(emitter, statement);
	} else if (statement->kind == ST_SIZED_STORE) {
		emit_value(emitter, operands[1]);
		emit_sized_access(emitter, operands[0], operands[2], true);
	} else if (statement->kind == ST_SIZED_MOVE) {
		emit_sized_access(emitter, operands[1], operands[2], false);
		emit_sized_access(emitter, operands[0], operands[2], true);
	} else {
		emit_value(emitter, operands[1]);
		emit_above(emitter, operands[0], 1);
		emit_number(emitter, EM_BLM, statement->number);
	}
	note_write(emitter, statement);
	if (statement->is_volatile && !omits_volatile_marks(emitter) && has_nop(emitter))
		emit(emitter, EM_NOP);
}

void emit_statement(Emitter *emitter, Statement *statement)
{
	Node **operands = statement->operands;
	if (is_emitted_by_reader(emitter->stacked, statement))
		return;
	switch (statement->kind) {
	case ST_STORE:
	case ST_SIZED_STORE:
	case ST_BLOCK_MOVE:
	case ST_SIZED_MOVE:
		emit_write(emitter, statement);
		break;
	case ST_EVALUATE:
		emit_result(emitter, statement);
		emit_number(emitter, EM_ASP, operands[0]->size);
		break;
	case ST_PROBE:
		emit_value(emitter, operands[0]);
		emit_number(emitter, EM_LOI, 1);
		emit_number(emitter, EM_ASP, emitter->word);
		break;
	case ST_RANGE_CHECK:
		emit_in_turn(emitter, operands, 2);
		emit_number(emitter, EM_RCK, operands[0]->size);
		emit_number(emitter, EM_ASP, operands[0]->size);
		break;
	case ST_CHECK:
		emit_check(emitter, statement);
		break;
	case ST_SET_LINE:
		emit_line_number(emitter, statement->number);
		break;
	case ST_SET_FILE:
		emit_data(emitter, EM_FIL, operands[0]->id, operands[0]->value);
		break;
	default:
		emit_definition(emitter, statement);
		if (statement->kind == ST_ASSIGN && operands[0]->op == OP_LOAD)
			note_holder(emitter, operands[0]->kids[0], statement->variable);
	}
}
