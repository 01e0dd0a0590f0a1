/* What each procedure may read, write and do, closed over the call graph.
 *
 * A phase starts with these facts fresh. Rewrites only make them more cautious than they need be, unless they
 * move code between procedures or hand out an address. */
#ifndef EGO_ALIAS_EFFECTS_H
#define EGO_ALIAS_EFFECTS_H

#include "share/algebra/traps.h"
#include "share/alias/call_graph.h"
#include "share/alias/pointer_flow.h"
#include "share/alias/points_to.h"
#include "share/base/bitset.h"
#include "share/runtime/world.h"

typedef enum Mode { MODE_READ, MODE_WRITE, MODE_COUNT } Mode;

/* How far a procedure's reads, or its writes, go beyond the objects that it names. */
typedef struct PointerReach {
	bool escaped;          /* through pointers of unknown origin */
	ArgumentSet arguments; /* through these */
	bool names_escaped;    /* some object that it names has escaped */
	bool names_lent;
} PointerReach;

/* The most that a procedure does by itself and through its callees, the handlers of its traps aside. */
typedef enum SideEffects {
	NO_SIDE_EFFECTS,
	SIDE_EFFECTS_BY_NAME,
	SIDE_EFFECTS_THROUGH_POINTERS,
	SIDE_EFFECTS_UNKNOWN
} SideEffects;

typedef struct Summary {
	BitSet reads; /* objects, by leader, that it names; ask may_read and may_write for the whole answer */
	BitSet writes;
	PointerReach reach[MODE_COUNT];
	ArgumentSet kept_arguments; /* addresses that escape by being passed to it */
	SideEffects side_effects;
	bool calls_unknown;
	bool calls_indirectly; /* in its own body */
	bool calls_in_sight;   /* through a pointer that leads only to known procedures */
	bool may_trap;
	bool may_resume; /* after a trap, if a handler returns */
	bool has_volatile;
	bool may_not_return; /* it may loop for ever, stop the program or jump out */
	bool never_returns;
	bool is_observable; /* output, a volatile access, a probe, an opaque instruction */
	bool reads_line;    /* it may look at the line and the file; LV works out whether they are still its caller's */
	bool sets_line;
	bool is_recursive; /* by direct calls */
	bool may_reenter;  /* in any way, it may start while it is running */
	bool is_address_taken;
	bool has_unseen_callers; /* not every call of it is a direct ST_CALL */
	bool shows_parameters;   /* some caller may read its parameters after the return */
	int component;           /* the same for procedures that call one another */
	IntVector callees;       /* called directly, each once */
} Summary;

typedef struct Effects {
	const Program *program;
	const World *world;
	Language language;        /* see sole_language */
	const Routine **routines; /* by procedure index */
	Summary *summaries;       /* by procedure index */
	Summary unknown;          /* of unknown code or a handler, with all that they may call */
	const Summary *indirect;  /* of any call through a pointer: `unknown`, unless all their targets are in sight */
	IntVector bottom_up;      /* procedures, callees first but for recursion */
	CallGraph call_graph;
	PointerFlow *pointer_flow;       /* NULL unless it was needed or asked for, and could be solved */
	bool sharpens_aliases;           /* by that flow, as was asked */
	BitSet interrupting[MODE_COUNT]; /* objects that a procedure which may interrupt names */
	BitSet handled[MODE_COUNT];      /* the same, but in an open world only if its address is taken */
	int object_count;                /* when the facts were gathered */
	BitSet escaped;                  /* objects that a pointer of unknown origin, or unknown code, may reach */
	BitSet lent;                     /* objects that an argument may lead to besides */
	BitSet ever_written;             /* objects that may not keep their first value */
	/* The input is a complete program, or is said to be. */
	bool is_closed;
	/* The program may have a handler of its own for traps or signals. If not, a trap prints its number, file
	 * and line, and reads no other memory; and it ends the program, unless is_fatal_check says otherwise. */
	bool has_handlers;
	/* Some code may run between any two statements: a handler, or a procedure that nothing is seen to call. */
	bool has_interrupts;
} Effects;

/* What the flow of pointers through the whole program is wanted for. It costs more than all the rest. */
typedef enum FlowUse {
	FLOW_FOR_CALLS,   /* it is solved only where the call graph needs it */
	FLOW_FOR_ALIASES, /* to sharpen them too; the phase must then keep parameters and regions where they are */
	FLOW_FOR_NOTHING  /* a call through a pointer then counts as unknown code */
} FlowUse;

Effects *analyse_effects(Program *program, FlowUse flow_use, Arena *arena);

static inline BitSet named_objects(const Summary *summary, Mode mode)
{
	return mode == MODE_READ ? summary->reads : summary->writes;
}

/* Whether it reads, or writes, any memory but its own frame. */
bool touches_memory(const Summary *summary, Mode mode);

/* What a call may do, whether it is direct or not. */
const Summary *call_summary(const Effects *effects, const Statement *call);
/* The addresses that escape by being passed in this call. */
ArgumentSet escaping_arguments(const Effects *effects, const Statement *call);

/* Whether the statement is opaque in earnest: lim, sim and lni touch no memory. */
static inline bool is_unknown_instruction(const Statement *statement)
{
	return statement->kind == ST_OPAQUE && statement->opcode != EM_LIM && statement->opcode != EM_SIM &&
	       statement->opcode != EM_LNI;
}

/* Whether the statement, or its callee, may raise a trap that the machine's table lists. */
bool statement_may_trap(const Effects *effects, const Procedure *procedure, const Statement *statement);
/* The worst that the statement may cause, its callee aside: REACTION_NONE, REACTION_SIGNAL or REACTION_TRAP. */
Reaction own_reaction(const Procedure *procedure, const Statement *statement);
/* Whether what follows an ST_CHECK or ST_RANGE_CHECK may rely on its having passed. */
bool is_fatal_check(const Effects *effects, const Statement *check);
/* Whether the statement does more than give its variable a value, so that it must stay though that is dead. */
bool has_side_effect(const Effects *effects, const Procedure *procedure, const Statement *statement);
/* Whether the next statement may not be reached, or the world see that this one was: no load that may fault moves
 * up across it. */
bool is_barrier(const Effects *effects, const Procedure *procedure, const Statement *statement);

#endif
