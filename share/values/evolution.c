/* Chains of recurrences, to the second degree. Every sequence is built from the basic induction variables, as the
 * family trees of the operand dependence graph are: a sum adds the starts and the steps, a product with an invariant
 * scales them, and a product of two linear sequences has a step that is itself linear. */
#include "share/values/evolution.h"

#include "share/algebra/linear.h"
#include "share/algebra/simplify.h"
#include "share/algebra/traps.h"

enum { MAX_NODES = 40, MAX_DEFINITIONS_FOLLOWED = 4 };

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

const Evolution *evolution_of_version(const Evolutions *evolutions, int version)
{
	int place = version == NONE ? NONE : map_get(&evolutions->places, (uint64_t)version);
	return place == NONE ? &unknown : &evolutions->known.items[place];
}

/* A new tree for the constant or fixed address that the definitions of a tree's variables lead to, or NULL. */
static Node *fixed_value(const Evolutions *evolutions, const Node *tree, int definitions_left)
{
	Procedure *procedure = evolutions->paths.procedure;
	const Node *source = assigned_tree(evolutions->ssa, tree);
	if (source && definitions_left > 0)
		return fixed_value(evolutions, source, definitions_left - 1);
	if (tree->kid_count == 0 || tree->op == OP_LOAD)
		return is_fixed(tree) ? copy_tree(procedure, tree) : NULL;
	Node copy = *tree;
	for (int k = 0; k < tree->kid_count; k++) {
		copy.kids[k] = fixed_value(evolutions, tree->kids[k], definitions_left);
		if (!copy.kids[k])
			return NULL;
	}
	const Node *folded = simplify(procedure, &copy);
	return is_fixed(folded) ? copy_tree(procedure, folded) : NULL;
}

/* A new tree for an invariant, folded if it can be. */
static Node *value_on_entry(const Evolutions *evolutions, const Node *tree)
{
	Node *fixed = fixed_value(evolutions, tree, MAX_DEFINITIONS_FOLLOWED);
	return fixed ? fixed : copy_tree(evolutions->paths.procedure, tree);
}

/* An operator that wraps round, on operands of its own size. */
static bool is_modular(const Procedure *procedure, const Node *node)
{
	if (!is_integer_size(procedure, node->size) || node_may_trap(procedure, node))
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

/* What is not taken apart. */
static bool is_leaf(const Node *node)
{
	return node->kid_count == 0 || node->kid_count > 2 || node->op == OP_LOAD || node->op == OP_SIZED_LOAD ||
	       node->op == OP_PRIMITIVE;
}

static Sequence sequence_of_leaf(const Evolutions *evolutions, const Node *tree, const Statement *statement)
{
	if (tree->op == OP_VARIABLE &&
	    (tree->version == NONE || is_defined_in(evolutions->ssa, evolutions->loop, tree->version)))
		return evolution_of_version(evolutions, tree->version)->kind;
	bool is_invariant = tree->kid_count == 0 ? tree->op != OP_UNDEFINED
	                                         : has_invariant_variables(evolutions->ssa, evolutions->loop, tree) &&
	                                                   !tree_may_trap(evolutions->paths.procedure, tree) &&
	                                                   evolutions->is_invariant(evolutions->state, tree, statement);
	return is_invariant ? SEQUENCE_INVARIANT : SEQUENCE_UNKNOWN;
}

Sequence sequence_of(const Evolutions *evolutions, const Node *tree, const Statement *statement)
{
	if (is_leaf(tree))
		return sequence_of_leaf(evolutions, tree, statement);
	Sequence right = tree->kid_count > 1 ? sequence_of(evolutions, tree->kids[1], statement) : SEQUENCE_INVARIANT;
	Sequence left = right == SEQUENCE_UNKNOWN ? right : sequence_of(evolutions, tree->kids[0], statement);
	return left == SEQUENCE_UNKNOWN ? left : sequence_of_operator(evolutions->paths.procedure, tree, left, right);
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
static Node *ratio_of_shift(const Evolutions *evolutions, const Node *shift, const Evolution *count,
                            const Statement *statement)
{
	int64_t step = constant_step(count), bits = 8 * shift->size;
	const Node *first = count->first;
	if (step <= 0 || step >= bits - 1 || first->op != OP_CONSTANT || first->value < 0 || first->value >= bits ||
	    statement->block->loop != evolutions->loop || !is_firm(evolutions->loop, statement->block))
		return NULL;
	return new_constant(evolutions->paths.procedure, INT64_C(1) << step, shift->size);
}

static void find_steps(const Evolutions *evolutions, Evolution *result, const Node *node, const Evolution *kids,
                       const Statement *statement)
{
	Procedure *procedure = evolutions->paths.procedure;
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
		result->step = ratio_of_shift(evolutions, node, &kids[1], statement);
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

/* For a tree that sequence_of knows. */
static Evolution evolve_known(const Evolutions *evolutions, const Node *tree, const Statement *statement)
{
	Procedure *procedure = evolutions->paths.procedure;
	if (tree->op == OP_VARIABLE && is_defined_in(evolutions->ssa, evolutions->loop, tree->version))
		return *evolution_of_version(evolutions, tree->version);
	if (is_leaf(tree))
		return (Evolution){SEQUENCE_INVARIANT, .first = value_on_entry(evolutions, tree)};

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
		find_steps(evolutions, &result, tree, kids, statement);
	bool is_complete = result.kind == SEQUENCE_INVARIANT || result.step;
	return is_complete && is_small(result.first) && is_small(result.step) && is_small(result.second_step) ? result
	                                                                                                      : unknown;
}

Evolution evolve(const Evolutions *evolutions, const Node *tree, const Statement *statement)
{
	return sequence_of(evolutions, tree, statement) == SEQUENCE_UNKNOWN ? unknown
	                                                                    : evolve_known(evolutions, tree, statement);
}

/* NULL if some part of it may change. */
static Node *build_step(const Evolutions *evolutions, const Induction *induction, int size)
{
	Node *step = new_constant(evolutions->paths.procedure, induction->is_geometric ? 1 : induction->constant, size);
	for (const StepPart *part = induction->parts; part < induction->parts + induction->part_count; part++) {
		Evolution amount = evolve(evolutions, part->tree, part->statement);
		if (amount.kind != SEQUENCE_INVARIANT)
			return NULL;
		step = combine(evolutions->paths.procedure, part->op, step, amount.first);
	}
	return step;
}

static Evolution evolve_header_phi(const Evolutions *evolutions, int phi)
{
	Procedure *procedure = evolutions->paths.procedure;
	const Version *version = &evolutions->ssa->all.items[phi];
	Induction induction;
	if (!find_induction(procedure, evolutions->ssa, phi, &induction) || induction.may_trap ||
	    induction.mask != UINT64_MAX)
		return unknown;
	Node *use = new_use(procedure, version->variable);
	use->version = evolutions->loop->preheader ? incoming_from(version, evolutions->loop->preheader) : NONE;
	Node *step = build_step(evolutions, &induction, use->size);
	Sequence kind = induction.is_geometric ? SEQUENCE_GEOMETRIC : SEQUENCE_LINEAR;
	return step ? (Evolution){kind, induction.is_pointer, value_on_entry(evolutions, use), step, NULL} : unknown;
}

/* Ways that meet must bring the same sequence, as they do where each has taken the counter's step. */
static Evolution evolve_join_phi(const Evolutions *evolutions, const Version *phi)
{
	const Evolution *first = evolution_of_version(evolutions, phi->incoming[0]);
	for (int p = 1; p < phi->block->predecessors.count; p++) {
		const Evolution *other = evolution_of_version(evolutions, phi->incoming[p]);
		int64_t distance;
		if (!is_progression(first->kind) ||
		    !run_parallel(evolutions->paths.procedure, first, other, &distance) || distance != 0)
			return unknown;
	}
	return *first;
}

static void remember(Evolutions *evolutions, int version, Evolution evolution)
{
	if (evolution.kind == SEQUENCE_UNKNOWN)
		return;
	map_put(evolutions->paths.scratch, &evolutions->places, (uint64_t)version, evolutions->known.count);
	PUSH(evolutions->paths.scratch, evolutions->known, evolution);
}

static bool is_unknown(const Evolutions *evolutions, int version)
{
	return version != NONE && evolution_of_version(evolutions, version)->kind == SEQUENCE_UNKNOWN;
}

static void evolve_block(Evolutions *evolutions, const Block *block)
{
	const Ssa *ssa = evolutions->ssa;
	FOR_EACH (int, phi, ssa->phis_at[block->index])
		if (is_unknown(evolutions, phi))
			remember(evolutions, phi,
			         is_loop_header(block) ? evolve_header_phi(evolutions, phi)
			                               : evolve_join_phi(evolutions, &ssa->all.items[phi]));
	FOR_EACH_STATEMENT (statement, block)
		if (statement->kind == ST_ASSIGN && is_unknown(evolutions, statement->version))
			remember(evolutions, statement->version, evolve(evolutions, statement->operands[0], statement));
}

/* A wrap-around variable takes at the end of each iteration a value from another sequence, as t does in the inverted
 * form of `while (t = a + i, *t) i++`. If it starts one step before that sequence, it is a sequence too. */
static Evolution evolve_wrap_around(const Evolutions *evolutions, const Version *phi)
{
	Procedure *procedure = evolutions->paths.procedure;
	Evolution sequence = *evolution_of_version(evolutions, incoming_from(phi, evolutions->loop->latches.items[0]));
	if (!constant_step(&sequence))
		return unknown;
	sequence.first = advance_by(procedure, sequence.is_pointer, copy_tree(procedure, sequence.first),
	                            -constant_step(&sequence));
	Node *gap = build(procedure, sequence.is_pointer ? OP_DIFFERENCE : OP_SUBTRACT,
	                  new_use(procedure, phi->variable), copy_tree(procedure, sequence.first));
	const Node *answer = fixed_before(evolutions->paths, gap, evolutions->loop->preheader->last, false);
	return answer && is_constant(answer, 0) ? sequence : unknown;
}

static bool find_wrap_arounds(Evolutions *evolutions)
{
	const Loop *loop = evolutions->loop;
	int known = evolutions->known.count;
	FOR_EACH (int, phi, evolutions->ssa->phis_at[loop->header->index])
		if (loop->preheader && loop->latches.count == 1 && is_unknown(evolutions, phi))
			remember(evolutions, phi, evolve_wrap_around(evolutions, &evolutions->ssa->all.items[phi]));
	return evolutions->known.count > known;
}

/* In the order of flow, each definition comes before its uses, but for those that the header's phis bring round. */
static void evolve_blocks(Evolutions *evolutions)
{
	const Loop *loop = evolutions->loop;
	FOR_EACH (Block *, block, loop->blocks)
		if (block->loop == loop)
			evolve_block(evolutions, block);
}

const Evolutions *find_evolutions(Paths paths, const Ssa *ssa, const Loop *loop, InvarianceTest *is_invariant,
                                  void *state)
{
	Evolutions *evolutions = NEW(paths.scratch, Evolutions);
	*evolutions = (Evolutions){paths, ssa, loop, is_invariant, .state = state};
	evolve_blocks(evolutions);
	if (find_wrap_arounds(evolutions))
		evolve_blocks(evolutions);
	return evolutions;
}
