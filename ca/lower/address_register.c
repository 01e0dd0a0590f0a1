/* A back end with one scratch register for addresses, as the 8086's has bx, puts off a load through it until the value
 * is used. If the next operand needs that register too, the first is pushed and popped. So it is fetched early. */
#include "ca/lower/emitter.h"

static bool is_symbol_or_register(const Emitter *emitter, const Node *tree)
{
	return is_fixed(tree) || is_in_register(emitter, tree, CLASS_GENERAL);
}

static bool is_address_computed(const Emitter *emitter, const Node *address)
{
	while (has_constant(address, OP_OFFSET))
		address = address->kids[0];
	if (address->op == OP_OFFSET)
		return !is_fixed(address->kids[0]) || !is_symbol_or_register(emitter, address->kids[1]);
	return !is_symbol_or_register(emitter, address);
}

static bool loads_by_computed_address(const Emitter *emitter, const Node *tree)
{
	if (tree->op == OP_LOAD && is_address_computed(emitter, tree->kids[0]))
		return true;
	for (int k = 0; k < tree->kid_count; k++)
		if (loads_by_computed_address(emitter, tree->kids[k]))
			return true;
	return false;
}

void free_address_register(Emitter *emitter, const Node *waiting, const Node *next, bool is_next_an_address)
{
	if (prefers(emitter, IDIOM_ONE_ADDRESS_REGISTER) && waiting->op == OP_LOAD && waiting->size == emitter->word &&
	    is_address_computed(emitter, waiting->kids[0]) &&
	    (loads_by_computed_address(emitter, next) || (is_next_an_address && is_address_computed(emitter, next))))
		emit_fetch(emitter, emitter->word);
}
