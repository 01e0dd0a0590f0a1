/* The simplifier and the range rules against `fold`, on the edge values of each width.
 * tests/commands/folding.sh checks `fold` itself against the interpreter. */
#include "share/analysis/interval.h"
#include "share/analysis/simplify.h"
#include "share/base/integer.h"
#include "share/base/map.h"

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

enum { EDGE_COUNT = 16, TREES = 60000, INPUTS_PER_TREE = 12, DEEPEST = 3, VARIABLES = 4, RANGE_TRIALS = 150000 };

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

static int64_t edge_value(Bench *bench, int size)
{
	const int64_t edges[EDGE_COUNT] = {0,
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
	int64_t value = edges[pick(bench, EDGE_COUNT)];
	return pick(bench, 3) ? value : ~value;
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
	else if (op != OP_NEGATE && op != OP_COMPLEMENT && op != OP_TRUNCATE)
		node->kids[node->kid_count++] =
		        grow(bench, op == OP_SHIFT_LEFT || op == OP_SHIFT_RIGHT ? word : operand_size,
		             pick(bench, 2) ? depth : 0);
	return node;
}

static Node *any_tree(Bench *bench, int size, int depth)
{
	if (depth > 0 && pick(bench, 5))
		return any_operator(bench, size, depth - 1, any_tree);
	if (pick(bench, 2))
		return new_constant(bench->procedure, edge_value(bench, size), size);
	return new_use(bench->procedure, pick(bench, 2) + (size > word_size(bench->procedure) ? 2 : 0));
}

/* False if the tree traps or has no one value. */
static bool evaluate(const Bench *bench, const Node *tree, int64_t *value)
{
	int64_t operands[MAX_KIDS];
	for (int k = 0; k < tree->kid_count; k++)
		if (!evaluate(bench, tree->kids[k], &operands[k]))
			return false;
	*value = tree->op == OP_VARIABLE ? bench->variables[tree->id] : tree->value;
	return tree->kid_count == 0 || fold(bench->procedure, tree, operands, value);
}

static void check_tree(Bench *bench, Node *tree)
{
	Node *original = copy_tree(bench->procedure, tree), *simple = simplify(bench->procedure, tree);
	assert_true(trees_alike(tree, original));
	assert_int_equal(simple->size, tree->size);
	assert_ptr_equal(simplify(bench->procedure, simple), simple);
	for (int input = 0; input < INPUTS_PER_TREE; input++) {
		for (int i = 0; i < VARIABLES; i++)
			bench->variables[i] = edge_value(bench, bench->procedure->variables.items[i].size);
		int64_t before, after;
		if (!evaluate(bench, tree, &before))
			continue;
		assert_true(evaluate(bench, simple, &after));
		assert_int_equal(after, before);
		assert_int_equal(as_unsigned(after, simple->size) & ~possible_bits(simple), 0);
	}
}

static void simplifying_keeps_values(void **state)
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
	int64_t operands[MAX_KIDS], result;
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
}

int main(void)
{
	const struct CMUnitTest tests[] = {
	        cmocka_unit_test(simplifying_keeps_values),
	        cmocka_unit_test(ranges_hold_every_result),
	        cmocka_unit_test(ranges_are_sharp),
	};
	return cmocka_run_group_tests(tests, NULL, NULL);
}
