/* Stores that a back end joins wrongly to the operator before them. */
#include "ca/lower/emitter.h"
#include "share/base/integer.h"

/* em_opt2 makes a shift of a division by 2. */
void keep_shift_in_register(Emitter *emitter)
{
	const Lines *lines = emitter->out;
	if (!emitter->machine->idioms[IDIOM_SHIFT_IN_REGISTER] || lines->count < 2)
		return;
	Opcode opcode = LAST(*lines).opcode;
	const Line *amount = &lines->items[lines->count - 2];
	if ((opcode == EM_SRI || opcode == EM_SRU || opcode == EM_DVU) && amount->opcode == EM_LOC &&
	    amount->arguments[0].value == (opcode == EM_DVU ? 2 : 1))
		emit_barrier(emitter);
}

/* Makes a copy to be stored, in a way that em_opt2 does not see to be needless. */
void emit_low_bytes(Emitter *emitter, int64_t bytes)
{
	emit_number(emitter, EM_LOC, (int64_t)unsigned_max((int)bytes));
	emit_number(emitter, EM_AND, emitter->word);
	emit_barrier(emitter);
}

/* The back end that forgets too little at a store also makes one instruction of `*p -= 2`, and then goes on trusting
 * what it has loaded from the frame. */
static bool would_leave_frame_stale(const Emitter *emitter, const Statement *store)
{
	const Node *address = store->operands[0];
	const Node *value = store->operands[1];
	return emitter->machine->idioms[IDIOM_FRESH_INDEX] && emitter->frame.has_regions &&
	       address->op == OP_VARIABLE && value->kid_count == 2 && value->kids[1]->op == OP_CONSTANT &&
	       value->kids[0]->op == OP_LOAD && is_use_of(value->kids[0]->kids[0], address->id);
}

void protect_stored_value(Emitter *emitter, const Statement *store)
{
	if (spoils_test(emitter, store))
		emit_low_bytes(emitter, store->number);
	if (would_leave_frame_stale(emitter, store))
		emit_barrier(emitter);
	keep_shift_in_register(emitter);
	if (emitter->machine->idioms[IDIOM_COMPLEMENT_IN_REGISTER] && LAST(*emitter->out).opcode == EM_COM)
		emit_barrier(emitter);
}
