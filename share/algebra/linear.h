/* Sums seen as a constant plus multiples of terms, modulo the size of the value. */
#ifndef EGO_ALGEBRA_LINEAR_H
#define EGO_ALGEBRA_LINEAR_H

#include "share/ir/program.h"

enum { MAX_TERMS = 6 };

typedef struct Term {
	const Node *tree; /* part of the tree that was taken apart */
	int64_t factor;
} Term;

typedef struct Linear {
	int size;
	/* The pointer that an address starts from, or NULL. If it is a global or local address, its own offset is
	 * counted in the constant, and is to be ignored. */
	const Node *pointer;
	int term_count;
	Term terms[MAX_TERMS]; /* in the order of the tree; no two alike, and no factor 0, unless they may trap */
	int64_t constant;
	bool has_gathered; /* some term occurred more than once */
} Linear;

/* Always succeeds: what cannot be taken apart, or may trap, is one term. */
Linear linear_form(const Procedure *procedure, const Node *tree);
/* Builds a new tree from copies of the terms. */
Node *build_linear(Procedure *procedure, const Linear *linear);
/* Whether a - b is a constant, taking trees that are alike for equal. */
bool constant_difference(const Procedure *procedure, const Node *a, const Node *b, int64_t *difference);

/* value + distance, as a pointer or as an integer. These take over their operands. */
Node *advance(Procedure *procedure, bool is_pointer, Node *value, Node *distance);
Node *advance_by(Procedure *procedure, bool is_pointer, Node *value, int64_t distance);
/* The same for a pointer, which is copied. */
Node *address_plus(Procedure *procedure, const Node *address, int64_t offset);

#endif
