/* Lexically identical expressions, found by hashing: the classes on which partial redundancy elimination works. Trees
 * that are alike are of one class; now and then, so are two that are not. */
#ifndef EGO_CS_EXPRESSION_HASH_H
#define EGO_CS_EXPRESSION_HASH_H

#include "cs/numbering.h"

enum { MAX_EXPRESSION_NODES = 20 };

/* An operator in the code. */
typedef struct Expression {
	Statement *statement;
	Node *tree;
	int class; /* NONE if it has more than MAX_EXPRESSION_NODES, or too wide a value */
} Expression;

typedef struct Classes {
	VECTOR(Expression)
	expressions;                 /* in the order of the flow; within a statement, operators before their operands */
	VECTOR(const Block *) homes; /* by class: the one block that has it, or NULL if several do */
} Classes;

/* A store counts as a load from its place. */
Classes classify_expressions(const Numbering *numbering);

#endif
