/* The shape of a procedure: predecessors, dominators, loops and how often each block runs. */
#ifndef EGO_FLOW_FLOW_H
#define EGO_FLOW_FLOW_H

#include "share/ir/program.h"

enum { FREQUENCY_UNIT = 256 };

/* Frequencies saturate here, so that sums of them times costs fit in 64 bits. */
#define FREQUENCY_LIMIT (INT64_C(1) << 34)

/* The least and the greatest dominator_entry of some blocks: what dominates those two dominates them all. */
typedef struct TreeSpan {
	int least;
	int greatest;
} TreeSpan;

/* A natural loop. Back edges to one header make one loop; a cycle with several entries is no loop. */
struct Loop {
	int index; /* in Flow.loops */
	Block *header;
	Blocks blocks;    /* a slice of Flow.order: the header first, inner loops included */
	Blocks latches;   /* those that go back to the header */
	Block *preheader; /* the only way in, if that block goes nowhere else; or NULL */
	Loop *parent;
	int depth; /* 1 for an outermost loop */
	bool is_innermost;
	int iterations;      /* a guess, for weighing only: runs of the header for each entry, at least 2 */
	TreeSpan latch_span; /* for is_firm */
	TreeSpan end_span;   /* for is_strong: the latches, and the blocks that leave the loop */
};

typedef struct Flow {
	/* Every block, each after its predecessors but for edges that close a cycle, and each loop's together. */
	Blocks order;
	Block **preorder;     /* the same blocks, as a walk down the dominator tree meets them */
	VECTOR(Loop *) loops; /* inner before outer */
	bool is_irreducible;  /* some cycle is no loop */
} Flow;

typedef struct Edge {
	Block *from;
	Block *to;
} Edge;

typedef VECTOR(Edge) Edges;

/* Fills the analysis fields of the blocks. One that cannot be reached is in no list and no loop; the other analyses
 * need there to be none. A pass gets all of them from pass/analyses.h. */
Flow *analyse_flow(Procedure *procedure, Arena *scratch);

/* Fills only the predecessors, in layout order. Unreachable blocks count. */
void find_predecessors(Procedure *procedure, Arena *scratch);
int count_edges(const Procedure *procedure);
bool has_edge(const Block *from, const Block *to);
/* Where the block's branch or switch goes when its operand has this value. Needs no analysis. */
Block *successor_for(const Block *block, int64_t value);

/* Whether the edge goes back to the header of a loop that it is in. */
bool is_back_edge(const Block *from, const Block *to);
/* Whether some edge goes back in the layout, as one of every cycle must. Needs no analysis. */
bool has_backward_edge(const Procedure *procedure);
/* Where the block's branch leaves the loop, if it is in no inner loop and just one of its ways does; else NULL. */
Block *branch_out_of(const Loop *loop, const Block *block);
/* Each once. The time goes with the size of the loop. */
Edges loop_exits(const Loop *loop, Arena *scratch);
int64_t edge_frequency(const Block *from, const Block *to);

/* A firm block runs in every iteration but perhaps the last; a strong one in every iteration. */
bool is_firm(const Loop *loop, const Block *block);
bool is_strong(const Loop *loop, const Block *block);

/* By block index, the nearest block on every path to the procedure's end, or NULL. A loop with no way out
 * counts as an end. */
Block **find_post_dominators(const Procedure *procedure, const Flow *flow, Arena *scratch);

/* A block dominates itself. */
static inline bool dominates(const Block *a, const Block *b)
{
	return a->dominator_entry <= b->dominator_entry && b->dominator_entry <= a->dominator_exit;
}

static inline bool loop_contains(const Loop *loop, const Block *block)
{
	return block->order >= loop->header->order && block->order < loop->header->order + loop->blocks.count;
}

static inline bool is_loop_header(const Block *block)
{
	return block->loop && block->loop->header == block;
}

#endif
