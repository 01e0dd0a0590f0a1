/* EM does not say which words are addresses. One is known by its targets, or by being an argument that the procedure
 * indexes. Most procedures do no arithmetic on any, which one pass finds out. */
#include "share/alias/address_arithmetic.h"

typedef struct DistanceSearch {
	Pointers *pointers;
	ArgumentSet number_arguments; /* those that serve as numbers */
	bool has_found;
} DistanceSearch;

bool is_inner_distance(const Pointers *pointers, const Node *difference)
{
	PointsTo left = points_to(pointers, difference->kids[0]), right = points_to(pointers, difference->kids[1]);
	if (left.is_unknown || right.is_unknown || left.arguments != right.arguments || left.count != right.count)
		return false;
	if (left.arguments)
		return !left.count && !(left.arguments & (left.arguments - 1));
	return left.count == 1 && has_target(&right, left.targets[0]);
}

/* Whether the node's value may be as far from zero as its operands are. */
static bool is_arithmetic(const Node *node)
{
	if (node->op == OP_AND)
		return greatest_index(node) == NONE;
	return node->op >= OP_PAIR && !is_comparison(node->op);
}

static ArgumentSet arguments_behind(const Pointers *pointers, const Node *value)
{
	const Node *origin = origin_of(value);
	if (origin->op != OP_VARIABLE || origin->id >= pointers->variable_count)
		return 0;
	return pointers->variables[origin->id].arguments;
}

static bool has_known_target(const Pointers *pointers, const Node *value)
{
	const Node *origin = origin_of(value);
	if (origin->op == OP_VARIABLE)
		return origin->id >= pointers->variable_count || pointers->variables[origin->id].count;
	return origin->op == OP_GLOBAL || origin->op == OP_LOCAL || origin->op == OP_FRAME;
}

static void note_number(DistanceSearch *search, const Node *number)
{
	search->has_found |= has_known_target(search->pointers, number);
	search->number_arguments |= arguments_behind(search->pointers, number);
}

static void search_tree(DistanceSearch *search, const Node *node)
{
	Pointers *pointers = search->pointers;
	if (node->op == OP_DIFFERENCE) {
		search->has_found |= !is_inner_distance(pointers, node);
	} else if (is_indexing(node)) {
		pointers->base_arguments |= arguments_behind(pointers, node);
		note_number(search, node->kids[1]);
	}
	bool takes_numbers = is_arithmetic(node);
	for (int i = 0; i < node->kid_count; i++) {
		if (takes_numbers && node->kids[i]->op != OP_CONSTANT)
			note_number(search, node->kids[i]);
		if (node->kids[i]->kid_count)
			search_tree(search, node->kids[i]);
	}
}

void find_distances(Pointers *pointers)
{
	DistanceSearch search = {.pointers = pointers};
	const Procedure *procedure = pointers->procedure;
	FOR_EACH (Block *, block, procedure->blocks)
		FOR_EACH_STATEMENT (statement, block)
			for (int i = 0; i < statement->operand_count; i++)
				if (statement->operands[i]->kid_count)
					search_tree(&search, statement->operands[i]);
	pointers->has_distances = search.has_found || pointers->base_arguments & search.number_arguments;
}

bool is_distance(const Pointers *pointers, const Node *value)
{
	if (!pointers->has_distances)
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
	return pointers->has_distances &&
	       (has_known_target(pointers, number) || arguments_behind(pointers, number) & pointers->base_arguments ||
	        is_distance(pointers, number));
}

bool passes_distance(const Pointers *pointers, const Statement *call)
{
	for (int i = 1; i < call->operand_count; i++)
		if (is_distance(pointers, call->operands[i]))
			return true;
	return false;
}
