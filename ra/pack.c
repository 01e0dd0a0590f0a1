/* Packing pieces into registers, by a search that only ever makes the total better.
 *
 * A group is an item's pieces in one zone and all the zones inside it. Groups are taken by profit, and each moves to
 * the place where it gains most, once the rivals that it drives home and the moves at its edges are paid for. So an
 * item first gets a register for the whole procedure if it can, and then a loop may take that register for an item
 * that is busier there. Last, a register that does not earn its saving and restoring is given up. */
#include "ra/ra.h"
#include "share/base/ranking.h"

enum { ROUNDS = 3, EFFORT_PER_MOMENT = 1000, LEAST_EFFORT = 2000000 };

typedef VECTOR(Piece *) Pieces;

typedef struct Register {
	RegisterClass register_class;
	int size;        /* of all that it holds; 0 while it has held nothing */
	int *holder;     /* by moment: a piece, or NONE; NULL while it has held nothing */
	int *held_until; /* by moment: the end of that piece's interval */
} Register;

typedef struct Packer {
	Allocation *allocation;
	const Machine *machine;
	Register *registers;
	int register_count;
	VECTOR(Pieces) groups;
	Pieces moved; /* by the move on trial */
	int64_t effort;
} Packer;

int count_registers(const Machine *machine)
{
	return machine->registers[CLASS_GENERAL] + machine->registers[CLASS_POINTER] + machine->registers[CLASS_FLOAT];
}

RegisterClass class_of_register(const Machine *machine, int number)
{
	if (number < machine->registers[CLASS_GENERAL])
		return CLASS_GENERAL;
	return number < machine->registers[CLASS_GENERAL] + machine->registers[CLASS_POINTER] ? CLASS_POINTER
	                                                                                      : CLASS_FLOAT;
}

static Piece *piece_at(const Packer *packer, int index)
{
	return &packer->allocation->pieces.items[index];
}

static int64_t profit_at(const Packer *packer, const Piece *piece, int place)
{
	return place == AT_HOME ? 0 : piece->profits[packer->registers[place].register_class];
}

static Link *link_at(const Packer *packer, int index)
{
	return &packer->allocation->links.items[index];
}

static int64_t trial_cost(const Packer *packer, const Link *link)
{
	int from = piece_at(packer, link->from)->trial_place, to = piece_at(packer, link->to)->trial_place;
	return from == to && to != AT_HOME ? 0 : link->costs[from == AT_HOME][to == AT_HOME];
}

static inline void try_piece(Packer *packer, Piece *piece, int place)
{
	if (piece->trial_place == place)
		return;
	piece->trial_place = place;
	PUSH(packer->allocation->scratch, packer->moved, piece);
}

static void forget_trial(Packer *packer)
{
	FOR_EACH (Piece *, piece, packer->moved)
		piece->trial_place = piece->place;
	packer->moved.count = 0;
}

/* The most that moving the piece could gain, if its links then cost nothing. */
static int64_t best_case(const Packer *packer, const Piece *piece, int place)
{
	return profit_at(packer, piece, place) - profit_at(packer, piece, piece->place) + piece->link_costs;
}

/* Takes what the rivals must lose from the margin, and gives up when that is gone. */
static int64_t try_driving_out(Packer *packer, const Register *target, const Piece *piece, int64_t margin)
{
	FOR_EACH (Interval, interval, piece->timespan)
		for (int moment = interval.start; moment < interval.end && margin > 0; packer->effort--) {
			Piece *rival = target->holder[moment] == NONE ? NULL : piece_at(packer, target->holder[moment]);
			if (rival && rival->trial_place != AT_HOME) {
				margin += smaller(best_case(packer, rival, AT_HOME), 0);
				try_piece(packer, rival, AT_HOME);
			}
			moment = rival ? target->held_until[moment] : moment + 1;
		}
	return margin;
}

/* Returns false, with the trial half made, as soon as it is plain that the move will gain no more than `to_beat`. */
static bool try_group(Packer *packer, Pieces group, int place, int64_t to_beat)
{
	int64_t margin = -to_beat;
	FOR_EACH (const Piece *, piece, group)
		margin += piece->place == place ? 0 : best_case(packer, piece, place);
	for (int i = 0; i < group.count && margin > 0; i++) {
		if (group.items[i]->place != place && place != AT_HOME && packer->registers[place].holder)
			margin = try_driving_out(packer, &packer->registers[place], group.items[i], margin);
		try_piece(packer, group.items[i], place);
	}
	return margin > 0;
}

static int64_t trial_gain(Packer *packer)
{
	int64_t gain = 0;
	FOR_EACH (const Piece *, piece, packer->moved) {
		gain += profit_at(packer, piece, piece->trial_place) - profit_at(packer, piece, piece->place);
		packer->effort -= piece->links.count + 1;
		FOR_EACH (int, index, piece->links) {
			const Link *link = link_at(packer, index);
			const Piece *to = piece_at(packer, link->to);
			/* A link with both ends moved is counted at its `to`. */
			if (to == piece || to->trial_place == to->place)
				gain += link->cost - trial_cost(packer, link);
		}
	}
	return gain;
}

static void occupy(Packer *packer, const Piece *piece, int holder)
{
	if (piece->place == AT_HOME)
		return;
	Register *target = &packer->registers[piece->place];
	if (!target->holder) {
		target->size = packer->allocation->procedure->variables.items[piece->variable].size;
		target->holder = new_indexes(packer->allocation->scratch, packer->allocation->moment_count);
		target->held_until = NEW_ARRAY(packer->allocation->scratch, int, packer->allocation->moment_count);
	}
	FOR_EACH (Interval, interval, piece->timespan)
		for (int moment = interval.start; moment < interval.end; moment++) {
			target->holder[moment] = holder;
			target->held_until[moment] = interval.end;
		}
}

static void make_trial(Packer *packer)
{
	FOR_EACH (const Piece *, piece, packer->moved)
		occupy(packer, piece, NONE);
	FOR_EACH (Piece *, piece, packer->moved) {
		piece->place = piece->trial_place;
		occupy(packer, piece, (int)(piece - piece_at(packer, 0)));
		FOR_EACH (int, index, piece->links)
			set_link_cost(packer->allocation, link_at(packer, index),
			              trial_cost(packer, link_at(packer, index)));
	}
	packer->moved.count = 0;
}

/* Of the registers that have held nothing, only the first in each class is worth a trial. */
static bool is_worth_trying(const Packer *packer, int variable, int place)
{
	if (place == AT_HOME)
		return true;
	const Register *target = &packer->registers[place];
	if (!packer->allocation->items[variable].fits[target->register_class])
		return false;
	if (target->holder)
		return target->size == packer->allocation->procedure->variables.items[variable].size;
	return place == 0 || target[-1].holder || target[-1].register_class != target->register_class;
}

static bool improve(Packer *packer, Pieces group)
{
	int variable = group.items[0]->variable;
	int best_place = AT_HOME;
	int64_t best_gain = 0;
	for (int place = AT_HOME; place < packer->register_count; place++) {
		if (!is_worth_trying(packer, variable, place))
			continue;
		int64_t gain = try_group(packer, group, place, best_gain) ? trial_gain(packer) : 0;
		forget_trial(packer);
		if (gain > best_gain) {
			best_gain = gain;
			best_place = place;
		}
	}
	if (!best_gain)
		return false;
	try_group(packer, group, best_place, 0);
	make_trial(packer);
	return true;
}

static void add_groups(Packer *packer, const Item *item, int *group_in_zone)
{
	Allocation *allocation = packer->allocation;
	FOR_EACH (int, index, item->pieces) {
		group_in_zone[piece_at(packer, index)->zone] = packer->groups.count;
		PUSH(allocation->scratch, packer->groups, ((Pieces){0}));
	}
	FOR_EACH (int, index, item->pieces)
		for (int zone = piece_at(packer, index)->zone; zone != NONE;
		     zone = allocation->zones.items[zone].parent)
			if (group_in_zone[zone] != NONE)
				PUSH(allocation->scratch, packer->groups.items[group_in_zone[zone]],
				     piece_at(packer, index));
	FOR_EACH (int, index, item->pieces)
		group_in_zone[piece_at(packer, index)->zone] = NONE;
}

/* The most that the group could gain. Larger groups of one item come before their parts. */
static int64_t promise(const Packer *packer, Pieces group)
{
	int64_t total = group.count;
	FOR_EACH (const Piece *, piece, group) {
		total += larger(piece->profits[CLASS_GENERAL], piece->profits[CLASS_POINTER]);
		FOR_EACH (int, index, piece->links)
			total += link_at(packer, index)->is_copy ? link_at(packer, index)->costs[false][true] : 0;
	}
	return total;
}

static Ranking rank_groups(Packer *packer)
{
	Allocation *allocation = packer->allocation;
	int *group_in_zone = new_indexes(allocation->scratch, allocation->zones.count);
	for (int v = 0; v < allocation->procedure->variables.count; v++)
		add_groups(packer, &allocation->items[v], group_in_zone);
	Ranking ranking = {0};
	for (int g = 0; g < packer->groups.count; g++)
		add_ranked(allocation->scratch, &ranking, g, promise(packer, packer->groups.items[g]));
	sort_ranking(&ranking);
	return ranking;
}

static void give_up_idle_registers(Packer *packer)
{
	int64_t save_cost = (int64_t)FREQUENCY_UNIT * cost(packer->machine, COST_SAVE);
	for (int place = packer->register_count - 1; place >= 0; place--) {
		for (int index = 0; packer->registers[place].holder && index < packer->allocation->pieces.count;
		     index++)
			if (piece_at(packer, index)->place == place)
				try_piece(packer, piece_at(packer, index), AT_HOME);
		if (trial_gain(packer) + save_cost >= 0)
			make_trial(packer);
		forget_trial(packer);
	}
}

void pack_registers(Allocation *allocation)
{
	Packer packer = {.allocation = allocation, .machine = machine_of(allocation->procedure)};
	packer.register_count = count_registers(packer.machine);
	packer.registers = NEW_ARRAY(allocation->scratch, Register, packer.register_count);
	for (int r = 0; r < packer.register_count; r++)
		packer.registers[r].register_class = class_of_register(packer.machine, r);
	packer.effort = LEAST_EFFORT + (int64_t)EFFORT_PER_MOMENT * allocation->moment_count;

	/* The groups take turns, until every one has failed since the last move. */
	Ranking ranking = rank_groups(&packer);
	int failures = 0;
	for (int turn = 0; turn < ROUNDS * ranking.count && failures < ranking.count && packer.effort > 0; turn++) {
		bool has_moved = improve(&packer, packer.groups.items[ranking.items[turn % ranking.count].index]);
		failures = has_moved ? 0 : failures + 1;
	}
	give_up_idle_registers(&packer);
}
