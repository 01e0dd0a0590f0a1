/* Lagrangian relaxation. A byte is given a price in work. At that price each loop takes the offer whose gain exceeds
 * the cost of its bytes by most, or none. A binary search finds the lowest price at which all that is taken fits the
 * budget. So the hottest loops grow furthest. */
#include "sr/growth_budget.h"

#include "share/base/integer.h"
#include "share/base/ranking.h"
#include "share/pass/label_limit.h"
#include "share/transform/cleanup.h"

/* Of the room that is left, so much is kept for the phases that follow. */
enum { PERCENT_KEPT = 25 };

/* A call is saved for sure, but copies of a loop gain only if it is as long as was guessed. */
enum { DOUBT_OF_GAINS = 4 };

/* So many procedures make offers, and one more for so many bytes of room. */
enum { FEWEST_PROCEDURES = 16, BYTES_FOR_A_PROCEDURE = 256 };

const bool *find_hottest(const Program *program, const int64_t *heats, Arena *arena)
{
	Ranking ranking = {0};
	for (int p = 0; p < program->procedures.count; p++)
		if (heats[p] > 0)
			add_ranked(arena, &ranking, p, heats[p]);
	sort_ranking(&ranking);
	bool *is_hot = NEW_ARRAY(arena, bool, program->procedures.count);
	int64_t most = FEWEST_PROCEDURES + larger(program->budget.room, 0) / BYTES_FOR_A_PROCEDURE;
	for (int i = 0; i < ranking.count && i < most; i++)
		is_hot[ranking.items[i].index] = true;
	return is_hot;
}

Knapsack new_knapsack(const Context *context, OfferMaker *make_offers)
{
	return (Knapsack){make_offers,
	                  .has_grown = NEW_ARRAY(context->scratch, bool, context->program->procedures.count)};
}

/* With their gains in the whole run. */
static Offers offers_of(const Knapsack *knapsack, LoopSummary *summary)
{
	Offers offers = {0};
	if (can_copy(summary))
		knapsack->make_offers(summary, &offers);
	for (int o = 0; o < offers.count; o++)
		offers.items[o].gain = in_whole_run(offers.items[o].gain, summary->procedure->runs);
	return offers;
}

bool collect_offers(Knapsack *knapsack, Nest *nest)
{
	if (!has_labels_to_spare(nest->procedure, nest->context))
		return false;
	bool may_grow = false;
	LoopSummaries summaries = summarize_loops(nest, 0);
	FOR_EACH (LoopSummary *, summary, summaries) {
		Offers offers = offers_of(knapsack, summary);
		if (offers.count == 0)
			continue;
		may_grow |= offers.items[0].carry_out != NULL; /* reservations come last */
		offers.items = arena_copy(&knapsack->arena, offers.items, (size_t)offers.count * sizeof(Offer));
		PUSH(&knapsack->arena, knapsack->loops, ((LoopOffers){nest->procedure, summary->latch->last, offers}));
	}
	return may_grow;
}

static const Offer *best_offer(Offers offers, int64_t price)
{
	const Offer *best = NULL;
	int64_t most = 0;
	for (int o = 0; o < offers.count; o++) {
		const Offer *offer = &offers.items[o];
		if (offer->gain - price * offer->bytes > most) {
			most = offer->gain - price * offer->bytes;
			best = offer;
		}
	}
	return best;
}

static bool fits_at(const Knapsack *knapsack, int64_t price, int64_t bytes)
{
	FOR_EACH (LoopOffers, loop, knapsack->loops) {
		const Offer *offer = best_offer(loop.offers, price);
		bytes -= offer ? offer->bytes : 0;
	}
	return bytes >= 0;
}

static int64_t find_price(const Knapsack *knapsack, const Program *program)
{
	int64_t bytes = larger(program->budget.room, 0) * (100 - PERCENT_KEPT) / 100;
	int64_t low = knapsack->price ? knapsack->price : DOUBT_OF_GAINS * price_of_byte(program);
	for (int64_t high = fits_at(knapsack, low, bytes) ? low : HEAT_LIMIT; low < high;) {
		int64_t middle = low + (high - low) / 2;
		if (fits_at(knapsack, middle, bytes))
			high = middle;
		else
			low = middle + 1;
	}
	return low;
}

/* The plans behind the procedure's offers are gone, so it makes them again: all of them, before any loop changes. */
static void grow_loops(Procedure *procedure, const Context *context, void *state)
{
	const Knapsack *knapsack = state;
	if (!knapsack->has_grown[procedure->index])
		return;
	Nest nest = analyse_nest(procedure, context);
	LoopSummaries summaries = summarize_loops(&nest, 0);
	const Offer **taken = NEW_ARRAY(context->scratch, const Offer *, summaries.count);
	for (int l = 0; l < summaries.count; l++)
		taken[l] = best_offer(offers_of(knapsack, summaries.items[l]), knapsack->price);
	Layout layout = {0};
	for (int l = 0; l < summaries.count; l++) {
		const Offer *offer = taken[l];
		if (offer && offer->carry_out &&
		    rewrite(context, procedure, summaries.items[l]->latch->last, offer->what, "%d copies",
		            offer->copies)) {
			offer->carry_out(summaries.items[l], offer, &layout);
			spend_bytes(context->program, offer->bytes);
		}
	}
	apply_layout(procedure, &layout, context->scratch);
	remove_dead_assignments(procedure, context);
	simplify_cfg(procedure, context);
}

void take_best_offers(Knapsack *knapsack, const Context *context)
{
	knapsack->price = find_price(knapsack, context->program);
	memset(knapsack->has_grown, 0, (size_t)context->program->procedures.count * sizeof(bool));
	FOR_EACH (LoopOffers, loop, knapsack->loops) {
		const Offer *offer = best_offer(loop.offers, knapsack->price);
		knapsack->has_grown[loop.procedure->index] |= offer && offer->carry_out;
		if (!offer && loop.offers.items[0].carry_out)
			decline(context, loop.procedure, loop.where, "loop not copied",
			        "it does not run often enough for its size");
	}
	for_each_procedure(context, grow_loops, knapsack);
	arena_free(&knapsack->arena);
	knapsack->loops.count = knapsack->loops.capacity = 0;
}
