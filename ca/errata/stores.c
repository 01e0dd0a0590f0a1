/* Stores that a back end joins wrongly to the operator before them, or to the test after them: when it has stored the
 * low byte of a register, it may take the flags that this has set for a test of the whole register. */
#include "ca/lower/emitter.h"

enum { STATEMENTS_SEARCHED = 6 };

static bool tests_variable(const Node *tree, int variable)
{
	if (is_comparison(tree->op))
		for (int k = 0; k < 2; k++)
			if (is_use_of(tree->kids[k], variable) && tree->kids[1 - k]->op == OP_CONSTANT &&
			    tree->kids[1 - k]->value >= -1 && tree->kids[1 - k]->value <= 1)
				return true;
	for (int k = 0; k < tree->kid_count; k++)
		if (tests_variable(tree->kids[k], variable))
			return true;
	return false;
}

static bool is_tested_after(const Statement *store, int variable)
{
	const Statement *statement = store->next;
	for (int searched = 0; statement && searched < STATEMENTS_SEARCHED; searched++, statement = statement->next) {
		if ((statement->kind == ST_BRANCH || statement->kind == ST_CHECK) &&
		    is_use_of(statement->operands[0], variable))
			return true;
		for (int i = 0; i < statement->operand_count; i++)
			if (tests_variable(statement->operands[i], variable))
				return true;
		if (statement->variable == variable || statement->kind == ST_CALL)
			break;
	}
	return false;
}

/* Then the flags are right after all. */
static bool was_extended(const Statement *store, int variable)
{
	const Statement *statement = store->previous;
	for (int searched = 0; statement && searched < STATEMENTS_SEARCHED; searched++, statement = statement->previous)
		if (statement->variable == variable)
			return statement->kind == ST_ASSIGN && statement->operands[0]->op == OP_EXTEND &&
			       statement->operands[0]->domain == DOMAIN_SIGNED &&
			       statement->operands[0]->value <= store->number;
	return false;
}

bool spoils_test(const Emitter *emitter, const Statement *store)
{
	const Node *value = store->operands[1];
	return has_idiom(emitter, IDIOM_WHOLE_TESTS) && store->number < emitter->word && value->op == OP_VARIABLE &&
	       emitter->frame.slots[value->id].score && is_tested_after(store, value->id) &&
	       !was_extended(store, value->id);
}

/* em_opt2 makes a shift of a division by 2. */
void keep_shift_in_register(Emitter *emitter)
{
	if (!has_idiom(emitter, IDIOM_SHIFT_IN_REGISTER))
		return;
	const Line *last = last_line(emitter);
	if ((last->opcode == EM_SRI || last->opcode == EM_SRU || last->opcode == EM_DVU) &&
	    is_line(last - 1, EM_LOC, last->opcode == EM_DVU ? 2 : 1))
		emit_barrier(emitter);
}

/* Makes a copy to be stored, in a way that em_opt2 does not see to be needless. */
void emit_low_bytes(Emitter *emitter, int64_t bytes)
{
	emit_mask(emitter, bytes);
	emit_barrier(emitter);
}

/* The back end that forgets too little at a store also makes one instruction of `*p -= 2`, and then goes on trusting
 * what it has loaded from the frame. */
static bool would_leave_frame_stale(const Emitter *emitter, const Statement *store)
{
	const Node *address = store->operands[0];
	const Node *value = store->operands[1];
	return has_idiom(emitter, IDIOM_FRESH_INDEX) && emitter->frame.has_regions && address->op == OP_VARIABLE &&
	       value->kid_count == 2 && value->kids[1]->op == OP_CONSTANT && value->kids[0]->op == OP_LOAD &&
	       is_use_of(value->kids[0]->kids[0], address->id);
}

void protect_stored_value(Emitter *emitter, const Statement *store)
{
	if (spoils_test(emitter, store))
		emit_low_bytes(emitter, store->number);
	if (would_leave_frame_stale(emitter, store))
		emit_barrier(emitter);
	keep_shift_in_register(emitter);
	if (has_idiom(emitter, IDIOM_COMPLEMENT_IN_REGISTER) && last_line(emitter)->opcode == EM_COM)
		emit_barrier(emitter);
}
