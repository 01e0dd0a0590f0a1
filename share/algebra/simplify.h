/* The simplifier: folds trees at the target's width and puts them in one form, so that equal values look alike.
 *
 * In that form a constant is the right operand; x - c is x + -c; x << c is a multiply; the constant of a sum or an
 * address is added last, so a[i + 1] is (a + i * 4) + 4; a constant added to a bare global or local address is part
 * of it; an unsigned part of a word is a mask; and a domain that makes no difference is the unsigned one. CA chooses
 * the instructions. No trap is dropped or added, and the size of the value stays. */
#ifndef EGO_ALGEBRA_SIMPLIFY_H
#define EGO_ALGEBRA_SIMPLIFY_H

#include "share/algebra/operators.h"

/* Returns the tree itself if it is simple already. If not, the tree is left as it was and the result shares parts
 * of it: keep one of the two. Uses of variables keep their versions. */
Node *simplify(Procedure *procedure, Node *tree);
/* The same for a statement's operand, which may be needed only in part: the low bytes, or whether it is 0. */
Node *simplified_operand(Procedure *procedure, const Statement *statement, int operand);
void simplify_operands(Procedure *procedure, Statement *statement);

/* One operator on operands that are simple already; `right` is NULL if it has just one. The size follows from them,
 * and sums and products wrap. */
Node *build(Procedure *procedure, Op op, Node *left, Node *right);
Node *build_in(Procedure *procedure, Op op, Domain domain, Node *left, Node *right);
Node *build_with_constant(Procedure *procedure, Op op, Node *left, int64_t right);
Node *build_in_with_constant(Procedure *procedure, Op op, Domain domain, Node *left, int64_t right);
/* EM_ROL or EM_ROR. */
Node *build_rotation(Procedure *procedure, Opcode opcode, Node *value, Node *count);
/* The same number at another size, one word or two: extended as the domain says, or truncated. */
Node *build_resized(Procedure *procedure, Domain domain, Node *value, int size);
/* 1 if the condition is 0, else 0. */
Node *build_not(Procedure *procedure, Node *condition);

/* Whether the back end can translate the operator on operands of this size. */
bool can_build(const Procedure *procedure, Op op, Domain domain, int size);
/* Whether the tree is a constant number of bytes that a plain load or store can move. */
bool is_access_size(const Procedure *procedure, const Node *bytes);
/* Whether the node takes an integer to a signed one that is no wider, and so may overflow. */
bool is_checked_conversion(const Procedure *procedure, const Node *node);
/* The bits of an integer that may be 1, as far as the top of its tree shows. */
uint64_t possible_bits(const Node *tree);
/* The bits of a node's operands on which the wanted bits of its value depend. */
uint64_t bits_needed(const Procedure *procedure, const Node *node, uint64_t wanted);
/* A tree that agrees with this one in the wanted bits, returned as by `simplify`. */
Node *keep_bits(Procedure *procedure, Node *tree, uint64_t wanted);

/* The value of a node's operator on constant operands. False if it traps, or is not the same on every machine. */
bool fold(const Procedure *procedure, const Node *node, const int64_t *operands, int64_t *result);

#endif
