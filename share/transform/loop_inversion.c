/* Loop inversion. A loop that starts with its test gets a copy of that test in front of it, as a guard. The original
 * is then the loop's end: an iteration takes one branch and no jump, and the body runs whenever the loop is entered,
 * which lets SR move more out of it. Where bytes are too dear, that is done only if the guard is known to pass, and
 * so is nothing. */
#include "share/transform/control_flow.h"

#include "share/cost/cost.h"
#include "share/ir/clone.h"
#include "share/transform/copying.h"
#include "share/values/path_query.h"

enum { MAX_TEST_BLOCKS = 8, MAX_TEST_EFFORT = 96 };

/* The loop's first blocks, which lead only out of the loop and to the next one: the start of its body. */
typedef struct Test {
	const Loop *loop;
	int length; /* 0 if the loop stays as it is */
	bool is_guarded;
	int guard_bytes;
} Test;

static Block *body_of(Test test)
{
	return test.loop->blocks.items[test.length];
}

static bool is_tested_at_bottom(const Loop *loop)
{
	FOR_EACH (Block *, latch, loop->latches)
		if (branch_out_of(loop, latch))
			return true;
	return false;
}

static bool is_whole_test(Test test)
{
	for (int i = 0; i < test.length; i++)
		FOR_EACH (const Block *, target, test.loop->blocks.items[i]->successors)
			if (target == test.loop->header ||
			    (loop_contains(test.loop, target) && target->order > body_of(test)->order))
				return false;
	return branch_out_of(test.loop, test.loop->blocks.items[test.length - 1]) != NULL;
}

/* Pascal's and Modula-2's `for` does its work, tests a counter, and only then steps: to copy all that comes before
 * the test would be to peel the loop. */
static bool holds_the_work(const Procedure *procedure, Test test)
{
	const Block *last = test.loop->blocks.items[test.length - 1];
	return last == test_before_steps(procedure, test.loop) && (test.length > 1 || last->first != last->last);
}

/* The shortest test that there is, and then what && joins to it. */
static Test find_test(const Loop *loop)
{
	Test found = {.loop = loop};
	int effort = 0;
	for (int length = 1; length < loop->blocks.count && length <= MAX_TEST_BLOCKS; length++) {
		const Block *block = loop->blocks.items[length - 1];
		effort += copying_effort(block, MAX_TEST_EFFORT);
		if (block->loop != loop || effort > MAX_TEST_EFFORT || (found.length && block->first != block->last))
			break;
		Test test = {loop, length, .is_guarded = true};
		if (!is_whole_test(test))
			continue;
		if (found.length &&
		    branch_out_of(loop, block) != branch_out_of(loop, loop->blocks.items[found.length - 1]))
			break;
		found = test;
	}
	return found;
}

static bool always_enters(Procedure *procedure, const Context *context, Test test)
{
	const Block *header = test.loop->header;
	PathQuery query = query_decision((Paths){procedure, context->effects, NULL, context->scratch}, header);
	FOR_EACH (const Block *, way, header->predecessors)
		if (!loop_contains(test.loop, way) && successor_on_edge(query, header, way, header) != body_of(test))
			return false;
	return true;
}

/* Prices the guard too. Beside the jump, an iteration is taken to save an addition that SR can then move out. */
static const char *guard_obstacle(const Procedure *procedure, Test *test)
{
	const Machine *machine = machine_of(procedure);
	if (machine->goal == GOAL_SIZE)
		return "the code would grow";
	if (test->length == 0 || holds_the_work(procedure, *test))
		return "it does not start with a short test";
	/* The guard takes the place of the jump back to the test. */
	test->guard_bytes = -size_cost(machine, COST_JUMP);
	for (int i = 0; i < test->length; i++)
		test->guard_bytes += block_bytes(procedure, test->loop->blocks.items[i]);
	if (!is_worth_bytes(procedure, test->loop->header, test->guard_bytes,
	                    cost(machine, COST_JUMP) + cost(machine, COST_ADD)))
		return "it does not run often enough for its size";
	return NULL;
}

/* `tests` has the plans for the inner loops. */
static Test plan_inversion(Procedure *procedure, const Context *context, const Loop *loop, const Test *tests)
{
	Test none = {.loop = loop};
	if (is_tested_at_bottom(loop))
		return none;
	Test test = find_test(loop), unguarded = {loop, .length = 1};
	const char *obstacle = guard_obstacle(procedure, &test);
	if (loop->blocks.count > 1 && loop->header->first == loop->header->last && (obstacle || test.length == 1) &&
	    is_whole_test(unguarded) && always_enters(procedure, context, unguarded)) {
		test = unguarded;
	} else if (obstacle) {
		decline(context, procedure, loop->header->last, "loop not inverted", "%s", obstacle);
		return none;
	}
	if (is_loop_header(body_of(test)) && tests[body_of(test)->loop->index].length == 0) {
		decline(context, procedure, loop->header->last, "loop not inverted",
		        "it would share a header with its inner loop");
		return none;
	}
	return test;
}

static Block *copy_test(Procedure *procedure, Test test, Arena *scratch)
{
	Block **copies = clone_blocks(procedure, test.loop->blocks.items, test.length, scratch);
	for (int i = 0; i < test.length; i++)
		add_to_predecessors(copies[i], scratch);
	return copies[0];
}

static void invert(Procedure *procedure, const Context *context, Test test)
{
	Block *header = test.loop->header;
	spend_bytes(procedure->program, test.guard_bytes);
	Block *start = test.is_guarded ? copy_test(procedure, test, context->scratch) : body_of(test);
	FOR_EACH (Block *, way, header->predecessors)
		if (!loop_contains(test.loop, way)) {
			redirect_edges(way, header, start);
			PUSH(context->scratch, start->predecessors, way);
		}
}

/* Outer loops go first: a new block then counts as outside every loop that is still to come, and rightly. */
bool invert_loops(Procedure *procedure, const Context *context)
{
	Analyses *analyses = open_analyses(procedure, context);
	const Flow *flow = get_flow(analyses);
	Test *tests = NEW_ARRAY(context->scratch, Test, flow->loops.count);
	for (int i = 0; i < flow->loops.count; i++)
		tests[i] = plan_inversion(procedure, context, flow->loops.items[i], tests);

	bool changed = false;
	for (int i = flow->loops.count - 1; i >= 0; i--)
		if (tests[i].length &&
		    rewrite(context, procedure, tests[i].loop->header->last, "loop inverted", NULL)) {
			invert(procedure, context, tests[i]);
			changed = true;
		}
	return report_change(analyses, changed ? CHANGED_FLOW : CHANGED_NOTHING);
}
