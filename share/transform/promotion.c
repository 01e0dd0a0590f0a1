#include "share/transform/promotion.h"

Node *as_stored(Procedure *procedure, Node *value, int64_t bytes, Domain domain)
{
	if (bytes == value->size || value->op == OP_UNDEFINED)
		return value;
	return new_extension(procedure, domain, value->size, value, bytes);
}

void promote_store(Procedure *procedure, Statement *store, int variable, Domain domain)
{
	store->kind = ST_ASSIGN;
	store->variable = variable;
	store->operands[0] = as_stored(procedure, store->operands[1], store->number, domain);
	store->operand_count = 1;
	store->number = 0;
}
