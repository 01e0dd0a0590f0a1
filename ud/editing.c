/* Rewriting within a statement. Its trees may hold several traps, and loads of what a trap's handler may change, so
 * whatever is moved out ahead of the statement takes along those that came before it. */
#include <inttypes.h>

#include "share/cost/budget.h"
#include "ud/ud.h"

enum { LABELS_PER_REWRITE = 4 };

bool may_change(Round *round, const Statement *where, const char *what)
{
	bool is_allowed = may_tidy(round, where, what);
	round->has_exposed |= is_allowed;
	return is_allowed;
}

bool may_branch(Round *round, const Statement *where, const char *what)
{
	if (round->labels > LAST_LABEL / 2) {
		decline(round->context, round->procedure, where, "no branch added",
		        "the procedure is near EM's limit of %d labels", LAST_LABEL);
		return false;
	}
	round->labels += LABELS_PER_REWRITE;
	return may_change(round, where, what);
}

bool may_grow(Round *round, const Statement *where, int64_t bytes, int64_t saving, const char *what)
{
	Procedure *procedure = round->procedure;
	if (saving <= 0)
		return false;
	if (!is_worth_bytes(procedure, where->block, bytes, saving)) {
		decline(round->context, procedure, where, "operator not written out",
		        "saving %" PRId64 " in each of %" PRId64 " runs is not worth %" PRId64 " bytes", saving,
		        block_runs(procedure, where->block) / FREQUENCY_UNIT, bytes);
		return false;
	}
	if (!may_branch(round, where, what))
		return false;
	spend_bytes(procedure->program, bytes);
	return true;
}

bool may_tidy(Round *round, const Statement *where, const char *what)
{
	bool is_allowed = rewrite(round->context, round->procedure, where, what, NULL);
	round->has_changed |= is_allowed;
	return is_allowed;
}

bool replace_node(Round *round, const Statement *where, Node **place, Node *replacement, const char *what)
{
	if (!may_change(round, where, what))
		return false;
	*place = replacement;
	return true;
}

/* The operand that is evaluated at this position: EM pushes a value before its address, and the last argument first. */
static Node **operand_evaluated_at(const Statement *statement, int position)
{
	switch (statement->kind) {
	case ST_CALL:
		return &statement->operands[statement->operand_count - 1 - position];
	case ST_STORE:
	case ST_SIZED_STORE:
	case ST_BLOCK_MOVE:
	case ST_SIZED_MOVE:
		return &statement->operands[position < 2 ? 1 - position : position];
	default:
		return &statement->operands[position];
	}
}

static Node **kid_evaluated_at(Node *node, int position)
{
	return &node->kids[node->op == OP_PAIR ? 1 - position : position];
}

static bool apply_to_tree(Round *round, Ops ops, NodeRule *rule, Statement *statement, Node **place)
{
	bool has_changed = false;
	for (int position = 0; position < (*place)->kid_count; position++) {
		Node **kid = kid_evaluated_at(*place, position);
		if ((*kid)->kid_count)
			has_changed |= apply_to_tree(round, ops, rule, statement, kid);
	}
	return ((ops & OP_BIT((*place)->op)) && rule(round, statement, place)) || has_changed;
}

void apply_to_nodes(Round *round, Ops ops, NodeRule *rule)
{
	if (!(round->any_ops & ops))
		return;
	for (int i = 0; i < round->statements.count; i++) {
		Statement *statement = round->statements.items[i];
		if (!(round->ops[i] & ops) || !statement->block)
			continue;
		bool has_changed = false;
		for (int position = 0; position < statement->operand_count; position++)
			has_changed |=
			        apply_to_tree(round, ops, rule, statement, operand_evaluated_at(statement, position));
		if (has_changed)
			simplify_statement(round, i);
	}
}

void apply_to_statements(Round *round, StatementKind kind, StatementRule *rule)
{
	if (round->kinds >> kind & 1)
		FOR_EACH (Statement *, statement, round->statements)
			if (statement->kind == kind && statement->block)
				rule(round, statement);
}

bool has_operator(const Round *round, Ops ops)
{
	for (int i = 0; i < round->statements.count; i++)
		if (round->ops[i] & ops)
			return true;
	return false;
}

static bool is_bound_to_order(const Round *round, const Node *tree)
{
	return tree_may_trap(round->procedure, tree) ||
	       (round->context->effects->has_handlers && tree_reads_memory(tree));
}

static bool leads_to(Node *const *place, Node *const *goal)
{
	for (int k = 0; place != goal && k < (*place)->kid_count; k++)
		if (leads_to(&(*place)->kids[k], goal))
			return true;
	return place == goal;
}

/* Returns whether the goal was in this tree. */
static bool move_out_until(Round *round, Statement *statement, Node **place, Node **goal)
{
	if (!leads_to(place, goal)) {
		if (is_bound_to_order(round, *place))
			move_to_temporary(round->procedure, place, statement);
		return false;
	}
	for (int position = 0;
	     place != goal && !move_out_until(round, statement, kid_evaluated_at(*place, position), goal);)
		position++;
	return true;
}

static void move_out_earlier(Round *round, Statement *statement, Node **goal)
{
	for (int position = 0; !move_out_until(round, statement, operand_evaluated_at(statement, position), goal);)
		position++;
}

void evaluate_early(Round *round, Statement *statement, Node **place)
{
	if (tree_may_trap(round->procedure, *place) || tree_reads_memory(*place))
		move_out_earlier(round, statement, place);
	move_to_temporary(round->procedure, place, statement);
}

void put_in_variable(Round *round, Statement *statement, Node **place)
{
	if ((*place)->op != OP_VARIABLE)
		evaluate_early(round, statement, place);
}

void clear_way_for_check(Round *round, Statement *statement, Node **place)
{
	move_out_earlier(round, statement, place);
	for (int k = 0; k < (*place)->kid_count; k++)
		if (is_bound_to_order(round, (*place)->kids[k]))
			move_to_temporary(round->procedure, &(*place)->kids[k], statement);
}

void make_repeatable(Round *round, Statement *statement, Node **place)
{
	Node *node = *place;
	if (has_constant(node, OP_OFFSET) || (has_constant(node, OP_ADD) && wraps(round->procedure, node)))
		place = &node->kids[0];
	if (!is_fixed(*place))
		put_in_variable(round, statement, place);
}

Statement *own_assignment(Round *round, Statement *statement, Node **place)
{
	if (statement->kind == ST_ASSIGN && place == statement->operands)
		return statement;
	evaluate_early(round, statement, place);
	return statement->previous;
}

Statement *isolate_operator(Round *round, Statement *statement, Node **place)
{
	for (int k = 0; k < (*place)->kid_count; k++)
		if ((*place)->kids[k]->kid_count)
			evaluate_early(round, statement, &(*place)->kids[k]);
	return own_assignment(round, statement, place);
}

Statement *add_special_case(Round *round, Statement *statement, Node *condition)
{
	Procedure *procedure = round->procedure;
	Block *head = statement->block;
	if (!is_terminator(statement))
		split_block(procedure, statement->next);
	Block *own = split_block(procedure, statement), *other = copy_block(procedure, own);
	other->loop = own->loop;
	end_with_branch(procedure, head, condition, other, own);
	return other->first;
}

void make_conditional(Round *round, Statement *statement, Node *condition)
{
	Block *head = statement->block, *tail = split_block(round->procedure, statement->next);
	end_with_branch(round->procedure, head, condition, split_block(round->procedure, statement), tail);
}
