/* Branch islands, for a machine whose conditional branches reach only so far. The assembler turns a far one round and
 * has it skip a jump, so the way that was free becomes a taken branch. Here such a branch goes instead to a jump
 * nearby: one that is there already, or an island where no code falls through. In cold code, a return that is longer
 * than a near jump goes to another return likewise.
 *
 * Distances are estimates. A wrong one costs a little, and breaks nothing. */
#include <inttypes.h>

#include "ca/lower/emitter.h"
#include "share/em/instruction.h"

/* Within so many percent of a branch's reach, a target is surely near. */
enum { SURELY_NEAR = 80 };

typedef struct Island {
	int label;
	int target;
} Island;

/* A line, and what is to go beside it. */
typedef struct Spot {
	Line line;
	int64_t position; /* in bytes */
	Sites site;
	int taken_percent;      /* of a conditional branch */
	int label;              /* for branches that come to this line, or NONE */
	VECTOR(Island) islands; /* the jumps that follow it */
} Spot;

typedef struct Islands {
	Emitter *emitter;
	VECTOR(Spot) spots;
	int64_t *label_positions;
	int64_t near;
} Islands;

static bool is_conditional(const Line *line)
{
	return instructions[line->opcode].operand == OPERAND_LABEL && line->opcode != EM_BRA;
}

/* A block's bytes are spread evenly over its lines. */
static void place_lines(Islands *plan, const Line *lines, const BlockCode *code, int64_t start)
{
	Spot *last_branch = NULL;
	for (int i = 0; i < code->count; i++) {
		const Line *line = &lines[code->first + i];
		Spot *spot = &plan->spots.items[plan->spots.count++];
		*spot = (Spot){*line, start + code->bytes * i / code->count, code->site, .label = NONE};
		if (line->opcode == EM_LABEL)
			plan->label_positions[number_of(line)] = spot->position;
		last_branch = is_conditional(line) ? spot : last_branch;
	}
	if (last_branch)
		last_branch->taken_percent = code->taken_percent;
}

static int label_of(Islands *plan, Spot *spot)
{
	if (spot->label == NONE)
		spot->label = new_label(plan->emitter);
	return spot->label;
}

/* The spots that are surely near this one. */
static Span reach_of(const Islands *plan, int index)
{
	const Spot *spots = plan->spots.items;
	int first = index, end = index + 1;
	while (first > 0 && index - first < 2 * plan->near &&
	       spots[index].position - spots[first - 1].position <= plan->near)
		first--;
	while (end < plan->spots.count && end - index < 2 * plan->near &&
	       spots[end].position - spots[index].position <= plan->near)
		end++;
	return (Span){first, end - first};
}

/* The label of a jump to the target within the reach, or NONE. */
static int find_jump(Islands *plan, Span reach, int target)
{
	for (int64_t i = reach.offset; i < reach.offset + reach.size; i++) {
		Spot *spot = &plan->spots.items[i];
		if (is_line(&spot->line, EM_BRA, target))
			return label_of(plan, spot);
		FOR_EACH (Island, island, spot->islands)
			if (island.target == target)
				return island.label;
	}
	return NONE;
}

/* The last gap in the flow is taken, as later branches may share it. Returns NONE if there is none. */
static int add_island(Islands *plan, Span reach, int target)
{
	for (int64_t i = reach.offset + reach.size - 1; i >= reach.offset; i--) {
		Spot *spot = &plan->spots.items[i];
		if (!has_trait(spot->line.opcode, ENDS_FLOW))
			continue;
		PUSH(plan->emitter->scratch, spot->islands, ((Island){new_label(plan->emitter), target}));
		return LAST(spot->islands).label;
	}
	return NONE;
}

static bool is_far_branch(const Islands *plan, const Spot *spot)
{
	return is_conditional(&spot->line) && imaxabs(spot->position - plan->label_positions[number_of(&spot->line)]) >
	                                              plan->emitter->machine->near_branch_bytes;
}

/* Whether a later branch within the reach would share an island. */
static bool would_be_shared(const Islands *plan, int index, Span reach)
{
	for (int64_t i = index + 1; i < reach.offset + reach.size; i++) {
		const Spot *spot = &plan->spots.items[i];
		if (is_far_branch(plan, spot) && number_of(&spot->line) == number_of(&plan->spots.items[index].line))
			return true;
	}
	return false;
}

static void redirect(Islands *plan, Spot *spot, Opcode opcode, int label)
{
	spot->line = make_line(plan->emitter->procedure->program, opcode, label_argument(label));
}

/* A far branch that is not taken costs a taken one; by way of another jump it costs that more when it is taken. */
static void shorten_branch(Islands *plan, int index)
{
	const Machine *machine = plan->emitter->machine;
	Spot *spot = &plan->spots.items[index];
	int64_t work = 2 * time_cost(machine, COST_TAKEN_BRANCH) * (100 - 2 * spot->taken_percent) / 100;
	if (weigh(spot->site, work, size_cost(machine, COST_FAR_BRANCH)) <= 0)
		return;
	Span reach = reach_of(plan, index);
	int target = (int)number_of(&spot->line), label = find_jump(plan, reach, target);
	/* A new island saves no byte, and would cost some if the branch were near after all. */
	if (label == NONE && (weigh(spot->site, work, -1) > 0 || would_be_shared(plan, index, reach)))
		label = add_island(plan, reach, target);
	if (label != NONE)
		redirect(plan, spot, spot->line.opcode, label);
}

/* Only a word can cross a label in a register. A return that others come to stays, and else the last is taken. */
static void share_return(Islands *plan, int index)
{
	Spot *spot = &plan->spots.items[index], *best = NULL;
	if (spot->label != NONE || number_of(&spot->line) > plan->emitter->word)
		return;
	Span reach = reach_of(plan, index);
	for (int64_t i = reach.offset; i < reach.offset + reach.size; i++) {
		Spot *other = &plan->spots.items[i];
		if (other != spot && is_line(&other->line, EM_RET, number_of(&spot->line)) &&
		    (!best || best->label == NONE))
			best = other;
	}
	if (best)
		redirect(plan, spot, EM_BRA, label_of(plan, best));
}

/* Without the filler, em_opt2 would send a branch to a bare jump straight on. */
static void emit_spot(Emitter *emitter, const Spot *spot)
{
	if (spot->label != NONE)
		emit_label(emitter, EM_LABEL, spot->label);
	if (spot->label != NONE && spot->line.opcode == EM_BRA)
		emit_filler(emitter);
	emit_line(emitter, spot->line);
	FOR_EACH (Island, island, spot->islands) {
		emit_label(emitter, EM_LABEL, island.label);
		emit_filler(emitter);
		emit_label(emitter, EM_BRA, island.target);
	}
}

void add_islands(Emitter *emitter)
{
	const Machine *machine = emitter->machine;
	Islands plan = {.emitter = emitter,
	                .label_positions = NEW_ARRAY(emitter->scratch, int64_t, emitter->label_count),
	                .near = machine->near_branch_bytes * SURELY_NEAR / 100};
	RESERVE(emitter->scratch, plan.spots, emitter->out->count);
	const Line *lines = take_lines(emitter);
	int64_t position = 0;
	for (int b = 0; b <= emitter->procedure->blocks.count; position += emitter->code[b++].bytes)
		place_lines(&plan, lines, &emitter->code[b], position);

	int saved_bytes = size_cost(machine, COST_ENTRY) / 2 - size_cost(machine, COST_JUMP);
	for (int i = 0; i < plan.spots.count && has_label_to_spare(emitter); i++) {
		const Spot *spot = &plan.spots.items[i];
		if (is_far_branch(&plan, spot))
			shorten_branch(&plan, i);
		else if (spot->line.opcode == EM_RET &&
		         weigh(spot->site, -time_cost(machine, COST_JUMP), saved_bytes) > 0)
			share_return(&plan, i);
	}
	emit_copies(emitter, lines, emitter->code[0].first);
	for (int i = 0; i < plan.spots.count; i++)
		emit_spot(emitter, &plan.spots.items[i]);
}
