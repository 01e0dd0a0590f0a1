/* Where the back end calls a routine for every operator on double words, those in hot statements are done a word at a
 * time instead, and each of their variables becomes two. Constants, ranges and dead code then simplify each word on
 * its own. Other statements keep their operators, and see such a variable as its two words joined. */
#include "ud/ud.h"
#include "ud/word_arithmetic.h"

/* The variables that take the place of one, or NONE. */
typedef struct Parts {
	int high;
	int low;
} Parts;

typedef struct Splitter {
	Builder builder;
	Parts *parts; /* by variable, of the first `variable_count`; NULL on trial, when all count as split */
	int variable_count;
	bool is_hot; /* the statement at hand */
} Splitter;

static Halves halves_of(Splitter *splitter, Node *tree);

static bool is_double(const Splitter *splitter, const Node *tree)
{
	return tree->size == 2 * word_size(splitter->builder.procedure);
}

static bool is_split(const Splitter *splitter, int variable)
{
	const Procedure *procedure = splitter->builder.procedure;
	if (variable == NONE || variable >= splitter->variable_count)
		return false;
	return splitter->parts ? splitter->parts[variable].low != NONE
	                       : procedure->variables.items[variable].size == 2 * word_size(procedure);
}

static Parts parts_of(const Splitter *splitter, int variable)
{
	Procedure *procedure = splitter->builder.procedure;
	if (splitter->parts)
		return splitter->parts[variable];
	int high = add_variable(procedure, word_size(procedure));
	return (Parts){high, add_variable(procedure, word_size(procedure))};
}

static bool is_operator_by_words(const Procedure *procedure, const Node *node)
{
	return is_constant_right_shift(node) || only_carries_up(procedure, node);
}

/* Whether the tree's words are to be had without computing it whole. */
static bool comes_apart(const Splitter *splitter, const Node *tree)
{
	const Procedure *procedure = splitter->builder.procedure;
	Halves halves;
	if (!is_double(splitter, tree))
		return false;
	if (tree->op == OP_VARIABLE)
		return is_split(splitter, tree->id);
	if (swaps_words(machine_of(procedure), tree))
		return comes_apart(splitter, tree->kids[0]) || tree->kids[0]->op == OP_EXTEND;
	return is_joined(procedure, tree, &halves) || (splitter->is_hot && is_operator_by_words(procedure, tree));
}

static Node *joined(Splitter *splitter, Halves halves)
{
	Builder *builder = &splitter->builder;
	if (!machine_of(builder->procedure)->has_low_word_first && !is_constant(halves.high, 0) &&
	    !is_constant(halves.low, 0)) {
		halves.high = share(builder, halves.high);
		halves.low = share(builder, halves.low);
	}
	return build_joined(builder->procedure, halves);
}

static Node *rebuilt(Splitter *splitter, Node *tree);

/* The order of two numbers is that of their high words, but for a borrow from the low ones. */
static Node *compare_halves(Splitter *splitter, const Node *comparison)
{
	Builder *builder = &splitter->builder;
	Procedure *procedure = builder->procedure;
	Op op = comparison->op;
	Halves a = halves_of(splitter, comparison->kids[0]), b = halves_of(splitter, comparison->kids[1]);
	if (is_equality(op)) {
		if (is_constant(b.high, 0) && is_constant(b.low, 0))
			return build_with_constant(procedure, op, build(procedure, OP_OR, a.high, a.low), 0);
		Node *low = build(procedure, op, a.low, b.low);
		return build(procedure, op == OP_EQUAL ? OP_AND : OP_OR, low, build(procedure, op, a.high, b.high));
	}
	/* No low word is below 0 or above all ones. */
	if (is_constant(b.low, op == OP_LESS || op == OP_GREATER_EQUAL ? 0 : -1))
		return build_in(procedure, op, comparison->domain, a.high, b.high);
	a.high = share(builder, a.high);
	b.high = share(builder, b.high);
	Node *tie = build(procedure, OP_EQUAL, copy_tree(procedure, a.high), copy_tree(procedure, b.high));
	Node *by_low = build(procedure, OP_AND, tie, build(procedure, op, a.low, b.low));
	Op strict = op == OP_LESS || op == OP_LESS_EQUAL ? OP_LESS : OP_GREATER;
	return build(procedure, OP_OR, build_in(procedure, strict, comparison->domain, a.high, b.high), by_low);
}

static bool compares_by_words(const Splitter *splitter, const Node *tree)
{
	return is_comparison(tree->op) && is_double(splitter, tree->kids[0]) && tree->domain != DOMAIN_POINTER &&
	       splitter->is_hot;
}

/* The same value, with the words of each variable that is split in its place. The tree is left as it was. */
static Node *rebuilt(Splitter *splitter, Node *tree)
{
	Procedure *procedure = splitter->builder.procedure;
	if (comes_apart(splitter, tree))
		return joined(splitter, halves_of(splitter, tree));
	if (tree->op == OP_TRUNCATE && comes_apart(splitter, tree->kids[0]))
		return halves_of(splitter, tree->kids[0]).low;
	if (compares_by_words(splitter, tree))
		return compare_halves(splitter, tree);
	Node *copy = new_node(procedure, tree->op, tree->size);
	*copy = *tree;
	for (int k = 0; k < tree->kid_count; k++)
		copy->kids[k] = rebuilt(splitter, tree->kids[k]);
	return copy;
}

/* A double word that is computed or loaded whole, and then taken apart. */
static Halves halves_of_whole(Splitter *splitter, Node *tree)
{
	Builder *builder = &splitter->builder;
	Procedure *procedure = builder->procedure;
	if (tree->op == OP_LOAD && !is_fixed(tree->kids[0]))
		tree->kids[0] = share(builder, tree->kids[0]);
	else if (tree->op != OP_LOAD)
		tree = share(builder, tree);
	if (tree->op == OP_LOAD && machine_of(procedure)->has_low_word_first) {
		int word = word_size(procedure);
		Node *above = build_on_copy(procedure, OP_OFFSET, tree->kids[0], word);
		return (Halves){new_load(procedure, above, word), new_load(procedure, tree->kids[0], word)};
	}
	Node *high = build_high_word(procedure, copy_tree(procedure, tree));
	return (Halves){high, build_low_word(procedure, tree)};
}

static Halves halves_of_operator(Splitter *splitter, const Node *node)
{
	Builder *builder = &splitter->builder;
	Procedure *procedure = builder->procedure;
	Halves a = halves_of(splitter, node->kids[0]);
	if (node->op == OP_SHIFT_RIGHT)
		return shift_halves_right(builder, node->domain, a, (int)node->kids[1]->value);
	if (node->op == OP_NEGATE)
		return subtract_halves(builder, (Halves){new_word(procedure, 0), new_word(procedure, 0)}, a);
	Halves b = node->kid_count > 1 ? halves_of(splitter, node->kids[1]) : (Halves){0};
	if (node->op == OP_ADD)
		return add_halves(builder, a, b);
	if (node->op == OP_SUBTRACT)
		return subtract_halves(builder, a, b);
	if (node->op == OP_MULTIPLY)
		return multiply_halves(builder, a, b);
	return (Halves){build(procedure, node->op, a.high, b.high), build(procedure, node->op, a.low, b.low)};
}

static Halves halves_of(Splitter *splitter, Node *tree)
{
	Builder *builder = &splitter->builder;
	Procedure *procedure = builder->procedure;
	Halves halves;
	if (tree->op == OP_EXTEND && tree->kids[0]->size == tree->value && tree->value == word_size(procedure))
		return extend_word(builder, tree->domain, rebuilt(splitter, tree->kids[0]));
	if (tree->op == OP_UNDEFINED)
		return (Halves){new_node(procedure, OP_UNDEFINED, tree->size / 2),
		                new_node(procedure, OP_UNDEFINED, tree->size / 2)};
	if (!comes_apart(splitter, tree))
		return halves_of_whole(splitter, rebuilt(splitter, tree));
	if (tree->op == OP_VARIABLE) {
		Parts parts = parts_of(splitter, tree->id);
		return (Halves){new_use(procedure, parts.high), new_use(procedure, parts.low)};
	}
	if (is_joined(procedure, tree, &halves)) {
		halves.high = rebuilt(splitter, halves.high);
		halves.low = rebuilt(splitter, halves.low);
		return halves;
	}
	if (tree->op != OP_PRIMITIVE)
		return halves_of_operator(splitter, tree);
	halves = halves_of(splitter, tree->kids[0]);
	return (Halves){halves.low, halves.high};
}

/* Neither word is assigned while the other may still read it. */
static void assign_halves(Splitter *splitter, int variable, Halves halves)
{
	Builder *builder = &splitter->builder;
	Parts parts = parts_of(splitter, variable);
	if (count_uses(halves.low, parts.high))
		halves.low = hold(builder, halves.low);
	assign(builder, parts.high, halves.high);
	assign(builder, parts.low, halves.low);
}

/* With the order known, the words go straight to memory. Both are computed first. */
static void store_halves(Splitter *splitter, Statement *store)
{
	Builder *builder = &splitter->builder;
	Procedure *procedure = builder->procedure;
	int word = word_size(procedure);
	Halves halves = halves_of(splitter, store->operands[1]);
	Node *address = share(builder, rebuilt(splitter, store->operands[0]));
	Node *above = build_on_copy(procedure, OP_OFFSET, address, word);
	store->operands[0] = address;
	store->operands[1] = tree_reads_memory(halves.low) ? hold(builder, halves.low) : halves.low;
	store->number = word;
	PUSH(builder->scratch, builder->statements, new_store(procedure, above, halves.high, word));
}

/* Whether the parts of its operands may be evaluated ahead of it, and in any order. */
static bool is_plain(const Procedure *procedure, const Statement *statement)
{
	return !statement->is_volatile && !operands_may_trap(procedure, statement);
}

/* Collects the statements that go before this one, and changes it. Returns whether it is still needed. */
static bool split_statement(Splitter *splitter, Statement *statement)
{
	const Procedure *procedure = splitter->builder.procedure;
	if (statement->kind == ST_ASSIGN && is_split(splitter, statement->variable)) {
		assign_halves(splitter, statement->variable, halves_of(splitter, statement->operands[0]));
		return false;
	}
	if (statement->kind == ST_STORE && machine_of(procedure)->has_low_word_first &&
	    comes_apart(splitter, statement->operands[1]))
		store_halves(splitter, statement);
	else
		for (int i = 0; i < statement->operand_count; i++)
			statement->operands[i] = rebuilt(splitter, statement->operands[i]);
	return true;
}

static bool has_double_operator(const Splitter *splitter, const Node *tree)
{
	bool only_picks_word = tree->op == OP_PRIMITIVE && tree->kid_count && tree->kids[0]->op == OP_VARIABLE;
	if (compares_by_words(splitter, tree) || (tree->kid_count && !only_picks_word && comes_apart(splitter, tree)))
		return true;
	for (int k = 0; k < tree->kid_count; k++)
		if (has_double_operator(splitter, tree->kids[k]))
			return true;
	return false;
}

/* Splits a copy of the statement, to see what that would save. */
static bool is_worth_splitting(Round *round, const Statement *statement)
{
	Procedure *procedure = round->procedure;
	const Context *context = round->context;
	Splitter trial = {new_builder(procedure, context->scratch), NULL, procedure->variables.count, true};
	bool has_operator = false;
	for (int i = 0; i < statement->operand_count; i++)
		has_operator |= has_double_operator(&trial, statement->operands[i]);
	if (!has_operator || is_long_count(procedure, statement) || !is_plain(procedure, statement) ||
	    statement->kind == ST_SWITCH)
		return false;
	Statement *copy = copy_statement(procedure, statement);
	if (split_statement(&trial, copy))
		PUSH(context->scratch, trial.builder.statements, copy);
	Price price = price_of_statements(&trial.builder);
	abandon(&trial.builder);
	int64_t bytes = price.bytes - statement_bytes(procedure, statement);
	int64_t saving = statement_work(procedure, statement) - price.work;
	return may_grow(round, statement, bytes, saving, "double words split");
}

static void choose_variable(Splitter *splitter, int variable)
{
	Procedure *procedure = splitter->builder.procedure;
	int word = word_size(procedure);
	if (variable == NONE || procedure->variables.items[variable].size != 2 * word || is_split(splitter, variable))
		return;
	splitter->parts[variable].high = add_variable(procedure, word);
	splitter->parts[variable].low = add_variable(procedure, word);
}

static void choose_used_variable(Node **place, void *state)
{
	if ((*place)->op == OP_VARIABLE)
		choose_variable(state, (*place)->id);
}

/* The variable is still assigned whole, by a call or on entry, and its words are then taken from it. */
static void take_apart(Splitter *splitter, int variable, Statement *place)
{
	assign_halves(splitter, variable, halves_of_whole(splitter, new_use(splitter->builder.procedure, variable)));
	commit(&splitter->builder, place);
}

static void join_use(Node **place, void *state)
{
	Splitter *splitter = state;
	if ((*place)->op == OP_VARIABLE && is_split(splitter, (*place)->id))
		*place = joined(splitter, halves_of(splitter, *place));
}

static void rewrite_statement(Splitter *splitter, Statement *statement)
{
	bool is_needed = true;
	if (is_plain(splitter->builder.procedure, statement))
		is_needed = split_statement(splitter, statement);
	else
		visit_operands(statement, join_use, splitter);
	commit(&splitter->builder, statement);
	if (!is_needed)
		remove_statement(statement);
	else if (is_split(splitter, statement->variable))
		take_apart(splitter, statement->variable, statement->next);
}

bool split_double_words(Procedure *procedure, const Context *context)
{
	int count = procedure->variables.count;
	Splitter splitter = {new_builder(procedure, context->scratch), NEW_ARRAY(context->scratch, Parts, count), count,
	                     false};
	for (int variable = 0; variable < count; variable++)
		splitter.parts[variable] = (Parts){NONE, NONE};
	Analyses *analyses = open_analyses(procedure, context);
	get_flow(analyses);
	Round round = {.procedure = procedure, .context = context, .labels = count_edges(procedure)};
	Statements hot = {0};
	FOR_EACH (Block *, block, procedure->blocks)
		FOR_EACH_STATEMENT (statement, block)
			if (is_worth_splitting(&round, statement))
				PUSH(context->scratch, hot, statement);
	if (!hot.count)
		return report_change(analyses, CHANGED_NOTHING);
	FOR_EACH (Statement *, statement, hot) {
		visit_operands(statement, choose_used_variable, &splitter);
		choose_variable(&splitter, statement->variable);
	}

	int next_hot = 0;
	FOR_EACH (Block *, block, procedure->blocks)
		FOR_EACH_STATEMENT (statement, block) {
			splitter.is_hot = next_hot < hot.count && hot.items[next_hot] == statement;
			next_hot += splitter.is_hot;
			rewrite_statement(&splitter, statement);
		}
	for (int variable = 0; variable < count; variable++)
		if (is_split(&splitter, variable) && procedure->variables.items[variable].parameter != NONE)
			take_apart(&splitter, variable, procedure->blocks.items[0]->first);
	return report_change(analyses, CHANGED_STATEMENTS);
}
