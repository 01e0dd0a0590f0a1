/* The shape of a procedure: predecessors, dominators, loops and how often each block runs. */
#ifndef EGO_ANALYSIS_FLOW_H
#define EGO_ANALYSIS_FLOW_H

#include "share/ir/program.h"

enum { FREQUENCY_UNIT = 256 };

/* A natural loop. Back edges to one header make one loop; a cycle with several entries is no loop. */
struct Loop {
	int index; /* in Flow.loops */
	Block *header;
	Block **blocks; /* a stretch of Flow.order: the header first, inner loops included */
	int block_count;
	Blocks latches;   /* those that go back to the header */
	Block *preheader; /* the only way in, if that block goes nowhere else; or NULL */
	Loop *parent;
	int depth; /* 1 for an outermost loop */
	bool is_innermost;
};

typedef struct Flow {
	/* Every block, each after its predecessors but for edges that close a cycle, and each loop in one stretch. */
	Blocks order;
	VECTOR(Loop *) loops; /* inner before outer */
	bool is_irreducible;  /* some cycle is no loop */
} Flow;

typedef struct Edge {
	Block *from;
	Block *to;
} Edge;

typedef VECTOR(Edge) Edges;

/* Removes unreachable blocks, and fills the analysis fields of the others. */
Flow *analyse_flow(Procedure *procedure, Arena *scratch);
/* The same, after giving every loop a preheader, one latch, and exits that only its own blocks lead to. */
Flow *analyse_normal_loops(Procedure *procedure, Arena *scratch);

/* A block dominates itself. */
bool dominates(const Block *a, const Block *b);
bool loop_contains(const Loop *loop, const Block *block);
Edges loop_exits(const Loop *loop, Arena *scratch);
int64_t edge_frequency(const Block *from, const Block *to);

/* A firm block runs in every iteration but perhaps the last; a strong one in every iteration. */
bool is_firm(const Loop *loop, const Block *block);
bool is_strong(const Loop *loop, const Block *block);

/* By block index, the nearest block on every path to the procedure's end, or NULL. */
Block **find_post_dominators(const Procedure *procedure, const Flow *flow, Arena *scratch);

#endif
