/* Branch islands, for a machine whose conditional branches reach only so far. The assembler turns a far one round and
 * has it skip a jump, so the way that was free becomes a taken branch. Here such a branch goes instead to a jump
 * nearby: one that is there already, or an island where no code falls through. In cold code, a return that is longer
 * than a near jump goes to another return likewise.
 *
 * Distances are estimates. A wrong one costs a little, and breaks nothing. */
#include "ca/lower/emitter.h"
#include "share/base/integer.h"
#include "share/em/instruction.h"

/* In percent of a branch's reach: beyond the first a target is surely far, and within the second surely near. */
enum { SURELY_FAR = 100, SURELY_NEAR = 80 };

/* A line, and what is to go beside it. */
typedef struct Spot {
	Line line;
	int64_t position; /* in bytes */
	Sites site;
	int taken_percent; /* of a conditional branch */
	int label;         /* for branches that come to this line, or NONE */
	IntVector islands; /* the labels and the targets, in turn, of the jumps that follow it */
} Spot;

typedef struct Chart {
	Emitter *emitter;
	VECTOR(Spot) spots;
	int64_t *label_positions;
	int64_t near;
} Chart;

static int64_t distance(int64_t a, int64_t b)
{
	return larger(a - b, b - a);
}

static int target_of(const Line *line)
{
	return (int)line->arguments[0].value;
}

static bool is_conditional(const Line *line)
{
	return is_machine_instruction(line->opcode) && instructions[line->opcode].operand == OPERAND_LABEL &&
	       line->opcode != EM_BRA;
}

static bool is_gap_after(const Line *line)
{
	return is_machine_instruction(line->opcode) && has_trait(line->opcode, ENDS_FLOW);
}

/* A stretch's bytes are spread evenly over its lines. */
static void chart_stretches(Chart *chart, const Stretch *stretches, int count)
{
	int64_t start = 0;
	for (const Stretch *stretch = stretches; stretch < stretches + count; start += stretch++->bytes) {
		Spot *last_branch = NULL;
		for (int i = 0; i < stretch->lines.count; i++) {
			const Line *line = &stretch->lines.items[i];
			Spot *spot = &chart->spots.items[chart->spots.count++];
			*spot = (Spot){*line, start + stretch->bytes * i / stretch->lines.count, stretch->site,
			               .label = NONE};
			if (line->opcode == EM_LABEL)
				chart->label_positions[target_of(line)] = spot->position;
			last_branch = is_conditional(line) ? spot : last_branch;
		}
		if (last_branch)
			last_branch->taken_percent = stretch->taken_percent;
	}
}

static int label_of(Chart *chart, Spot *spot)
{
	if (spot->label == NONE)
		spot->label = new_label(chart->emitter);
	return spot->label;
}

/* The spots within reach of this one run from `first` up to `end`. */
static Span reach_of(const Chart *chart, int index)
{
	const Spot *spots = chart->spots.items;
	int first = index, end = index + 1;
	while (first > 0 && index - first < 2 * chart->near &&
	       spots[index].position - spots[first - 1].position <= chart->near)
		first--;
	while (end < chart->spots.count && end - index < 2 * chart->near &&
	       spots[end].position - spots[index].position <= chart->near)
		end++;
	return (Span){first, end - first};
}

/* The label of a jump to the target within the reach, or NONE. */
static int find_jump(Chart *chart, Span reach, int target)
{
	for (int64_t i = reach.offset; i < reach.offset + reach.size; i++) {
		Spot *spot = &chart->spots.items[i];
		if (spot->line.opcode == EM_BRA && target_of(&spot->line) == target)
			return label_of(chart, spot);
		for (int k = 0; k < spot->islands.count; k += 2)
			if (spot->islands.items[k + 1] == target)
				return spot->islands.items[k];
	}
	return NONE;
}

/* The last gap is taken, as later branches may share it. Returns NONE if there is none. */
static int raise_island(Chart *chart, Span reach, int target)
{
	for (int64_t i = reach.offset + reach.size - 1; i >= reach.offset; i--) {
		Spot *spot = &chart->spots.items[i];
		if (!is_gap_after(&spot->line))
			continue;
		int label = new_label(chart->emitter);
		PUSH(chart->emitter->scratch, spot->islands, label);
		PUSH(chart->emitter->scratch, spot->islands, target);
		return label;
	}
	return NONE;
}

static bool is_far_branch(const Chart *chart, const Spot *spot)
{
	return is_conditional(&spot->line) && distance(spot->position, chart->label_positions[target_of(&spot->line)]) >
	                                              chart->emitter->machine->near_branch_bytes * SURELY_FAR / 100;
}

/* Whether a later branch within the reach would share an island. */
static bool has_fellow(const Chart *chart, int index, Span reach)
{
	for (int64_t i = index + 1; i < reach.offset + reach.size; i++) {
		const Spot *spot = &chart->spots.items[i];
		if (is_far_branch(chart, spot) && target_of(&spot->line) == target_of(&chart->spots.items[index].line))
			return true;
	}
	return false;
}

static void redirect(Chart *chart, Spot *spot, Opcode opcode, int label)
{
	Argument argument = label_argument(label);
	spot->line = make_line(chart->emitter->procedure->program, opcode, 1, &argument);
}

/* A far branch that is not taken costs a taken one; by way of another jump it costs that more when it is taken. */
static void shorten_branch(Chart *chart, int index)
{
	const Machine *machine = chart->emitter->machine;
	Spot *spot = &chart->spots.items[index];
	int64_t work = 2 * time_cost(machine, COST_TAKEN_BRANCH) * (100 - 2 * spot->taken_percent) / 100;
	if (weigh(spot->site, work, size_cost(machine, COST_FAR_BRANCH)) <= 0)
		return;
	Span reach = reach_of(chart, index);
	int label = find_jump(chart, reach, target_of(&spot->line));
	/* A new island saves no byte, and would cost some if the branch were near after all. */
	if (label == NONE && (weigh(spot->site, work, -1) > 0 || has_fellow(chart, index, reach)))
		label = raise_island(chart, reach, target_of(&spot->line));
	if (label != NONE)
		redirect(chart, spot, spot->line.opcode, label);
}

/* Only a word can cross a label in a register. A return that others come to stays, and else the last is taken. */
static void share_return(Chart *chart, int index)
{
	Spot *spot = &chart->spots.items[index], *best = NULL;
	if (spot->label != NONE || target_of(&spot->line) > chart->emitter->word)
		return;
	Span reach = reach_of(chart, index);
	for (int64_t i = reach.offset; i < reach.offset + reach.size; i++) {
		Spot *other = &chart->spots.items[i];
		if (other != spot && other->line.opcode == EM_RET &&
		    target_of(&other->line) == target_of(&spot->line) && (!best || best->label == NONE))
			best = other;
	}
	if (best)
		redirect(chart, spot, EM_BRA, label_of(chart, best));
}

/* em_opt2 would send a branch to a bare jump straight on. */
static void emit_landing_place(Emitter *emitter, int label, Opcode next)
{
	emit_label(emitter, EM_LABEL, label);
	if (next == EM_BRA) {
		emit_number(emitter, EM_LOC, 0);
		emit_number(emitter, EM_ASP, emitter->word);
	}
}

static void emit_spot(Emitter *emitter, const Spot *spot)
{
	if (spot->label != NONE)
		emit_landing_place(emitter, spot->label, spot->line.opcode);
	PUSH(emitter->scratch, *emitter->out, spot->line);
	for (int k = 0; k < spot->islands.count; k += 2) {
		emit_landing_place(emitter, spot->islands.items[k], EM_BRA);
		emit_label(emitter, EM_BRA, spot->islands.items[k + 1]);
	}
}

void emit_with_islands(Emitter *emitter, const Stretch *stretches, int count)
{
	const Machine *machine = emitter->machine;
	Chart chart = {.emitter = emitter,
	               .label_positions = NEW_ARRAY(emitter->scratch, int64_t, emitter->label_count),
	               .near = machine->near_branch_bytes * SURELY_NEAR / 100};
	int line_count = 0;
	for (int i = 0; i < count; i++)
		line_count += stretches[i].lines.count;
	RESERVE(emitter->scratch, chart.spots, line_count);
	chart_stretches(&chart, stretches, count);

	int saved_bytes = size_cost(machine, COST_ENTRY) / 2 - size_cost(machine, COST_JUMP);
	for (int i = 0; i < chart.spots.count && emitter->label_count < LAST_LABEL / 2; i++) {
		const Spot *spot = &chart.spots.items[i];
		if (is_far_branch(&chart, spot))
			shorten_branch(&chart, i);
		else if (spot->line.opcode == EM_RET &&
		         weigh(spot->site, -time_cost(machine, COST_JUMP), saved_bytes) > 0)
			share_return(&chart, i);
	}
	for (int i = 0; i < chart.spots.count; i++)
		emit_spot(emitter, &chart.spots.items[i]);
}
