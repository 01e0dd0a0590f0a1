/* Each block is walked backwards. A statement joins the chain of those after it if their reader can start from its
 * result: the variable then *leads* that reader. */
#include "share/cost/stack_results.h"

#include "share/algebra/traps.h"

/* Bounds the work for one statement, and the depth to which lowering recurses. */
enum { LONGEST_CHAIN = 8 };

typedef struct ResultSearch {
	const Procedure *procedure;
	const VariableUse *uses;
	Statement **stacked;
	bool is_there_first; /* the value is on the stack before the statements start, so nothing can go beneath it */
	int variable;        /* whose statement comes just before all that are stacked so far */
	bool is_assignment;  /* that statement is no call */
} ResultSearch;

static bool leads_statement(const ResultSearch *search, const Statement *statement);

bool holds_stacked_result(Statement *const *stacked, const Node *tree)
{
	if (tree->op == OP_VARIABLE)
		return stacked[tree->id] != NULL;
	for (int k = 0; k < tree->kid_count; k++)
		if (holds_stacked_result(stacked, tree->kids[k]))
			return true;
	return false;
}

static bool is_inert(const Procedure *procedure, const Node *tree)
{
	return !tree_reads_memory(tree) && !tree_may_trap(procedure, tree);
}

static bool can_lie_beneath(const Procedure *procedure, const Node *tree)
{
	return is_inert(procedure, tree) && !machine_of(procedure)->keeps_stack_shallow;
}

/* Whether all the stacked results in the tree come from assignments, as do those that these hold. */
static bool holds_only_assignments(Statement *const *stacked, const Node *tree)
{
	const Statement *source = tree->op == OP_VARIABLE ? stacked[tree->id] : NULL;
	if (source)
		return source->kind == ST_ASSIGN && holds_only_assignments(stacked, source->operands[0]);
	for (int k = 0; k < tree->kid_count; k++)
		if (!holds_only_assignments(stacked, tree->kids[k]))
			return false;
	return true;
}

bool must_go_first(const Procedure *procedure, Statement *const *stacked, const Node *second, const Node *first)
{
	return holds_stacked_result(stacked, second) && !holds_stacked_result(stacked, first) &&
	       !(can_lie_beneath(procedure, first) && holds_only_assignments(stacked, second));
}

/* Whether `second`, which is usually pushed after `first`, can be pushed before it and the two exchanged. */
static bool can_overtake(const ResultSearch *search, const Node *first, const Node *second)
{
	return first->size == second->size && first->size == word_size(search->procedure) &&
	       !holds_stacked_result(search->stacked, first) && are_independent(search->procedure, first, second);
}

/* Whether `first`, which leads, may be evaluated before the stacked statements that `later` holds, if any. */
static bool can_wait_under(const ResultSearch *search, const Node *first, const Node *later)
{
	return !holds_stacked_result(search->stacked, later) || can_lie_beneath(search->procedure, first);
}

/* Whether the tree reads the variable, and can do so before all else. */
static bool leads_tree(const ResultSearch *search, const Node *tree)
{
	if (tree->op == OP_VARIABLE) {
		const Statement *source = search->stacked[tree->id];
		return tree->id == search->variable ||
		       (source && !is_terminator(source) && leads_statement(search, source));
	}
	if (!tree->kid_count || tree->op == OP_PAIR || tree->op == OP_SIZED_LOAD)
		return false;
	if (leads_tree(search, tree->kids[0]))
		return tree->kid_count == 1 || can_wait_under(search, tree->kids[0], tree->kids[1]);
	if (tree->kid_count == 2 && search->is_assignment && !search->is_there_first &&
	    can_lie_beneath(search->procedure, tree->kids[0]) &&
	    !holds_stacked_result(search->stacked, tree->kids[0]) &&
	    holds_only_assignments(search->stacked, tree->kids[1]) && leads_tree(search, tree->kids[1]))
		return true;
	return tree->kid_count == 2 && tree->op != OP_PRIMITIVE && can_overtake(search, tree->kids[0], tree->kids[1]) &&
	       leads_tree(search, tree->kids[1]);
}

/* Arguments are pushed anyway, so the result may also wait on top of those that the statement cannot change. */
static bool leads_arguments(const ResultSearch *search, const Statement *call)
{
	for (int i = call->operand_count - 1; i >= 0; i--) {
		const Node *operand = call->operands[i];
		if (leads_tree(search, operand)) {
			for (int later = 0; later < i; later++)
				if (!can_wait_under(search, operand, call->operands[later]))
					return false;
			return true;
		}
		if (machine_of(search->procedure)->keeps_stack_shallow || search->is_there_first ||
		    !is_inert(search->procedure, operand) || holds_stacked_result(search->stacked, operand))
			return false;
	}
	return false;
}

static bool leads_statement(const ResultSearch *search, const Statement *statement)
{
	Node *const *operands = statement->operands;
	switch (statement->kind) {
	case ST_CALL:
		return leads_arguments(search, statement);
	case ST_STORE:
		if (leads_tree(search, operands[1]))
			return can_wait_under(search, operands[1], operands[0]);
		return can_overtake(search, operands[1], operands[0]) && leads_tree(search, operands[0]);
	case ST_BLOCK_MOVE:
		return leads_tree(search, operands[1]);
	case ST_OPAQUE: /* it may move the stack pointer, so it is never stacked itself, and nothing lies beneath it */
	case ST_ASSIGN:
	case ST_EVALUATE:
	case ST_PROBE:
	case ST_RANGE_CHECK:
	case ST_CHECK:
	case ST_BRANCH:
	case ST_SWITCH:
	case ST_RETURN:
		return statement->operand_count && leads_tree(search, operands[0]);
	default:
		return false;
	}
}

/* Whether the variable at hand is read once, has so many assignments, and has no home that is wanted anyway. */
static bool is_temporary(const ResultSearch *search, int assignments)
{
	const Variable *variable = &search->procedure->variables.items[search->variable];
	VariableUse use = search->uses[search->variable];
	return use.reads == 1 && use.assignments == assignments && variable->parameter == NONE && !variable->score;
}

static bool leaves_result_on_top(const Statement *statement)
{
	return statement->variable != NONE && statement->kind != ST_OPAQUE && statement->kept_region == NONE;
}

/* A line number that is set after a call can be set while the result waits. */
static bool follows_call(const Procedure *procedure, const Statement *statement)
{
	return statement->kind == ST_SET_LINE && statement->previous && statement->previous->kind == ST_CALL &&
	       !machine_of(procedure)->keeps_stack_shallow;
}

static void stack_in_block(ResultSearch *search, const Block *block)
{
	const Statement *user = NULL;
	int chain = 0;
	FOR_EACH_STATEMENT_BACKWARDS (statement, block) {
		if (follows_call(search->procedure, statement))
			continue;
		search->variable = statement->variable;
		search->is_assignment = statement->kind == ST_ASSIGN;
		if (user && chain < LONGEST_CHAIN && leaves_result_on_top(statement) && is_temporary(search, 1) &&
		    leads_statement(search, user)) {
			search->stacked[statement->variable] = statement;
			chain++;
		} else {
			user = statement;
			chain = 0;
		}
	}
}

/* The variable that the block assigns just before it jumps, or NONE. */
static int last_assigned(const Block *block)
{
	const Statement *last = block->last->kind == ST_JUMP ? block->last->previous : NULL;
	return last && leaves_result_on_top(last) && !is_undefining(last) ? last->variable : NONE;
}

static void carry_into(ResultSearch *search, Block *join, int way_count)
{
	const Variable *variable = &search->procedure->variables.items[search->variable];
	const Statement *user = join->first;
	while (is_emitted_by_reader(search->stacked, user))
		user = user->next;
	if (is_temporary(search, way_count) && variable->size == word_size(search->procedure) &&
	    user->kind != ST_OPAQUE && leads_statement(search, user))
		search->stacked[search->variable] = join->last;
}

/* As a phi would be: every way into a join ends by assigning the variable that the join starts by reading. */
static void carry_into_joins(ResultSearch *search, Arena *scratch)
{
	const Blocks *blocks = &search->procedure->blocks;
	int *way_counts = NEW_ARRAY(scratch, int, blocks->count), *variables = new_indexes(scratch, blocks->count);
	FOR_EACH (Block *, block, *blocks)
		FOR_EACH (Block *, successor, block->successors) {
			int join = successor->index, variable = last_assigned(block);
			variables[join] = !way_counts[join]++ || variables[join] == variable ? variable : NONE;
		}
	search->is_there_first = true;
	for (int b = 0; b < blocks->count; b++) {
		search->variable = variables[b];
		if (search->variable != NONE)
			carry_into(search, blocks->items[b], way_counts[b]);
	}
}

Statement **find_stacked_results(const Procedure *procedure, const VariableUse *uses, Arena *scratch)
{
	ResultSearch search = {procedure, uses, .stacked = NEW_ARRAY(scratch, Statement *, procedure->variables.count)};
	FOR_EACH (Block *, block, procedure->blocks)
		stack_in_block(&search, block);
	if (machine_of(procedure)->idioms[IDIOM_VALUE_AT_LABEL])
		carry_into_joins(&search, scratch);
	return search.stacked;
}
