/* Sorts a procedure's small expressions by their form, to tell quickly which of them appear in several blocks.
 * Trees that are alike have one shape; now and then, so do two that are not. */
#ifndef EGO_CS_EXPRESSION_HASH_H
#define EGO_CS_EXPRESSION_HASH_H

#include "share/ir/program.h"

enum { MAX_EXPRESSION_NODES = 20 };

typedef struct Shapes {
	VECTOR(const Block *) homes; /* by shape: the one block that has it, or NULL */
} Shapes;

/* Marks each operator with its shape. A store counts as a load from its place. */
Shapes find_shapes(const Procedure *procedure, Arena *scratch);

bool is_in_several_blocks(const Shapes *shapes, const Node *tree);

/* NONE for a leaf, and for a tree with more than MAX_EXPRESSION_NODES or too wide a value. */
static inline int shape_of(const Node *tree)
{
	return tree->kid_count ? tree->version : NONE;
}

#endif
