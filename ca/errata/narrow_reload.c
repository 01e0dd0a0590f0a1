/* After it stores the low byte of a scratch register, a back end may take that whole register for the byte. A load
 * that might be of the same place, with no label or call between, is therefore cut to size again. */
#include "ca/lower/emitter.h"
#include "share/algebra/linear.h"
#include "share/algebra/simplify.h"
#include "share/base/integer.h"

void note_narrow_store(Emitter *emitter, const Statement *store)
{
	Recollection *recollection = &emitter->recollection;
	const Node *value = store->operands[1];
	if (!emitter->machine->idioms[IDIOM_CUT_RELOAD] || store->number >= emitter->word ||
	    is_in_register(emitter, value, CLASS_GENERAL) || possible_bits(value) <= unsigned_max((int)store->number))
		return;
	if (recollection->uncut_store_count < REMEMBERED_STORES)
		recollection->uncut_stores[recollection->uncut_store_count] = store;
	recollection->uncut_store_count++;
}

/* Whether the back end's operand names this start of an address, and not a scratch register that holds it. */
static bool is_named(const Emitter *emitter, const Node *pointer)
{
	return pointer && (is_fixed(pointer) || may_be_in_register(emitter, pointer, CLASS_GENERAL));
}

static bool may_be_one_operand(const Emitter *emitter, const Statement *store, const Node *load)
{
	int64_t distance = 0;
	if (store->number != load->value)
		return false;
	if (constant_difference(emitter->procedure, store->operands[0], load->kids[0], &distance))
		return distance == 0;
	const Node *stored = linear_form(emitter->procedure, store->operands[0]).pointer;
	const Node *loaded = linear_form(emitter->procedure, load->kids[0]).pointer;
	return !is_named(emitter, stored) || !is_named(emitter, loaded) ||
	       (stored->op == loaded->op && stored->id == loaded->id);
}

bool may_be_uncut(const Emitter *emitter, const Node *load)
{
	const Recollection *recollection = &emitter->recollection;
	if (recollection->uncut_store_count > REMEMBERED_STORES)
		return load->value < emitter->word;
	for (int i = 0; i < recollection->uncut_store_count; i++)
		if (may_be_one_operand(emitter, recollection->uncut_stores[i], load))
			return true;
	return false;
}
