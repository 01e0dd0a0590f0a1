/* The simplifier and the range rules against `fold`, on the edge values of each width.
 * tests/commands/folding.sh checks `fold` itself against the interpreter. */
#include "share/algebra/interval.h"
#include "share/algebra/simplify_rules.h"
#include "share/base/integer.h"
#include "share/base/map.h"

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

/* Half of the edge values are the complements of the others. */
enum { EDGE_COUNT = 32 };
enum { DEEPEST = 3, VARIABLES = 4 };
enum { TREES = 60000, TREES_PER_NESTING = 400, INPUTS_PER_TREE = 12, RANGE_TRIALS = 150000 };

typedef struct Bench {
	Program program;
	Procedure *procedure;
	uint64_t seed;
	int64_t variables[VARIABLES]; /* two words, then two double words */
} Bench;

static void set_up(Bench *bench, int word, Reaction on_overflow)
{
	*bench = (Bench){.program = {.word_size = word, .pointer_size = word}};
	bench->program.machine =
	        (Machine){.word_size = word, .on_overflow = on_overflow, .on_divide_by_zero = REACTION_TRAP};
	bench->procedure = add_procedure(&bench->program, "f");
	for (int i = 0; i < VARIABLES; i++)
		add_variable(bench->procedure, i < VARIABLES / 2 ? word : 2 * word);
}

static int pick(Bench *bench, int count)
{
	bench->seed = mix_hash(bench->seed, 1);
	return (int)((bench->seed >> 16) % (uint64_t)count);
}

static int64_t edge_at(int index, int size)
{
	const int64_t edges[EDGE_COUNT / 2] = {0,
	                                       1,
	                                       2,
	                                       3,
	                                       8,
	                                       127,
	                                       128,
	                                       255,
	                                       8 * size - 1,
	                                       signed_max(size / 2),
	                                       signed_max(size / 2) + 1,
	                                       (int64_t)unsigned_max(size / 2),
	                                       (int64_t)unsigned_max(size / 2) + 1,
	                                       signed_max(size) / 2,
	                                       signed_max(size) - 1,
	                                       signed_max(size)};
	return index < EDGE_COUNT / 2 ? edges[index] : ~edges[index - EDGE_COUNT / 2];
}

static int64_t edge_value(Bench *bench, int size)
{
	int index = pick(bench, EDGE_COUNT / 2);
	return edge_at(pick(bench, 3) ? index : index + EDGE_COUNT / 2, size);
}

static int variable_of_size(const Bench *bench, int size, int which)
{
	return which + (size > word_size(bench->procedure) ? VARIABLES / 2 : 0);
}

static bool is_unary(Op op)
{
	return op == OP_NEGATE || op == OP_COMPLEMENT || op == OP_EXTEND || op == OP_TRUNCATE;
}

/* One operator, on operands that `grow` makes. */
static Node *any_operator(Bench *bench, int size, int depth, Node *(*grow)(Bench *, int, int))
{
	Procedure *procedure = bench->procedure;
	int word = word_size(procedure);
	Op last = size == word ? OP_GREATER_EQUAL : OP_EXTEND;
	Op op = (Op)(OP_ADD + pick(bench, (int)last - OP_ADD + 1));
	Domain domain = pick(bench, 2) ? DOMAIN_SIGNED : DOMAIN_UNSIGNED;
	int operand_size = op == OP_TRUNCATE   ? 2 * word
	                   : op == OP_EXTEND   ? word
	                   : is_comparison(op) ? word << pick(bench, 2)
	                                       : size;
	Node *node = new_unary(procedure, op, domain, size, grow(bench, operand_size, depth));
	if (op == OP_EXTEND)
		node->value = size > word && pick(bench, 2) ? word : 1 + pick(bench, word / 2);
	else if (!is_unary(op))
		node->kids[node->kid_count++] =
		        grow(bench, op == OP_SHIFT_LEFT || op == OP_SHIFT_RIGHT ? word : operand_size,
		             pick(bench, 2) ? depth : 0);
	return node;
}

static Node *any_tree(Bench *bench, int size, int depth)
{
	if (depth > 0 && size == pointer_size(bench->procedure) && !pick(bench, 8)) {
		Op op = pick(bench, 3) ? OP_OFFSET : OP_DIFFERENCE;
		Node *pointer = any_tree(bench, size, depth - 1);
		return new_binary(bench->procedure, op, DOMAIN_UNSIGNED, size, pointer,
		                  any_tree(bench, size, depth - 1));
	}
	if (depth > 0 && pick(bench, 5))
		return any_operator(bench, size, depth - 1, any_tree);
	if (pick(bench, 2))
		return new_constant(bench->procedure, edge_value(bench, size), size);
	return new_use(bench->procedure, variable_of_size(bench, size, pick(bench, 2)));
}

typedef enum Outcome { HAS_VALUE, TRAPS, DEPENDS_ON_MACHINE } Outcome;

/* Of a node that is not folded. Machines differ on the least integer, and on the count of a shift. */
static Outcome why_refused(const Node *node, const int64_t *operands)
{
	bool has_least =
	        operands[0] == signed_min(node->size) || operands[node->kid_count - 1] == signed_min(node->size);
	return has_least || node->op == OP_SHIFT_LEFT || node->op == OP_SHIFT_RIGHT ? DEPENDS_ON_MACHINE : TRAPS;
}

static Outcome evaluate(const Bench *bench, const Node *tree, int64_t *value)
{
	int64_t operands[MAX_KIDS];
	for (int k = 0; k < tree->kid_count; k++) {
		Outcome outcome = evaluate(bench, tree->kids[k], &operands[k]);
		if (outcome != HAS_VALUE)
			return outcome;
	}
	*value = tree->op == OP_VARIABLE ? bench->variables[tree->id] : tree->value;
	return tree->kid_count == 0 || fold(bench->procedure, tree, operands, value) ? HAS_VALUE
	                                                                             : why_refused(tree, operands);
}

/* A tree, and what it becomes for a user of all of it, of its low byte, and of whether it is 0. */
typedef struct Forms {
	const Node *original;
	const Node *simple;
	const Node *low_byte;
	const Node *truth;
} Forms;

static Forms forms_of(Procedure *procedure, Node *tree)
{
	Node *original = copy_tree(procedure, tree), *simple = simplify(procedure, tree);
	Forms forms = {tree, simple, keep_bits(procedure, simple, UINT8_MAX), keep_truth(procedure, simple)};
	assert_true(trees_alike(tree, original));
	assert_int_equal(simple->size, tree->size);
	assert_ptr_equal(simplify(procedure, simple), simple);
	return forms;
}

static int64_t value_of(const Bench *bench, const Node *tree)
{
	int64_t value = 0;
	assert_int_equal(evaluate(bench, tree, &value), HAS_VALUE);
	return value;
}

static void check_forms(const Bench *bench, Forms forms)
{
	int64_t value = 0;
	Outcome outcome = evaluate(bench, forms.original, &value);
	if (outcome == TRAPS) {
		assert_int_not_equal(evaluate(bench, forms.simple, &value), HAS_VALUE);
		assert_int_not_equal(evaluate(bench, forms.low_byte, &value), HAS_VALUE);
		assert_int_not_equal(evaluate(bench, forms.truth, &value), HAS_VALUE);
	} else if (outcome == HAS_VALUE) {
		assert_int_equal(value_of(bench, forms.simple), value);
		assert_int_equal(as_unsigned(value, forms.simple->size) & ~possible_bits(forms.simple), 0);
		assert_int_equal(as_unsigned(value_of(bench, forms.low_byte), 1), as_unsigned(value, 1));
		assert_int_equal(value_of(bench, forms.truth) != 0, value != 0);
	}
}

static void check_tree(Bench *bench, Node *tree)
{
	Forms forms = forms_of(bench->procedure, tree);
	for (int input = 0; input < INPUTS_PER_TREE; input++) {
		for (int i = 0; i < VARIABLES; i++)
			bench->variables[i] = edge_value(bench, bench->procedure->variables.items[i].size);
		check_forms(bench, forms);
	}
}

static void simplifying_keeps_values_and_traps(void **state)
{
	(void)state;
	for (int word = 2; word <= 4; word *= 2)
		for (int checks = 0; checks < 2; checks++) {
			Bench bench;
			set_up(&bench, word, checks ? REACTION_TRAP : REACTION_NONE);
			for (int i = 0; i < TREES; i++) {
				ArenaMark mark = arena_mark(&bench.program.arena);
				check_tree(&bench, any_tree(&bench, word << i % 2, DEEPEST));
				arena_release(&bench.program.arena, mark);
			}
			arena_free(&bench.program.arena);
		}
}

static Node *with_edge_value(Bench *bench, Op op, Node *left)
{
	Procedure *procedure = bench->procedure;
	int word = word_size(procedure), size = op == OP_SHIFT_LEFT || op == OP_SHIFT_RIGHT ? word : left->size;
	Domain domain = pick(bench, 2) ? DOMAIN_SIGNED : DOMAIN_UNSIGNED;
	Node *right = new_constant(procedure, edge_value(bench, size), size);
	return new_binary(procedure, op, domain, is_comparison(op) ? word : left->size, left, right);
}

static void check_nested(Bench *bench, Op outer, Op inner)
{
	for (int i = 0; i < TREES_PER_NESTING; i++) {
		ArenaMark mark = arena_mark(&bench->program.arena);
		Node *use = new_use(bench->procedure, i % VARIABLES);
		check_tree(bench, with_edge_value(bench, outer, with_edge_value(bench, inner, use)));
		arena_release(&bench->program.arena, mark);
	}
}

/* Most rules are for (x op c) op d, which random trees seldom are. */
static void every_nesting_of_two_is_right(void **state)
{
	(void)state;
	for (int word = 2; word <= 4; word *= 2) {
		Bench bench;
		set_up(&bench, word, REACTION_NONE);
		for (Op outer = OP_ADD; outer <= OP_GREATER_EQUAL; outer++)
			for (Op inner = OP_ADD; inner <= OP_GREATER_EQUAL; inner++)
				if (!is_unary(outer) && !is_unary(inner))
					check_nested(&bench, outer, inner);
		arena_free(&bench.program.arena);
	}
}

static Node *any_constant(Bench *bench, int size, int depth)
{
	(void)depth;
	return new_constant(bench->procedure, edge_value(bench, size), size);
}

/* One that holds the value and up to two others. */
static Range range_round(Bench *bench, int64_t value, int size)
{
	Range range = signed_range(value, value, size);
	for (int others = pick(bench, 3); others > 0; others--) {
		int64_t other = edge_value(bench, size);
		range = unite_ranges(range, signed_range(other, other, size));
	}
	return range;
}

static void check_range(Bench *bench, Node *node)
{
	int64_t operands[MAX_KIDS] = {0}, result;
	Range kids[MAX_KIDS] = {0};
	for (int k = 0; k < node->kid_count; k++) {
		operands[k] = node->kids[k]->value;
		kids[k] = range_round(bench, operands[k], node->kids[k]->size);
	}
	bool has_result = fold(bench->procedure, node, operands, &result);
	if (node->op <= OP_SHIFT_LEFT && !wraps(bench->procedure, node) && cannot_overflow(node, kids))
		assert_true(has_result);
	if (!has_result)
		return;
	assert_true(range_has(range_of_operator(node, kids), result, node->size));
	if (is_comparison(node->op)) {
		int size = node->kids[0]->size;
		Op holding = result ? node->op : negated_comparison(node->op);
		assert_true(
		        range_has(constrain_range(holding, node->domain, kids[0], kids[1], size), operands[0], size));
	}
}

static void ranges_hold_every_result(void **state)
{
	(void)state;
	for (int word = 2; word <= 4; word *= 2) {
		Bench bench;
		set_up(&bench, word, REACTION_TRAP);
		for (int i = 0; i < RANGE_TRIALS; i++) {
			ArenaMark mark = arena_mark(&bench.program.arena);
			check_range(&bench, any_operator(&bench, word << i % 2, 0, any_constant));
			arena_release(&bench.program.arena, mark);
		}
		arena_free(&bench.program.arena);
	}
}

/* With either operand unknown, and with ranges round both. */
static void check_pair(Bench *bench, Node *node)
{
	check_range(bench, node);
	for (int k = 0; k < node->kid_count; k++) {
		Node *tree = copy_tree(bench->procedure, node);
		int variable = variable_of_size(bench, node->kids[k]->size, 0);
		bench->variables[variable] = node->kids[k]->value;
		tree->kids[k] = new_use(bench->procedure, variable);
		check_forms(bench, forms_of(bench->procedure, tree));
	}
}

static void check_pairs(Bench *bench, Op op, Domain domain, int size)
{
	Procedure *procedure = bench->procedure;
	int word = word_size(procedure), right_size = op == OP_SHIFT_LEFT || op == OP_SHIFT_RIGHT ? word : size;
	for (int pair = 0; pair < EDGE_COUNT * EDGE_COUNT; pair++) {
		ArenaMark mark = arena_mark(&bench->program.arena);
		Node *left = new_constant(procedure, edge_at(pair / EDGE_COUNT, size), size);
		Node *right = new_constant(procedure, edge_at(pair % EDGE_COUNT, right_size), right_size);
		check_pair(bench, new_binary(procedure, op, domain, is_comparison(op) ? word : size, left, right));
		arena_release(&bench->program.arena, mark);
	}
}

static void every_pair_of_edges_is_right(void **state)
{
	(void)state;
	for (int word = 2; word <= 4; word *= 2)
		for (int checks = 0; checks < 2; checks++) {
			Bench bench;
			set_up(&bench, word, checks ? REACTION_TRAP : REACTION_NONE);
			for (Op op = OP_ADD; op <= OP_GREATER_EQUAL; op++)
				for (int size = word; size <= 2 * word && !is_unary(op); size += word) {
					check_pairs(&bench, op, DOMAIN_SIGNED, size);
					check_pairs(&bench, op, DOMAIN_UNSIGNED, size);
				}
			arena_free(&bench.program.arena);
		}
}

static void ranges_are_sharp(void **state)
{
	(void)state;
	Range around_zero = signed_range(-3, 5, 2);
	Range moved = add_ranges(around_zero, signed_range(3, 3, 2), 2);
	assert_int_equal(moved.unsigned_low, 0);
	assert_int_equal(moved.unsigned_high, 8);

	Range below_ten = constrain_range(OP_LESS, DOMAIN_UNSIGNED, full_range(2), signed_range(10, 10, 2), 2);
	assert_int_equal(below_ten.low, 0);
	assert_int_equal(below_ten.high, 9);
	assert_int_equal(compare_ranges(OP_LESS, DOMAIN_SIGNED, around_zero, signed_range(6, 9, 2), 2), ALWAYS_TRUE);
	assert_int_equal(compare_ranges(OP_LESS, DOMAIN_UNSIGNED, around_zero, signed_range(6, 9, 2), 2), UNDECIDED);

	Node product = {.op = OP_MULTIPLY, .domain = DOMAIN_SIGNED, .size = 8, .kid_count = 2};
	Range large = signed_range(-5, INT64_MAX / 4, 8);
	assert_true(cannot_overflow(&product, (Range[]){large, signed_range(-4, 3, 8)}));
	assert_false(cannot_overflow(&product, (Range[]){large, signed_range(-5, 3, 8)}));
}

int main(void)
{
	const struct CMUnitTest tests[] = {
	        cmocka_unit_test(simplifying_keeps_values_and_traps),
	        cmocka_unit_test(every_nesting_of_two_is_right),
	        cmocka_unit_test(ranges_hold_every_result),
	        cmocka_unit_test(every_pair_of_edges_is_right),
	        cmocka_unit_test(ranges_are_sharp),
	};
	return cmocka_run_group_tests(tests, NULL, NULL);
}
