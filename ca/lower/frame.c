/* Short offsets are cheaper, so the variables that the code names most often come first, and then the regions,
 * smallest first. Slots that are to be registers come last, where some back ends trim them off. */
#include "ca/lower/frame.h"

#include "ca/errata/errata.h"
#include "share/base/integer.h"
#include "share/base/ranking.h"
#include "share/cost/cost.h"

/* Back ends scale a score and keep it in 16 bits. */
enum { HIGHEST_SCORE = 4000, HOLES_SEARCHED = 8 };

typedef struct Layout {
	Procedure *procedure;
	const Effects *effects;
	Arena *scratch;
	Frame frame;
	const VariableUse *uses;
	int64_t *weights; /* by variable: its mentions, by the weights of their blocks */
	bool *is_region_used;
	bool spoils_pointer; /* see IDIOM_SPARE_POINTER */
	VECTOR(Span) holes;
	int first_hole;
} Layout;

static void survey_trees(Layout *layout, Node *const *trees, int count, int64_t weight)
{
	for (int i = 0; i < count; i++) {
		const Node *node = trees[i];
		if (node->op == OP_VARIABLE)
			layout->weights[node->id] += weight;
		else if (node->op == OP_LOCAL)
			layout->frame.has_regions = layout->is_region_used[node->id] = true;
		else if (node->kid_count)
			survey_trees(layout, node->kids, node->kid_count, weight);
		layout->spoils_pointer |= divides(node->op) && node->size > word_size(layout->procedure);
	}
}

static void survey_block(Layout *layout, const Block *block)
{
	int64_t weight = block_weight(layout->procedure, block);
	FOR_EACH_STATEMENT (statement, block) {
		survey_trees(layout, statement->operands, statement->operand_count, weight);
		if (statement->kind == ST_SWITCH && statement->operands[0]->size > word_size(layout->procedure))
			layout->spoils_pointer = true;
		if (statement->kept_region != NONE)
			layout->is_region_used[statement->kept_region] = true;
		if (statement->variable != NONE && !is_undefining(statement))
			layout->weights[statement->variable] += weight;
	}
}

/* The variables that ask for a register of the class, by their scores or else by their weights. */
static Ranking rank_claims(const Layout *layout, RegisterClass register_class, bool is_by_score)
{
	Ranking order = {0};
	for (int v = 0; v < layout->procedure->variables.count; v++) {
		const Slot *slot = &layout->frame.slots[v];
		if (slot->is_used && slot->score && slot->register_class == register_class)
			add_ranked(layout->scratch, &order, v, is_by_score ? slot->score : layout->weights[v]);
	}
	sort_ranking(&order);
	return order;
}

static void keep_first_claims(Layout *layout, Ranking order, int count)
{
	for (int i = count; i < order.count; i++) {
		int variable = order.items[i].index;
		layout->frame.slots[variable].score = layout->procedure->variables.items[variable].score = 0;
	}
}

/* Without RA, the back end chooses among all variables by how much they are used. It has a register for so many claims,
 * the best first, before it comes to one that a call may spoil. */
static void score_by_use(Layout *layout)
{
	const Procedure *procedure = layout->procedure;
	for (int v = 0; v < procedure->variables.count; v++) {
		Slot *slot = &layout->frame.slots[v];
		slot->register_class = natural_class(layout->uses[v].roles);
		if (fits_class(procedure, procedure->variables.items[v].size, layout->uses[v].roles,
		               slot->register_class))
			slot->score = (int)smaller(layout->weights[v] / FREQUENCY_UNIT, HIGHEST_SCORE);
	}
	for (RegisterClass register_class = 0; register_class < CLASS_COUNT; register_class++)
		if (may_spoil_last_register(procedure, layout->effects, register_class))
			keep_first_claims(layout, rank_claims(layout, register_class, true),
			                  machine_of(procedure)->registers[register_class] - 1);
}

/* A phase after RA may have split its variables. Lowering must know which of them will have a register, so the
 * busiest keep their claim. */
static void score_as_allocated(Layout *layout)
{
	const Procedure *procedure = layout->procedure;
	for (int v = 0; v < procedure->variables.count; v++) {
		layout->frame.slots[v].score = (int)smaller(procedure->variables.items[v].score, HIGHEST_SCORE);
		layout->frame.slots[v].register_class = procedure->variables.items[v].register_class;
	}
	for (RegisterClass register_class = 0; register_class < CLASS_COUNT; register_class++)
		keep_first_claims(layout, rank_claims(layout, register_class, false),
		                  machine_of(procedure)->registers[register_class]);
}

/* An `ass` that drops some of its own operands leaves the rest on the stack, where the return would take them for saved
 * registers. */
static bool leaves_operands(const Statement *statement)
{
	return statement->kind == ST_OPAQUE && statement->opcode == EM_ASS && statement->operand_count > 1;
}

static void score_slots(Layout *layout)
{
	const Procedure *procedure = layout->procedure;
	const Machine *machine = machine_of(procedure);
	if (!machine->takes_register_messages ||
	    (!machine->may_return_with_junk && any_statement(procedure, leaves_operands)))
		return;
	layout->frame.are_claims_granted = procedure->is_allocated && machine->registers[CLASS_GENERAL];
	if (layout->frame.are_claims_granted)
		score_as_allocated(layout);
	else
		score_by_use(layout);
}

/* The best variables keep all pointer registers but the last. Decoys take the rest, so the last is saved. */
static void add_decoys(Layout *layout)
{
	const Procedure *procedure = layout->procedure;
	Ranking order = rank_claims(layout, CLASS_POINTER, true);
	int registers = machine_of(procedure)->registers[CLASS_POINTER];
	int kept = (int)smaller(order.count, registers - 1);
	keep_first_claims(layout, order, kept);
	for (int i = 0; i < kept; i++)
		layout->frame.slots[order.items[i].index].score =
		        (int)larger(order.items[i].rank, INT64_C(2) * DECOY_SCORE);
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
	FOR_EACH (Ranked, next, order) {
		Span span = region->vacant.items[next.index];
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
	FOR_EACH (Ranked, next, order)
		place_region(layout, next.index, false);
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
		slot->is_copied_in =
		        variable->parameter != NONE && layout->uses[v].writes && !variable->may_overwrite_parameter;
		layout->frame.register_count += wants_registers;
		if (variable->parameter != NONE && !slot->is_copied_in)
			slot->offset = variable->parameter;
		else
			add_ranked(layout->scratch, &order, v,
			           (int64_t)count_mentions(layout->uses[v]) * FREQUENCY_UNIT / variable->size);
	}
	sort_ranking(&order);
	FOR_EACH (Ranked, next, order)
		layout->frame.slots[next.index].offset =
		        take_space(layout, procedure->variables.items[next.index].size);
}

Frame lay_out_frame(Procedure *procedure, const Effects *effects, const VariableUse *uses, Statement *const *stacked,
                    Arena *scratch)
{
	Layout layout = {.procedure = procedure, .effects = effects, .uses = uses, .scratch = scratch};
	layout.frame.slots = NEW_ARRAY(scratch, Slot, procedure->variables.count);
	layout.frame.region_shifts = NEW_ARRAY(scratch, int64_t, procedure->regions.count);
	layout.weights = NEW_ARRAY(scratch, int64_t, procedure->variables.count);
	layout.is_region_used = NEW_ARRAY(scratch, bool, procedure->regions.count);
	FOR_EACH (const Block *, block, procedure->blocks)
		survey_block(&layout, block);
	for (int v = 0; v < procedure->variables.count; v++)
		layout.frame.slots[v].is_used = count_mentions(uses[v]) && !stacked[v];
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
