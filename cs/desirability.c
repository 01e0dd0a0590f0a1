/* A statement is priced twice, with the tree and with a variable in its place, so an address that folds into an
 * operand is seen to be free. What remains is to guess at RA. In each loop the registers go to the variables that
 * would cost most in the frame. A new temporary either lives in the frame, or drives out the least of those. */
#include "cs/desirability.h"

#include "share/base/integer.h"
#include "share/base/map.h"
#include "share/cost/cost.h"
#include "share/cost/temporaries.h"
#include "share/em/instruction.h"

enum { MAX_OPERANDS_WEIGHED = 32, MAX_NODES_WEIGHED = 400, MAX_REGISTERS = 24 };

/* The rivals for the registers in the blocks of one loop, or in those outside all loops. */
typedef struct Crowd {
	int64_t claims[MAX_REGISTERS]; /* the greatest, descending; 0 for a spare register */
	int64_t pool;                  /* the joint claim of the variables that stay within a block, and so can share */
} Crowd;

/* A variable in one crowd. */
typedef struct Rival {
	int crowd;
	int64_t claim; /* what it would cost there in the frame */
	const Block *assigned_in;
	bool crosses_blocks;
} Rival;

struct Scales {
	const Procedure *procedure;
	const Machine *machine;
	Arena *arena;
	int registers;
	bool counts_on_registers; /* the cost model does, for variables of one word */
	Crowd *crowds;
	VECTOR(Rival) rivals;
	int variable_count;
	int *latest_rival;  /* by variable */
	Map earlier_rivals; /* by crowd and variable */
};

/* For size, no loop matters enough to be given registers of its own. */
static int crowd_of(const Scales *scales, const Block *block)
{
	return block->loop && scales->machine->goal == GOAL_TIME ? block->loop->index + 1 : 0;
}

static int find_rival(const Scales *scales, const Block *block, int variable)
{
	int latest = variable < scales->variable_count ? scales->latest_rival[variable] : NONE;
	if (latest == NONE || scales->rivals.items[latest].crowd == crowd_of(scales, block))
		return latest;
	return map_get(&scales->earlier_rivals, pair_key(crowd_of(scales, block), variable));
}

static Rival *rival_for(Scales *scales, const Block *block, int variable)
{
	int index = find_rival(scales, block, variable);
	if (index != NONE)
		return &scales->rivals.items[index];
	int *latest = &scales->latest_rival[variable];
	if (*latest != NONE)
		map_put(scales->arena, &scales->earlier_rivals, pair_key(scales->rivals.items[*latest].crowd, variable),
		        *latest);
	*latest = scales->rivals.count;
	PUSH(scales->arena, scales->rivals, (Rival){.crowd = crowd_of(scales, block)});
	return &LAST(scales->rivals);
}

static void claim_for_reads(Scales *scales, const Node *tree, const Block *block)
{
	for (int i = 0; i < tree->kid_count; i++)
		claim_for_reads(scales, tree->kids[i], block);
	if (tree->op != OP_VARIABLE || tree->size != scales->machine->word_size)
		return;
	Rival *rival = rival_for(scales, block, tree->id);
	rival->claim += cost(scales->machine, COST_FRAME_READ) * block_weight(scales->procedure, block);
	rival->crosses_blocks |= rival->assigned_in != block;
}

static void claim_for_block(Scales *scales, const Block *block)
{
	FOR_EACH_STATEMENT (statement, block) {
		for (int i = 0; i < statement->operand_count; i++)
			claim_for_reads(scales, statement->operands[i], block);
		if (statement->variable == NONE)
			continue;
		Rival *rival = rival_for(scales, block, statement->variable);
		rival->claim += cost(scales->machine, COST_FRAME_WRITE) * block_weight(scales->procedure, block);
		rival->assigned_in = block;
	}
}

static void enter_claim(const Scales *scales, Crowd *crowd, int64_t claim)
{
	int place = scales->registers;
	for (; place > 0 && crowd->claims[place - 1] < claim; place--)
		if (place < scales->registers)
			crowd->claims[place] = crowd->claims[place - 1];
	if (place < scales->registers)
		crowd->claims[place] = claim;
}

Scales *new_scales(const Procedure *procedure, const Flow *flow, Arena *scratch)
{
	const Machine *machine = machine_of(procedure);
	Scales *scales = NEW(scratch, Scales);
	*scales = (Scales){.procedure = procedure, .machine = machine, .arena = scratch};
	/* Registers of two classes are seldom both used up. */
	int registers = machine->registers[CLASS_GENERAL] + machine->registers[CLASS_POINTER] / 2;
	scales->registers = (int)smaller(registers, MAX_REGISTERS);
	Node word = stand_in_for(procedure, machine->word_size);
	scales->counts_on_registers = scales->registers && !tree_cost(procedure, &word);
	scales->variable_count = procedure->variables.count;
	scales->latest_rival = new_indexes(scratch, scales->variable_count);
	scales->crowds = NEW_ARRAY(scratch, Crowd, flow->loops.count + 1);

	for (int i = 0; scales->registers && i < flow->order.count; i++)
		claim_for_block(scales, flow->order.items[i]);
	for (int i = 0; i < scales->rivals.count; i++) {
		const Rival *rival = &scales->rivals.items[i];
		if (rival->crosses_blocks)
			enter_claim(scales, &scales->crowds[rival->crowd], rival->claim);
		else
			scales->crowds[rival->crowd].pool += rival->claim;
	}
	for (int i = 0; i <= flow->loops.count; i++)
		enter_claim(scales, &scales->crowds[i], scales->crowds[i].pool);
	return scales;
}

/* What a variable must beat to get a register in the block. There is at least one. */
static int64_t weakest_claim(const Scales *scales, const Block *block)
{
	return scales->crowds[crowd_of(scales, block)].claims[scales->registers - 1];
}

bool has_spare_register(const Scales *scales, const Block *block)
{
	return scales->registers && !weakest_claim(scales, block);
}

static bool has_pooled_register(const Scales *scales, const Block *block)
{
	return scales->crowds[crowd_of(scales, block)].pool >= weakest_claim(scales, block);
}

static bool expects_register(const Scales *scales, int variable, const Block *block)
{
	int index = find_rival(scales, block, variable);
	if (index == NONE)
		return has_spare_register(scales, block);
	const Rival *rival = &scales->rivals.items[index];
	return rival->crosses_blocks ? rival->claim >= weakest_claim(scales, block)
	                             : has_pooled_register(scales, block);
}

/* The cost model has all variables of one word in registers, or all in the frame. This counts the reads from the
 * frame that it leaves out, less those that it adds. */
static int correct_reads(const Scales *scales, const Node *tree, const Block *block)
{
	if (tree->op == OP_VARIABLE && tree->size == scales->machine->word_size &&
	    tree->id < scales->procedure->variables.count)
		return scales->counts_on_registers - expects_register(scales, tree->id, block);
	int count = 0;
	for (int i = 0; i < tree->kid_count; i++)
		count += correct_reads(scales, tree->kids[i], block);
	return count;
}

static int price(const Scales *scales, const Statement *statement, const Block *block)
{
	int total = statement_cost(scales->procedure, statement);
	for (int i = 0; scales->registers && i < statement->operand_count; i++)
		total += correct_reads(scales, statement->operands[i], block) * cost(scales->machine, COST_FRAME_READ);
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

Account account_for_reads(const Scales *scales, Statement *statement, Node **const *places, int count)
{
	Node variable = stand_in_for(scales->procedure, (*places[0])->size);
	Node *trees[MAX_PLACES_WEIGHED];
	int saving = price(scales, statement, statement->block) + count * tree_cost(scales->procedure, &variable);
	for (int i = 0; i < count; i++) {
		trees[i] = *places[i];
		*places[i] = &variable;
	}
	saving -= price(scales, statement, statement->block);

	int64_t weight = block_weight(scales->procedure, statement->block);
	Account account = {.gain = saving * weight, .reads = count * weight, .block = statement->block};
	for (int i = 0; scales->machine->registers[CLASS_FLOAT] && i < statement->operand_count; i++)
		account.is_float |= is_float_in(statement->operands[i], &variable);
	for (int i = 0; i < count; i++)
		*places[i] = trees[i];
	return account;
}

Account account_for_call(const Scales *scales, const Statement *call)
{
	int body = scales->machine->goal == GOAL_TIME ? cost(scales->machine, COST_ENTRY) : 0;
	int saving = price(scales, call, call->block) + body - cost(scales->machine, COST_MOVE);
	int64_t weight = block_weight(scales->procedure, call->block);
	return (Account){.gain = saving * weight, .reads = weight, .block = call->block};
}

static int64_t cost_in_frame(const Scales *scales, Account account, int size)
{
	return frame_traffic_cost(scales->machine, size, account.reads, account.writes);
}

Account account_for_write(const Scales *scales, Node *tree, const Block *block, int64_t weight)
{
	Statement assignment = {.kind = ST_ASSIGN, .variable = NONE, .operand_count = 1, .operands = &tree};
	Account account = {.gain = -price(scales, &assignment, block) * weight, .writes = weight, .block = block};
	if (!scales->counts_on_registers || tree->size != scales->machine->word_size)
		account.gain += cost_in_frame(scales, account, tree->size);
	/* What cannot be computed in the variable's own register takes a move. */
	if (scales->machine->has_memory_operands && tree->op == OP_EXTEND && has_spare_register(scales, block))
		account.gain -= cost(scales->machine, COST_MOVE) * weight;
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

static bool takes_float_register(const Scales *scales, Account account)
{
	return account.is_float && scales->machine->registers[CLASS_FLOAT];
}

int64_t gain_with_temporary(const Scales *scales, Account account, int size, const Block *block)
{
	/* A register must be saved on entry, unless the temporary can share one, as it can about half the time. */
	int64_t save = cost(scales->machine, COST_SAVE) * FREQUENCY_UNIT / 2;
	int64_t rent = cost_in_frame(scales, account, size);
	if (takes_float_register(scales, account))
		return account.gain - smaller(rent, save);
	if (!scales->registers || size != scales->machine->word_size)
		return account.gain - rent;
	/* The pooled register is free about half the time, too. */
	if (!account.crosses_blocks && has_pooled_register(scales, block))
		rent /= 2;
	return account.gain - smaller(rent, larger(save, weakest_claim(scales, block)));
}

int64_t gain_with_variable(const Scales *scales, Account account, int variable, const Block *block)
{
	int size = scales->procedure->variables.items[variable].size;
	bool is_in_register =
	        takes_float_register(scales, account) ||
	        (size == scales->machine->word_size && scales->registers && expects_register(scales, variable, block));
	return account.gain - (is_in_register ? 0 : cost_in_frame(scales, account, size));
}

void admit_temporary(Scales *scales, Account account, const Block *block)
{
	if (account.crosses_blocks)
		enter_claim(scales, &scales->crowds[crowd_of(scales, block)],
		            cost_in_frame(scales, account, scales->machine->word_size));
}
