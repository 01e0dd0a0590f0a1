/* A byte has a price in work. At a given price each loop takes the offer that leaves it the most, or none; the price
 * is the lowest at which all that is taken fits the budget. So the hottest loops grow furthest. */
#include "sr/growth_budget.h"

#include "share/base/integer.h"
#include "share/base/ranking.h"
#include "share/cost/call_counts.h"
#include "share/cost/cost.h"
#include "share/pass/label_limit.h"
#include "share/transform/cleanup.h"

/* A large program has few more hot loops than a small one, so its further bytes count for less. */
enum { GROWTH_PERCENT = 22, FIRST_BYTES = 8192, FURTHER_PERCENT = 3, LEAST_BUDGET = 400 };

/* Below this a byte is not worth having: it would save a sixteenth of a unit of work in a run. */
enum { LOWEST_PRICE = FREQUENCY_UNIT / 16 };

enum { FEWEST_BIDDERS = 16, BYTES_FOR_A_BIDDER = 256 };

typedef struct Bid {
	LoopSummary *body;
	Offers offers;
} Bid;

typedef VECTOR(Bid) Bids;

Budget plan_growth(const Context *context)
{
	Program *program = context->program;
	Budget budget = {.price = LOWEST_PRICE, .runs = estimate_runs(program, context->effects, context->scratch)};
	budget.has_changed = NEW_ARRAY(context->scratch, bool, program->procedures.count);
	budget.heats = NEW_ARRAY(context->scratch, int64_t, program->procedures.count);
	int64_t bytes = 0;
	for (int p = 0; p < program->procedures.count; p++)
		if (program->procedures.items[p]->form == BODY_STATEMENTS)
			bytes += procedure_bytes(program->procedures.items[p]);
	int64_t first = smaller(bytes, FIRST_BYTES);
	budget.bytes = larger((first * GROWTH_PERCENT + (bytes - first) * FURTHER_PERCENT) / 100, LEAST_BUDGET);
	return budget;
}

void note_heat(Budget *budget, const Nest *nest)
{
	int p = nest->procedure->index;
	for (int l = 0; l < nest->flow->loops.count; l++)
		budget->heats[p] = larger(budget->heats[p],
		                          in_whole_run(nest->flow->loops.items[l]->header->frequency, budget->runs[p]));
}

/* By procedure: whether it is hot enough to have a chance. */
static const bool *admit_bidders(const Program *program, const Budget *budget, Arena *arena)
{
	Ranking hottest = {0};
	for (int p = 0; p < program->procedures.count; p++)
		if (budget->heats[p] > 0)
			add_ranked(arena, &hottest, p, budget->heats[p]);
	sort_ranking(&hottest);
	bool *is_admitted = NEW_ARRAY(arena, bool, program->procedures.count);
	for (int i = 0; i < hottest.count && i < FEWEST_BIDDERS + budget->bytes / BYTES_FOR_A_BIDDER; i++)
		is_admitted[hottest.items[i].index] = true;
	return is_admitted;
}

static void gather_bids(const Context *context, Procedure *procedure, int64_t runs, Bidder *bidder, Bids *bids,
                        Arena *arena)
{
	Nest *nest = NEW(arena, Nest);
	*nest = analyse_nest(procedure, context);
	int earlier = bids->count;
	for (int l = 0; l < nest->flow->loops.count; l++) {
		ArenaMark mark = arena_mark(arena);
		Bid bid = {.body = nest->heights[l] == 0 ? survey_loop(nest, nest->flow->loops.items[l], arena) : NULL};
		if (bid.body && can_copy(bid.body))
			bidder(bid.body, &bid.offers);
		for (int o = 0; o < bid.offers.count; o++)
			bid.offers.items[o].gain = in_whole_run(bid.offers.items[o].gain, runs);
		if (bid.offers.count > 0)
			PUSH(arena, *bids, bid);
		else
			arena_release(arena, mark);
	}
	if (bids->count == earlier)
		release_nest(nest);
}

static const Offer *best_offer(const Bid *bid, int64_t price)
{
	const Offer *best = NULL;
	int64_t most = 0;
	for (int o = 0; o < bid->offers.count; o++) {
		const Offer *offer = &bid->offers.items[o];
		if (offer->gain - price * offer->bytes > most) {
			most = offer->gain - price * offer->bytes;
			best = offer;
		}
	}
	return best;
}

static int64_t bytes_bought(const Bids *bids, int64_t price)
{
	int64_t total = 0;
	for (int b = 0; b < bids->count; b++) {
		const Offer *offer = best_offer(&bids->items[b], price);
		total += offer ? offer->bytes : 0;
	}
	return total;
}

static int64_t find_price(const Bids *bids, int64_t bytes, int64_t lowest)
{
	int64_t low = lowest, high = MOST_RUNS;
	while (low < high) {
		int64_t middle = low + (high - low) / 2;
		if (bytes_bought(bids, middle) <= bytes)
			high = middle;
		else
			low = middle + 1;
	}
	return low;
}

static void settle(const Context *context, Budget *budget, const Bid *bid, Layout *layout)
{
	const LoopSummary *body = bid->body;
	const Offer *offer = best_offer(bid, budget->price);
	if (!offer && bid->offers.items[0].carry_out)
		decline(context, body->procedure, body->latch->last, "loop not copied",
		        "it does not run often enough for its size");
	if (!offer || !offer->carry_out ||
	    !rewrite(context, body->procedure, body->latch->last, offer->what, "%d copies", offer->copies))
		return;
	offer->carry_out(body, offer, layout);
	budget->bytes -= offer->bytes;
	budget->has_changed[body->procedure->index] = true;
}

static void settle_all(const Context *context, Budget *budget, const Bids *bids, Arena *arena)
{
	Layout layout = {0};
	for (int b = 0; b < bids->count; b++) {
		Procedure *procedure = bids->items[b].body->procedure;
		set_fault_place(procedure->name);
		settle(context, budget, &bids->items[b], &layout);
		if (b + 1 == bids->count || bids->items[b + 1].body->procedure != procedure) {
			apply_layout(procedure, &layout, arena);
			layout.count = 0;
		}
	}
}

static void sell(const Context *context, Budget *budget, Bidder *bidder, bool is_continued)
{
	const Program *program = context->program;
	ArenaMark mark = arena_mark(context->scratch);
	Arena arena = {0};
	Bids bids = {0};
	const bool *is_admitted = is_continued ? budget->has_changed : admit_bidders(program, budget, &arena);
	for (int p = 0; p < program->procedures.count; p++) {
		Procedure *procedure = program->procedures.items[p];
		if (is_admitted[p] && may_have_loops(procedure) && has_labels_to_spare(procedure, context))
			gather_bids(context, procedure, budget->runs[p], bidder, &bids, &arena);
		budget->has_changed[p] = false;
	}
	budget->price = find_price(&bids, larger(budget->bytes, 0), is_continued ? budget->price : LOWEST_PRICE);
	settle_all(context, budget, &bids, &arena);
	arena_free(&arena);
	arena_release(context->scratch, mark);
	for (int p = 0; p < program->procedures.count; p++)
		if (budget->has_changed[p]) {
			remove_dead_assignments(program->procedures.items[p], context);
			simplify_cfg(program->procedures.items[p], context);
			arena_release(context->scratch, mark);
		}
}

void hold_sale(const Context *context, Budget *budget, Bidder *bidder)
{
	sell(context, budget, bidder, false);
}

void continue_sale(const Context *context, Budget *budget, Bidder *bidder)
{
	sell(context, budget, bidder, true);
}
