/* Placing blocks. A new block is last in the layout, and moving each as it is made would take quadratic time. So a
 * pass notes where its blocks belong, and moves them all at its end. */
#ifndef EGO_IR_LAYOUT_H
#define EGO_IR_LAYOUT_H

#include "share/ir/program.h"

typedef struct Placement {
	Block *block;
	const Block *anchor;
	bool is_after;
} Placement;

/* A zeroed Layout is empty. */
typedef VECTOR(Placement) Layout;

/* Each block is placed at most once, and no anchor is. Blocks before one anchor keep the order of the calls. */
void place_before(Arena *scratch, Layout *layout, Block *block, const Block *anchor);
/* Moves the blocks, and numbers all afresh. */
void apply_layout(Procedure *procedure, const Layout *layout, Arena *scratch);

/* At once: moves the blocks from index `first` to the end so that they follow the anchor. */
void move_last_blocks_after(Procedure *procedure, int first, const Block *anchor, Arena *scratch);

#endif
