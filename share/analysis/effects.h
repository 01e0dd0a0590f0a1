/* What each procedure may read, write and do, closed over the call graph.
 *
 * A phase starts with these facts fresh. Rewrites only make them more cautious than they need be, unless they
 * move code between procedures or hand out an address. */
#ifndef EGO_ANALYSIS_EFFECTS_H
#define EGO_ANALYSIS_EFFECTS_H

#include "share/analysis/runtime.h"
#include "share/base/bitset.h"

typedef struct Summary {
	BitSet reads; /* objects, by leader, that it names; ask may_read and may_write for the whole answer */
	BitSet writes;
	bool reads_escaped; /* through pointers: escaped objects, the heap, other frames */
	bool writes_escaped;
	bool calls_unknown;
	bool may_trap;
	bool may_not_return; /* it may loop for ever, stop the program or jump out */
	bool never_returns;
	bool is_observable; /* output, a volatile access, a probe, an opaque instruction */
	bool reads_line;    /* it may see the line and file that its caller set, before it sets its own */
	bool sets_line;
	bool is_recursive;
	bool is_address_taken;
	bool has_unseen_callers; /* not every call of it is a direct ST_CALL */
	IntVector callees;       /* called directly, each once */
} Summary;

typedef struct Effects {
	const Routine **routines; /* by procedure index */
	Summary *summaries;       /* by procedure index */
	IntVector bottom_up;      /* procedures, callees first but for recursion */
	BitSet escaped;           /* objects that a pointer of unknown origin, or unknown code, may reach */
	BitSet ever_written;      /* objects that may not keep their first value */
	/* The program may have a handler of its own for traps or signals. If not, a trap prints its number, file
	 * and line and ends the program: it reads no other memory, and what follows a check may rely on it. */
	bool has_handlers;
} Effects;

Effects *analyse_effects(Program *program, Arena *arena);

/* What a call may do, whether it is direct or not. */
const Summary *call_summary(const Effects *effects, const Statement *call);

/* Whether this operator, or any in the tree, may raise a trap that the machine's table lists. Loads do not count. */
bool node_may_trap(const Procedure *procedure, const Node *node);
bool tree_may_trap(const Procedure *procedure, const Node *tree);
bool statement_may_trap(const Effects *effects, const Procedure *procedure, const Statement *statement);
/* Whether the tree can be evaluated where the program would not have: it neither traps nor loads from an address
 * that may be bad. */
bool is_safe_anywhere(const Procedure *procedure, const Node *tree);
/* Whether the statement does more than give its variable a value, so that it must stay though that is dead. */
bool has_side_effect(const Effects *effects, const Procedure *procedure, const Statement *statement);
/* Whether the next statement may not be reached, or the world see that this one was: nothing that may trap or
 * fault moves up across it. */
bool is_barrier(const Effects *effects, const Procedure *procedure, const Statement *statement);

#endif
