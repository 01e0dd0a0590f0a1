/* Each variable that lives round the loop demands a register. Those that live for a part of an iteration share demands,
 * packed as intervals of the statements' order. The demands that save most get the machine's registers. */
#include "sr/pressure.h"

#include "share/base/integer.h"
#include "share/cost/cost.h"
#include "share/cost/temporaries.h"

static RegisterClass class_for(const Machine *machine, int size, Traffic traffic)
{
	if (traffic.bases > 0 && machine->registers[CLASS_POINTER] > 0)
		return CLASS_POINTER;
	return size > machine->word_size ? CLASS_FLOAT : CLASS_GENERAL;
}

static int64_t saving_for(const Machine *machine, int size, Traffic traffic)
{
	/* With no registers at all, the cost of a tree includes the frame. */
	if (machine->registers[CLASS_GENERAL] == 0)
		return 0;
	/* An operand can come straight from memory, but the base of an address cannot. */
	int64_t moves = machine->has_memory_operands ? traffic.bases * cost(machine, COST_MOVE) : 0;
	return frame_traffic_cost(machine, size, traffic.reads, traffic.writes) + moves;
}

static int push_demand(Pressure *pressure, RegisterClass register_class)
{
	if (pressure->count == MAX_DEMANDS)
		return MAX_DEMANDS;
	pressure->classes |= 1U << register_class;
	pressure->demands[pressure->count] = (Demand){register_class, 0};
	return pressure->count++;
}

static bool stays_on_stack(const Mention *mention)
{
	return mention->reads == 0 ||
	       (!mention->is_read_first && mention->reads == 1 && mention->last == mention->first + 1);
}

Pressure measure_pressure(const LoopSummary *summary)
{
	const Machine *machine = summary->context->machine;
	int *indexes = new_indexes(summary->arena, summary->mentions.count);
	Pressure pressure = {.summary = summary, .demand_indexes = indexes};
	int busy_until[MAX_DEMANDS + 1];
	for (int m = 0; m < summary->mentions.count; m++) {
		const Mention *mention = &summary->mentions.items[m];
		if (stays_on_stack(mention))
			continue;
		int size = summary->procedure->variables.items[mention->variable].size;
		Traffic traffic = {mention->read_weight, mention->write_weight, mention->base_weight};
		RegisterClass register_class = class_for(machine, size, traffic);
		int d = mention->is_read_first ? pressure.count : 0;
		while (d < pressure.count &&
		       (busy_until[d] > mention->first || pressure.demands[d].register_class != register_class))
			d++;
		indexes[m] = d < pressure.count ? d : push_demand(&pressure, register_class);
		busy_until[indexes[m]] = mention->is_read_first ? INT32_MAX : mention->last;
		pressure.demands[indexes[m]].saving += saving_for(machine, size, traffic);
	}
	return pressure;
}

void add_demand(Pressure *pressure, int size, Traffic traffic)
{
	const Machine *machine = pressure->summary->context->machine;
	int index = push_demand(pressure, class_for(machine, size, traffic));
	pressure->demands[index].saving += saving_for(machine, size, traffic);
}

void remove_traffic(Pressure *pressure, const Mention *mention, Traffic traffic)
{
	const LoopSummary *summary = pressure->summary;
	int index = mention ? pressure->demand_indexes[mention - summary->mentions.items] : NONE;
	if (index == NONE)
		return;
	int64_t saving = saving_for(summary->context->machine,
	                            summary->procedure->variables.items[mention->variable].size, traffic);
	pressure->demands[index].saving = larger(0, pressure->demands[index].saving - saving);
}

void add_reads(Pressure *pressure, const Mention *mention, int64_t weight)
{
	remove_traffic(pressure, mention, (Traffic){.reads = -weight});
}

void remove_reads(Pressure *pressure, const Node *tree, int64_t weight, bool is_address)
{
	if (tree->op == OP_VARIABLE)
		remove_traffic(pressure, find_mention(pressure->summary, tree->id),
		               (Traffic){weight, 0, is_address ? weight : 0});
	for (int k = 0; k < tree->kid_count; k++)
		remove_reads(pressure, tree->kids[k], weight, is_base_operand(tree, k, is_address));
}

static int64_t class_cost(const Pressure *pressure, RegisterClass register_class)
{
	const Machine *machine = pressure->summary->context->machine;
	int64_t savings[MAX_DEMANDS];
	int count = 0;
	for (int d = 0; d < pressure->count; d++) {
		if (pressure->demands[d].register_class != register_class)
			continue;
		int place = count++;
		for (; place > 0 && savings[place - 1] < pressure->demands[d].saving; place--)
			savings[place] = savings[place - 1];
		savings[place] = pressure->demands[d].saving;
	}
	/* Other loops of the procedure share the cost of saving a register. */
	int64_t save_cost = cost(machine, COST_SAVE) * FREQUENCY_UNIT / pressure->summary->nest->flow->loops.count;
	int64_t total = 0;
	for (int rank = 0; rank < count; rank++)
		total += rank < machine->registers[register_class] ? smaller(savings[rank], save_cost) : savings[rank];
	return total;
}

int64_t frame_cost(const Pressure *pressure)
{
	int64_t total = pressure->demands[MAX_DEMANDS].saving;
	for (int register_class = 0; register_class < CLASS_COUNT; register_class++)
		if (pressure->classes & 1U << register_class)
			total += class_cost(pressure, (RegisterClass)register_class);
	return total;
}

/* In bytes a rewrite gains little, and a new variable easily costs more than the estimate says. */
bool is_worthwhile(const LoopSummary *summary, int64_t gain)
{
	const Machine *machine = summary->context->machine;
	return gain > (machine->goal == GOAL_SIZE ? cost(machine, COST_FRAME_WRITE) * FREQUENCY_UNIT : 0);
}

int64_t saving_from(const LoopSummary *summary, const Statement *statement, Node *node, const Node *replacement)
{
	Node original = *node;
	int saving = statement_cost(summary->procedure, statement);
	*node = *replacement;
	saving -= statement_cost(summary->procedure, statement);
	*node = original;
	return saving * weight_of(summary, statement);
}
