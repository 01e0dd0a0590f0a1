/* Desirability, as the report calls it. A statement is priced twice, with the tree and with a variable in its place, so
 * an address that folds into an operand is seen to be free. What remains is to guess at RA. By the pressure in its
 * loop, a new temporary either lives in the frame, or drives the weakest variable out of a register. */
#include "cs/desirability.h"

#include "share/base/integer.h"
#include "share/cost/cost.h"
#include "share/cost/pressure.h"
#include "share/em/instruction.h"

enum { MAX_OPERANDS_WEIGHED = 32, MAX_NODES_WEIGHED = 400 };

/* The blocks of one loop but not of its inner ones, or those outside all loops. */
typedef struct Zone {
	Blocks blocks;
	Pressure *pressure;          /* measured when first needed */
	int64_t prices[CLASS_COUNT]; /* of a register */
} Zone;

struct Pricer {
	const Procedure *procedure;
	const Machine *machine;
	Arena *arena;
	int registers;
	bool counts_on_registers; /* the cost model does, for variables of one word */
	Zone *zones;
};

/* For size, no loop matters enough to be given registers of its own. */
static Zone *zone_of(const Pricer *pricer, const Block *block)
{
	return &pricer->zones[block->loop && pricer->machine->goal == GOAL_TIME ? block->loop->index + 1 : 0];
}

Pricer *new_pricer(const Procedure *procedure, const Flow *flow, Arena *scratch)
{
	const Machine *machine = machine_of(procedure);
	Pricer *pricer = NEW(scratch, Pricer);
	*pricer = (Pricer){procedure, machine, scratch, .registers = machine->registers[CLASS_GENERAL]};
	Node word = stand_in_for(procedure, machine->word_size);
	pricer->counts_on_registers = pricer->registers && !tree_cost(procedure, &word);
	pricer->zones = NEW_ARRAY(scratch, Zone, flow->loops.count + 1);
	for (int b = 0; pricer->registers && b < flow->order.count; b++) {
		Zone *zone = zone_of(pricer, flow->order.items[b]);
		PUSH(scratch, zone->blocks, flow->order.items[b]);
	}
	return pricer;
}

static void price_registers(Zone *zone)
{
	for (int c = 0; c < CLASS_COUNT; c++)
		zone->prices[c] = price_of_register(zone->pressure, (RegisterClass)c);
}

static Zone *measured_zone(const Pricer *pricer, const Block *block)
{
	Zone *zone = zone_of(pricer, block);
	if (!zone->pressure) {
		Usages *usages = NEW(pricer->arena, Usages);
		*usages = find_usages(pricer->procedure, zone->blocks.items, zone->blocks.count, pricer->arena);
		zone->pressure = NEW(pricer->arena, Pressure);
		*zone->pressure = measure_pressure(pricer->machine, usages, 0, pricer->arena);
		price_registers(zone);
	}
	return zone;
}

void measure_registers(const Pricer *pricer, const Block *block)
{
	measured_zone(pricer, block);
}

static int64_t register_price(const Pricer *pricer, const Block *block)
{
	return measured_zone(pricer, block)->prices[CLASS_GENERAL];
}

bool has_spare_register(const Pricer *pricer, const Block *block)
{
	return register_price(pricer, block) == 0;
}

/* Whether some register goes to variables that take turns in it. */
static bool has_shared_register(const Pricer *pricer, const Block *block)
{
	const Zone *zone = measured_zone(pricer, block);
	for (const Demand *demand = zone->pressure->demands; demand < zone->pressure->demands + zone->pressure->count;
	     demand++)
		if (demand->is_shared && demand->saving >= zone->prices[demand->register_class])
			return true;
	return has_spare_register(pricer, block);
}

static bool expects_register(const Pricer *pricer, int variable, const Block *block)
{
	const Zone *zone = measured_zone(pricer, block);
	const Usage *usage = usage_of(zone->pressure->usages, variable);
	const Demand *demand = demand_of(zone->pressure, usage);
	if (!demand)
		return usage ? has_shared_register(pricer, block) : has_spare_register(pricer, block);
	return demand->saving >= zone->prices[demand->register_class];
}

/* The cost model has all variables of one word in registers, or all in the frame. This is the cost of the reads from
 * the frame that it leaves out, less those that it adds. */
static int correct_reads(const Pricer *pricer, const Node *tree, const Block *block)
{
	if (!pricer->registers)
		return 0;
	if (tree->op == OP_VARIABLE && tree->size == pricer->machine->word_size &&
	    tree->id < pricer->procedure->variables.count)
		return (pricer->counts_on_registers - expects_register(pricer, tree->id, block)) *
		       read_cost(pricer->machine);
	int total = 0;
	for (int i = 0; i < tree->kid_count; i++)
		total += correct_reads(pricer, tree->kids[i], block);
	return total;
}

static int price(const Pricer *pricer, const Statement *statement, const Block *block)
{
	int total = statement_cost(pricer->procedure, statement);
	for (int i = 0; i < statement->operand_count; i++)
		total += correct_reads(pricer, statement->operands[i], block);
	return total;
}

static bool has_at_most(const Node *tree, int *nodes)
{
	for (int i = 0; i < tree->kid_count; i++)
		if (!has_at_most(tree->kids[i], nodes))
			return false;
	return --*nodes >= 0;
}

bool is_worth_weighing(const Statement *statement)
{
	int nodes = MAX_NODES_WEIGHED;
	for (int i = 0; i < statement->operand_count; i++)
		if (i == MAX_OPERANDS_WEIGHED || !has_at_most(statement->operands[i], &nodes))
			return false;
	return true;
}

static bool takes_float(const Node *node)
{
	return node->op == OP_PRIMITIVE && has_trait(node->opcode, TAKES_FLOAT);
}

static bool is_float_in(const Node *tree, const Node *part)
{
	for (int i = 0; i < tree->kid_count; i++)
		if ((tree->kids[i] == part && takes_float(tree)) || is_float_in(tree->kids[i], part))
			return true;
	return false;
}

Account account_for_reads(const Pricer *pricer, Statement *statement, Node **const *places, int count)
{
	Node variable = stand_in_for(pricer->procedure, (*places[0])->size);
	Node *trees[MAX_PLACES_WEIGHED];
	int saving = statement_cost(pricer->procedure, statement) + count * tree_cost(pricer->procedure, &variable);
	for (int i = 0; i < count; i++)
		saving += correct_reads(pricer, *places[i], statement->block);
	for (int i = 0; i < count; i++) {
		trees[i] = *places[i];
		*places[i] = &variable;
	}
	saving -= statement_cost(pricer->procedure, statement);

	int64_t weight = block_weight(pricer->procedure, statement->block);
	Account account = {.gain = saving * weight, .reads = count * weight, .block = statement->block};
	for (int i = 0; pricer->machine->registers[CLASS_FLOAT] && i < statement->operand_count; i++)
		account.is_float |= is_float_in(statement->operands[i], &variable);
	for (int i = 0; i < count; i++)
		*places[i] = trees[i];
	return account;
}

Account account_for_call(const Pricer *pricer, const Statement *call)
{
	int body = pricer->machine->goal == GOAL_TIME ? cost(pricer->machine, COST_ENTRY) : 0;
	int saving = price(pricer, call, call->block) + body - cost(pricer->machine, COST_MOVE);
	int64_t weight = block_weight(pricer->procedure, call->block);
	return (Account){.gain = saving * weight, .reads = weight, .block = call->block};
}

static int64_t cost_in_frame(const Pricer *pricer, Account account, int size)
{
	return frame_traffic_cost(pricer->machine, size, account.reads, account.writes);
}

Account account_for_write(const Pricer *pricer, Node *tree, const Block *block, int64_t weight)
{
	Statement assignment = {.kind = ST_ASSIGN, .variable = NONE, .operand_count = 1, .operands = &tree};
	Account account = {.gain = -price(pricer, &assignment, block) * weight, .writes = weight, .block = block};
	if (!pricer->counts_on_registers || tree->size != pricer->machine->word_size)
		account.gain += cost_in_frame(pricer, account, tree->size);
	/* What cannot be computed in the variable's own register takes a move. */
	if (pricer->machine->has_memory_operands && tree->op == OP_EXTEND && has_spare_register(pricer, block))
		account.gain -= cost(pricer->machine, COST_MOVE) * weight;
	account.is_float = takes_float(tree) && has_trait(tree->opcode, GIVES_FLOAT);
	return account;
}

void credit_first_read(Account *account)
{
	account->reads -= account->writes;
}

void add_account(Account *account, Account other)
{
	account->gain += other.gain;
	account->reads += other.reads;
	account->writes += other.writes;
	account->is_float |= other.is_float;
	account->crosses_blocks |=
	        other.crosses_blocks || (account->block && other.block && account->block != other.block);
	account->block = other.block ? other.block : account->block;
}

static bool takes_float_register(const Pricer *pricer, Account account)
{
	return account.is_float && pricer->machine->registers[CLASS_FLOAT];
}

int64_t gain_with_temporary(const Pricer *pricer, Account account, int size, const Block *block)
{
	/* A register must be saved on entry, unless the temporary can share one, as it can about half the time. */
	int64_t save = cost(pricer->machine, COST_SAVE) * FREQUENCY_UNIT / 2;
	int64_t rent = cost_in_frame(pricer, account, size);
	if (takes_float_register(pricer, account))
		return account.gain - smaller(rent, save);
	if (!pricer->registers || size != pricer->machine->word_size)
		return account.gain - rent;
	/* A shared register is free about half the time, too. */
	if (!account.crosses_blocks && has_shared_register(pricer, block))
		rent /= 2;
	return account.gain - smaller(rent, larger(save, register_price(pricer, block)));
}

int64_t gain_with_variable(const Pricer *pricer, Account account, int variable, const Block *block)
{
	int size = pricer->procedure->variables.items[variable].size;
	bool is_in_register =
	        takes_float_register(pricer, account) ||
	        (size == pricer->machine->word_size && pricer->registers && expects_register(pricer, variable, block));
	return account.gain - (is_in_register ? 0 : cost_in_frame(pricer, account, size));
}

void admit_temporary(Pricer *pricer, Account account, const Block *block)
{
	if (!account.crosses_blocks)
		return;
	Zone *zone = measured_zone(pricer, block);
	add_demand(zone->pressure, pricer->machine->word_size, (Traffic){account.reads, account.writes, 0, 0});
	price_registers(zone);
}
