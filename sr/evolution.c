/* A basic induction variable ends each iteration as it began it, plus or times an invariant. Every other sequence is
 * built from those, as the family trees of the operand dependence graph are: a sum adds the starts and the steps, a
 * product with an invariant scales them, and a product of two linear sequences has a step that is itself linear. */
#include "sr/evolution.h"

#include "share/algebra/linear.h"
#include "share/algebra/simplify.h"
#include "share/base/integer.h"
#include "sr/entry.h"
#include "sr/invariance.h"

enum { MAX_CHAIN = 12, MAX_NODES = 40, MAX_SIZE = 4 };

static const Evolution unknown = {.kind = SEQUENCE_UNKNOWN};

int64_t constant_step(const Evolution *evolution)
{
	return evolution->kind == SEQUENCE_LINEAR && evolution->step->op == OP_CONSTANT ? evolution->step->value : 0;
}

static bool are_equal(const Procedure *procedure, const Node *a, const Node *b)
{
	int64_t difference;
	return constant_difference(procedure, a, b, &difference) && difference == 0;
}

bool run_parallel(const Procedure *procedure, const Evolution *a, const Evolution *b, int64_t *distance)
{
	return a->kind == b->kind && a->is_pointer == b->is_pointer && are_equal(procedure, a->step, b->step) &&
	       (a->kind != SEQUENCE_QUADRATIC || are_equal(procedure, a->second_step, b->second_step)) &&
	       constant_difference(procedure, a->first, b->first, distance) &&
	       (a->kind != SEQUENCE_GEOMETRIC || *distance == 0);
}

/* NULL for an invariant. */
static const Evolution *evolution_of_use(const Evolutions *evolutions, const Node *use)
{
	const Mention *mention = find_mention(evolutions->summary, use->id);
	if (!mention || mention->assignments == 0)
		return NULL;
	if (use->version == FROM_HEADER)
		return &evolutions->at_header[mention - evolutions->summary->mentions.items];
	return use->version == FROM_SEVERAL ? &unknown : &evolutions->assigned[use->version];
}

/* An operator that wraps round, on operands of its own size. */
static bool is_modular(const Procedure *procedure, const Node *node)
{
	if (node->size > MAX_SIZE || node_may_trap(procedure, node))
		return false;
	for (int k = 0; k < node->kid_count; k++)
		if (node->kids[k]->size != node->size && !(node->op == OP_SHIFT_LEFT && k == 1))
			return false;
	return true;
}

static Sequence sequence_of_product(Sequence left, Sequence right)
{
	if (left == SEQUENCE_INVARIANT || right == SEQUENCE_INVARIANT)
		return (Sequence)(left + right);
	return left == SEQUENCE_LINEAR && right == SEQUENCE_LINEAR ? SEQUENCE_QUADRATIC : SEQUENCE_UNKNOWN;
}

static Sequence sequence_of_operator(const Procedure *procedure, const Node *node, Sequence left, Sequence right)
{
	if (left == SEQUENCE_INVARIANT && right == SEQUENCE_INVARIANT)
		return node_may_trap(procedure, node) ? SEQUENCE_UNKNOWN : SEQUENCE_INVARIANT;
	if (!is_modular(procedure, node))
		return SEQUENCE_UNKNOWN;
	switch (node->op) {
	case OP_ADD:
	case OP_SUBTRACT:
	case OP_OFFSET:
	case OP_DIFFERENCE:
		return left == SEQUENCE_GEOMETRIC || right == SEQUENCE_GEOMETRIC ? SEQUENCE_UNKNOWN
		                                                                 : (Sequence)larger(left, right);
	case OP_NEGATE:
		return left;
	case OP_MULTIPLY:
		return sequence_of_product(left, right);
	case OP_SHIFT_LEFT:
		return right == SEQUENCE_INVARIANT                              ? left
		       : left == SEQUENCE_INVARIANT && right == SEQUENCE_LINEAR ? SEQUENCE_GEOMETRIC
		                                                                : SEQUENCE_UNKNOWN;
	default:
		return SEQUENCE_UNKNOWN;
	}
}

static bool is_leaf(const Node *node)
{
	return node->kid_count == 0 || node->kid_count > 2 || node->op == OP_LOAD || node->op == OP_SIZED_LOAD ||
	       node->op == OP_PRIMITIVE;
}

Sequence sequence_of(const Evolutions *evolutions, const Node *tree, const Statement *statement)
{
	if (tree->op == OP_VARIABLE) {
		const Evolution *evolution = evolution_of_use(evolutions, tree);
		return evolution ? evolution->kind : SEQUENCE_INVARIANT;
	}
	if (is_leaf(tree))
		return can_precompute(evolutions->summary, tree, statement) ? SEQUENCE_INVARIANT : SEQUENCE_UNKNOWN;
	Sequence kinds[2] = {SEQUENCE_INVARIANT, SEQUENCE_INVARIANT};
	for (int k = tree->kid_count - 1; k >= 0; k--) {
		kinds[k] = sequence_of(evolutions, tree->kids[k], statement);
		if (kinds[k] == SEQUENCE_UNKNOWN)
			return SEQUENCE_UNKNOWN;
	}
	return sequence_of_operator(evolutions->summary->procedure, tree, kinds[0], kinds[1]);
}

/* Arithmetic on copies of shared trees, where NULL is zero. */
static Node *combine(Procedure *procedure, Op op, const Node *left, const Node *right)
{
	if (left && right)
		return build(procedure, op, copy_tree(procedure, left), copy_tree(procedure, right));
	if ((!left && !right) || op == OP_MULTIPLY || (op == OP_SHIFT_LEFT && !left))
		return NULL;
	Node *only = copy_tree(procedure, left ? left : right);
	return !left && op == OP_SUBTRACT ? build(procedure, OP_NEGATE, only, NULL) : only;
}

static void multiply_linear_sequences(Procedure *procedure, Evolution *product, const Evolution *a, const Evolution *b)
{
	Node *steps = combine(procedure, OP_MULTIPLY, a->step, b->step);
	Node *cross = combine(procedure, OP_ADD, combine(procedure, OP_MULTIPLY, a->first, b->step),
	                      combine(procedure, OP_MULTIPLY, b->first, a->step));
	product->step = combine(procedure, OP_ADD, cross, steps);
	product->second_step = combine(procedure, OP_ADD, steps, steps);
}

static void scale(Procedure *procedure, Evolution *result, Op op, const Evolution *sequence, const Node *factor)
{
	bool keeps_ratio = sequence->kind == SEQUENCE_GEOMETRIC;
	result->step = keeps_ratio ? sequence->step : combine(procedure, op, sequence->step, factor);
	result->second_step = combine(procedure, op, sequence->second_step, factor);
}

/* EM leaves a shift undefined once the count passes the size. As the count starts in range and the shift runs in
 * every iteration, the program has done such a shift before the two can differ. */
static Node *ratio_of_shift(const LoopSummary *summary, const Node *shift, const Evolution *count,
                            const Statement *statement)
{
	int64_t step = constant_step(count), bits = 8 * shift->size;
	const Node *first = count->first;
	if (step <= 0 || step >= bits - 1 || first->op != OP_CONSTANT || first->value < 0 || first->value >= bits ||
	    !runs_each_iteration(summary, statement))
		return NULL;
	return new_constant(summary->procedure, INT64_C(1) << step, shift->size);
}

static void find_steps(const LoopSummary *summary, Evolution *result, const Node *node, const Evolution *kids,
                       const Statement *statement)
{
	Procedure *procedure = summary->procedure;
	Op op = node->op;
	if (op == OP_NEGATE) {
		scale(procedure, result, OP_MULTIPLY, &kids[0], new_constant(procedure, -1, node->size));
	} else if (op != OP_MULTIPLY && op != OP_SHIFT_LEFT) {
		op = op == OP_ADD || op == OP_OFFSET ? OP_ADD : OP_SUBTRACT;
		result->step = combine(procedure, op, kids[0].step, kids[1].step);
		result->second_step = combine(procedure, op, kids[0].second_step, kids[1].second_step);
	} else if (kids[1].kind == SEQUENCE_INVARIANT) {
		scale(procedure, result, op, &kids[0], kids[1].first);
	} else if (op == OP_SHIFT_LEFT) {
		result->step = ratio_of_shift(summary, node, &kids[1], statement);
	} else if (kids[0].kind == SEQUENCE_INVARIANT) {
		scale(procedure, result, op, &kids[1], kids[0].first);
	} else {
		multiply_linear_sequences(procedure, result, &kids[0], &kids[1]);
	}
}

static bool is_small(const Node *tree)
{
	return !tree || count_nodes(tree) <= MAX_NODES;
}

static Evolution evolve_known(const Evolutions *evolutions, const Node *tree, const Statement *statement)
{
	Procedure *procedure = evolutions->summary->procedure;
	const Evolution *of_use = tree->op == OP_VARIABLE ? evolution_of_use(evolutions, tree) : NULL;
	if (of_use)
		return *of_use;
	if (is_leaf(tree))
		return (Evolution){SEQUENCE_INVARIANT, .first = copy_tree(procedure, tree)};

	Evolution kids[2] = {{.kind = SEQUENCE_INVARIANT}, {.kind = SEQUENCE_INVARIANT}};
	Node *first = arena_copy(&procedure->program->arena, tree, sizeof *tree);
	for (int k = 0; k < tree->kid_count; k++) {
		kids[k] = evolve_known(evolutions, tree->kids[k], statement);
		if (kids[k].kind == SEQUENCE_UNKNOWN)
			return unknown;
		first->kids[k] = copy_tree(procedure, kids[k].first);
	}
	Evolution result = {sequence_of_operator(procedure, tree, kids[0].kind, kids[1].kind), tree->op == OP_OFFSET,
	                    .first = simplify(procedure, first)};
	if (result.kind != SEQUENCE_INVARIANT)
		find_steps(evolutions->summary, &result, tree, kids, statement);
	bool is_complete = result.kind == SEQUENCE_INVARIANT || result.step;
	return is_complete && is_small(result.first) && is_small(result.step) && is_small(result.second_step) ? result
	                                                                                                      : unknown;
}

Evolution evolve(const Evolutions *evolutions, const Node *tree, const Statement *statement)
{
	return sequence_of(evolutions, tree, statement) == SEQUENCE_UNKNOWN ? unknown
	                                                                    : evolve_known(evolutions, tree, statement);
}

/* Follows a value back through the iteration's assignments to what `variable` held at the header, gathering on the way
 * what is added to it, or what it is multiplied by. */
static bool trace_to_header(const Evolutions *evolutions, int variable, const Statement *statement, Evolution *basic)
{
	Procedure *procedure = evolutions->summary->procedure;
	const Node *node = statement->operands[0];
	for (int length = 0; length < MAX_CHAIN; length++) {
		if (node->op == OP_VARIABLE) {
			if (node->version < 0)
				return node->id == variable && node->version == FROM_HEADER && basic->step;
			statement = evolutions->summary->statements.items[node->version];
			if (statement->kind != ST_ASSIGN)
				return false;
			node = statement->operands[0];
			continue;
		}
		Sequence kind = node->op == OP_MULTIPLY ? SEQUENCE_GEOMETRIC : SEQUENCE_LINEAR;
		if ((node->op != OP_ADD && node->op != OP_SUBTRACT && node->op != OP_OFFSET &&
		     node->op != OP_MULTIPLY) ||
		    !is_modular(procedure, node) || (basic->step && basic->kind != kind))
			return false;
		int fixed = is_commutative(node->op) && can_precompute(evolutions->summary, node->kids[0], statement)
		                    ? 0
		                    : 1;
		if (!can_precompute(evolutions->summary, node->kids[fixed], statement))
			return false;
		Op op = node->op == OP_OFFSET ? OP_ADD : node->op;
		basic->step = combine(procedure, op == OP_MULTIPLY && !basic->step ? OP_ADD : op, basic->step,
		                      node->kids[fixed]);
		basic->kind = kind;
		basic->is_pointer |= node->op == OP_OFFSET;
		node = node->kids[1 - fixed];
	}
	return false;
}

static Evolution evolve_at_header(const Evolutions *evolutions, const Mention *mention)
{
	const LoopSummary *summary = evolutions->summary;
	Evolution basic = unknown;
	if (mention->final < 0 || summary->statements.items[mention->final]->kind != ST_ASSIGN ||
	    !trace_to_header(evolutions, mention->variable, summary->statements.items[mention->final], &basic))
		return unknown;
	Node *use = new_use(summary->procedure, mention->variable);
	Node *fixed = fixed_on_entry(summary, use);
	basic.first = fixed ? fixed : use;
	return basic;
}

Evolutions *find_evolutions(LoopSummary *summary)
{
	if (summary->evolutions)
		return summary->evolutions;
	Evolutions *evolutions = NEW(summary->arena, Evolutions);
	evolutions->summary = summary;
	evolutions->at_header = NEW_ARRAY(summary->arena, Evolution, summary->mentions.count);
	evolutions->assigned = NEW_ARRAY(summary->arena, Evolution, summary->statements.count);
	for (int m = 0; m < summary->mentions.count; m++)
		evolutions->at_header[m] = evolve_at_header(evolutions, &summary->mentions.items[m]);
	for (int s = 0; s < summary->statements.count; s++) {
		const Statement *statement = summary->statements.items[s];
		bool is_followed = statement->kind == ST_ASSIGN && statement->block->loop == summary->loop;
		evolutions->assigned[s] = is_followed ? evolve(evolutions, statement->operands[0], statement) : unknown;
	}
	summary->evolutions = evolutions;
	return evolutions;
}
