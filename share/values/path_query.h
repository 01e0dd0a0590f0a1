/* What is the value of this tree, on this path? The query is carried backwards until something answers it. */
#ifndef EGO_VALUES_PATH_QUERY_H
#define EGO_VALUES_PATH_QUERY_H

#include "share/alias/alias.h"
#include "share/flow/flow.h"

enum { MAX_PATH_CONDITIONS = 3 };

/* What all queries in one procedure go by. They need its predecessors. */
typedef struct Paths {
	Procedure *procedure;
	const Effects *effects;
	const Aliases *aliases; /* if NULL, whatever writes memory may change every load */
	Arena *scratch;
} Paths;

typedef struct PathCondition {
	const Node *tree; /* NULL once it is lost */
	bool holds;
} PathCondition;

/* Its trees are in terms of the place that it has reached. They may share nodes with the code. */
typedef struct PathQuery {
	Paths paths;
	const Node *value; /* NULL once it is given up */
	bool is_condition; /* it only matters whether the value is 0 */
	int steps_left;
	int condition_count;
	PathCondition conditions[MAX_PATH_CONDITIONS]; /* of the branches that it has crossed */
} PathQuery;

/* The constant or fixed address that the tree gives just before a statement, by the one path that leads there; or NULL.
 */
const Node *fixed_before(Paths paths, const Node *tree, const Statement *statement, bool is_condition);

/* Asks for the operand of the block's branch or switch, if it has one, and goes back to the start of the block. */
PathQuery query_decision(Paths paths, const Block *decider);
/* Goes back from the start of `to`, over the edge, to the start of `from`. */
void cross_edge(PathQuery *query, const Block *from, const Block *to);
/* Goes on back from the start of the block while there is only one way. Returns the answer, or NULL. */
const Node *finish_query(PathQuery *query, const Block *block);

/* Where the decision of a query goes, by the answer so far; or NULL. */
Block *decided_successor(const PathQuery *query, const Block *decider);
/* The same for all that comes by one edge into the block that the query has reached. */
Block *successor_on_edge(PathQuery query, const Block *decider, const Block *from, const Block *to);

/* Given a tree that is evaluated after the statement, one that has the same value before it; or NULL. */
const Node *carry_back(Paths paths, const Node *tree, const Statement *statement);

/* An answer is a constant or a fixed address. */
static inline bool is_unanswered(const PathQuery *query)
{
	return query->value && !is_fixed(query->value);
}

#endif
