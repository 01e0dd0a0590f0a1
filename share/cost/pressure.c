/* A rough linear scan. A variable that is read before it is assigned lives throughout, and demands a register of its
 * own. The others live from their first mention to their last, and share demands where those intervals are apart. The
 * demands that save most get the machine's registers. */
#include "share/cost/pressure.h"

#include "share/base/integer.h"
#include "share/cost/cost.h"

typedef struct Census {
	Usages usages;
	Arena *arena;
	int position;   /* of the statement at hand */
	int64_t weight; /* of its block */
} Census;

const Usage *usage_of(const Usages *usages, int variable)
{
	int index = map_get(&usages->indexes, (uint64_t)variable);
	return index == NONE ? NULL : &usages->all.items[index];
}

bool is_base_operand(const Node *node, int kid, bool is_base)
{
	return kid == 0 && (node->op == OP_LOAD || (is_base && node->op == OP_OFFSET));
}

static Usage *note_mention(Census *census, int variable, int size, bool is_read)
{
	Usages *usages = &census->usages;
	int index = map_get(&usages->indexes, (uint64_t)variable);
	if (index == NONE) {
		index = usages->all.count;
		map_put(census->arena, &usages->indexes, (uint64_t)variable, index);
		PUSH(census->arena, usages->all,
		     ((Usage){variable, size, .first = census->position, .is_read_first = is_read}));
	}
	usages->all.items[index].last = census->position;
	return &usages->all.items[index];
}

static void note_reads(Census *census, const Node *node, bool is_base)
{
	if (node->op == OP_VARIABLE) {
		Usage *usage = note_mention(census, node->id, node->size, true);
		usage->reads++;
		usage->traffic.reads += census->weight;
		usage->traffic.bases += is_base ? census->weight : 0;
	}
	for (int k = 0; k < node->kid_count; k++)
		if (!is_fixed(node->kids[k]))
			note_reads(census, node->kids[k], is_base_operand(node, k, is_base));
}

static bool is_update(const Statement *statement)
{
	const Node *value = statement->kind == ST_ASSIGN ? statement->operands[0] : NULL;
	return value && (value->op == OP_ADD || value->op == OP_SUBTRACT || value->op == OP_OFFSET) &&
	       is_use_of(value->kids[0], statement->variable);
}

Usages find_usages(const Procedure *procedure, Block *const *blocks, int count, Arena *scratch)
{
	Census census = {.arena = scratch};
	for (int b = 0; b < count; b++) {
		census.weight = block_weight(procedure, blocks[b]);
		FOR_EACH_STATEMENT (statement, blocks[b]) {
			for (int i = 0; i < statement->operand_count; i++)
				note_reads(&census, statement->operands[i], i == 0 && statement->kind == ST_STORE);
			if (statement->variable != NONE) {
				Usage *usage =
				        note_mention(&census, statement->variable,
				                     procedure->variables.items[statement->variable].size, false);
				usage->assignments++;
				usage->traffic.writes += census.weight;
				usage->traffic.updates += is_update(statement) ? census.weight : 0;
				usage->assignment = statement;
			}
			census.position++;
		}
	}
	return census.usages;
}

static RegisterClass class_for(const Machine *machine, int size, Traffic traffic)
{
	if (traffic.bases > 0 && machine->registers[CLASS_POINTER] > 0)
		return CLASS_POINTER;
	return size > machine->word_size ? CLASS_FLOAT : CLASS_GENERAL;
}

int64_t frame_traffic_cost(const Machine *machine, int size, int64_t reads, int64_t writes)
{
	int64_t word = reads * read_cost(machine) + writes * write_cost(machine);
	return word * (size / machine->word_size);
}

static int64_t saving_for(const Machine *machine, int size, Traffic traffic)
{
	/* With no registers at all, the cost of a tree includes the frame. */
	if (machine->registers[CLASS_GENERAL] == 0)
		return 0;
	/* An operand can come straight from memory, but the base of an address cannot. */
	int64_t moves = machine->has_memory_operands ? traffic.bases * cost(machine, COST_MOVE) : 0;
	/* One instruction then both reads and writes the frame. */
	int64_t reads = traffic.reads - (machine->has_memory_operands ? traffic.updates : 0);
	return frame_traffic_cost(machine, size, reads, traffic.writes) + moves;
}

static int push_demand(Pressure *pressure, RegisterClass register_class)
{
	if (pressure->count == MAX_DEMANDS)
		return MAX_DEMANDS;
	pressure->demands[pressure->count] = (Demand){.register_class = register_class};
	return pressure->count++;
}

static bool stays_on_stack(const Usage *usage)
{
	return usage->reads == 0 || (!usage->is_read_first && usage->reads == 1 && usage->last == usage->first + 1);
}

Pressure measure_pressure(const Machine *machine, const Usages *usages, int64_t save_cost, Arena *scratch)
{
	int *indexes = new_indexes(scratch, usages->all.count);
	Pressure pressure = {machine, usages, indexes, .save_cost = save_cost};
	int busy_until[MAX_DEMANDS + 1];
	for (int m = 0; m < usages->all.count; m++) {
		const Usage *usage = &usages->all.items[m];
		if (stays_on_stack(usage))
			continue;
		RegisterClass register_class = class_for(machine, usage->size, usage->traffic);
		int d = usage->is_read_first ? pressure.count : 0;
		while (d < pressure.count &&
		       (busy_until[d] > usage->first || pressure.demands[d].register_class != register_class))
			d++;
		indexes[m] = d < pressure.count ? d : push_demand(&pressure, register_class);
		pressure.demands[indexes[m]].is_shared = !usage->is_read_first;
		busy_until[indexes[m]] = usage->is_read_first ? INT32_MAX : usage->last;
		pressure.demands[indexes[m]].saving += saving_for(machine, usage->size, usage->traffic);
	}
	return pressure;
}

void add_demand(Pressure *pressure, int size, Traffic traffic)
{
	int index = push_demand(pressure, class_for(pressure->machine, size, traffic));
	pressure->demands[index].saving += saving_for(pressure->machine, size, traffic);
}

void remove_traffic(Pressure *pressure, const Usage *usage, Traffic traffic)
{
	const Demand *demand = demand_of(pressure, usage);
	if (demand)
		pressure->demands[demand - pressure->demands].saving =
		        larger(0, demand->saving - saving_for(pressure->machine, usage->size, traffic));
}

void add_reads(Pressure *pressure, const Usage *usage, int64_t weight)
{
	remove_traffic(pressure, usage, (Traffic){.reads = -weight});
}

void remove_reads(Pressure *pressure, const Node *tree, int64_t weight, bool is_address)
{
	if (tree->op == OP_VARIABLE)
		remove_traffic(pressure, usage_of(pressure->usages, tree->id),
		               (Traffic){weight, 0, is_address ? weight : 0, 0});
	for (int k = 0; k < tree->kid_count; k++)
		remove_reads(pressure, tree->kids[k], weight, is_base_operand(tree, k, is_address));
}

/* Fills in the savings of the demands that get the registers of one class, the greatest first, and returns how many
 * they are. */
static int find_winners(const Pressure *pressure, RegisterClass register_class, int64_t *savings)
{
	int count = 0, registers = pressure->machine->registers[register_class];
	for (int d = 0; d < pressure->count && registers; d++) {
		int64_t saving = pressure->demands[d].saving;
		if (pressure->demands[d].register_class != register_class ||
		    (count == registers && saving <= savings[count - 1]))
			continue;
		int place = count < registers ? count++ : count - 1;
		for (; place > 0 && savings[place - 1] < saving; place--)
			savings[place] = savings[place - 1];
		savings[place] = saving;
	}
	return count;
}

int64_t frame_cost(const Pressure *pressure)
{
	int64_t total = pressure->demands[MAX_DEMANDS].saving, savings[MAX_DEMANDS];
	for (int d = 0; d < pressure->count; d++)
		total += pressure->demands[d].saving;
	for (RegisterClass register_class = 0; register_class < CLASS_COUNT; register_class++)
		for (int winner = find_winners(pressure, register_class, savings) - 1; winner >= 0; winner--)
			total -= larger(savings[winner] - pressure->save_cost, 0);
	return total;
}

int64_t price_of_register(const Pressure *pressure, RegisterClass register_class)
{
	int64_t savings[MAX_DEMANDS];
	int registers = pressure->machine->registers[register_class];
	if (registers == 0)
		return INT64_MAX;
	return find_winners(pressure, register_class, savings) < registers ? 0 : savings[registers - 1];
}

const Demand *demand_of(const Pressure *pressure, const Usage *usage)
{
	int index = usage ? pressure->demand_indexes[usage - pressure->usages->all.items] : NONE;
	return index == NONE ? NULL : &pressure->demands[index];
}
