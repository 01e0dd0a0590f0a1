/* The analysis manager: a cache of what is known about one procedure. The flow comes first in its arena, so that all
 * that depends on the statements can be given back while the flow stays. Under --verify, a fingerprint of the code
 * shows whether what is kept is still true. */
#include "share/pass/analyses.h"

#include "share/base/map.h"

/* What a change of the statements makes stale. */
typedef struct StatementFacts {
	const Ssa *ssa;
	const Liveness *liveness;
	const Aliases *aliases;
	Ranges *ranges;
	uint64_t fingerprint; /* 0 if there are no facts, or no --verify */
} StatementFacts;

struct Analyses {
	Arena arena;
	bool verifies;
	Procedure *procedure; /* NULL if nothing is kept */
	const Context *context;
	/* The program's and the procedure's counts when last seen. If they have moved on, another was at work. */
	int64_t rewrites;
	int times_analysed;

	bool has_predecessors;
	const Flow *flow;
	ArenaMark after_flow;
	uint64_t flow_fingerprint;
	StatementFacts facts;
};

static uint64_t fingerprint_flow(const Procedure *procedure)
{
	uint64_t hash = 0;
	FOR_EACH (const Block *, block, procedure->blocks) {
		hash = mix_hash(mix_hash(hash, (uintptr_t)block), (uint64_t)block->successors.count);
		FOR_EACH (Block *, successor, block->successors)
			hash = mix_hash(hash, (uintptr_t)successor);
	}
	return hash;
}

static void fingerprint_node(Node **place, void *state)
{
	uint64_t *hash = state;
	*hash = mix_hash(mix_hash(*hash, (uintptr_t)*place), hash_node(*place));
}

static uint64_t fingerprint_statements(const Procedure *procedure)
{
	uint64_t hash = (uint64_t)procedure->variables.count;
	FOR_EACH (Block *, block, procedure->blocks)
		FOR_EACH_STATEMENT (statement, block) {
			hash = mix_hash(mix_hash(hash, (uintptr_t)statement),
			                pair_key(statement->kind, statement->variable));
			visit_operands(statement, fingerprint_node, &hash);
		}
	return hash | 1;
}

static void verify_flow(const Analyses *analyses)
{
	if (analyses->verifies && analyses->flow_fingerprint != fingerprint_flow(analyses->procedure))
		fault("the flow is stale: an edge or a block was changed, and that was not reported");
}

static void verify_statements(const Analyses *analyses)
{
	if (analyses->facts.fingerprint && analyses->facts.fingerprint != fingerprint_statements(analyses->procedure))
		fault("an analysis is stale: a statement was changed, and that was not reported");
}

static void drop_statement_facts(Analyses *analyses)
{
	arena_release(&analyses->arena, analyses->after_flow);
	analyses->facts = (StatementFacts){0};
}

static void start_afresh(Analyses *analyses)
{
	analyses->has_predecessors = false;
	analyses->flow = NULL;
	analyses->after_flow = (ArenaMark){0};
	drop_statement_facts(analyses);

	Procedure *procedure = analyses->procedure;
	number_blocks(procedure);
	remove_unreachable_blocks(procedure, &analyses->arena);
	analyses->times_analysed = ++procedure->times_analysed;
	analyses->flow_fingerprint = analyses->verifies ? fingerprint_flow(procedure) : 0;
}

Analyses *open_analyses(Procedure *procedure, const Context *context)
{
	Analyses *analyses = context->analyses;
	bool still_hold = analyses->procedure == procedure && analyses->rewrites == context->program->rewrites &&
	                  analyses->times_analysed == procedure->times_analysed;
	analyses->procedure = procedure;
	analyses->context = context;
	report_change(analyses, still_hold ? CHANGED_NOTHING : CHANGED_FLOW);
	return analyses;
}

bool report_change(Analyses *analyses, ChangeKind change)
{
	if (change == CHANGED_FLOW)
		start_afresh(analyses);
	else if (change == CHANGED_STATEMENTS)
		drop_statement_facts(analyses);
	verify_flow(analyses);
	verify_statements(analyses);
	analyses->rewrites = analyses->context->program->rewrites;
	return change != CHANGED_NOTHING;
}

static void keep_with_flow(Analyses *analyses)
{
	analyses->has_predecessors = true;
	analyses->after_flow = arena_mark(&analyses->arena);
	analyses->times_analysed = analyses->procedure->times_analysed;
}

static void keep_with_statements(Analyses *analyses)
{
	if (analyses->verifies && !analyses->facts.fingerprint)
		analyses->facts.fingerprint = fingerprint_statements(analyses->procedure);
	analyses->times_analysed = analyses->procedure->times_analysed;
}

void need_predecessors(Analyses *analyses)
{
	if (analyses->has_predecessors)
		return;
	verify_flow(analyses);
	find_predecessors(analyses->procedure, &analyses->arena);
	keep_with_flow(analyses);
}

const Flow *get_flow(Analyses *analyses)
{
	if (!analyses->flow) {
		verify_flow(analyses);
		analyses->flow = analyse_flow(analyses->procedure, &analyses->arena);
		keep_with_flow(analyses);
	}
	return analyses->flow;
}

const Ssa *get_ssa(Analyses *analyses)
{
	if (!analyses->facts.ssa) {
		verify_flow(analyses);
		analyses->facts.ssa = build_ssa(analyses->procedure, get_flow(analyses), &analyses->arena);
		keep_with_statements(analyses);
	}
	return analyses->facts.ssa;
}

const Liveness *get_liveness(Analyses *analyses)
{
	if (!analyses->facts.liveness) {
		verify_flow(analyses);
		get_flow(analyses);
		analyses->facts.liveness = analyse_liveness(analyses->procedure, &analyses->arena);
		keep_with_statements(analyses);
	}
	return analyses->facts.liveness;
}

const Aliases *get_aliases(Analyses *analyses)
{
	if (!analyses->facts.aliases) {
		analyses->facts.aliases =
		        analyse_aliases(analyses->procedure, analyses->context->effects, &analyses->arena);
		keep_with_statements(analyses);
	}
	return analyses->facts.aliases;
}

Ranges *get_ranges(Analyses *analyses)
{
	if (!analyses->facts.ranges) {
		const Context *context = analyses->context;
		const Ssa *ssa = get_ssa(analyses);
		analyses->facts.ranges = analyse_ranges(analyses->procedure, analyses->flow, ssa, context->effects,
		                                        context->program_ranges, &analyses->arena);
	}
	return analyses->facts.ranges;
}

Analyses *new_analyses(Arena *arena, bool verifies)
{
	Analyses *analyses = NEW(arena, Analyses);
	analyses->verifies = verifies;
	return analyses;
}

void forget_analyses(Analyses *analyses)
{
	analyses->procedure = NULL;
}

void free_analyses(Analyses *analyses)
{
	arena_free(&analyses->arena);
}
