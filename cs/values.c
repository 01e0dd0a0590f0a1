/* The hash table of value numbering. A value is found by its operator and the numbers of its operands, so `a * b` meets
 * `c * d` when the variables are copies. Operands that commute are sorted, and constants are drawn out of sums and
 * products, so that a[j] after j = i + 1 is seen to lie one element beyond a[i]. */
#include "cs/values.h"

#include "share/algebra/traps.h"
#include "share/base/integer.h"

enum { WIDEST_STRIDE = 1 << 14, BUCKETS_PER_STATEMENT = 4 };

static const Key *key_of(const Values *values, int value)
{
	return &value_at(values, value)->key;
}

static bool is_operator(const Key *key, Op op)
{
	return key->form == FORM_OPERATOR && key->op == op;
}

static inline int *bucket_of(const Values *values, const Key *key)
{
	uint64_t hash = mix_hash(pair_key(key->form << 8 | key->op, key->id), pair_key(key->kids[0], key->kids[1]));
	hash = mix_hash(hash + (uint64_t)key->kids[2], (uint64_t)key->number);
	return &values->buckets[hash >> 32 & (uint64_t)(values->bucket_count - 1)];
}

static void enter_value(const Values *values, int value, int *bucket)
{
	value_at(values, value)->next_in_bucket = *bucket;
	*bucket = value;
}

static void make_buckets(Values *values, int least)
{
	for (values->bucket_count = 1; values->bucket_count < least;)
		values->bucket_count *= 2;
	values->buckets = NEW_ARRAY(values->context->scratch, int, values->bucket_count);
	for (int value = 0; value < values->all.count; value++)
		if (key_of(values, value)->form != FORM_UNKNOWN)
			enter_value(values, value, bucket_of(values, key_of(values, value)));
}

void restart_values(Values *values, Procedure *procedure, const Ssa *ssa, const Context *context)
{
	values->context = context;
	values->procedure = procedure;
	values->of_version = NEW_ARRAY(context->scratch, int, ssa->all.count);
	values->all.count = 0;
	make_buckets(values, BUCKETS_PER_STATEMENT * ssa->statement_count);
	unknown_value(values, 0, procedure->blocks.items[0]); /* NO_VALUE */
}

/* A key has no padding, so equal keys have equal bytes. */
static inline int find_in_bucket(const Values *values, const Key *key, int value)
{
	while (value && memcmp(key_of(values, value), key, sizeof *key) != 0)
		value = value_at(values, value)->next_in_bucket;
	return value;
}

int find_key(const Values *values, Key key)
{
	return find_in_bucket(values, &key, *bucket_of(values, &key));
}

static void find_stride(const Values *values, Value *value)
{
	const Key *key = &value->key;
	const Value *left = value_at(values, key->kids[0]);
	const Value *right = value_at(values, key->kids[1]);
	if (is_operator(key, OP_MULTIPLY) && is_operator(&right->key, OP_CONSTANT)) {
		value->root = NO_VALUE;
		value->stride = 1 << trailing_zeros((uint64_t)right->key.number | WIDEST_STRIDE);
	} else if ((is_operator(key, OP_ADD) || is_operator(key, OP_OFFSET)) && (!left->root || !right->root)) {
		value->root = left->root ? left->root : right->root;
		value->stride = (int)smaller(left->stride, right->stride);
	}
}

static inline int add_value(Values *values, const Key *key, int birth)
{
	PUSH(values->context->facts, values->all,
	     ((Value){*key, birth, .root = values->all.count, .stride = WIDEST_STRIDE, .first_instance = NONE,
	              .last_instance = NONE, .newest_holder = NONE}));
	return values->all.count - 1;
}

int value_of_key(Values *values, const Key *key, int birth)
{
	int *bucket = bucket_of(values, key), value = find_in_bucket(values, key, *bucket);
	if (value)
		return value;
	for (int i = 0; i < MAX_KIDS; i++)
		birth = (int)larger(birth, value_at(values, key->kids[i])->birth);
	value = add_value(values, key, birth);
	find_stride(values, value_at(values, value));
	enter_value(values, value, bucket);
	if (value > 2 * values->bucket_count)
		make_buckets(values, 2 * value);
	return value;
}

int unknown_value(Values *values, int size, const Block *birth)
{
	return add_value(values, &(Key){.form = FORM_UNKNOWN, .size = size}, birth->order);
}

Displaced split_value(const Values *values, int value)
{
	const Key *key = key_of(values, value);
	if (is_operator(key, OP_CONSTANT))
		return (Displaced){NO_VALUE, key->number};
	return key->form == FORM_DISPLACED ? (Displaced){key->kids[0], key->number} : (Displaced){value, 0};
}

static inline int displace(Values *values, int base, uint64_t offset, int size)
{
	Key key = {.form = FORM_DISPLACED, .size = size, .kids = {base}, .number = as_signed(offset, size)};
	if (!base)
		return value_of_key(values, &(Key){.op = OP_CONSTANT, .size = size, .number = key.number}, 0);
	return key.number ? value_of_key(values, &key, 0) : base;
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
	return value_of_key(values, &key, 0);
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
		return value_of_key(values, &key, 0);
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
	int base = left.base ? value_of_key(values, &key, 0) : NO_VALUE;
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
	return value_of_key(values, &key, 0);
}

int value_of_low_bytes(Values *values, int value, int bytes)
{
	int size = key_of(values, value)->size;
	Key key = {.op = OP_EXTEND, .variant = DOMAIN_UNSIGNED, .size = size, .kids = {value}, .number = bytes};
	return value_of_extension(values, key);
}

static Key key_of_node(const Node *node, const int *kids, bool may_trap)
{
	Key key = {.op = node->op, .size = node->size, .kids = {kids[0], kids[1], kids[2]}};
	if (!node->kid_count || node->op == OP_PRIMITIVE || node->op == OP_EXTEND) {
		key.id = node->id;
		key.number = node->value;
	}
	bool heeds_domain = may_trap || is_comparison(node->op) || node->op == OP_SHIFT_RIGHT || divides(node->op) ||
	                    node->op == OP_EXTEND;
	key.variant = node->op == OP_PRIMITIVE ? (unsigned)node->opcode : heeds_domain ? (unsigned)node->domain : 0;
	return key;
}

int value_of_operator(Values *values, const Node *node, const int *kids)
{
	if (node->op == OP_CONSTANT)
		return displace(values, NO_VALUE, (uint64_t)node->value, node->size);
	bool may_trap = node->kid_count && node_may_trap(values->procedure, node);
	Key key = key_of_node(node, kids, may_trap);
	if (may_trap)
		return value_of_sorted(values, key);
	/* The 8080's mli is right for only some operands, so it stands neither for mlu nor for the other order. */
	if (is_byte_multiply(machine_of(values->procedure), node)) {
		key.variant = DOMAIN_SIGNED;
		return value_of_key(values, &key, 0);
	}
	switch (node->op) {
	case OP_GLOBAL:
	case OP_LOCAL:
		key.number = 0;
		return displace(values, value_of_key(values, &key, 0), (uint64_t)node->value, node->size);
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
