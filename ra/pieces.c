/* Items, zones, and the pieces and links that they make. */
#include "ra/ra.h"
#include "share/base/ranking.h"
#include "share/cost/cost.h"
#include "share/cost/stack_results.h"
#include "share/pass/analyses.h"

/* Every item that is live through a zone has a piece there, so their number and their nesting are bounded. */
enum { MOST_ZONES = 96, MOST_NESTED_ZONES = 12 };

static void find_items(Allocation *allocation)
{
	Procedure *procedure = allocation->procedure;
	const Machine *machine = machine_of(procedure);
	for (int v = 0; v < procedure->variables.count; v++)
		procedure->variables.items[v].score = 0;
	allocation->flow = get_flow(open_analyses(procedure, allocation->context));
	int first_constant = procedure->variables.count;
	Nodes constants = name_constants(allocation);

	const VariableUse *uses = find_variable_uses(procedure, allocation->scratch);
	Statement *const *stacked = find_stacked_results(procedure, uses, allocation->scratch);
	const bool *is_short_lived = find_short_lived(procedure, uses, allocation->scratch);
	allocation->items = NEW_ARRAY(allocation->scratch, Item, procedure->variables.count);
	for (int v = 0; v < procedure->variables.count; v++) {
		Item *item = &allocation->items[v];
		item->constant = v < first_constant ? NULL : constants.items[v - first_constant];
		item->is_assigned = uses[v].assignments;
		item->is_short_lived = is_short_lived[v];
		item->reload_cost =
		        (item->constant ? tree_cost(procedure, item->constant) : cost(machine, COST_FRAME_READ)) +
		        (machine->has_memory_operands ? cost(machine, COST_MOVE) : 0);
		item->reload_cost = (int)larger(item->reload_cost, cost(machine, COST_MOVE));
		for (RegisterClass kind = 0; kind < CLASS_COUNT; kind++)
			item->fits[kind] =
			        !stacked[v] && machine->registers[kind] &&
			        fits_class(procedure, procedure->variables.items[v].size, uses[v].roles, kind);
	}
}

/* For size, a move at the edge of a loop never pays. */
static void choose_zones(Allocation *allocation)
{
	Arena *scratch = allocation->scratch;
	const Flow *flow = allocation->flow;
	Ranking hottest = {0};
	int *height = NEW_ARRAY(scratch, int, flow->loops.count);
	for (int l = 0; l < flow->loops.count && machine_of(allocation->procedure)->goal == GOAL_TIME; l++) {
		const Loop *loop = flow->loops.items[l];
		if (loop->parent)
			height[loop->parent->index] = (int)larger(height[loop->parent->index], height[l] + 1);
		if (height[l] < MOST_NESTED_ZONES)
			add_ranked(scratch, &hottest, l, loop->header->frequency);
	}
	sort_ranking(&hottest);
	bool *is_zone = NEW_ARRAY(scratch, bool, flow->loops.count);
	for (int i = 0; i < hottest.count && i < MOST_ZONES; i++)
		is_zone[hottest.items[i].index] = true;

	int *zone_of_loop = NEW_ARRAY(scratch, int, flow->loops.count);
	PUSH(scratch, allocation->zones, ((Zone){.parent = NONE}));
	for (int l = flow->loops.count - 1; l >= 0; l--) {
		const Loop *loop = flow->loops.items[l];
		int around = loop->parent ? zone_of_loop[loop->parent->index] : 0;
		zone_of_loop[l] = is_zone[l] ? allocation->zones.count : around;
		if (is_zone[l])
			PUSH(scratch, allocation->zones, ((Zone){.loop = loop, .parent = around}));
	}
	allocation->zone_of = NEW_ARRAY(scratch, int, flow->order.count);
	FOR_EACH (const Block *, block, flow->order)
		allocation->zone_of[block->index] = block->loop ? zone_of_loop[block->loop->index] : 0;
}

static void note_assignments(Allocation *allocation, const Block *block)
{
	FOR_EACH_STATEMENT (statement, block) {
		if (statement->variable == NONE)
			continue;
		for (int z = allocation->zone_of[block->index]; z > 0; z = allocation->zones.items[z].parent) {
			Map *assigned = &allocation->zones.items[z].assigned;
			if (map_get(assigned, (uint64_t)statement->variable) != NONE)
				break;
			map_put(allocation->scratch, assigned, (uint64_t)statement->variable, true);
		}
	}
}

int piece_in(const Allocation *allocation, int variable, const Block *block)
{
	return map_get(&allocation->piece_index, pair_key(variable, allocation->zone_of[block->index]));
}

static void cut_into_pieces(Allocation *allocation, int variable, const Timespans *timespans)
{
	Arena *scratch = allocation->scratch;
	Item *item = &allocation->items[variable];
	if (timespans->liveness->is_unbounded[variable] ||
	    (!item->fits[CLASS_GENERAL] && !item->fits[CLASS_POINTER] && !item->fits[CLASS_FLOAT]))
		return;
	int index = NONE;
	FOR_EACH (Interval, interval, timespans->of[variable]) {
		const Block *block = timespans->block_at[interval.start / 2];
		int zone = allocation->zone_of[block->index];
		if (index == NONE || allocation->pieces.items[index].zone != zone)
			index = piece_in(allocation, variable, block);
		if (index == NONE) {
			index = allocation->pieces.count;
			PUSH(scratch, allocation->pieces,
			     ((Piece){.variable = variable, .zone = zone, .place = AT_HOME, .trial_place = AT_HOME}));
			PUSH(scratch, item->pieces, index);
			map_put(scratch, &allocation->piece_index, pair_key(variable, zone), index);
		}
		Timespan *timespan = &allocation->pieces.items[index].timespan;
		if (timespan->count && LAST(*timespan).end == interval.start)
			LAST(*timespan).end = interval.end;
		else
			PUSH(scratch, *timespan, interval);
	}
}

void set_link_cost(Allocation *allocation, Link *link, int64_t now)
{
	allocation->pieces.items[link->from].link_costs += now - link->cost;
	allocation->pieces.items[link->to].link_costs += now - link->cost;
	link->cost = now;
}

void add_link(Allocation *allocation, Link link, int64_t weight)
{
	const Machine *machine = machine_of(allocation->procedure);
	Piece *from = &allocation->pieces.items[link.from], *to = &allocation->pieces.items[link.to];
	int64_t load = weight * allocation->items[(link.is_copy ? from : to)->variable].reload_cost;
	int64_t store = link.is_home_fresh ? 0 : weight * cost(machine, COST_FRAME_WRITE);
	link.costs[false][false] = weight * cost(machine, COST_MOVE);
	link.costs[false][true] = store;
	link.costs[true][false] = load;
	link.costs[true][true] = link.is_copy ? load + store : 0;
	set_link_cost(allocation, &link, link.costs[true][true]);
	PUSH(allocation->scratch, from->links, allocation->links.count);
	PUSH(allocation->scratch, to->links, allocation->links.count);
	PUSH(allocation->scratch, allocation->links, link);
}

/* The zone that the edge leaves, if it goes straight to the zone around that one; else NONE. */
static int zone_left(const Allocation *allocation, Edge edge)
{
	int zone = allocation->zone_of[edge.from->index];
	while (zone > 0 && allocation->zones.items[zone].parent != allocation->zone_of[edge.to->index])
		zone = allocation->zones.items[zone].parent;
	return zone > 0 ? zone : NONE;
}

/* A value that was at home outside a loop is still there after it, unless the loop assigns it. That needs the loop to
 * be entered from that very zone, as it is if it has a preheader there. */
static bool is_home_fresh(const Allocation *allocation, int variable, Edge edge, int left)
{
	if (!allocation->items[variable].is_assigned)
		return true;
	if (left == NONE || map_get(&allocation->zones.items[left].assigned, (uint64_t)variable) != NONE)
		return false;
	const Loop *loop = allocation->zones.items[left].loop;
	for (int i = 0; i < loop->header->predecessors.count; i++) {
		const Block *source = loop->header->predecessors.items[i];
		if (i >= MOST_ZONES || (!loop_contains(loop, source) &&
		                        allocation->zone_of[source->index] != allocation->zone_of[edge.to->index]))
			return false;
	}
	return true;
}

static void link_edge(Allocation *allocation, Edge edge, const IntVector *live)
{
	int left = edge.from ? zone_left(allocation, edge) : NONE;
	int64_t weight = edge.from ? edge_frequency(edge.from, edge.to) : FREQUENCY_UNIT;
	FOR_EACH (int, variable, *live) {
		int to = piece_in(allocation, variable, edge.to);
		bool has_value = allocation->items[variable].constant ||
		                 allocation->procedure->variables.items[variable].parameter != NONE;
		if (to == NONE || (!edge.from && !has_value))
			continue;
		Link link = {.from = edge.from ? piece_in(allocation, variable, edge.from) : PIECE_ON_ENTRY,
		             .to = to,
		             .is_home_fresh = is_home_fresh(allocation, variable, edge, left),
		             .edge = edge};
		add_link(allocation, link, weight);
	}
}

void divide_items(Allocation *allocation)
{
	Procedure *procedure = allocation->procedure;
	find_items(allocation);
	Timespans timespans = find_timespans(procedure, allocation->scratch);
	allocation->moment_count = timespans.moment_count;
	choose_zones(allocation);
	PUSH(allocation->scratch, allocation->pieces, ((Piece){.place = AT_HOME, .trial_place = AT_HOME}));
	FOR_EACH (Block *, block, procedure->blocks)
		note_assignments(allocation, block);
	for (int v = 0; v < procedure->variables.count; v++)
		cut_into_pieces(allocation, v, &timespans);

	RESERVE(allocation->scratch, allocation->links, 2 * allocation->pieces.count);
	link_edge(allocation, (Edge){NULL, procedure->blocks.items[0]}, &timespans.liveness->live_in[0]);
	for (int b = 0; b < procedure->blocks.count; b++) {
		Block *block = procedure->blocks.items[b];
		FOR_EACH (Block *, predecessor, block->predecessors)
			if (allocation->zone_of[predecessor->index] != allocation->zone_of[b])
				link_edge(allocation, (Edge){predecessor, block}, &timespans.liveness->live_in[b]);
	}
}
