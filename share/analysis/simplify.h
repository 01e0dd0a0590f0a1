/* The simplifier: folds trees at the target's width and puts them in one form, so that equal values look alike.
 *
 * In that form a constant is the right operand; x - c is x + -c; x << c is a multiply; the constant of a sum or an
 * address is added last, so a[i + 1] is (a + i * 4) + 4; and a constant added to a bare global or local address is
 * part of it. CA chooses the instructions. No trap is dropped or added, and the size of the value stays. */
#ifndef EGO_ANALYSIS_SIMPLIFY_H
#define EGO_ANALYSIS_SIMPLIFY_H

#include "share/ir/program.h"

/* Takes the tree over, and returns it or what replaces it. Uses of variables keep their versions. */
Node *simplify(Procedure *procedure, Node *tree);
void simplify_operands(Procedure *procedure, Statement *statement);

/* One operator on operands that are simple already. The size follows from them, and sums and products wrap. */
Node *build(Procedure *procedure, Op op, Node *left, Node *right);
Node *build_in(Procedure *procedure, Op op, Domain domain, Node *left, Node *right);
Node *build_with_constant(Procedure *procedure, Op op, Node *left, int64_t right);
/* 1 if the condition is 0, else 0. */
Node *build_not(Procedure *procedure, Node *condition);

/* The value of a node's operator on constant operands. False if it traps, or is not the same on every machine. */
bool fold(const Procedure *procedure, const Node *node, const int64_t *operands, int64_t *result);

#endif
