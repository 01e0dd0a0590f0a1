/* A survey of one loop: its statements in order, the variables that they mention, and what reaches each use. */
#ifndef EGO_SR_LOOP_SUMMARY_H
#define EGO_SR_LOOP_SUMMARY_H

#include "share/base/map.h"
#include "sr/nest.h"
#include "sr/trees.h"

/* After a survey, Node.version of a variable is the index of the one statement in this iteration whose value it reads,
 * or one of these. */
enum { FROM_HEADER = -1, FROM_SEVERAL = -2 };

typedef struct Mention {
	int variable;
	int assignments;
	int reads;
	int64_t read_weight; /* the same, by how much each counts */
	int64_t write_weight;
	int64_t base_weight; /* of the reads as the base of an address */
	int first;           /* the statements that mention it lie between these two */
	int last;
	bool is_read_first;
	int final; /* what reaches the end of an iteration, as in Node.version */
} Mention;

typedef struct Access {
	Statement *statement;
	Node *load; /* NULL for a store */
	Node *address;
	int bytes;
	Location *location; /* see locate_access */
} Access;

typedef struct Evolution Evolution;
typedef struct Evolutions Evolutions;

typedef struct LoopSummary {
	Nest *nest;
	Procedure *procedure;
	const Context *context;
	Arena *arena;
	Loop *loop;
	Block *latch;
	Statements statements; /* in the order of flow; each has its place here as its index */
	VECTOR(Mention) mentions;
	Map mention_indexes;
	Edges exits;
	int first_doubt; /* the first statement after which the iteration may not go on */
	bool has_barrier;

	/* Filled by survey_memory. */
	bool has_memory_summary;
	VECTOR(Access) accesses; /* in order */
	IntVector stores;        /* those of the accesses */
	Statements clobbers;     /* those that may do more to memory than their accesses say */

	/* Kept here by those who work them out. */
	Evolutions *evolutions;
	const Evolution *addresses;
	uint64_t sweep;
} LoopSummary;

/* NULL for a loop that holds a cycle with several entries. */
LoopSummary *summarize_loop(Nest *nest, Loop *loop, Arena *arena);
void summarize_memory(LoopSummary *summary);
/* Asks alias analysis the first time. */
const Location *locate_access(const LoopSummary *summary, const Access *access);

/* NULL if the loop neither reads nor assigns the variable. */
Mention *find_mention(const LoopSummary *summary, int variable);
/* Whether the statement runs exactly once in each iteration that is completed. */
bool runs_each_iteration(const LoopSummary *summary, const Statement *statement);
/* Whether it runs whenever the loop is entered, before anything that the world could see. */
bool is_sure_to_run(const LoopSummary *summary, const Statement *statement);
/* Whether the latch ends in a branch that leaves the loop or goes round again. */
bool is_tested_at_bottom(const LoopSummary *summary);
int64_t weight_of(const LoopSummary *summary, const Statement *statement);
int64_t setup_weight(const LoopSummary *summary);
int loop_bytes(const LoopSummary *summary);

/* Computes a value in a new variable at the end of the preheader, and returns the variable. */
int compute_on_entry(const LoopSummary *summary, Node *value);

/* Returns whether it changed the code. It leaves the edges as they are. */
typedef bool LoopRewrite(LoopSummary *summary);
/* Applies a rewrite to the loops of one height, and refreshes the nest if it did anything. */
bool rewrite_loops(Nest *nest, int height, LoopRewrite *rewrite_loop);

#endif
