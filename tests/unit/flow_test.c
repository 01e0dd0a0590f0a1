/* The flow analyses against their definitions, worked out the slow way on many small random graphs. */
#include "share/flow/liveness.h"
#include "share/transform/control_flow.h"

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

enum { GRAPHS = 1500, MAX_BLOCKS = 12, VARIABLES = 3, WORD = 4 };

typedef struct Fixture {
	Program program;
	Arena scratch;
	Procedure *procedure;
	uint32_t seed;
} Fixture;

static int random_below(Fixture *fixture, int limit)
{
	fixture->seed = fixture->seed * 1664525 + 1013904223;
	return (int)(fixture->seed >> 16) % limit;
}

static Block **start(Fixture *fixture, int block_count)
{
	fixture->program.word_size = fixture->program.pointer_size = WORD;
	fixture->procedure = add_procedure(&fixture->program, "f");
	start_statements(fixture->procedure, 0);
	for (int i = 0; i < VARIABLES; i++)
		add_variable(fixture->procedure, WORD);
	while (fixture->procedure->blocks.count < block_count)
		new_block(fixture->procedure);
	Blocks blocks = fixture->procedure->blocks;
	return arena_copy(&fixture->program.arena, blocks.items, (size_t)blocks.count * sizeof *blocks.items);
}

static void finish(Fixture *fixture)
{
	arena_free(&fixture->scratch);
	arena_free(&fixture->program.arena);
}

static void end_with_return(Procedure *procedure, Block *block)
{
	append_statement(block, new_statement(procedure, ST_RETURN, 0));
}

static void make_random_graph(Fixture *fixture)
{
	int count = 2 + random_below(fixture, MAX_BLOCKS - 1);
	Block **blocks = start(fixture, count);
	Procedure *procedure = fixture->procedure;
	for (int i = 0; i < count; i++) {
		Node *read = new_use(procedure, random_below(fixture, VARIABLES));
		append_statement(blocks[i], new_assignment(procedure, random_below(fixture, VARIABLES), read));
		Block *anywhere = blocks[1 + random_below(fixture, count - 1)];
		int kind = random_below(fixture, 8);
		if (i == count - 1 || (i > 0 && kind == 0))
			end_with_return(procedure, blocks[i]);
		else if (kind < 3)
			end_with_jump(procedure, blocks[i], anywhere);
		else
			end_with_branch(procedure, blocks[i], new_use(procedure, 0), anywhere, blocks[i + 1]);
	}
}

static void on_random_graphs(void (*check)(Fixture *fixture))
{
	for (uint32_t seed = 0; seed < GRAPHS; seed++) {
		Fixture fixture = {.seed = seed * 2654435761U};
		make_random_graph(&fixture);
		remove_unreachable_blocks(fixture.procedure, &fixture.scratch);
		check(&fixture);
		finish(&fixture);
	}
}

/* Sets of blocks are masks of their indexes. */
static uint64_t bit(const Block *block)
{
	return UINT64_C(1) << block->index;
}

static uint64_t reach(const Block *block, uint64_t seen, const Block *avoided)
{
	if (block == avoided || (seen & bit(block)))
		return seen;
	seen |= bit(block);
	for (int i = 0; i < block->successors.count; i++)
		seen = reach(block->successors.items[i], seen, avoided);
	return seen;
}

static void check_dominators(Fixture *fixture)
{
	const Flow *flow = analyse_flow(fixture->procedure, &fixture->scratch);
	Blocks blocks = fixture->procedure->blocks;
	for (int i = 0; i < blocks.count; i++) {
		const Block *a = blocks.items[i];
		uint64_t without_a = reach(blocks.items[0], 0, a);
		for (int j = 0; j < blocks.count; j++) {
			const Block *b = blocks.items[j];
			assert_int_equal(dominates(a, b), !(without_a & bit(b)));
			if (a != b && dominates(a, b))
				assert_true(dominates(a, b->dominator));
		}
		assert_ptr_equal(flow->preorder[a->dominator_entry], a);
	}
}

static bool reaches_end(Blocks blocks, const Block *from, const Block *avoided)
{
	uint64_t reached = reach(from, 0, avoided);
	for (int i = 0; i < blocks.count; i++)
		if (blocks.items[i]->successors.count == 0 && (reached & bit(blocks.items[i])))
			return true;
	return false;
}

static void check_post_dominators(Fixture *fixture)
{
	const Flow *flow = analyse_flow(fixture->procedure, &fixture->scratch);
	Block **nearest = find_post_dominators(fixture->procedure, flow, &fixture->scratch);
	Blocks blocks = fixture->procedure->blocks;
	bool all_end = true;
	for (int i = 0; i < blocks.count; i++)
		all_end &= reaches_end(blocks, blocks.items[i], NULL);
	for (int i = 0; i < blocks.count; i++) {
		uint64_t found = 0;
		for (const Block *later = blocks.items[i]; later; later = nearest[later->index])
			found |= bit(later);
		for (int j = 0; j < blocks.count; j++)
			if (all_end || (found & bit(blocks.items[j])))
				assert_int_equal(!!(found & bit(blocks.items[j])),
				                 !reaches_end(blocks, blocks.items[i], blocks.items[j]));
	}
}

static void check_loop(Fixture *fixture, const Loop *loop)
{
	Blocks blocks = fixture->procedure->blocks;
	Edges exits = loop_exits(loop, &fixture->scratch);
	uint64_t latches = 0;
	for (int i = 0; i < loop->latches.count; i++)
		latches |= bit(loop->latches.items[i]);
	for (int i = 0; i < blocks.count; i++) {
		const Block *block = blocks.items[i];
		bool is_inside = block == loop->header || (reach(block, 0, loop->header) & latches);
		assert_int_equal(loop_contains(loop, block), is_inside);

		bool firm = is_inside && !(reach(loop->header, 0, block) & latches);
		bool strong = firm;
		for (int j = 0; j < exits.count; j++)
			strong &= dominates(block, exits.items[j].from);
		assert_int_equal(is_firm(loop, block), firm);
		assert_int_equal(is_strong(loop, block), strong);
	}
	assert_ptr_equal(loop->blocks.items[0], loop->header);
	assert_int_equal(loop->depth, loop->parent ? loop->parent->depth + 1 : 1);
	assert_true(!loop->parent || (loop->parent->index > loop->index && loop_contains(loop->parent, loop->header)));
}

static void check_loops(Fixture *fixture)
{
	const Flow *flow = analyse_flow(fixture->procedure, &fixture->scratch);
	bool goes_back_elsewhere = false;
	for (int i = 0; i < flow->order.count; i++) {
		const Block *block = flow->order.items[i];
		assert_int_equal(block->order, i);
		assert_in_range(block->frequency, 1, FREQUENCY_LIMIT);
		for (int j = 0; j < block->successors.count; j++) {
			const Block *target = block->successors.items[j];
			assert_int_equal(is_back_edge(block, target), dominates(target, block));
			goes_back_elsewhere |= target->order <= i && !is_back_edge(block, target);
		}
	}
	assert_int_equal(goes_back_elsewhere, flow->is_irreducible);
	for (int i = 0; i < flow->loops.count; i++)
		check_loop(fixture, flow->loops.items[i]);
}

static void check_normal_loops(Fixture *fixture)
{
	int loop_count = analyse_flow(fixture->procedure, &fixture->scratch)->loops.count;
	Context context = {.program = fixture->procedure->program, .scratch = &fixture->scratch};
	context.analyses = new_analyses(&fixture->scratch, true);
	normalize_loops(fixture->procedure, &context);
	const Flow *flow = get_flow(open_analyses(fixture->procedure, &context));
	assert_int_equal(flow->loops.count, loop_count);
	for (int i = 0; i < flow->loops.count; i++) {
		const Loop *loop = flow->loops.items[i];
		assert_non_null(loop->preheader);
		assert_int_equal(loop->latches.count, 1);
		Edges exits = loop_exits(loop, &fixture->scratch);
		for (int j = 0; j < exits.count; j++)
			for (int k = 0; k < exits.items[j].to->predecessors.count; k++)
				assert_true(loop_contains(loop, exits.items[j].to->predecessors.items[k]));
	}
	free_analyses(context.analyses);
}

static bool is_read_from(const Block *block, int variable, uint64_t *seen)
{
	if (*seen & bit(block))
		return false;
	*seen |= bit(block);
	FOR_EACH_STATEMENT (statement, block)
		if (statement_uses(statement, variable) || statement->variable == variable)
			return statement_uses(statement, variable);
	for (int i = 0; i < block->successors.count; i++)
		if (is_read_from(block->successors.items[i], variable, seen))
			return true;
	return false;
}

static void check_liveness(Fixture *fixture)
{
	const Flow *flow = analyse_flow(fixture->procedure, &fixture->scratch);
	const Liveness *liveness = analyse_liveness(fixture->procedure, &fixture->scratch);
	for (int i = 0; i < flow->order.count; i++)
		for (int variable = 0; variable < VARIABLES; variable++) {
			const Block *block = flow->order.items[i];
			bool is_needed_later = false;
			for (int j = 0; j < block->successors.count; j++)
				is_needed_later |= is_read_from(block->successors.items[j], variable, &(uint64_t){0});
			assert_int_equal(is_live_out(liveness, block, variable), is_needed_later);
			assert_int_equal(is_live_in(liveness, block, variable),
			                 is_read_from(block, variable, &(uint64_t){0}));
		}
}

static void dominators_lie_on_every_path(void **state)
{
	(void)state;
	on_random_graphs(check_dominators);
}

static void post_dominators_lie_on_every_path_to_the_end(void **state)
{
	(void)state;
	on_random_graphs(check_post_dominators);
}

static void loops_hold_what_reaches_their_latches(void **state)
{
	(void)state;
	on_random_graphs(check_loops);
}

static void normal_loops_have_their_own_ways_in_and_out(void **state)
{
	(void)state;
	on_random_graphs(check_normal_loops);
}

static void variables_are_live_until_their_last_read(void **state)
{
	(void)state;
	on_random_graphs(check_liveness);
}

static void ranges_beyond_the_budget_count_as_live(void **state)
{
	(void)state;
	enum { COUNT = 2000 };
	Fixture fixture = {0};
	Block **blocks = start(&fixture, COUNT);
	Procedure *procedure = fixture.procedure;
	for (int i = 0; i + 1 < COUNT; i++)
		end_with_jump(procedure, blocks[i], blocks[i + 1]);
	while (procedure->variables.count < COUNT)
		add_variable(procedure, WORD);
	int brief = add_variable(procedure, WORD);
	insert_before(blocks[COUNT - 2]->last, new_assignment(procedure, brief, new_word(procedure, 1)));
	for (int variable = 0; variable <= brief; variable++)
		append_statement(blocks[COUNT - 1], new_assignment(procedure, 0, new_use(procedure, variable)));
	end_with_return(procedure, blocks[COUNT - 1]);

	analyse_flow(procedure, &fixture.scratch);
	const Liveness *liveness = analyse_liveness(procedure, &fixture.scratch);
	assert_in_range(liveness->live_in[1].count, 1, COUNT / 4);
	for (int variable = 0; variable < COUNT; variable++)
		assert_true(is_live_in(liveness, blocks[1], variable) && is_live_out(liveness, blocks[1], variable));
	assert_true(is_live_in(liveness, blocks[COUNT - 1], brief));
	assert_false(is_live_in(liveness, blocks[COUNT - 2], brief));
	finish(&fixture);
}

static void a_constant_count_weighs_its_loop(void **state)
{
	(void)state;
	Fixture fixture = {0};
	Block **blocks = start(&fixture, 3);
	Procedure *procedure = fixture.procedure;
	Node *sum = new_binary(procedure, OP_ADD, DOMAIN_UNSIGNED, WORD, new_use(procedure, 0), new_word(procedure, 2));
	Node *test =
	        new_binary(procedure, OP_LESS, DOMAIN_SIGNED, WORD, new_use(procedure, 0), new_word(procedure, 50));
	append_statement(blocks[0], new_assignment(procedure, 0, new_word(procedure, 10)));
	end_with_jump(procedure, blocks[0], blocks[1]);
	append_statement(blocks[1], new_assignment(procedure, 0, sum));
	end_with_branch(procedure, blocks[1], test, blocks[1], blocks[2]);
	end_with_return(procedure, blocks[2]);

	analyse_flow(procedure, &fixture.scratch);
	assert_int_equal(blocks[1]->frequency, 20 * FREQUENCY_UNIT);
	assert_int_equal(blocks[2]->frequency, FREQUENCY_UNIT);
	assert_in_range(edge_frequency(blocks[1], blocks[1]), 19 * FREQUENCY_UNIT, 20 * FREQUENCY_UNIT - 1);
	finish(&fixture);
}

static void a_way_that_stops_is_rare(void **state)
{
	(void)state;
	Fixture fixture = {0};
	Block **blocks = start(&fixture, 3);
	end_with_branch(fixture.procedure, blocks[0], new_use(fixture.procedure, 0), blocks[1], blocks[2]);
	end_with_stop(fixture.procedure, blocks[1]);
	end_with_return(fixture.procedure, blocks[2]);

	analyse_flow(fixture.procedure, &fixture.scratch);
	assert_int_equal(blocks[1]->frequency, 1);
	assert_int_equal(blocks[2]->frequency, FREQUENCY_UNIT - 1);
	finish(&fixture);
}

static void the_end_of_a_file_is_far_off(void **state)
{
	(void)state;
	Fixture fixture = {0};
	Block **blocks = start(&fixture, 3);
	Procedure *procedure = fixture.procedure;
	Node *test =
	        new_binary(procedure, OP_EQUAL, DOMAIN_SIGNED, WORD, new_use(procedure, 0), new_word(procedure, -1));
	end_with_jump(procedure, blocks[0], blocks[1]);
	end_with_branch(procedure, blocks[1], test, blocks[2], blocks[1]);
	end_with_return(procedure, blocks[2]);

	analyse_flow(procedure, &fixture.scratch);
	int64_t until_end_of_file = blocks[1]->frequency;
	test->kids[1]->value = 1;
	analyse_flow(procedure, &fixture.scratch);
	assert_true(until_end_of_file > 4 * blocks[1]->frequency);
	finish(&fixture);
}

static void a_deep_nest_saturates_and_recovers(void **state)
{
	(void)state;
	enum { DEPTH = 100000, END = 2 * DEPTH + 1 };
	Fixture fixture = {0};
	Block **blocks = start(&fixture, END + 1);
	Procedure *procedure = fixture.procedure;
	for (int i = 0; i < END; i++)
		if (i <= DEPTH)
			end_with_jump(procedure, blocks[i], blocks[i + 1]);
		else
			end_with_branch(procedure, blocks[i], new_use(procedure, 0), blocks[END - i], blocks[i + 1]);
	end_with_return(procedure, blocks[END]);

	analyse_flow(procedure, &fixture.scratch);
	assert_int_equal(blocks[DEPTH]->loop->depth, DEPTH);
	assert_int_equal(blocks[DEPTH]->frequency, FREQUENCY_LIMIT);
	assert_int_equal(blocks[END]->frequency, FREQUENCY_UNIT);
	finish(&fixture);
}

int main(void)
{
	const struct CMUnitTest tests[] = {
	        cmocka_unit_test(dominators_lie_on_every_path),
	        cmocka_unit_test(post_dominators_lie_on_every_path_to_the_end),
	        cmocka_unit_test(loops_hold_what_reaches_their_latches),
	        cmocka_unit_test(normal_loops_have_their_own_ways_in_and_out),
	        cmocka_unit_test(variables_are_live_until_their_last_read),
	        cmocka_unit_test(ranges_beyond_the_budget_count_as_live),
	        cmocka_unit_test(a_constant_count_weighs_its_loop),
	        cmocka_unit_test(a_way_that_stops_is_rare),
	        cmocka_unit_test(the_end_of_a_file_is_far_off),
	        cmocka_unit_test(a_deep_nest_saturates_and_recovers),
	};
	return cmocka_run_group_tests(tests, NULL, NULL);
}
