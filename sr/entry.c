/* A question about the end of the preheader is carried backwards, a statement at a time: across `v = e`, a question
 * about v becomes one about e. The walk ends at a join, so it sees just the path that every entry takes. */
#include "sr/entry.h"

#include "share/algebra/simplify.h"
#include "share/base/integer.h"

enum { MAX_STEPS_BACK = 40, MAX_QUESTION_NODES = 32, MAX_FACTS = 4 };

static const Statement *statement_before(const Statement *statement)
{
	const Blocks *predecessors = &statement->block->predecessors;
	if (statement->previous)
		return statement->previous;
	return predecessors->count == 1 ? predecessors->items[0]->last : NULL;
}

static bool changes_loads(const LoopSummary *summary, const Statement *statement, const Node *tree)
{
	return tree_reads_memory(tree) && may_change_loads(nest_aliases(summary->nest), statement, tree);
}

/* Turns a tree that is evaluated after the statement into one that has the same value before it, or NULL. */
static Node *carry_back(const LoopSummary *summary, Node *tree, const Statement *statement)
{
	if (!tree || changes_loads(summary, statement, tree))
		return NULL;
	if (statement->variable == NONE || count_uses(tree, statement->variable) == 0)
		return tree;
	if (statement->kind != ST_ASSIGN || statement->is_volatile || tree_has(statement->operands[0], OP_UNDEFINED) ||
	    count_nodes(tree) + count_nodes(statement->operands[0]) > MAX_QUESTION_NODES)
		return NULL;
	return simplify(summary->procedure,
	                replace_uses(summary->procedure, tree, statement->variable, statement->operands[0]));
}

Node *fixed_on_entry(const LoopSummary *summary, const Node *tree)
{
	Node *value = copy_tree(summary->procedure, tree);
	const Statement *statement = summary->loop->preheader->last;
	for (int steps = 0; value && steps < MAX_STEPS_BACK; steps++) {
		if (is_fixed(value))
			return value;
		statement = statement_before(statement);
		value = statement ? carry_back(summary, value, statement) : NULL;
	}
	return NULL;
}

static Node *insert_fixed_values(const LoopSummary *summary, Node *tree)
{
	Node *fixed = tree->op == OP_VARIABLE ? fixed_on_entry(summary, tree) : NULL;
	for (int k = 0; k < tree->kid_count; k++)
		tree->kids[k] = insert_fixed_values(summary, tree->kids[k]);
	return fixed ? fixed : tree;
}

Node *fold_on_entry(const LoopSummary *summary, Node *tree)
{
	tree = simplify(summary->procedure, insert_fixed_values(summary, tree));
	Node *fixed = tree->kid_count ? fixed_on_entry(summary, tree) : NULL;
	return fixed ? fixed : tree;
}

/* low < high, or low <= high. */
typedef struct Order {
	const Node *low;
	const Node *high;
	bool is_strict;
} Order;

static bool read_order(const Node *comparison, Order *order)
{
	Op op = comparison->op;
	if (!is_comparison(op) || op == OP_EQUAL || op == OP_NOT_EQUAL)
		return false;
	bool is_rising = op == OP_LESS || op == OP_LESS_EQUAL;
	*order = (Order){comparison->kids[!is_rising], comparison->kids[is_rising], op == OP_LESS || op == OP_GREATER};
	return true;
}

/* How `a` compares with `b`: 0 if it is surely the same, 1 if surely less, else NONE. */
static int margin_below(const Node *a, const Node *b, Domain domain)
{
	if (trees_alike(a, b))
		return 0;
	if (a->op != OP_CONSTANT || b->op != OP_CONSTANT || a->size != b->size)
		return NONE;
	bool is_less = domain == DOMAIN_SIGNED ? a->value < b->value
	                                       : as_unsigned(a->value, a->size) < as_unsigned(b->value, b->size);
	return is_less ? 1 : NONE;
}

static bool implies(const Node *fact, const Node *question)
{
	if (trees_alike(fact, question))
		return true;
	Order known, asked;
	if (!read_order(fact, &known) || !read_order(question, &asked) || fact->domain != question->domain)
		return false;
	int below = margin_below(asked.low, known.low, fact->domain);
	int above = margin_below(known.high, asked.high, fact->domain);
	return below != NONE && above != NONE && below + above + known.is_strict >= asked.is_strict;
}

/* What a branch tells the statement after it, or NULL. */
static Node *fact_from(const LoopSummary *summary, const Statement *statement, const Statement *next)
{
	Procedure *procedure = summary->procedure;
	const Blocks *successors = &statement->block->successors;
	if (statement->kind != ST_BRANCH || statement->is_volatile || successors->items[0] == successors->items[1])
		return NULL;
	Node *negation = build_not(procedure, simplify(procedure, copy_tree(procedure, statement->operands[0])));
	return successors->items[0] == next->block ? build_not(procedure, negation) : negation;
}

bool holds_on_entry(const LoopSummary *summary, const Node *comparison)
{
	Node *question = simplify(summary->procedure, copy_tree(summary->procedure, comparison));
	Node *facts[MAX_FACTS];
	int fact_count = 0;
	const Statement *next = summary->loop->preheader->last;
	for (int steps = 0; question && steps < MAX_STEPS_BACK; steps++) {
		if (question->op == OP_CONSTANT)
			return question->value != 0;
		for (int f = 0; f < fact_count; f++)
			if (facts[f] && implies(facts[f], question))
				return true;
		const Statement *statement = statement_before(next);
		if (!statement)
			break;
		Node *fact = fact_count < MAX_FACTS ? fact_from(summary, statement, next) : NULL;
		if (fact)
			facts[fact_count++] = fact;
		question = carry_back(summary, question, statement);
		for (int f = 0; f < fact_count; f++)
			facts[f] = carry_back(summary, facts[f], statement);
		next = statement;
	}
	return false;
}

static bool tree_loads(const Node *tree, const Node *address, int64_t bytes)
{
	for (int k = 0; k < tree->kid_count; k++)
		if (tree_loads(tree->kids[k], address, bytes))
			return true;
	return tree->op == OP_LOAD && tree->value >= bytes && trees_alike(tree->kids[0], address);
}

static bool statement_accesses(const Statement *statement, const Node *address, int64_t bytes)
{
	for (int i = 0; i < statement->operand_count; i++)
		if (tree_loads(statement->operands[i], address, bytes))
			return true;
	return statement->kind == ST_STORE && statement->number >= bytes &&
	       trees_alike(statement->operands[0], address);
}

bool is_accessed_on_entry(const LoopSummary *summary, const Node *load)
{
	Node *address = copy_tree(summary->procedure, load->kids[0]);
	const Statement *statement = summary->loop->preheader->last;
	for (int steps = 0; steps < MAX_STEPS_BACK; steps++) {
		statement = statement_before(statement);
		/* A callee may give the memory back to the system. */
		if (!statement || statement->kind == ST_CALL || statement->kind == ST_OPAQUE)
			return false;
		address = carry_back(summary, address, statement);
		if (!address)
			return false;
		if (statement_accesses(statement, address, load->value))
			return true;
	}
	return false;
}
