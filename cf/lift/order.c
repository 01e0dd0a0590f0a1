/* Keeps things in their order. A tree on the stack stands for a value that the source has computed already, so before
 * a statement goes ahead of it, it is evaluated into a temporary if either could tell: when the statement changes what
 * the tree reads, or one of them traps and the other traps, sets the line or touches memory, as a handler may.
 *
 * No machine is assumed here: whatever traps on some machine counts. */
#include "cf/lift/lifter.h"

enum { READS = 1 << 0, WRITES = 1 << 1, TRAPS = 1 << 2, SETS_LINE = 1 << 3 };

static unsigned node_effects(const Node *node)
{
	switch (node->op) {
	case OP_LOAD:
	case OP_SIZED_LOAD:
		return READS;
	case OP_ELEMENT:
		return READS | TRAPS;
	case OP_DIVIDE:
	case OP_REMAINDER:
		return TRAPS;
	case OP_PRIMITIVE:
		return has_trait(node->opcode, MAY_TRAP) ? TRAPS : 0;
	default:
		return can_overflow(node->op) && node->domain == DOMAIN_SIGNED ? TRAPS : 0;
	}
}

static unsigned tree_effects(const Node *tree)
{
	unsigned effects = node_effects(tree);
	for (int i = 0; i < tree->kid_count; i++)
		effects |= tree_effects(tree->kids[i]);
	return effects;
}

bool may_trap_somewhere(const Node *tree)
{
	return tree_effects(tree) & TRAPS;
}

static unsigned statement_effects(const Statement *statement)
{
	unsigned effects = statement->is_volatile ? READS | WRITES : 0;
	if (statement->kind == ST_SET_LINE || statement->kind == ST_SET_FILE)
		return SETS_LINE;
	if (statement->kind != ST_ASSIGN && statement->kind != ST_EVALUATE)
		return READS | WRITES | TRAPS;
	return effects | tree_effects(statement->operands[0]);
}

static bool conflict(unsigned pending, unsigned overtaking)
{
	return (pending & TRAPS && overtaking) || (pending & READS && overtaking & (WRITES | TRAPS));
}

static void append(Lifter *lifter, Statement *statement)
{
	statement->source_line = lifter->source_line;
	append_statement(lifter->block, statement);
}

static void evaluate(Lifter *lifter, int index)
{
	Item *item = &lifter->state.stack.items[index];
	int temporary = add_variable(lifter->procedure, item->tree->size);
	note_temporary(lifter, temporary, item->tree);
	append(lifter, new_assignment(lifter->procedure, temporary, item->tree));
	item->tree = new_use(lifter->procedure, temporary);
	item->home = HOME_STACK;
}

/* Evaluates the items below `end` that may not be overtaken by these effects and an assignment to the variable. To
 * evaluate an item is to overtake those beneath it in turn. */
static void make_way(Lifter *lifter, int end, unsigned effects, int variable)
{
	for (int i = end - 1; i >= lifter->state.settled; i--) {
		const Item *item = &lifter->state.stack.items[i];
		if (item->home != HOME_STACK)
			continue;
		unsigned own = tree_effects(item->tree);
		if (conflict(own, effects) || (variable != NONE && count_uses(item->tree, variable))) {
			make_way(lifter, i, effects | own, variable);
			evaluate(lifter, i);
			return;
		}
	}
}

void emit_statement_in_order(Lifter *lifter, Statement *statement)
{
	if (lifter->state.stack.count)
		make_way(lifter, lifter->state.stack.count, statement_effects(statement), statement->variable);
	append(lifter, statement);
}

void emit_new(Lifter *lifter, StatementKind kind, Node *first, Node *second)
{
	Statement *statement = new_statement(lifter->procedure, kind, (first != NULL) + (second != NULL));
	for (int i = 0; i < statement->operand_count; i++)
		statement->operands[i] = i ? second : first;
	emit_statement_in_order(lifter, statement);
}

void spill(Lifter *lifter, int index)
{
	make_way(lifter, index, tree_effects(lifter->state.stack.items[index].tree), NONE);
	evaluate(lifter, index);
}

void spill_all(Lifter *lifter)
{
	for (int i = lifter->state.settled; i < lifter->state.stack.count; i++) {
		const Item *item = &lifter->state.stack.items[i];
		if (item->home == HOME_STACK && !is_leaf(item->tree))
			evaluate(lifter, i);
	}
}
