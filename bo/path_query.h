/* Where will this branch or switch go? The question is carried backwards along a path until something answers it. */
#ifndef EGO_BO_PATH_QUERY_H
#define EGO_BO_PATH_QUERY_H

#include "share/flow/flow.h"
#include "share/pass/phase.h"

typedef struct Question {
	const Procedure *procedure;
	const Context *context;
	const Block *asker;
	const Node *value; /* the asker's operand, in terms of the place reached; NULL once answered or given up */
	Block *answer;     /* one of the asker's successors, or NULL */
	int budget;
} Question;

/* Asks at the end of a block, and goes back to its start. */
Question ask(const Procedure *procedure, const Context *context, const Block *asker);
/* Goes back from the start of `to`, over the edge, to the start of `from`. */
void ask_predecessor(Question *question, const Block *from, const Block *to);
/* The answer for all that comes by one edge. Goes on backwards while there is only one way. Needs predecessors. */
Block *answer_on_edge(Question question, const Block *from, const Block *to);

#endif
