/* What it is worth to keep a value in a variable instead of computing it again.
 * All amounts are costs from the table, weighted by block, and in units that only these functions share. */
#ifndef EGO_CS_DESIRABILITY_H
#define EGO_CS_DESIRABILITY_H

#include "share/analysis/flow.h"

enum { MAX_PLACES_WEIGHED = 16 };

typedef struct Scales Scales;

/* Needs analyse_flow. */
Scales *new_scales(const Procedure *procedure, const Flow *flow, Arena *scratch);

/* False for a statement that is too large to be priced again for each of its parts. */
bool is_worth_weighing(const Statement *statement);
/* What a statement saves when a variable stands in for the trees at these places. It may be negative. */
int64_t saving_in(const Scales *scales, Statement *statement, Node **const *places, int count);
/* What it saves when a variable stands in for the whole of a call. */
int64_t saving_of_call(const Scales *scales, const Statement *call);
/* Of assigning the tree to a temporary in this block, with the given weight. */
int64_t cost_of_keeping(const Scales *scales, Node *tree, const Block *block, int64_t weight);
/* Of one of the table's items in a place with the given weight. */
int64_t cost_of_item(const Scales *scales, CostKey key, int64_t weight);
/* Of having one more temporary, whose uses are in this block. */
int64_t cost_of_temporary(const Scales *scales, const Block *block, int size);

/* Whether one more variable can expect a register in this block. */
bool has_spare_register(const Scales *scales, const Block *block);
/* Tells the scales of a temporary that stays alive round the block's loop. */
void take_register(Scales *scales, const Block *block);

#endif
