/* A byte has a price in work. At a given price each loop takes the offer that leaves it the most, or none; the price
 * is the lowest at which all that is taken fits the budget. So the hottest loops grow furthest. */
#include "sr/growth_budget.h"

#include "share/base/integer.h"
#include "share/base/ranking.h"
#include "share/cost/cost.h"
#include "share/pass/label_limit.h"
#include "share/transform/cleanup.h"

/* Of the room that is left, so much is kept for the phases that follow. */
enum { PERCENT_KEPT = 25 };

enum { FEWEST_BIDDERS = 16, BYTES_FOR_A_BIDDER = 256 };

typedef struct Bid {
	LoopSummary *body;
	Offers offers;
} Bid;

typedef VECTOR(Bid) Bids;

Auction start_auction(const Context *context)
{
	int count = context->program->procedures.count;
	return (Auction){.heats = NEW_ARRAY(context->scratch, int64_t, count),
	                 .has_changed = NEW_ARRAY(context->scratch, bool, count)};
}

void note_heat(Auction *auction, const Nest *nest)
{
	int p = nest->procedure->index;
	if (goal_of_procedure(nest->procedure) == GOAL_SIZE)
		return;
	for (int l = 0; l < nest->flow->loops.count; l++)
		auction->heats[p] =
		        larger(auction->heats[p], block_runs(nest->procedure, nest->flow->loops.items[l]->header));
}

/* By procedure: whether it is hot enough to have a chance. */
static const bool *admit_bidders(const Program *program, const Auction *auction, Arena *arena)
{
	Ranking hottest = {0};
	for (int p = 0; p < program->procedures.count; p++)
		if (auction->heats[p] > 0)
			add_ranked(arena, &hottest, p, auction->heats[p]);
	sort_ranking(&hottest);
	bool *is_admitted = NEW_ARRAY(arena, bool, program->procedures.count);
	for (int i = 0; i < hottest.count && i < FEWEST_BIDDERS + larger(program->budget.room, 0) / BYTES_FOR_A_BIDDER;
	     i++)
		is_admitted[hottest.items[i].index] = true;
	return is_admitted;
}

static void gather_bids(const Context *context, Procedure *procedure, Bidder *bidder, Bids *bids, Arena *arena)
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
			bid.offers.items[o].gain = in_whole_run(bid.offers.items[o].gain, procedure->runs);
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
	int64_t low = lowest, high = HEAT_LIMIT;
	while (low < high) {
		int64_t middle = low + (high - low) / 2;
		if (bytes_bought(bids, middle) <= bytes)
			high = middle;
		else
			low = middle + 1;
	}
	return low;
}

static void settle(const Context *context, Auction *auction, const Bid *bid, Layout *layout)
{
	const LoopSummary *body = bid->body;
	const Offer *offer = best_offer(bid, auction->price);
	if (!offer && bid->offers.items[0].carry_out)
		decline(context, body->procedure, body->latch->last, "loop not copied",
		        "it does not run often enough for its size");
	if (!offer || !offer->carry_out ||
	    !rewrite(context, body->procedure, body->latch->last, offer->what, "%d copies", offer->copies))
		return;
	offer->carry_out(body, offer, layout);
	spend_bytes(context->program, offer->bytes);
	auction->has_changed[body->procedure->index] = true;
}

static void settle_all(const Context *context, Auction *auction, const Bids *bids, Arena *arena)
{
	Layout layout = {0};
	for (int b = 0; b < bids->count; b++) {
		Procedure *procedure = bids->items[b].body->procedure;
		focus_on(context->program, procedure);
		settle(context, auction, &bids->items[b], &layout);
		if (b + 1 == bids->count || bids->items[b + 1].body->procedure != procedure) {
			apply_layout(procedure, &layout, arena);
			layout.count = 0;
		}
	}
}

static void sell(const Context *context, Auction *auction, Bidder *bidder, bool is_continued)
{
	const Program *program = context->program;
	ArenaMark mark = arena_mark(context->scratch);
	Arena arena = {0};
	Bids bids = {0};
	const bool *is_admitted = is_continued ? auction->has_changed : admit_bidders(program, auction, &arena);
	for (int p = 0; p < program->procedures.count; p++) {
		Procedure *procedure = program->procedures.items[p];
		if (is_admitted[p] && may_have_loops(procedure) && has_labels_to_spare(procedure, context))
			gather_bids(context, procedure, bidder, &bids, &arena);
		auction->has_changed[p] = false;
	}
	auction->price = find_price(&bids, larger(program->budget.room, 0) * (100 - PERCENT_KEPT) / 100,
	                            is_continued ? auction->price : price_of_byte(program));
	settle_all(context, auction, &bids, &arena);
	arena_free(&arena);
	arena_release(context->scratch, mark);
	for (int p = 0; p < program->procedures.count; p++)
		if (auction->has_changed[p]) {
			focus_on(context->program, program->procedures.items[p]);
			remove_dead_assignments(program->procedures.items[p], context);
			simplify_cfg(program->procedures.items[p], context);
			arena_release(context->scratch, mark);
		}
}

void hold_sale(const Context *context, Auction *auction, Bidder *bidder)
{
	sell(context, auction, bidder, false);
}

void continue_sale(const Context *context, Auction *auction, Bidder *bidder)
{
	sell(context, auction, bidder, true);
}
