/* A variable that is live across a recursive call must stay in the frame, but it may have a static copy: a
 * write-through cache, which serves its reads and is filled again after each such call. */
#include "ra/homes.h"
#include "share/base/disjoint_sets.h"
#include "share/base/ranking.h"

enum { MOST_CACHES = 8, MOST_CROSSINGS_WEIGHED = 20000 };

static bool is_live_after(const Timespan *timespan, const Statement *statement)
{
	const Timespan moment = {&(Interval){2 * statement->index + 1, 2 * statement->index + 2}, 1, 1};
	return are_rivals(timespan, &moment);
}

/* After a call, a refill also keeps its result from waiting on the stack. The slot is taken to be a short one. */
static int64_t gain_of_cache(const Procedure *procedure, const Census *census, int variable)
{
	const Machine *machine = machine_of(procedure);
	const Variable *cached = &procedure->variables.items[variable];
	Traffic traffic = census->traffic[variable], results = {{0}, {0}};
	Sites refills = cached->parameter == NONE ? (Sites){0} : site_in(procedure, procedure->blocks.items[0]);
	FOR_EACH (const Statement *, call, census->reentries) {
		if (call->variable == variable || !is_live_after(&census->timespans.of[variable], call))
			continue;
		add_sites(&refills, site_in(procedure, call->block));
		if (call->variable != NONE)
			add_sites(&results.writes, site_in(procedure, call->block));
	}
	int64_t offset = cached->parameter == NONE ? -cached->size : cached->parameter;
	int64_t before = weigh_in_frame(machine, (Traffic){.reads = traffic.reads}, cached->size, offset);
	add_sites(&traffic.writes, refills);
	results.reads = results.writes;
	return before - weigh_in_cell(machine, traffic, cached->size) - weigh_in_cell(machine, results, cached->size) -
	       weigh_in_frame(machine, (Traffic){.reads = refills}, cached->size, offset);
}

static Statement *new_copy(Procedure *procedure, int to, int from)
{
	return new_assignment(procedure, to, new_use(procedure, from));
}

static void add_cache(Procedure *procedure, const Census *census, int variable, Arena *scratch)
{
	int cache = add_variable(procedure, procedure->variables.items[variable].size);
	int *renamed = new_disjoint_sets(scratch, procedure->variables.count);
	renamed[variable] = cache;
	rename_variables(procedure, renamed);
	FOR_EACH (Block *, block, procedure->blocks)
		FOR_EACH_STATEMENT (statement, block)
			if (statement->variable == cache)
				insert_after(statement, new_copy(procedure, variable, cache));
	FOR_EACH (Statement *, call, census->reentries)
		if (call->variable != cache && is_live_after(&census->timespans.of[variable], call))
			insert_after(call, new_copy(procedure, cache, variable));
	if (procedure->variables.items[variable].parameter != NONE)
		insert_before(procedure->blocks.items[0]->first, new_copy(procedure, cache, variable));
}

void cache_saved_variables(Procedure *procedure, const Context *context)
{
	if (!context->effects->summaries[procedure->index].may_reenter)
		return;
	Census census = take_census(procedure, context);
	if ((int64_t)census.reentries.count * procedure->variables.count > MOST_CROSSINGS_WEIGHED)
		return;
	Ranking ranking = {0};
	for (int v = 0; v < procedure->variables.count; v++) {
		int64_t gain = census.must_stay[v] && !procedure->variables.items[v].score
		                       ? gain_of_cache(procedure, &census, v)
		                       : 0;
		if (gain > 0)
			add_ranked(context->scratch, &ranking, v, gain);
	}
	sort_ranking(&ranking);
	for (int i = 0; i < ranking.count && i < MOST_CACHES; i++)
		if (rewrite(context, procedure, NULL, "variable given a static copy", "v%d", ranking.items[i].index))
			add_cache(procedure, &census, ranking.items[i].index, context->scratch);
}
