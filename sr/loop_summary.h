/* What SR's rewrites need to know of one loop: its statements in order, its variables and its accesses to memory. */
#ifndef EGO_SR_LOOP_SUMMARY_H
#define EGO_SR_LOOP_SUMMARY_H

#include "share/algebra/linear.h"
#include "share/cost/pressure.h"
#include "share/pass/analyses.h"
#include "share/values/trip_count.h"

typedef struct Access {
	Statement *statement;
	Node *load; /* NULL for a store */
	Node *address;
	int bytes;
	Location *location;  /* see locate_access */
	Evolution evolution; /* of the address, for dependence.c */
} Access;

typedef struct KnownTrips {
	bool is_asked;
	bool is_counted;
	TripCount trips;
} KnownTrips;

typedef struct LoopSummary {
	Procedure *procedure;
	const Context *context;
	const Machine *machine;
	Arena *arena;
	const Ssa *ssa;
	const Loop *loop;
	Block *latch;
	Statements statements; /* in the order of flow */
	int *position_shifts;  /* by block of the loop: from a statement's index to its position among those */
	Usages usages;
	Edges exits;
	int bytes;      /* only of an innermost loop */
	int sure_until; /* the position of the first statement after which the iteration may not go on */
	bool has_barrier;
	int variable_limit; /* of the procedure: more would make its frame too large */

	/* Filled by summarize_memory. */
	bool has_memory_summary;
	VECTOR(Access) accesses; /* in order */
	IntVector stores;        /* those of the accesses */
	Statements clobbers;     /* those that may do more to memory than their accesses say */

	/* Kept here by those who work them out. */
	const Evolutions *evolutions;
	KnownTrips trips[2]; /* without the ranges, and with them */
	bool has_address_evolutions;
	uint64_t memory_stride;
} LoopSummary;

/* For a normal loop of the procedure whose analyses are open, given its level_headroom. NULL if the loop holds a cycle
 * with several entries, or a recursion that has no stack to spare. */
LoopSummary *summarize_loop(Procedure *procedure, const Context *context, const Loop *loop, int64_t headroom);
bool has_stack_for_variable(const LoopSummary *summary);
void summarize_memory(LoopSummary *summary);
/* Asks alias analysis the first time. */
const Location *locate_access(const LoopSummary *summary, const Access *access);

const Aliases *loop_aliases(const LoopSummary *summary);
/* What is known as the loop is entered, without the ranges. */
LoopEntry entry_of(const LoopSummary *summary);

/* The place of one of the loop's statements in `statements`. */
int position_of(const LoopSummary *summary, const Statement *statement);
/* The phi that brings a variable its value from the last iteration, or NONE. */
int carrying_phi(const LoopSummary *summary, int variable);
/* Whether the statement runs exactly once in each iteration that is completed. */
bool runs_each_iteration(const LoopSummary *summary, const Statement *statement);
/* Whether it runs whenever the loop is entered, before anything that the world could see. */
bool is_sure_to_run(const LoopSummary *summary, const Statement *statement);
/* How much a cost counts: in a statement, once in each iteration, and before the loop. */
int64_t weight_of(const LoopSummary *summary, const Statement *statement);
int64_t iteration_weight(const LoopSummary *summary);
int64_t setup_weight(const LoopSummary *summary);
Pressure loop_pressure(const LoopSummary *summary);
/* Whether an estimated gain is large enough to be trusted. */
bool is_worthwhile(const LoopSummary *summary, int64_t gain);
/* What a statement would save, by weight, if one of its nodes were replaced. */
int64_t saving_from(const LoopSummary *summary, const Statement *statement, Node *node, const Node *replacement);

/* Computes a value in a new variable at the end of the preheader, and returns the variable. */
int compute_on_entry(const LoopSummary *summary, Node *value);
/* A use of such a variable, or the value itself if it needs none. */
Node *held_on_entry(const LoopSummary *summary, Node *value);
/* For a loop whose latch ends in a branch: it is to go round while the condition holds. */
void set_loop_condition(const LoopSummary *summary, Node *condition);

/* Exits that lead to one block share the code that is put there. */
static inline bool is_first_into_its_block(Edge exit)
{
	return exit.from == exit.to->predecessors.items[0];
}

/* Whether a value needs no variable to be an operand. */
static inline bool is_immediate(const Node *value)
{
	return is_fixed(value) && value->op != OP_LOCAL && value->op != OP_FRAME;
}

#endif
