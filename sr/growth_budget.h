/* Rewrites that buy time with space. Each innermost loop offers some ways in which it could be copied, and says what
 * each would gain and how many bytes it would take. At most one is taken from each loop, and together they must fit the
 * program's budget: this is the multiple-choice knapsack problem. */
#ifndef EGO_SR_GROWTH_BUDGET_H
#define EGO_SR_GROWTH_BUDGET_H

#include "sr/clone_loop.h"
#include "sr/nest.h"

typedef struct Offer Offer;

struct Offer {
	int64_t gain; /* weighed by the frequencies within its procedure */
	int bytes;
	/* NULL for a reservation: a rewrite that must wait for a later step of SR. It competes like the others, so that
	 * they leave bytes for it. */
	void (*carry_out)(const LoopSummary *summary, const Offer *offer, Layout *layout);
	const char *what; /* for the remark */
	int copies;       /* of the loop's body, afterwards */
	const void *plan;
};

typedef VECTOR(Offer) Offers;

typedef void OfferMaker(LoopSummary *summary, Offers *offers);

/* What is kept of a loop until all procedures have been seen. The offers' plans are gone by then. */
typedef struct LoopOffers {
	Procedure *procedure;
	const Statement *where;
	Offers offers;
} LoopOffers;

typedef struct Knapsack {
	OfferMaker *make_offers;
	bool *has_grown; /* by procedure: in the last round */
	int64_t price;   /* of a byte in that round, or 0 before the first; it never falls */
	Arena arena;
	VECTOR(LoopOffers) loops; /* of the round at hand */
} Knapsack;

/* By procedure: whether it is among the hottest, which alone have a chance and so are asked for offers. Its heat is how
 * often its busiest loop goes round in the whole run. */
const bool *find_hottest(const Program *program, const int64_t *heats, Arena *arena);

Knapsack new_knapsack(const Context *context, OfferMaker *make_offers);
/* Returns whether the procedure has any that is more than a reservation. */
bool collect_offers(Knapsack *knapsack, Nest *nest);
/* Ends the round: carries out the best of the offers, and forgets them all. */
void take_best_offers(Knapsack *knapsack, const Context *context);

void offer_full_unrolling(LoopSummary *summary, Offers *offers);
void offer_partial_unrolling(LoopSummary *summary, Offers *offers);
void offer_counted_divisions(LoopSummary *summary, Offers *offers);
void offer_unswitching(LoopSummary *summary, Offers *offers);
void offer_early_checks(LoopSummary *summary, Offers *offers);

#endif
