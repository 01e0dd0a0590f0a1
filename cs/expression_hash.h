/* Lexically identical expressions, found by hashing: the classes on which partial redundancy elimination works. Trees
 * that are alike are of one class; now and then, so are two that are not. */
#ifndef EGO_CS_EXPRESSION_HASH_H
#define EGO_CS_EXPRESSION_HASH_H

#include "share/base/map.h"
#include "share/ir/program.h"

enum { MAX_EXPRESSION_NODES = 20 };

typedef struct Classes {
	const Procedure *procedure;
	Arena *arena;
	Map by_hash;
	VECTOR(const Block *) homes; /* by class: the one block that has it, or NULL if several do */
} Classes;

/* A store counts as a load from its place. */
Classes classify_expressions(const Procedure *procedure, Arena *scratch);
/* NONE for a leaf, for a tree with more than MAX_EXPRESSION_NODES or too wide a value, and for one that is new. */
int class_of(const Classes *classes, const Node *tree);

#endif
