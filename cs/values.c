/* The hash table of value numbering. A value is found by its operator and the numbers of its operands, so a * b meets c
 * * d when the variables are copies. Operands that commute are sorted, and constants are drawn out of sums and
 * products, so that a[j] after j = i + 1 is seen to lie one element beyond a[i]. */
#include "cs/values.h"

#include "share/alias/effects.h"
#include "share/base/integer.h"

enum { WIDEST_STRIDE = 1 << 14, VALUES_PER_STATEMENT = 3 };

static const Key *key_of(const Values *values, int value)
{
	return &values->all.items[value].key;
}

static bool is_operator(const Key *key, Op op)
{
	return key->form == FORM_OPERATOR && key->op == op;
}

int usual_value_count(const Procedure *procedure)
{
	return VALUES_PER_STATEMENT * (LAST(procedure->blocks)->last->index + 1);
}

Values *new_values(Procedure *procedure, const Ssa *ssa, Arena *arena)
{
	Values *values = NEW(arena, Values);
	*values = (Values){.procedure = procedure, .arena = arena, .ssa = ssa};
	values->of_version = NEW_ARRAY(arena, int, ssa->all.count);
	RESERVE(arena, values->all, usual_value_count(procedure));
	map_reserve(arena, &values->by_hash, usual_value_count(procedure));
	PUSH(arena, values->all, ((Value){.key.form = FORM_UNKNOWN, .stride = WIDEST_STRIDE}));
	return values;
}

static uint64_t hash_key(const Key *key)
{
	uint64_t hash = mix_hash(pair_key((int)key->form << 8 | (int)key->op, key->variant), (uint64_t)key->number);
	hash = mix_hash(hash, pair_key(key->id, key->kids[0]));
	hash = mix_hash(hash, pair_key(key->kids[1], key->kids[2]));
	return mix_hash(hash, (uint64_t)key->size);
}

static bool keys_equal(const Key *a, const Key *b)
{
	return a->form == b->form && a->op == b->op && a->variant == b->variant && a->size == b->size &&
	       a->id == b->id && a->number == b->number && a->kids[0] == b->kids[0] && a->kids[1] == b->kids[1] &&
	       a->kids[2] == b->kids[2];
}

/* Leaves in `slot` where the key is, or belongs. */
static int look_up(const Values *values, const Key *key, uint64_t *slot)
{
	for (*slot = hash_key(key);; ++*slot) {
		int value = map_get(&values->by_hash, *slot);
		if (value == NONE)
			return NO_VALUE;
		if (keys_equal(key_of(values, value), key))
			return value;
	}
}

int find_key(const Values *values, Key key)
{
	uint64_t slot;
	return look_up(values, &key, &slot);
}

static void find_stride(const Values *values, Value *value)
{
	const Key *key = &value->key;
	const Value *left = &values->all.items[key->kids[0]];
	const Value *right = &values->all.items[key->kids[1]];
	if (is_operator(key, OP_MULTIPLY) && is_operator(&right->key, OP_CONSTANT)) {
		value->root = NO_VALUE;
		value->stride = 1 << trailing_zeros((uint64_t)right->key.number | WIDEST_STRIDE);
	} else if ((is_operator(key, OP_ADD) || is_operator(key, OP_OFFSET)) && (!left->root || !right->root)) {
		value->root = left->root ? left->root : right->root;
		value->stride = (int)smaller(left->stride, right->stride);
	}
}

static int add_value(Values *values, Key key, int birth)
{
	Value value = {.key = key, .birth = birth, .root = values->all.count, .stride = WIDEST_STRIDE};
	for (int i = 0; i < MAX_KIDS; i++)
		value.birth = (int)larger(value.birth, values->all.items[key.kids[i]].birth);
	find_stride(values, &value);
	PUSH(values->arena, values->all, value);
	return values->all.count - 1;
}

int value_of_key(Values *values, Key key, int birth)
{
	uint64_t slot;
	int value = look_up(values, &key, &slot);
	if (!value) {
		value = add_value(values, key, birth);
		map_put(values->arena, &values->by_hash, slot, value);
	}
	return value;
}

int unknown_value(Values *values, int size, const Block *birth)
{
	return add_value(values, (Key){.form = FORM_UNKNOWN, .size = size}, birth->order);
}

Displaced split_value(const Values *values, int value)
{
	const Key *key = key_of(values, value);
	if (is_operator(key, OP_CONSTANT))
		return (Displaced){NO_VALUE, key->number};
	return key->form == FORM_DISPLACED ? (Displaced){key->kids[0], key->number} : (Displaced){value, 0};
}

static int displace(Values *values, int base, uint64_t offset, int size)
{
	Key key = {.form = FORM_DISPLACED, .size = size, .kids = {base}, .number = as_signed(offset, size)};
	if (!base)
		return value_of_key(values, (Key){.op = OP_CONSTANT, .size = size, .number = key.number}, 0);
	return key.number ? value_of_key(values, key, 0) : base;
}

static int value_of_sorted(Values *values, Key key)
{
	int left = key.kids[0];
	bool can_swap = is_commutative(key.op) || is_comparison(key.op);
	if (can_swap && left > key.kids[1] && !is_operator(key_of(values, key.kids[1]), OP_CONSTANT)) {
		key.kids[0] = key.kids[1];
		key.kids[1] = left;
		key.op = is_comparison(key.op) ? swapped_comparison(key.op) : key.op;
	}
	return value_of_key(values, key, 0);
}

static int value_of_sum(Values *values, Key key)
{
	Displaced left = split_value(values, key.kids[0]);
	Displaced right = split_value(values, key.kids[1]);
	uint64_t offset =
	        (uint64_t)left.offset + (key.op == OP_SUBTRACT ? -(uint64_t)right.offset : (uint64_t)right.offset);
	if (!right.base)
		return displace(values, left.base, offset, key.size);
	if (!left.base && key.op == OP_ADD)
		return displace(values, right.base, offset, key.size);
	/* A narrower index wraps round before it is added. */
	if (!left.base || key_of(values, right.base)->size != key.size)
		return value_of_key(values, key, 0);
	key.kids[0] = left.base;
	key.kids[1] = right.base;
	return displace(values, value_of_sorted(values, key), offset, key.size);
}

static int value_of_product(Values *values, Key key)
{
	if (!split_value(values, key.kids[0]).base) {
		int constant = key.kids[0];
		key.kids[0] = key.kids[1];
		key.kids[1] = constant;
	}
	Displaced left = split_value(values, key.kids[0]);
	Displaced factor = split_value(values, key.kids[1]);
	if (factor.base)
		return value_of_sorted(values, key);
	key.kids[0] = left.base;
	int base = left.base ? value_of_key(values, key, 0) : NO_VALUE;
	return displace(values, base, (uint64_t)left.offset * (uint64_t)factor.offset, key.size);
}

static bool fits_unsigned(const Values *values, const Key *key, int bytes)
{
	if (key->form == FORM_CONTENTS)
		return key_of(values, key->kids[0])->number <= bytes;
	if (is_operator(key, OP_AND)) {
		Displaced mask = split_value(values, key->kids[1]);
		return !mask.base && (uint64_t)mask.offset <= unsigned_max(bytes);
	}
	if (is_operator(key, OP_EXTEND))
		return key->variant == DOMAIN_UNSIGNED && key->number <= bytes;
	return key->form == FORM_OPERATOR && is_comparison(key->op);
}

static int value_of_extension(Values *values, Key key)
{
	const Key *inner = key_of(values, key.kids[0]);
	int bytes = (int)key.number;
	bool is_signed = key.variant == DOMAIN_SIGNED;
	if (is_operator(inner, OP_CONSTANT)) {
		uint64_t low = as_unsigned(inner->number, bytes);
		return displace(values, NO_VALUE, is_signed ? (uint64_t)as_signed(low, bytes) : low, key.size);
	}
	if (!is_signed && inner->size == key.size && fits_unsigned(values, inner, bytes))
		return key.kids[0];
	if (is_operator(inner, OP_EXTEND) && inner->number >= bytes) {
		key.kids[0] = inner->kids[0];
		return value_of_extension(values, key);
	}
	return value_of_key(values, key, 0);
}

int value_of_low_bytes(Values *values, int value, int bytes)
{
	int size = key_of(values, value)->size;
	Key key = {.op = OP_EXTEND, .variant = DOMAIN_UNSIGNED, .size = size, .kids = {value}, .number = bytes};
	return value_of_extension(values, key);
}

static Key key_of_node(const Node *node, const int *kids, bool may_trap)
{
	Key key = {.op = node->op, .size = node->size};
	for (int i = 0; i < node->kid_count; i++)
		key.kids[i] = kids[i];
	if (!node->kid_count || node->op == OP_PRIMITIVE || node->op == OP_EXTEND) {
		key.id = node->id;
		key.number = node->value;
	}
	bool heeds_domain = may_trap || is_comparison(node->op) || node->op == OP_SHIFT_RIGHT ||
	                    node->op == OP_DIVIDE || node->op == OP_REMAINDER || node->op == OP_EXTEND;
	key.variant = node->op == OP_PRIMITIVE ? (int)node->opcode : heeds_domain ? (int)node->domain : 0;
	return key;
}

int value_of_operator(Values *values, const Node *node, const int *kids)
{
	bool may_trap = node->kid_count && node_may_trap(values->procedure, node);
	Key key = key_of_node(node, kids, may_trap);
	if (may_trap)
		return value_of_sorted(values, key);
	switch (node->op) {
	case OP_CONSTANT:
		return displace(values, NO_VALUE, (uint64_t)node->value, node->size);
	case OP_GLOBAL:
	case OP_LOCAL:
		key.number = 0;
		return displace(values, value_of_key(values, key, 0), (uint64_t)node->value, node->size);
	case OP_ADD:
	case OP_SUBTRACT:
	case OP_OFFSET:
		return value_of_sum(values, key);
	case OP_MULTIPLY:
		return value_of_product(values, key);
	case OP_EXTEND:
		return value_of_extension(values, key);
	default:
		return value_of_sorted(values, key);
	}
}

int value_if_known(Values *values, const Node *tree)
{
	if (tree->op == OP_VARIABLE)
		return values->of_version[tree->version];
	if (tree->op == OP_LOAD || tree->op == OP_SIZED_LOAD || tree->op == OP_ELEMENT || tree->op == OP_UNDEFINED)
		return NO_VALUE;
	int kids[MAX_KIDS] = {0};
	for (int i = 0; i < tree->kid_count; i++) {
		kids[i] = value_if_known(values, tree->kids[i]);
		if (!kids[i])
			return NO_VALUE;
	}
	return value_of_operator(values, tree, kids);
}

Node *fixed_tree(const Values *values, int value)
{
	Displaced parts = split_value(values, value);
	if (!parts.base)
		return new_constant(values->procedure, parts.offset, key_of(values, value)->size);
	const Key *base = key_of(values, parts.base);
	if (is_operator(base, OP_GLOBAL) || is_operator(base, OP_LOCAL) ||
	    (is_operator(base, OP_PROCEDURE) && !parts.offset))
		return new_address(values->procedure, base->op, base->id, parts.offset);
	return NULL;
}
