/* Scalar promotion. A variable takes a scalar's value before the loop and serves all its loads. Stores go to the
 * variable too, and reach memory only at the exits and before the statements that may see them; after a statement that
 * may change the scalar, it is loaded again. Where that would cost more, or store to memory that the program might have
 * only read, the stores stay as they are, and just the loads go. */
#include "share/algebra/simplify.h"
#include "share/base/ranking.h"
#include "share/cost/cost.h"
#include "share/transform/promotion.h"
#include "sr/scalars.h"
#include "sr/speculation.h"
#include "sr/techniques.h"
#include "sr/trips.h"

static const char *find_obstacle(const Scalar *scalar)
{
	LoopSummary *summary = scalar->summary;
	Procedure *procedure = summary->procedure;
	const Node *load = new_load(procedure, scalar->first.address, scalar->first.bytes);
	bool can_load = false;
	FOR_EACH (const Access *, access, scalar->accesses) {
		const Statement *statement = access->statement;
		if (statement->is_volatile)
			return "it is volatile";
		if (!access->load && statement->operands[1]->size != value_size(scalar))
			return "it takes a part of a larger value";
		can_load = can_load || (!tree_may_trap(procedure, load) && can_hoist(summary, load, statement));
	}
	if (!can_load)
		return "its address may be bad where the loop does not use it";
	bool is_always_there = is_safe_anywhere(procedure, load);
	for (int s = 0; s < summary->statements.count; s++) {
		const Statement *statement = summary->statements.items[s];
		int role = scalar->roles[s];
		if (!(role & MAY_CHANGE))
			continue;
		if (is_terminator(statement) || role & STORES ||
		    (role & LOADS && summary->context->effects->has_handlers &&
		     operands_may_trap(procedure, statement)))
			return "it may change in the middle of a statement";
		if (statement->kind != ST_STORE && !is_always_there)
			return "a call may change or free it";
	}
	return NULL;
}

/* What the loop gains, apart from the frame. Fills in the variable's traffic, and takes out that of the address. */
static int64_t estimate_gain(const Scalar *scalar, Pressure *pressure)
{
	LoopSummary *summary = scalar->summary;
	Procedure *procedure = summary->procedure;
	const Machine *machine = summary->machine;
	int words = value_size(scalar) / machine->word_size;
	int64_t access = access_cost(procedure, scalar->first.address) * words;
	int64_t transfer = access + cost(machine, COST_MOVE) * words;
	int64_t gain = -transfer * setup_weight(summary);
	Node *stand_in = new_stand_in(procedure, value_size(scalar));
	Traffic traffic = {0, setup_weight(summary), 0, 0};
	FOR_EACH (const Access *, own, scalar->accesses) {
		int64_t weight = weight_of(summary, own->statement);
		if (own->load || scalar->defers_stores)
			remove_reads(pressure, own->address, weight, true);
		if (own->load) {
			gain += saving_from(summary, own->statement, own->load, stand_in);
			traffic.reads += weight;
			continue;
		}
		traffic.writes += weight;
		traffic.reads += scalar->defers_stores ? 0 : weight;
		gain += (scalar->defers_stores ? access : -cost(machine, COST_MOVE)) * weight;
		gain -= own->bytes < machine->word_size ? cost(machine, COST_EXTEND) * weight : 0;
	}
	for (int f = 0; scalar->defers_stores && f < scalar->flushes.count; f++) {
		gain -= transfer * weight_of(summary, scalar->flushes.items[f]);
		traffic.reads += weight_of(summary, scalar->flushes.items[f]);
	}
	for (int s = 0; s < summary->statements.count; s++)
		if (scalar->roles[s] & MAY_CHANGE) {
			gain -= transfer * weight_of(summary, summary->statements.items[s]);
			traffic.writes += weight_of(summary, summary->statements.items[s]);
		}
	add_demand(pressure, value_size(scalar), traffic);
	return gain;
}

/* A counter in memory hides all the sequences that follow from it, so as a variable it gains more than its accesses. */
static int64_t gain_as_counter(const Scalar *scalar)
{
	LoopSummary *summary = scalar->summary;
	const Statement *step = NULL;
	FOR_EACH (const Access *, access, scalar->accesses) {
		if (step && !access->load)
			return 0;
		step = access->load ? step : access->statement;
	}
	if (!step || scalar->all_roles & MAY_SEE || summary->machine->goal != GOAL_TIME ||
	    !runs_each_iteration(summary, step))
		return 0;
	const Node *value = step->operands[1];
	bool is_counter =
	        is_constant_step(value) || sequence_of(loop_evolutions(summary), value, step) == SEQUENCE_LINEAR;
	return is_counter ? 2 * statement_cost(summary->procedure, step) * weight_of(summary, step) : 0;
}

/* Picks the better way to treat the stores. If it gains, the pressure is brought up to date. */
static bool pays(Scalar *scalar, Pressure *pressure)
{
	const Aliases *aliases = loop_aliases(scalar->summary);
	bool can_defer = (!scalar->may_flush_unstored || is_surely_writable(aliases, location_of(scalar))) &&
	                 !is_watched(aliases, location_of(scalar));
	Pressure through = *pressure, deferred = *pressure;
	int64_t before = frame_cost(pressure);
	scalar->defers_stores = false;
	int64_t through_gain = estimate_gain(scalar, &through);
	through_gain += before - frame_cost(&through);
	scalar->defers_stores = true;
	int64_t deferred_gain = can_defer ? estimate_gain(scalar, &deferred) + gain_as_counter(scalar) : 0;
	deferred_gain += before - frame_cost(&deferred);

	scalar->defers_stores = can_defer && deferred_gain >= through_gain;
	if (!is_worthwhile(scalar->summary, scalar->defers_stores ? deferred_gain : through_gain))
		return false;
	*pressure = scalar->defers_stores ? deferred : through;
	return true;
}

static Node *fetch(const Scalar *scalar)
{
	Procedure *procedure = scalar->summary->procedure;
	return new_load(procedure, copy_tree(procedure, scalar->address), scalar->first.bytes);
}

static Statement *write_back(const Scalar *scalar)
{
	Procedure *procedure = scalar->summary->procedure;
	return new_store(procedure, copy_tree(procedure, scalar->address), new_use(procedure, scalar->variable),
	                 scalar->first.bytes);
}

static void redirect_store(const Scalar *scalar, Statement *store)
{
	Procedure *procedure = scalar->summary->procedure;
	promote_store(procedure, store, scalar->variable, DOMAIN_UNSIGNED);
	if (scalar->first.bytes < word_size(procedure))
		simplify_operands(procedure, store);
	if (!scalar->defers_stores)
		insert_after(store, write_back(scalar));
}

static void replace_loads(Scalar *scalar)
{
	LoopSummary *summary = scalar->summary;
	Procedure *procedure = summary->procedure;
	LoopEntry entry = entry_of(summary);
	scalar->address = copy_tree(procedure, scalar->first.address);
	if (tree_depth(scalar->address) > 2 || tree_reads_memory(scalar->address))
		scalar->address = new_use(procedure, compute_on_entry(summary, scalar->address));
	scalar->variable = compute_on_entry(summary, fold_on_entry(&entry, fetch(scalar)));
	FOR_EACH (const Access *, access, scalar->accesses)
		if (access->load)
			*access->load = *new_use(procedure, scalar->variable);
}

static void replace_stores(const Scalar *scalar)
{
	LoopSummary *summary = scalar->summary;
	FOR_EACH (const Access *, access, scalar->accesses)
		if (!access->load)
			redirect_store(scalar, access->statement);
	for (int f = 0; scalar->defers_stores && f < scalar->flushes.count; f++)
		insert_before(scalar->flushes.items[f], write_back(scalar));
	for (int s = 0; s < summary->statements.count; s++)
		if (scalar->roles[s] & MAY_CHANGE)
			insert_after(summary->statements.items[s],
			             new_assignment(summary->procedure, scalar->variable, fetch(scalar)));
}

static Ranking rank_by_weight(const LoopSummary *summary, Scalars scalars)
{
	Ranking ranking = {0};
	for (int c = 0; c < scalars.count; c++) {
		add_ranked(summary->arena, &ranking, c, 0);
		FOR_EACH (const Access *, access, scalars.items[c].accesses)
			LAST(ranking).rank += weight_of(summary, access->statement);
	}
	sort_ranking(&ranking);
	return ranking;
}

static bool overlaps_any(const Scalar *scalar, Scalars others)
{
	for (int c = 0; c < others.count; c++)
		if (overlap_if_alike(loop_aliases(scalar->summary), location_of(scalar),
		                     location_of(&others.items[c])) != APART)
			return true;
	return false;
}

static bool is_worth_keeping(Scalar *scalar, Scalars chosen, Pressure *pressure)
{
	LoopSummary *summary = scalar->summary;
	if (!assign_roles(scalar))
		return false;
	const char *obstacle = overlaps_any(scalar, chosen) ? "it may overlap another that is" : find_obstacle(scalar);
	if (!obstacle) {
		place_flushes(scalar);
		obstacle = pays(scalar, pressure) ? NULL : "that would cost more than it saves";
	}
	if (obstacle)
		decline(summary->context, summary->procedure, scalar->first.statement, "memory not kept in a variable",
		        "%s", obstacle);
	return !obstacle;
}

bool keep_memory_in_variables(LoopSummary *summary)
{
	summarize_memory(summary);
	Scalars scalars = find_scalars(summary), chosen = {0};
	if (scalars.count == 0)
		return false;
	Ranking ranking = rank_by_weight(summary, scalars);
	Pressure pressure = loop_pressure(summary);
	FOR_EACH (Ranked, ranked, ranking) {
		Scalar *scalar = &scalars.items[ranked.index];
		if (summary->procedure->variables.count + chosen.count < summary->variable_limit &&
		    is_worth_keeping(scalar, chosen, &pressure) &&
		    rewrite(summary->context, summary->procedure, scalar->first.statement, "memory kept in a variable",
		            "%s", scalar->defers_stores ? "stores deferred" : "stores kept"))
			PUSH(summary->arena, chosen, *scalar);
	}
	/* All loads go first, because narrowing a stored value may rebuild the tree that they lie in. */
	for (int c = 0; c < chosen.count; c++)
		replace_loads(&chosen.items[c]);
	for (int c = 0; c < chosen.count; c++)
		replace_stores(&chosen.items[c]);
	return chosen.count > 0;
}
