#include "ca/errata/stale_operands.h"

#include <string.h>

enum { REMEMBERED_OPERANDS = 48 };

void forget_all(Recollection *recollection)
{
	*recollection = (Recollection){.arena = recollection->arena};
}

Recollection copy_recollection(const Recollection *recollection)
{
	Recollection copy = *recollection;
	memset(&copy.operands, 0, sizeof copy.operands);
	for (int i = 0; i < recollection->operands.count; i++)
		PUSH(copy.arena, copy.operands, recollection->operands.items[i]);
	return copy;
}

static int register_of(const Procedure *procedure, const Node *node)
{
	return node->op == OP_VARIABLE && procedure->variables.items[node->id].score ? node->id : NONE;
}

static const Node *without_constants(const Node *node, int64_t *displacement)
{
	for (; (node->op == OP_OFFSET || node->op == OP_ADD) && node->kids[1]->op == OP_CONSTANT; node = node->kids[0])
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
	bool is_symbol = base->op == OP_GLOBAL || base->op == OP_LOCAL;
	operand->base_op = is_symbol ? base->op : OP_VARIABLE;
	operand->base = base->op == OP_GLOBAL ? base->id : register_of(procedure, base);
	operand->index = register_of(procedure, index);
	operand->displacement += is_symbol ? base->value : 0;
	bool is_affected = idioms[IDIOM_FRESH_INDEX] || (idioms[IDIOM_FRESH_FRAME_INDEX] && base->op == OP_LOCAL);
	return is_affected && (!index->kid_count || index->op == OP_LOAD);
}

/* Base and index may have changed places. */
static bool are_alike(const IndexedOperand *a, const IndexedOperand *b)
{
	return a->base_op == b->base_op && a->displacement == b->displacement &&
	       ((a->base == b->base && a->index == b->index) || (a->base == b->index && a->index == b->base));
}

static void remember(Recollection *recollection, IndexedOperand operand)
{
	if (recollection->operands.count < REMEMBERED_OPERANDS)
		PUSH(recollection->arena, recollection->operands, operand);
	else
		recollection->has_overflowed = true;
}

bool note_load(Recollection *recollection, const Procedure *procedure, const Node *address)
{
	IndexedOperand operand;
	if (!describe(procedure, address, &operand))
		return false;
	bool is_known = false;
	for (int i = 0; i < recollection->operands.count; i++) {
		if (!are_alike(&recollection->operands.items[i], &operand))
			continue;
		if (recollection->operands.items[i].is_stale)
			return true;
		is_known = true;
	}
	if (!is_known)
		remember(recollection, operand);
	return recollection->has_overflowed;
}

bool may_be_held(const Recollection *recollection, const Procedure *procedure, const Node *address)
{
	IndexedOperand operand;
	if (!describe(procedure, address, &operand))
		return false;
	for (int i = 0; i < recollection->operands.count; i++)
		if (recollection->operands.items[i].is_held && are_alike(&recollection->operands.items[i], &operand))
			return true;
	return recollection->has_overflowed;
}

void note_holder(Recollection *recollection, const Procedure *procedure, const Node *address, int variable)
{
	IndexedOperand operand;
	bool is_in_frame = procedure->is_allocated && !procedure->variables.items[variable].score;
	if (is_in_frame || !describe(procedure, address, &operand))
		return;
	for (int i = 0; i < recollection->operands.count; i++)
		recollection->operands.items[i].is_held |= are_alike(&recollection->operands.items[i], &operand);
}

void note_stale_operands(Recollection *recollection, const Procedure *procedure, const Node *address)
{
	IndexedOperand operand;
	for (int i = 0; i < recollection->operands.count; i++)
		recollection->operands.items[i].is_stale = true;
	if (address && describe(procedure, address, &operand))
		remember(recollection, operand);
}

void note_assignment(Recollection *recollection, int variable)
{
	int kept = 0;
	FOR_EACH (IndexedOperand, operand, recollection->operands)
		if (operand.index != variable && (operand.base_op != OP_VARIABLE || operand.base != variable))
			recollection->operands.items[kept++] = operand;
	recollection->operands.count = kept;
}
