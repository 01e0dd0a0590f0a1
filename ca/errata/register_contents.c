/* A back end remembers what its registers hold, and some remember too much. This follows what they may believe, so that
 * an access can be written in a form that they do not recognise.
 *
 * One forgets to forget an indexed operand at a store: after `a[i] = x; *p = 0;` it takes x for a[i], and another
 * `a[i] = x` for needless. Another stores the low byte of a scratch register, and takes all of that register for the
 * byte; so a load that might be of the same place is cut to size again. */
#include "ca/lower/emitter.h"
#include "share/algebra/linear.h"
#include "share/algebra/simplify.h"

enum { REMEMBERED_OPERANDS = 48, REMEMBERED_STORES = 16 };

/* Base and index are variables in registers, or NONE for whatever a scratch register may hold. */
struct IndexedOperand {
	Op base_op; /* OP_GLOBAL, OP_LOCAL, or OP_VARIABLE for any pointer */
	int base;
	int index;
	int64_t displacement;
	bool is_stale;
	bool is_held; /* by a variable's register */
};

void forget_contents(Emitter *emitter)
{
	emitter->contents = (RegisterContents){0};
}

void inherit_contents(Emitter *emitter, const RegisterContents *contents)
{
	emitter->contents.has_overflowed = contents->has_overflowed;
	FOR_EACH (IndexedOperand, operand, contents->operands)
		PUSH(emitter->scratch, emitter->contents.operands, operand);
	FOR_EACH (const Statement *, store, contents->uncut_stores)
		PUSH(emitter->scratch, emitter->contents.uncut_stores, store);
}

static int register_of(const Procedure *procedure, const Node *node)
{
	return node->op == OP_VARIABLE && procedure->variables.items[node->id].score ? node->id : NONE;
}

static const Node *without_constants(const Node *node, int64_t *displacement)
{
	for (; has_constant(node, OP_OFFSET) || has_constant(node, OP_ADD); node = node->kids[0])
		*displacement = (int64_t)((uint64_t)*displacement + (uint64_t)node->kids[1]->value);
	return node;
}

/* An index that is computed goes into a register anew, and with that the back end does forget. */
static bool describe(const Procedure *procedure, const Node *address, IndexedOperand *operand)
{
	const bool *idioms = machine_of(procedure)->idioms;
	*operand = (IndexedOperand){0};
	address = without_constants(address, &operand->displacement);
	if (address->op != OP_OFFSET && address->op != OP_ELEMENT && address->op != OP_ADD)
		return false;
	const Node *base = without_constants(address->kids[0], &operand->displacement);
	const Node *index = without_constants(address->kids[1], &operand->displacement);
	if (index->op == OP_MULTIPLY || index->op == OP_SHIFT_LEFT)
		index = index->kids[0];
	operand->base_op = is_bare_address(base) ? base->op : OP_VARIABLE;
	operand->base = base->op == OP_GLOBAL ? base->id : register_of(procedure, base);
	operand->index = register_of(procedure, index);
	operand->displacement += is_bare_address(base) ? base->value : 0;
	bool is_affected = idioms[IDIOM_FRESH_INDEX] || (idioms[IDIOM_FRESH_FRAME_INDEX] && base->op == OP_LOCAL);
	return is_affected && (!index->kid_count || index->op == OP_LOAD);
}

/* Base and index may have changed places. */
static bool are_alike(const IndexedOperand *a, const IndexedOperand *b)
{
	return a->base_op == b->base_op && a->displacement == b->displacement &&
	       ((a->base == b->base && a->index == b->index) || (a->base == b->index && a->index == b->base));
}

static void remember(Emitter *emitter, IndexedOperand operand)
{
	if (emitter->contents.operands.count < REMEMBERED_OPERANDS)
		PUSH(emitter->scratch, emitter->contents.operands, operand);
	else
		emitter->contents.has_overflowed = true;
}

bool note_load(Emitter *emitter, const Node *address)
{
	IndexedOperand operand;
	if (!describe(emitter->procedure, address, &operand))
		return false;
	bool is_known = false;
	FOR_EACH (IndexedOperand, known, emitter->contents.operands) {
		if (known.is_stale && are_alike(&known, &operand))
			return true;
		is_known |= are_alike(&known, &operand);
	}
	if (!is_known)
		remember(emitter, operand);
	return emitter->contents.has_overflowed;
}

bool may_be_held(const Emitter *emitter, const Node *address)
{
	IndexedOperand operand;
	if (!describe(emitter->procedure, address, &operand))
		return false;
	FOR_EACH (IndexedOperand, known, emitter->contents.operands)
		if (known.is_held && are_alike(&known, &operand))
			return true;
	return emitter->contents.has_overflowed;
}

void note_holder(Emitter *emitter, const Node *address, int variable)
{
	const Procedure *procedure = emitter->procedure;
	IndexedOperand operand, *known = emitter->contents.operands.items;
	bool is_in_frame = procedure->is_allocated && !procedure->variables.items[variable].score;
	if (is_in_frame || !describe(procedure, address, &operand))
		return;
	for (int i = 0; i < emitter->contents.operands.count; i++)
		known[i].is_held |= are_alike(&known[i], &operand);
}

static bool leaves_value_uncut(const Emitter *emitter, const Statement *store)
{
	const Node *value = store->operands[1];
	return has_idiom(emitter, IDIOM_CUT_RELOAD) && store->number < emitter->word &&
	       !is_in_register(emitter, value, CLASS_GENERAL) &&
	       possible_bits(value) > unsigned_max((int)store->number);
}

void note_write(Emitter *emitter, const Statement *statement)
{
	RegisterContents *contents = &emitter->contents;
	for (int i = 0; i < contents->operands.count; i++)
		contents->operands.items[i].is_stale = true;
	if (statement->kind != ST_STORE)
		return;
	IndexedOperand operand;
	if (describe(emitter->procedure, statement->operands[0], &operand))
		remember(emitter, operand);
	if (statement->operands[1]->op == OP_VARIABLE)
		note_holder(emitter, statement->operands[0], statement->operands[1]->id);
	if (contents->uncut_stores.count <= REMEMBERED_STORES && leaves_value_uncut(emitter, statement))
		PUSH(emitter->scratch, contents->uncut_stores, statement);
}

void note_assignment(Emitter *emitter, int variable)
{
	int kept = 0;
	FOR_EACH (IndexedOperand, operand, emitter->contents.operands)
		if (operand.index != variable && (operand.base_op != OP_VARIABLE || operand.base != variable))
			emitter->contents.operands.items[kept++] = operand;
	emitter->contents.operands.count = kept;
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
	if (emitter->contents.uncut_stores.count > REMEMBERED_STORES)
		return load->value < emitter->word;
	FOR_EACH (const Statement *, store, emitter->contents.uncut_stores)
		if (may_be_one_operand(emitter, store, load))
			return true;
	return false;
}
