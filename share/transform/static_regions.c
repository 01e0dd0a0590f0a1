/* Regions of a frame that become part of a static frame: arrays, records, and whatever else has its address taken. */
#include "share/base/integer.h"
#include "share/base/ranking.h"
#include "share/cost/frame_use.h"
#include "share/cost/heat.h"
#include "share/pass/analyses.h"
#include "share/transform/static_frames.h"

/* So much of the reserve in a small address space is there for the stack, which a huge frame would have needed. */
enum { STACK_IN_RESERVE = 12288 };

typedef struct RegionUse {
	Sites addresses; /* every mention */
	Sites accesses;  /* those of them that are loaded from or stored to at once */
	bool must_stay;
	Cell cell; /* where its offset 0 has gone */
} RegionUse;

typedef struct Survey {
	Procedure *procedure;
	RegionUse *uses; /* by region */
	Sites site;      /* of the block at hand */
} Survey;

typedef struct Policy {
	bool is_huge_only;
	bool can_move_links;
} Policy;

/* The region that the node is an address in, or NONE. */
static int region_of(const Node *node)
{
	if (node->op == OP_FRAME)
		return REGION_LOCALS;
	return node->op == OP_LOCAL ? node->id : NONE;
}

static void note_node(Node **place, void *state)
{
	Survey *survey = state;
	const Node *node = *place;
	if (region_of(node) != NONE)
		add_sites(&survey->uses[region_of(node)].addresses, survey->site);
	if (node->op == OP_LOAD && node->kids[0]->op == OP_LOCAL)
		add_sites(&survey->uses[node->kids[0]->id].accesses, survey->site);
}

static Survey survey_regions(Procedure *procedure, const Context *context)
{
	Arena *scratch = context->scratch;
	Survey survey = {.procedure = procedure, .uses = NEW_ARRAY(scratch, RegionUse, procedure->regions.count)};
	for (int r = 0; r < procedure->regions.count; r++)
		survey.uses[r].cell.object = NONE;
	get_flow(open_analyses(procedure, context));
	FOR_EACH (Block *, block, procedure->blocks) {
		survey.site = site_in(procedure, block);
		FOR_EACH_STATEMENT (statement, block) {
			visit_operands(statement, note_node, &survey);
			if (statement->kind == ST_STORE && statement->operands[0]->op == OP_LOCAL)
				add_sites(&survey.uses[statement->operands[0]->id].accesses, survey.site);
			if (statement->kept_region != NONE)
				survey.uses[statement->kept_region].must_stay = true;
		}
	}
	return survey;
}

static int64_t gain_of(const Machine *machine, const RegionUse *use)
{
	Sites values = {use->addresses.count - use->accesses.count, use->addresses.weight - use->accesses.weight};
	return weigh_key(machine, use->accesses, COST_FRAME_READ) -
	       weigh_key(machine, use->accesses, COST_GLOBAL_ACCESS) + weigh_key(machine, values, COST_LOCAL_ADDRESS) -
	       weigh_key(machine, values, COST_GLOBAL_ADDRESS);
}

/* The whole words that hold the region, less the vacant bytes at its ends. */
static Span occupied_part(const Procedure *procedure, const Region *region, Arena *scratch)
{
	Ranking order = {0};
	for (int i = 0; i < region->vacant.count; i++)
		add_ranked(scratch, &order, i, region->vacant.items[i].offset);
	sort_ranking(&order);
	int64_t low = region->low, high = region->high;
	for (int i = 0; i < order.count; i++) {
		Span top = region->vacant.items[order.items[i].index];
		Span bottom = region->vacant.items[order.items[order.count - 1 - i].index];
		high = top.offset + top.size >= high ? smaller(high, top.offset) : high;
		low = bottom.offset <= low ? larger(low, bottom.offset + bottom.size) : low;
	}
	int word = word_size(procedure);
	low -= (low % word + word) % word;
	return (Span){low, larger(high - low, word)};
}

static void move_address(Node **place, void *state)
{
	const Survey *survey = state;
	int region = region_of(*place);
	if (region == NONE || survey->uses[region].cell.object == NONE)
		return;
	Cell cell = survey->uses[region].cell;
	cell.offset += (*place)->value;
	*place = cell_address(survey->procedure, cell);
}

static bool is_huge(const Procedure *procedure, const Region *region)
{
	return machine_of(procedure)->stack_bytes && region->high - region->low > machine_of(procedure)->stack_bytes;
}

/* The most gain for a byte of room comes first. */
static Ranking rank_regions(const Survey *survey, const Policy *policy, Arena *scratch)
{
	const Procedure *procedure = survey->procedure;
	Ranking ranking = {0};
	for (int r = REGION_LOCALS; r < procedure->regions.count; r++) {
		const Region *region = &procedure->regions.items[r];
		const RegionUse *use = &survey->uses[r];
		int64_t gain = gain_of(machine_of(procedure), use);
		if (!use->addresses.count || use->must_stay ||
		    !(policy->is_huge_only ? is_huge(procedure, region) : gain > 0) ||
		    (r == REGION_LOCALS && !policy->can_move_links && is_frame_pinned(procedure)))
			continue;
		add_ranked(scratch, &ranking, r, gain / larger(region->high - region->low, 1));
	}
	sort_ranking(&ranking);
	return ranking;
}

static bool has_candidate(const Procedure *procedure, const Policy *policy)
{
	for (int r = REGION_LOCALS; r < procedure->regions.count; r++)
		if (!policy->is_huge_only || is_huge(procedure, &procedure->regions.items[r]))
			return true;
	return false;
}

static void move_regions(Procedure *procedure, StaticFrames *frames, void *state)
{
	const Policy *policy = state;
	const Context *context = frames->context;
	if (context->effects->summaries[procedure->index].may_reenter || !has_candidate(procedure, policy))
		return;
	Survey survey = survey_regions(procedure, context);
	Ranking ranking = rank_regions(&survey, policy, context->scratch);
	FOR_EACH (Ranked, ranked, ranking) {
		int index = ranked.index;
		Span part = occupied_part(procedure, &procedure->regions.items[index], context->scratch);
		if (part.size > frames->room) {
			decline(context, procedure, NULL, "frame not made static", "there is no room for region %d",
			        index);
		} else if (rewrite(context, procedure, NULL, "frame made static", "region %d%s", index,
		                   policy->is_huge_only ? ", which is larger than the stack" : "")) {
			survey.uses[index].cell = take_cell(frames, procedure, part.size);
			survey.uses[index].cell.offset -= part.offset;
			procedure->regions.items[index] = (Region){0};
		}
	}
	visit_nodes(procedure, move_address, &survey);
}

static bool follows_link_to_parameters(const Statement *statement)
{
	for (int i = 0; i < statement->operand_count; i++)
		if (tree_has(statement->operands[i], OP_ARGUMENTS))
			return true;
	return false;
}

/* A static link that only ever leads to locals may as well point into static data. */
static bool links_lead_only_to_locals(const Program *program)
{
	FOR_EACH (const Procedure *, procedure, program->procedures)
		if (procedure->form == BODY_LINES || any_statement(procedure, follows_link_to_parameters))
			return false;
	return true;
}

void move_busy_regions(StaticFrames *frames, int64_t limit)
{
	Policy policy = {.can_move_links = links_lead_only_to_locals(frames->context->program)};
	for_each_static_frame(frames, limit, move_regions, &policy);
}

/* Such a program may work by the luck of its layout, which optimizing changes. */
void move_huge_regions(StaticFrames *frames)
{
	Program *program = frames->context->program;
	if (!program->machine.stack_bytes)
		return;
	Policy policy = {.is_huge_only = true, .can_move_links = links_lead_only_to_locals(program)};
	for_each_static_frame(frames, free_memory(program) + STACK_IN_RESERVE, move_regions, &policy);
}
