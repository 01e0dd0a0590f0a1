/* How a value changes from one iteration of a loop to the next. All arithmetic is modulo the value's size, so a
 * sequence stays true when it wraps round. */
#ifndef EGO_SR_EVOLUTION_H
#define EGO_SR_EVOLUTION_H

#include "sr/loop_summary.h"

/* The first three are the degrees of polynomials in the number of the iteration. */
typedef enum Shape { SHAPE_STEADY, SHAPE_LINEAR, SHAPE_QUADRATIC, SHAPE_GEOMETRIC, SHAPE_UNKNOWN } Shape;

/* The trees are to be evaluated at the end of the preheader. They are shared: copy what goes into the code. */
struct Evolution {
	Shape shape;
	bool is_pointer;
	Node *first; /* the value in the first iteration */
	Node *step;  /* what the second iteration adds to it, or multiplies it by */
	Node *bend;  /* what each iteration adds to the step of a quadratic */
};

struct Evolutions {
	LoopSummary *body;
	Evolution *at_header; /* by mention: known for the basic induction variables */
	Evolution *assigned;  /* by statement */
};

Evolutions *find_evolutions(LoopSummary *body);
/* Builds nothing, so it is the cheap way to ask. */
Shape shape_of(const Evolutions *evolutions, const Node *tree, const Statement *statement);
Evolution evolve(const Evolutions *evolutions, const Node *tree, const Statement *statement);

static inline bool is_progression(Shape shape)
{
	return shape != SHAPE_STEADY && shape != SHAPE_UNKNOWN;
}

/* The step of a linear sequence, if it is a constant; else 0. */
int64_t constant_step(const Evolution *evolution);
/* Whether two progressions always differ by a constant: a - b. */
bool run_parallel(const Procedure *procedure, const Evolution *a, const Evolution *b, int64_t *distance);

#endif
