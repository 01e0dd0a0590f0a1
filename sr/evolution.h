/* How a value changes from one iteration of a loop to the next. All arithmetic is modulo the value's size, so a
 * sequence stays true when it wraps round. */
#ifndef EGO_SR_EVOLUTION_H
#define EGO_SR_EVOLUTION_H

#include "sr/loop_summary.h"

/* The first three are the degrees of polynomials in the number of the iteration. */
typedef enum Sequence {
	SEQUENCE_INVARIANT,
	SEQUENCE_LINEAR,
	SEQUENCE_QUADRATIC,
	SEQUENCE_GEOMETRIC,
	SEQUENCE_UNKNOWN
} Sequence;

/* The trees are to be evaluated at the end of the preheader. They are shared: copy what goes into the code. */
struct Evolution {
	Sequence kind;
	bool is_pointer;
	Node *first;       /* the value in the first iteration */
	Node *step;        /* what the second iteration adds to it, or multiplies it by */
	Node *second_step; /* what each iteration adds to the step of a quadratic */
};

struct Evolutions {
	LoopSummary *summary;
	Evolution *at_header; /* by mention: known for the basic induction variables */
	Evolution *assigned;  /* by statement */
};

Evolutions *find_evolutions(LoopSummary *summary);
/* Builds nothing, so it is the cheap way to ask. */
Sequence sequence_of(const Evolutions *evolutions, const Node *tree, const Statement *statement);
Evolution evolve(const Evolutions *evolutions, const Node *tree, const Statement *statement);

static inline bool is_progression(Sequence kind)
{
	return kind != SEQUENCE_INVARIANT && kind != SEQUENCE_UNKNOWN;
}

/* The step of a linear sequence, if it is a constant; else 0. */
int64_t constant_step(const Evolution *evolution);
/* Whether two progressions always differ by a constant: a - b. */
bool run_parallel(const Procedure *procedure, const Evolution *a, const Evolution *b, int64_t *distance);

#endif
