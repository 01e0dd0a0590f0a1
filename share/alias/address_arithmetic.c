/* EM does not say which words are addresses. One is known by its targets, or by being an argument that the procedure
 * indexes. Most procedures do no arithmetic on any, as the walk over the uses finds out. */
#include "share/alias/address_arithmetic.h"

bool is_inner_distance(const Pointers *pointers, const Node *difference)
{
	PointsTo left = points_to(pointers, difference->kids[0]), right = points_to(pointers, difference->kids[1]);
	if (left.is_unknown || right.is_unknown || left.arguments != right.arguments || left.count != right.count)
		return false;
	if (left.arguments)
		return !left.count && !(left.arguments & (left.arguments - 1));
	return left.count == 1 && has_target(&right, left.targets[0]);
}

bool is_distance(const Pointers *pointers, const Node *value)
{
	if (!pointers->holds_distance)
		return false;
	if (value->op == OP_VARIABLE)
		return value->id >= pointers->variable_count || pointers->holds_distance[value->id];
	if (value->op == OP_DIFFERENCE)
		return !is_inner_distance(pointers, value);
	if (is_address_step(value))
		return is_distance(pointers, value->kids[0]) ||
		       (is_indexing(value) && is_distance_or_address(pointers, value->kids[1]));
	for (int i = 0; i < value->kid_count && is_arithmetic(value); i++)
		if (is_distance_or_address(pointers, value->kids[i]))
			return true;
	return false;
}

bool is_distance_or_address(const Pointers *pointers, const Node *number)
{
	Provenance provenance = provenance_of(pointers, number);
	return provenance.has_target || provenance.arguments & pointers->base_arguments ||
	       is_distance(pointers, number);
}

bool passes_distance(const Pointers *pointers, const Statement *call)
{
	for (int i = 1; i < call->operand_count && pointers->holds_distance; i++)
		if (is_distance(pointers, call->operands[i]))
			return true;
	return false;
}
