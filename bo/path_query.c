/* Going back over an assignment puts its value in the place of its variable. The question is answered when it has
 * become a constant, or when an edge is crossed whose own condition decides it. The trees made here are scratch, and
 * share their nodes with the code. */
#include "bo/path_query.h"

#include "share/algebra/simplify.h"
#include "share/values/implication.h"

enum { STEP_BUDGET = 32, NODE_BUDGET = 24 };

static Node *substitute(const Question *question, const Node *tree, int variable, const Node *value)
{
	Arena *scratch = question->context->scratch;
	if (is_use_of(tree, variable))
		return arena_copy(scratch, value, sizeof *value);

	Node *copy = arena_copy(scratch, tree, sizeof *tree);
	int64_t operands[MAX_KIDS];
	bool is_foldable = tree->kid_count > 0;
	for (int i = 0; i < tree->kid_count; i++) {
		copy->kids[i] = substitute(question, tree->kids[i], variable, value);
		operands[i] = copy->kids[i]->value;
		is_foldable &= copy->kids[i]->op == OP_CONSTANT;
	}
	int64_t result;
	if (is_foldable && fold(question->procedure, copy, operands, &result))
		*copy = (Node){.op = OP_CONSTANT, .size = tree->size, .value = result};
	return copy;
}

static void settle(Question *question, int64_t value)
{
	question->answer = successor_for(question->asker, value);
	question->value = NULL;
}

static bool leaves_memory_alone(const Question *question, const Statement *statement)
{
	const Effects *effects = question->context->effects;
	if (statement->kind != ST_ASSIGN && statement->kind != ST_CHECK && !is_terminator(statement))
		return false;
	return !statement->is_volatile &&
	       !(effects->has_handlers && statement_may_trap(effects, question->procedure, statement));
}

static void go_back_over(Question *question, const Statement *statement)
{
	bool is_assigned = statement->variable != NONE && count_uses(question->value, statement->variable) > 0;
	if (--question->budget < 0 || (is_assigned && (statement->kind != ST_ASSIGN || statement->is_volatile))) {
		question->value = NULL;
		return;
	}
	if (is_assigned) {
		const Node *value = statement->operands[0];
		if (count_nodes(question->value) + count_nodes(value) > NODE_BUDGET ||
		    tree_may_trap(question->procedure, value))
			question->value = NULL;
		else
			question->value = substitute(question, question->value, statement->variable, value);
	} else if (tree_reads_memory(question->value) && !leaves_memory_alone(question, statement)) {
		question->value = NULL;
	}
	if (question->value && question->value->op == OP_CONSTANT)
		settle(question, question->value->value);
}

static void go_back_through(Question *question, const Statement *last)
{
	for (const Statement *statement = last; statement && question->value; statement = statement->previous)
		go_back_over(question, statement);
}

Question ask(const Procedure *procedure, const Context *context, const Block *asker)
{
	Question question = {procedure, context, asker, NULL, NULL, STEP_BUDGET};
	const Statement *decision = asker->last;
	if ((decision->kind == ST_BRANCH || decision->kind == ST_SWITCH) &&
	    count_nodes(decision->operands[0]) <= NODE_BUDGET && !tree_may_trap(procedure, decision->operands[0]))
		question.value = decision->operands[0];
	go_back_through(&question, decision->previous);
	return question;
}

static void use_edge(Question *question, const Block *from, const Block *to)
{
	Block *const *ways = from->successors.items;
	if (from->last->kind != ST_BRANCH || question->asker->last->kind != ST_BRANCH || ways[0] == ways[1] ||
	    tree_may_trap(question->procedure, from->last->operands[0]))
		return;
	Truth truth = implied_truth(from->last->operands[0], ways[0] == to, question->value);
	if (truth != UNDECIDED)
		settle(question, truth == ALWAYS_TRUE);
}

void ask_predecessor(Question *question, const Block *from, const Block *to)
{
	if (question->value)
		use_edge(question, from, to);
	go_back_through(question, from->last);
}

Block *answer_on_edge(Question question, const Block *from, const Block *to)
{
	ArenaMark mark = arena_mark(question.context->scratch);
	ask_predecessor(&question, from, to);
	for (; question.value && from->predecessors.count == 1; from = from->predecessors.items[0])
		ask_predecessor(&question, from->predecessors.items[0], from);
	arena_release(question.context->scratch, mark);
	return question.answer;
}
