/* Short offsets are cheaper, so the variables that the code names most often come first, and then the regions,
 * smallest first. Slots that are to be registers come last, where some back ends trim them off. */
#include "ca/lower/frame.h"

#include "ca/errata/errata.h"
#include "share/base/integer.h"
#include "share/base/ranking.h"
#include "share/cost/cost.h"
#include "share/cost/register_class.h"

/* Back ends scale a score and keep it in 16 bits. */
enum { HIGHEST_SCORE = 4000, HOLES_SEARCHED = 8 };

typedef struct Usage {
	int count;
	int64_t weight;
	bool is_assigned;
} Usage;

typedef struct Layout {
	Procedure *procedure;
	const Effects *effects;
	Arena *scratch;
	Frame frame;
	Usage *usage;
	bool *is_region_used;
	bool spoils_pointer; /* see IDIOM_SPARE_POINTER */
	int64_t weight;      /* of the block being counted */
	VECTOR(Span) holes;
	int first_hole;
} Layout;

static void count_node(Node **place, void *state)
{
	Layout *layout = state;
	const Node *node = *place;
	if (node->op == OP_LOCAL)
		layout->frame.has_regions = layout->is_region_used[node->id] = true;
	if ((node->op == OP_DIVIDE || node->op == OP_REMAINDER) && node->size > word_size(layout->procedure))
		layout->spoils_pointer = true;
	if (node->op == OP_VARIABLE) {
		layout->usage[node->id].count++;
		layout->usage[node->id].weight += layout->weight;
	}
}

static void count_usage(Layout *layout)
{
	const Procedure *procedure = layout->procedure;
	FOR_EACH (Block *, block, procedure->blocks) {
		layout->weight = block_weight(procedure, block);
		FOR_EACH_STATEMENT (statement, block) {
			visit_operands(statement, count_node, layout);
			if (statement->kind == ST_SWITCH && statement->operands[0]->size > word_size(procedure))
				layout->spoils_pointer = true;
			if (statement->kept_region != NONE)
				layout->is_region_used[statement->kept_region] = true;
			if (statement->variable == NONE || is_undefining(statement))
				continue;
			Usage *usage = &layout->usage[statement->variable];
			*usage = (Usage){usage->count + 1, usage->weight + layout->weight, true};
		}
	}
}

/* Without RA, the back end chooses among all variables by how much they are used. */
static void score_by_usage(Layout *layout)
{
	Procedure *procedure = layout->procedure;
	const unsigned *roles = find_roles(procedure, layout->scratch);
	for (int v = 0; v < procedure->variables.count; v++) {
		Slot *slot = &layout->frame.slots[v];
		int size = procedure->variables.items[v].size;
		slot->register_class = natural_class(roles[v]);
		if (fits_class(procedure, size, roles[v], slot->register_class))
			slot->score = (int)smaller(layout->usage[v].weight / FREQUENCY_UNIT, HIGHEST_SCORE);
	}
}

/* The back end has a register for so many claims, the best first, before it comes to one that a call may spoil. */
static void drop_unsafe_claims(Layout *layout, RegisterClass register_class)
{
	const Procedure *procedure = layout->procedure;
	int safe = count_safe_registers(procedure, layout->effects, register_class);
	if (safe == NONE)
		return;
	Ranking order = {0};
	for (int v = 0; v < procedure->variables.count; v++) {
		const Slot *slot = &layout->frame.slots[v];
		if (slot->is_used && slot->score && slot->register_class == register_class)
			add_ranked(layout->scratch, &order, v, slot->score);
	}
	sort_ranking(&order);
	for (int i = safe; i < order.count; i++)
		layout->frame.slots[order.items[i].index].score = 0;
}

/* A phase after RA may have split its variables. Lowering must know which of them will have a register, so the
 * busiest keep their claim. */
static void drop_excess_claims(Layout *layout, RegisterClass register_class)
{
	Procedure *procedure = layout->procedure;
	Ranking order = {0};
	for (int v = 0; v < procedure->variables.count; v++) {
		const Variable *variable = &procedure->variables.items[v];
		if (layout->frame.slots[v].is_used && variable->score && variable->register_class == register_class)
			add_ranked(layout->scratch, &order, v, layout->usage[v].weight);
	}
	sort_ranking(&order);
	for (int i = machine_of(procedure)->registers[register_class]; i < order.count; i++)
		procedure->variables.items[order.items[i].index].score = 0;
}

/* An `ass` that drops some of its own operands leaves the rest on the stack, where the return would take them for saved
 * registers. */
static bool cannot_restore_registers(const Procedure *procedure)
{
	for (int b = 0; b < procedure->blocks.count && !machine_of(procedure)->may_return_with_junk; b++)
		FOR_EACH_STATEMENT (statement, procedure->blocks.items[b])
			if (statement->kind == ST_OPAQUE && statement->opcode == EM_ASS && statement->operand_count > 1)
				return true;
	return false;
}

static void score_slots(Layout *layout)
{
	const Procedure *procedure = layout->procedure;
	if (!machine_of(procedure)->takes_register_messages || cannot_restore_registers(procedure))
		return;
	if (!procedure->is_allocated || !machine_of(procedure)->registers[CLASS_GENERAL]) {
		score_by_usage(layout);
		for (RegisterClass register_class = 0; register_class < CLASS_COUNT; register_class++)
			drop_unsafe_claims(layout, register_class);
		return;
	}
	for (RegisterClass register_class = 0; register_class < CLASS_COUNT; register_class++)
		drop_excess_claims(layout, register_class);
	for (int v = 0; v < procedure->variables.count; v++) {
		layout->frame.slots[v].score = (int)smaller(procedure->variables.items[v].score, HIGHEST_SCORE);
		layout->frame.slots[v].register_class = procedure->variables.items[v].register_class;
	}
}

/* The best variables keep all pointer registers but the last. Decoys take the rest, so the last is saved. */
static void add_decoys(Layout *layout)
{
	const Procedure *procedure = layout->procedure;
	Ranking order = {0};
	for (int v = 0; v < procedure->variables.count; v++) {
		const Slot *slot = &layout->frame.slots[v];
		if (slot->is_used && slot->score && slot->register_class == CLASS_POINTER)
			add_ranked(layout->scratch, &order, v, slot->score);
	}
	sort_ranking(&order);
	int registers = machine_of(procedure)->registers[CLASS_POINTER];
	int kept = (int)smaller(order.count, registers - 1);
	for (int i = 0; i < order.count; i++) {
		Slot *slot = &layout->frame.slots[order.items[i].index];
		slot->score = i < kept ? (int)larger(slot->score, INT64_C(2) * DECOY_SCORE) : 0;
		if (i >= kept)
			procedure->variables.items[order.items[i].index].score = 0;
	}
	layout->frame.decoy_count = registers - kept;
	layout->frame.size += (int64_t)layout->frame.decoy_count * pointer_size(procedure);
}

static int64_t take_space(Layout *layout, int64_t size)
{
	while (layout->first_hole < layout->holes.count && !layout->holes.items[layout->first_hole].size)
		layout->first_hole++;
	int end = (int)smaller(layout->holes.count, layout->first_hole + HOLES_SEARCHED);
	for (int i = layout->first_hole; i < end; i++) {
		Span *hole = &layout->holes.items[i];
		if (hole->size >= size) {
			hole->size -= size;
			return hole->offset + hole->size;
		}
	}
	layout->frame.size += size;
	return -layout->frame.size;
}

/* The whole words among the region's vacant bytes, highest first, neighbours joined. */
static int find_holes(const Layout *layout, const Region *region, Span *holes)
{
	int word = word_size(layout->procedure);
	Ranking order = {0};
	for (int i = 0; i < region->vacant.count; i++)
		add_ranked(layout->scratch, &order, i, region->vacant.items[i].offset);
	sort_ranking(&order);
	int count = 0;
	for (int i = 0; i < region->vacant.count; i++) {
		Span span = region->vacant.items[order.items[i].index];
		bool is_inside = span.offset >= region->low && span.offset + span.size <= region->high;
		if (span.offset % word || span.size % word || !is_inside)
			continue;
		if (count && span.offset + span.size >= holes[count - 1].offset)
			holes[count - 1] =
			        (Span){span.offset, holes[count - 1].offset + holes[count - 1].size - span.offset};
		else
			holes[count++] = span;
	}
	return count;
}

static int64_t round_down(int64_t offset, int word)
{
	return offset - (offset % word + word) % word;
}

static void place_region(Layout *layout, int index, bool is_pinned)
{
	const Region *region = &layout->procedure->regions.items[index];
	int word = word_size(layout->procedure);
	Span *holes = NEW_ARRAY(layout->scratch, Span, region->vacant.count);
	int count = find_holes(layout, region, holes);
	int64_t low = round_down(region->low, word);
	int64_t high = round_down(region->high + word - 1, word);
	if (count && holes[count - 1].offset == low)
		low += holes[--count].size;
	int first = 0;
	if (count && !is_pinned && holes[0].offset + holes[0].size == high)
		high = holes[first++].offset;

	int64_t shift = -layout->frame.size - high;
	layout->frame.region_shifts[index] = shift;
	layout->frame.size += larger(high - low, is_pinned ? 0 : word);
	for (int i = first; i < count; i++)
		PUSH(layout->scratch, layout->holes, ((Span){holes[i].offset + shift, holes[i].size}));
}

static void place_regions(Layout *layout, int first)
{
	const Procedure *procedure = layout->procedure;
	Ranking order = {0};
	for (int r = first; r < procedure->regions.count; r++)
		if (layout->is_region_used[r])
			add_ranked(layout->scratch, &order, r,
			           procedure->regions.items[r].low - procedure->regions.items[r].high);
	sort_ranking(&order);
	for (int i = 0; i < order.count; i++)
		place_region(layout, order.items[i].index, false);
}

static void place_variables(Layout *layout, bool wants_registers)
{
	const Procedure *procedure = layout->procedure;
	Ranking order = {0};
	for (int v = 0; v < procedure->variables.count; v++) {
		const Variable *variable = &procedure->variables.items[v];
		Slot *slot = &layout->frame.slots[v];
		if (!slot->is_used || (slot->score && variable->score) != wants_registers)
			continue;
		slot->is_copied_in = variable->parameter != NONE && layout->usage[v].is_assigned &&
		                     !variable->may_overwrite_parameter;
		layout->frame.register_count += wants_registers;
		if (variable->parameter != NONE && !slot->is_copied_in)
			slot->offset = variable->parameter;
		else
			add_ranked(layout->scratch, &order, v,
			           (int64_t)layout->usage[v].count * FREQUENCY_UNIT / variable->size);
	}
	sort_ranking(&order);
	for (int i = 0; i < order.count; i++) {
		int variable = order.items[i].index;
		layout->frame.slots[variable].offset = take_space(layout, procedure->variables.items[variable].size);
	}
}

Frame lay_out_frame(Procedure *procedure, const Effects *effects, Statement *const *stacked, Arena *scratch)
{
	Layout layout = {.procedure = procedure, .effects = effects, .scratch = scratch};
	layout.frame.slots = NEW_ARRAY(scratch, Slot, procedure->variables.count);
	layout.frame.region_shifts = NEW_ARRAY(scratch, int64_t, procedure->regions.count);
	layout.usage = NEW_ARRAY(scratch, Usage, procedure->variables.count);
	layout.is_region_used = NEW_ARRAY(scratch, bool, procedure->regions.count);
	count_usage(&layout);
	for (int v = 0; v < procedure->variables.count; v++)
		layout.frame.slots[v].is_used = layout.usage[v].count && !stacked[v];
	score_slots(&layout);

	bool is_pinned = is_frame_pinned(procedure);
	if (is_pinned)
		place_region(&layout, REGION_LOCALS, true);
	place_variables(&layout, false);
	place_regions(&layout, is_pinned ? REGION_LOCALS + 1 : REGION_LOCALS);
	place_variables(&layout, true);
	const Machine *machine = machine_of(procedure);
	if (layout.spoils_pointer && machine->idioms[IDIOM_SPARE_POINTER] && machine->registers[CLASS_POINTER])
		add_decoys(&layout);
	return layout.frame;
}
