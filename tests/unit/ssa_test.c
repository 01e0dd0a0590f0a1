/* Versions on random flow graphs, checked against walks through them: a version must name the assignment that the
 * walk came through last. */
#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include "share/flow/ssa.h"

#include <cmocka.h>

enum { GRAPHS = 400, BLOCKS = 12, VARIABLES = 6, MAX_STATEMENTS = 3, STEPS = 200, WORD = 4 };

typedef struct Walk {
	const Procedure *procedure;
	const Ssa *ssa;
	int origin[VARIABLES]; /* the version that the last assignment made */
	int *origin_of;        /* by version: the same, as it was when the walk last passed its definition */
} Walk;

static int draw(uint64_t *seed, int bound)
{
	*seed = *seed * UINT64_C(6364136223846793005) + UINT64_C(1442695040888963407);
	return (int)((*seed >> 33) % (uint64_t)bound);
}

static void fill_block(Procedure *procedure, Block *block, uint64_t *seed)
{
	for (int count = draw(seed, MAX_STATEMENTS); count > 0; count--) {
		Node *value = draw(seed, 2) ? new_use(procedure, draw(seed, VARIABLES)) : new_word(procedure, 1);
		append_statement(block, new_assignment(procedure, draw(seed, VARIABLES), value));
	}
	Block *next = procedure->blocks.items[block->index % (BLOCKS - 1) + 1];
	Block *other = procedure->blocks.items[1 + draw(seed, BLOCKS - 1)];
	if (draw(seed, 3))
		end_with_branch(procedure, block, new_use(procedure, draw(seed, VARIABLES)), next, other);
	else
		end_with_jump(procedure, block, next);
}

static Procedure *random_procedure(Program *program, uint64_t *seed)
{
	Procedure *procedure = add_procedure(program, "f");
	start_statements(procedure, 0);
	while (procedure->variables.count < VARIABLES)
		add_variable(procedure, WORD);
	while (procedure->blocks.count < BLOCKS)
		new_block(procedure);
	for (int i = 0; i < BLOCKS; i++)
		fill_block(procedure, procedure->blocks.items[i], seed);
	return procedure;
}

static bool is_user(const Version *version, const Statement *statement)
{
	for (int i = 0; i < version->users.count; i++)
		if (version->users.items[i] == statement)
			return true;
	return false;
}

static void walk_statement(Walk *walk, const Statement *statement)
{
	for (int variable = 0; variable < VARIABLES; variable++) {
		int version = version_before(walk->ssa, variable, statement);
		if (version != NONE)
			assert_int_equal(walk->origin_of[version], walk->origin[variable]);
	}
	if (statement->operand_count && statement->operands[0]->op == OP_VARIABLE) {
		const Node *use = statement->operands[0];
		assert_true(variables_hold_before(walk->ssa, use, statement));
		assert_true(is_user(&walk->ssa->all.items[use->version], statement));
	}
	if (statement->variable != NONE)
		walk->origin[statement->variable] = walk->origin_of[statement->version] = statement->version;
}

static void walk_edge(Walk *walk, const Block *from, const Block *to)
{
	int way = 0;
	while (to->predecessors.items[way] != from)
		way++;
	const IntVector *phis = &walk->ssa->phis_at[to->index];
	for (int i = 0; i < phis->count; i++)
		walk->origin_of[phis->items[i]] = walk->origin_of[walk->ssa->all.items[phis->items[i]].incoming[way]];
}

static void walk_through(Walk *walk, uint64_t *seed)
{
	for (int variable = 0; variable < VARIABLES; variable++)
		walk->origin[variable] = walk->origin_of[variable] = variable;
	const Block *block = walk->procedure->blocks.items[0];
	for (int step = 0; step < STEPS; step++) {
		FOR_EACH_STATEMENT (statement, block)
			walk_statement(walk, statement);
		const Block *next = block->successors.items[draw(seed, block->successors.count)];
		walk_edge(walk, block, next);
		block = next;
	}
}

static void versions_name_the_last_assignment(void **state)
{
	(void)state;
	uint64_t seed = 1;
	for (int graph = 0; graph < GRAPHS; graph++) {
		Program program = {.word_size = WORD, .pointer_size = WORD};
		Procedure *procedure = random_procedure(&program, &seed);
		const Ssa *ssa = build_ssa(procedure, analyse_flow(procedure, &program.arena), &program.arena);
		Walk walk = {procedure, ssa, .origin_of = new_indexes(&program.arena, ssa->all.count)};
		walk_through(&walk, &seed);
		for (int v = 0; v < ssa->all.count; v++) {
			const Version *version = &ssa->all.items[v];
			assert_true(version->kind != VERSION_PHI || version->users.count || version->phis.count);
		}
		arena_free(&program.arena);
	}
}

int main(void)
{
	const struct CMUnitTest tests[] = {cmocka_unit_test(versions_name_the_last_assignment)};
	return cmocka_run_group_tests(tests, NULL, NULL);
}
