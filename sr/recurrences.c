/* Predictive commoning. In f[i] = f[i - 1] + f[i - 2], an iteration loads elements that earlier ones stored or loaded.
 * Those values are handed on in a chain of variables that shifts at the end of each iteration. The preheader
 * loads those of the first iterations. Unrolling later makes most of the shifting disappear. */
#include "share/algebra/simplify.h"
#include "share/base/integer.h"
#include "share/cost/cost.h"
#include "share/transform/promotion.h"
#include "sr/techniques.h"
#include "sr/trips.h"

enum { MAX_LAG = 4, MAX_ACCESSES = 32 };

/* An access, and how its address moves. */
typedef struct Stream {
	const Access *access;
	Evolution address;
} Stream;

typedef struct Chain {
	const Stream *leader;
	int length;
	int lags[MAX_ACCESSES]; /* by access: how many iterations it is behind the leader, or 0 */
} Chain;

static bool can_take_part(const LoopSummary *summary, const Stream *stream)
{
	const Statement *statement = stream->access->statement;
	return constant_step(&stream->address) && !statement->is_volatile && statement != summary->latch->last &&
	       (stream->access->load ? stream->access->load : statement->operands[1])->size ==
	               word_size(summary->procedure);
}

/* 0 unless the follower comes to the leader's element a few iterations later. */
static int lag_behind(const LoopSummary *summary, const Stream *leader, const Stream *follower)
{
	int64_t step = constant_step(&leader->address), distance;
	if (!can_take_part(summary, leader) || !can_take_part(summary, follower) || !follower->access->load ||
	    follower->access->bytes != leader->access->bytes ||
	    !run_parallel(summary->procedure, &leader->address, &follower->address, &distance))
		return 0;
	return distance % step == 0 && distance / step > 0 && distance / step <= MAX_LAG ? (int)(distance / step) : 0;
}

/* Whether a store may hit an element while the chain holds it. The leader's own hits it only in later iterations. */
static bool may_disturb(const LoopSummary *summary, const Chain *chain, const Stream *store)
{
	const Stream *leader = chain->leader;
	int64_t distance;
	if (!constant_step(&store->address) ||
	    !run_parallel(summary->procedure, &store->address, &leader->address, &distance))
		return true;
	for (int iteration = store == leader; iteration <= chain->length; iteration++) {
		int64_t place = distance + iteration * constant_step(&leader->address);
		if (place > -store->access->bytes && place < leader->access->bytes)
			return true;
	}
	return false;
}

static bool is_undisturbed(const LoopSummary *summary, const Stream *streams, const Chain *chain)
{
	const Aliases *aliases = loop_aliases(summary);
	/* The first iterations' elements are not the leader's, so its bounds say nothing of them. */
	Location location = {locate_access(summary, chain->leader->access)->points_to, chain->leader->access->address,
	                     .size = NONE};
	FOR_EACH (int, store, summary->stores)
		if (may_disturb(summary, chain, &streams[store]) &&
		    overlap(aliases, &location, locate_access(summary, streams[store].access)) != APART)
			return false;
	FOR_EACH (const Statement *, clobber, summary->clobbers)
		if (may_write(aliases, clobber, &location))
			return false;
	return true;
}

/* The preheader loads from between two elements that the first iteration is sure to access, so it cannot fault. */
static bool find_chain(const LoopSummary *summary, const Stream *streams, const Stream *leader, Chain *chain)
{
	const Statement *statement = leader->access->statement;
	*chain = (Chain){.leader = leader};
	if (!is_sure_to_run(summary, statement) ||
	    statement_may_trap(summary->context->effects, summary->procedure, statement))
		return false;
	for (int a = 0; a < summary->accesses.count; a++) {
		const Stream *other = &streams[a];
		if (lag_behind(summary, other, leader) && is_sure_to_run(summary, other->access->statement))
			return false;
		chain->lags[a] = lag_behind(summary, leader, other);
		if (is_sure_to_run(summary, other->access->statement) &&
		    !statement_may_trap(summary->context->effects, summary->procedure, other->access->statement))
			chain->length = (int)larger(chain->length, chain->lags[a]);
	}
	for (int a = 0; a < summary->accesses.count; a++)
		chain->lags[a] = chain->lags[a] <= chain->length ? chain->lags[a] : 0;
	return chain->length > 0;
}

static bool pays(const LoopSummary *summary, const Chain *chain)
{
	Procedure *procedure = summary->procedure;
	const Machine *machine = summary->machine;
	const Access *leader = chain->leader->access;
	int64_t iteration = weight_of(summary, leader->statement), move = cost(machine, COST_MOVE);
	int64_t shifting = is_likely_to_be_unrolled(summary) ? iteration / 4 : iteration;
	int64_t gain = -chain->length *
	               (move * shifting + (access_cost(procedure, leader->address) + move) * setup_weight(summary));
	gain -= !leader->load && leader->bytes < machine->word_size ? cost(machine, COST_EXTEND) * iteration : 0;
	Pressure before = loop_pressure(summary), changed = before;
	for (int a = 0; a < summary->accesses.count; a++) {
		const Access *access = &summary->accesses.items[a];
		if (chain->lags[a]) {
			gain += saving_from(summary, access->statement, access->load,
			                    new_stand_in(procedure, machine->word_size));
			remove_reads(&changed, access->address, weight_of(summary, access->statement), true);
		}
	}
	for (int link = 0; link <= chain->length; link++)
		add_demand(&changed, machine->word_size, (Traffic){2 * iteration, iteration, 0, 0});
	return is_worthwhile(summary, gain + frame_cost(&before) - frame_cost(&changed));
}

/* Returns a variable that holds the leader's element from its statement on. */
static int capture(Procedure *procedure, const Access *leader)
{
	Node *value = leader->load ? leader->load : leader->statement->operands[1];
	int variable = add_variable(procedure, value->size);
	Node *moved = arena_copy(&procedure->program->arena, value, sizeof *value);
	if (!leader->load && leader->bytes < value->size)
		moved = simplify(procedure, as_stored(procedure, moved, leader->bytes, DOMAIN_UNSIGNED));
	insert_before(leader->statement, new_assignment(procedure, variable, moved));
	*value = *new_use(procedure, variable);
	return variable;
}

static void hand_on(const LoopSummary *summary, const Chain *chain)
{
	Procedure *procedure = summary->procedure;
	const Evolution *address = &chain->leader->address;
	int variables[MAX_LAG + 1];
	for (int lag = 1; lag <= chain->length; lag++) {
		Node *earlier = first_plus(procedure, address, -lag * constant_step(address));
		variables[lag] = compute_on_entry(summary, new_load(procedure, earlier, chain->leader->access->bytes));
	}
	for (int a = 0; a < summary->accesses.count; a++)
		if (chain->lags[a])
			*summary->accesses.items[a].load = *new_use(procedure, variables[chain->lags[a]]);
	variables[0] = capture(procedure, chain->leader->access);
	for (int lag = chain->length; lag > 0; lag--)
		insert_before(summary->latch->last,
		              new_assignment(procedure, variables[lag], new_use(procedure, variables[lag - 1])));
}

/* A chain takes two. This builds no trees, so it is the cheap test. */
static int count_linear_addresses(LoopSummary *summary)
{
	int count = 0;
	FOR_EACH (Access, access, summary->accesses)
		count += sequence_of(loop_evolutions(summary), access.address, access.statement) == SEQUENCE_LINEAR;
	return count;
}

bool carry_recurrences(LoopSummary *summary)
{
	if (!summary->loop->is_innermost)
		return false;
	summarize_memory(summary);
	int count = summary->accesses.count;
	if (count < 2 || count > MAX_ACCESSES || count_linear_addresses(summary) < 2)
		return false;
	const Evolutions *evolutions = loop_evolutions(summary);
	Stream streams[MAX_ACCESSES];
	for (int a = 0; a < count; a++) {
		const Access *access = &summary->accesses.items[a];
		streams[a] = (Stream){access, .address = evolve(evolutions, access->address, access->statement)};
	}
	/* One chain at a time, for it moves trees that the other accesses lie in. */
	for (int a = 0; a < count; a++) {
		const Statement *statement = summary->accesses.items[a].statement;
		Chain chain;
		if (!find_chain(summary, streams, &streams[a], &chain))
			continue;
		if (!is_undisturbed(summary, streams, &chain))
			decline(summary->context, summary->procedure, statement, "recurrence not carried",
			        "something else may write the elements");
		else if (has_stack_for_variable(summary) && pays(summary, &chain) &&
		         rewrite(summary->context, summary->procedure, statement, "recurrence carried",
		                 "over %d iterations", chain.length)) {
			hand_on(summary, &chain);
			return true;
		}
	}
	return false;
}
