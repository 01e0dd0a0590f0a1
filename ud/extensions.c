/* A char or a short lives in a whole word, masked where it is assigned and extended where it is read. If no use looks
 * at the upper bits, the mask goes. If the uses extend the sign, the assignments do so instead: the variable is then
 * a plain number, about which tests and ranges can tell. */
#include "ud/ud.h"

typedef struct Demand {
	uint64_t bits;
	int extended_bytes; /* the most that a use extends the sign of, or 0 */
	bool is_excluded;
	bool is_chosen; /* to hold the extended value */
} Demand;

static bool extends_variable(const Node *node)
{
	return node->op == OP_EXTEND && node->domain == DOMAIN_SIGNED && node->kids[0]->op == OP_VARIABLE &&
	       node->kids[0]->size == node->size;
}

static void demand(const Procedure *procedure, Demand *demands, const Node *tree, uint64_t bits)
{
	if (tree->op == OP_VARIABLE)
		demands[tree->id].bits |= bits & unsigned_max(tree->size);
	if (extends_variable(tree)) {
		Demand *variable = &demands[tree->kids[0]->id];
		variable->extended_bytes = (int)larger(variable->extended_bytes, tree->value);
	}
	uint64_t of_kids = tree->kid_count ? bits_needed(procedure, tree, bits) : 0;
	for (int k = 0; k < tree->kid_count; k++)
		if (tree->kids[k]->op != OP_CONSTANT)
			demand(procedure, demands, tree->kids[k], of_kids);
}

static Demand *find_demands(const Procedure *procedure, Arena *scratch)
{
	Demand *demands = NEW_ARRAY(scratch, Demand, procedure->variables.count);
	FOR_EACH (Block *, block, procedure->blocks)
		FOR_EACH_STATEMENT (statement, block) {
			for (int i = 0; i < statement->operand_count; i++)
				demand(procedure, demands, statement->operands[i],
				       statement->kind == ST_STORE && i == 1 ? unsigned_max((int)statement->number)
				                                             : UINT64_MAX);
			if (statement->variable != NONE && (statement->kind != ST_ASSIGN || statement->is_volatile))
				demands[statement->variable].is_excluded = true;
		}
	return demands;
}

static void drop_extension(Node **place, void *state)
{
	const Demand *demands = state;
	const Node *node = *place;
	if (extends_variable(node) && demands[node->kids[0]->id].is_chosen &&
	    demands[node->kids[0]->id].extended_bytes == node->value)
		*place = node->kids[0];
}

static bool choose_extended(Procedure *procedure, const Context *context, Demand *demands)
{
	bool has_chosen = false;
	for (int variable = 0; variable < procedure->variables.count; variable++) {
		Demand *wanted = &demands[variable];
		wanted->is_chosen = wanted->extended_bytes && wanted->bits <= unsigned_max(wanted->extended_bytes) &&
		                    !wanted->is_excluded && procedure->variables.items[variable].parameter == NONE &&
		                    rewrite(context, procedure, NULL, "variable kept extended", NULL);
		has_chosen |= wanted->is_chosen;
	}
	return has_chosen;
}

static bool fit_assignment(Procedure *procedure, const Context *context, Statement *assignment, const Demand *wanted)
{
	Node **value = &assignment->operands[0];
	if (wanted->is_chosen) {
		*value = new_extension(procedure, DOMAIN_SIGNED, (*value)->size, *value, wanted->extended_bytes);
		*value = simplify(procedure, *value);
		return true;
	}
	if (wanted->bits == 0 || wanted->bits == unsigned_max((*value)->size))
		return false;
	Node *needed = keep_bits(procedure, *value, wanted->bits);
	if (needed == *value || !rewrite(context, procedure, assignment, "unread bits left alone", NULL))
		return false;
	*value = needed;
	return true;
}

bool fit_narrow_variables(Procedure *procedure, const Context *context)
{
	Demand *demands = find_demands(procedure, context->scratch);
	bool has_changed = choose_extended(procedure, context, demands);
	if (has_changed)
		visit_nodes(procedure, drop_extension, demands);
	FOR_EACH (Block *, block, procedure->blocks)
		FOR_EACH_STATEMENT (statement, block)
			if (statement->kind == ST_ASSIGN)
				has_changed |=
				        fit_assignment(procedure, context, statement, &demands[statement->variable]);
	return has_changed;
}
