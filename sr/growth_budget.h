/* Rewrites that buy time with space. Each loop makes its offers, and the program's budget goes to the best. */
#ifndef EGO_SR_GROWTH_BUDGET_H
#define EGO_SR_GROWTH_BUDGET_H

#include "sr/clone_loop.h"

typedef struct Offer Offer;

struct Offer {
	int64_t gain; /* weighed by the frequencies within its procedure */
	int bytes;
	/* NULL for one that will be made again in a later round: it only keeps its share of the budget. */
	void (*carry_out)(const LoopSummary *summary, const Offer *offer, Layout *layout);
	const char *what; /* for the remark */
	int copies;       /* of the loop's body, afterwards */
	const void *plan;
};

/* Ways to rewrite one loop, of which at most one is taken. */
typedef VECTOR(Offer) Offers;

typedef void Bidder(LoopSummary *summary, Offers *offers);

typedef struct Auction {
	int64_t price;     /* of a byte, in the last round */
	int64_t *heats;    /* by procedure: how often its busiest innermost loop goes round in the whole run */
	bool *has_changed; /* by procedure: in the last round */
} Auction;

Auction start_auction(const Context *context);
/* Each procedure with loops is announced before the first round. */
void note_heat(Auction *auction, const Nest *nest);
/* Gathers the offers of the innermost loops, and takes the best. */
void grow_best_loops(const Context *context, Auction *auction, Bidder *bidder);
/* The same for the procedures that the last round changed, and at its price. */
void grow_changed_loops(const Context *context, Auction *auction, Bidder *bidder);

void offer_full_unrolling(LoopSummary *summary, Offers *offers);
void offer_partial_unrolling(LoopSummary *summary, Offers *offers);
void offer_counted_divisions(LoopSummary *summary, Offers *offers);
void offer_unswitching(LoopSummary *summary, Offers *offers);
void offer_early_checks(LoopSummary *summary, Offers *offers);

#endif
