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

/* A call is saved for sure, but copies of a loop gain only if it is as long as was guessed. */
enum { DOUBT_OF_GAINS = 4 };

enum { FEWEST_BIDDERS = 16, BYTES_FOR_A_BIDDER = 256 };

typedef struct Bid {
	Procedure *procedure;
	LoopSummary *summary; /* good only until another procedure is analysed */
	const Statement *where;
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
	FOR_EACH (Loop *, loop, nest->flow->loops)
		auction->heats[p] = larger(auction->heats[p], block_runs(nest->procedure, loop->header));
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
	FOR_EACH (Loop *, loop, nest->flow->loops) {
		ArenaMark mark = arena_mark(arena);
		Bid bid = {procedure,
		           loop->is_innermost ? summarize_loop(nest, loop, arena) : NULL,
		           LAST(loop->latches)->last,
		           {0}};
		if (bid.summary && can_copy(bid.summary))
			bidder(bid.summary, &bid.offers);
		for (int o = 0; o < bid.offers.count; o++)
			bid.offers.items[o].gain = in_whole_run(bid.offers.items[o].gain, procedure->runs);
		if (bid.offers.count > 0)
			PUSH(arena, *bids, bid);
		else
			arena_release(arena, mark);
	}
}

/* To set the price, the gains and the bytes are enough. The summaries and plans behind them are far larger, and go. */
static void gather_figures(const Context *context, Procedure *procedure, Bidder *bidder, Bids *figures, Arena *arena)
{
	ArenaMark mark = arena_mark(context->scratch);
	Bids bids = {0};
	gather_bids(context, procedure, bidder, &bids, context->scratch);
	for (int b = 0; b < bids.count; b++) {
		Bid figure = {procedure, .where = bids.items[b].where};
		for (int o = 0; o < bids.items[b].offers.count; o++) {
			PUSH(arena, figure.offers, bids.items[b].offers.items[o]);
			LAST(figure.offers).plan = NULL;
		}
		PUSH(arena, *figures, figure);
	}
	arena_release(context->scratch, mark);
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

static void note_outcome(const Context *context, Auction *auction, const Bid *bid)
{
	const Offer *offer = best_offer(bid, auction->price);
	auction->has_changed[bid->procedure->index] |= offer && offer->carry_out;
	if (!offer && bid->offers.items[0].carry_out)
		decline(context, bid->procedure, bid->where, "loop not copied",
		        "it does not run often enough for its size");
}

/* The analyses behind the procedure's bids are gone by now, so it bids again. */
static void carry_out_offers(const Context *context, Procedure *procedure, Bidder *bidder, int64_t price, Arena *arena)
{
	ArenaMark mark = arena_mark(arena);
	Bids bids = {0};
	Layout layout = {0};
	gather_bids(context, procedure, bidder, &bids, arena);
	for (int b = 0; b < bids.count; b++) {
		const Offer *offer = best_offer(&bids.items[b], price);
		if (offer && offer->carry_out &&
		    rewrite(context, procedure, bids.items[b].where, offer->what, "%d copies", offer->copies)) {
			offer->carry_out(bids.items[b].summary, offer, &layout);
			spend_bytes(context->program, offer->bytes);
		}
	}
	apply_layout(procedure, &layout, arena);
	remove_dead_assignments(procedure, context);
	simplify_cfg(procedure, context);
	arena_release(arena, mark);
}

static void hold_auction(const Context *context, Auction *auction, Bidder *bidder, bool is_continued)
{
	const Program *program = context->program;
	ArenaMark mark = arena_mark(context->scratch);
	Arena arena = {0};
	Bids bids = {0};
	const bool *is_admitted = is_continued ? auction->has_changed : admit_bidders(program, auction, &arena);
	for (int p = 0; p < program->procedures.count; p++) {
		Procedure *procedure = program->procedures.items[p];
		if (is_admitted[p] && has_backward_edge(procedure) && has_labels_to_spare(procedure, context))
			gather_figures(context, procedure, bidder, &bids, &arena);
		auction->has_changed[p] = false;
	}
	auction->price = find_price(&bids, larger(program->budget.room, 0) * (100 - PERCENT_KEPT) / 100,
	                            is_continued ? auction->price : DOUBT_OF_GAINS * price_of_byte(program));
	for (int b = 0; b < bids.count; b++)
		note_outcome(context, auction, &bids.items[b]);
	for (int p = 0; p < program->procedures.count; p++)
		if (auction->has_changed[p])
			carry_out_offers(context, program->procedures.items[p], bidder, auction->price, &arena);
	arena_free(&arena);
	arena_release(context->scratch, mark);
}

void grow_best_loops(const Context *context, Auction *auction, Bidder *bidder)
{
	hold_auction(context, auction, bidder, false);
}

void grow_changed_loops(const Context *context, Auction *auction, Bidder *bidder)
{
	hold_auction(context, auction, bidder, true);
}
