/* Scalar evolution: how a value changes from one iteration of a loop to the next. All arithmetic is modulo the value's
 * size, so a sequence stays true when it wraps round. */
#ifndef EGO_VALUES_EVOLUTION_H
#define EGO_VALUES_EVOLUTION_H

#include "share/base/map.h"
#include "share/values/induction.h"
#include "share/values/path_query.h"

/* The first three are the degrees of polynomials in the number of the iteration. */
typedef enum Sequence {
	SEQUENCE_INVARIANT,
	SEQUENCE_LINEAR,
	SEQUENCE_QUADRATIC,
	SEQUENCE_GEOMETRIC,
	SEQUENCE_UNKNOWN
} Sequence;

/* The trees are to be evaluated as the loop is entered. They are shared: copy what goes into the code. */
typedef struct Evolution {
	Sequence kind;
	bool is_pointer;
	Node *first;       /* the value in the first iteration */
	Node *step;        /* what the second iteration adds to it, or multiplies it by */
	Node *second_step; /* what each iteration adds to the step of a quadratic */
} Evolution;

/* Whether a part of a statement may count as invariant, given that its variables are and that it cannot trap. It is
 * asked about loads and primitives, of which SSA knows nothing. */
typedef bool InvarianceTest(void *state, const Node *tree, const Statement *statement);

typedef struct Evolutions {
	Paths paths;
	const Ssa *ssa;
	const Loop *loop;
	InvarianceTest *is_invariant;
	void *state;
	VECTOR(Evolution) known;
	Map places; /* from a version of the loop to its place in `known` */
} Evolutions;

/* The time goes with the size of the loop. What its inner loops assign is unknown. */
const Evolutions *find_evolutions(Paths paths, const Ssa *ssa, const Loop *loop, InvarianceTest *is_invariant,
                                  void *state);
/* For a version that the loop defines, or NONE. */
const Evolution *evolution_of_version(const Evolutions *evolutions, int version);
Evolution evolve(const Evolutions *evolutions, const Node *tree, const Statement *statement);
/* Builds nothing, so it is the cheap way to ask. It may find a sequence that `evolve` finds too complex. */
Sequence sequence_of(const Evolutions *evolutions, const Node *tree, const Statement *statement);

/* The step of a linear sequence, if it is a constant; else 0. */
int64_t constant_step(const Evolution *evolution);
/* Whether two progressions always differ by a constant: a - b. */
bool run_parallel(const Procedure *procedure, const Evolution *a, const Evolution *b, int64_t *distance);

static inline bool is_progression(Sequence kind)
{
	return kind != SEQUENCE_INVARIANT && kind != SEQUENCE_UNKNOWN;
}

#endif
