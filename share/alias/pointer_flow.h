/* Points-to for the whole program, by Andersen's inclusion of sets: through memory, calls and results, by field and by
 * allocation site. It heeds neither the order of statements nor which call is which.
 *
 * An address is *exposed* once it goes where it cannot be followed: into arithmetic, to unknown code, into exposed
 * memory. All that is exposed counts as one place, the outside. There are at most 256 other places, and what finds no
 * room is exposed too, which keeps the time linear.
 *
 * Phases do not ask here: alias.h and the call graph do, to sharpen what points_to.h finds within one procedure. */
#ifndef EGO_ALIAS_POINTER_FLOW_H
#define EGO_ALIAS_POINTER_FLOW_H

#include "share/alias/call_graph.h"
#include "share/runtime/world.h"

typedef enum Mode { MODE_READ, MODE_WRITE, MODE_COUNT } Mode;

typedef struct PointerFlow PointerFlow;
typedef struct LocalFlow LocalFlow;

/* NULL if the program walks frames, or if the sets are slow to settle. */
PointerFlow *solve_pointer_flow(const World *world, Arena *arena);

/* Where the indirect calls of one procedure lead, or the calls back of one routine. */
typedef struct CallTargets {
	IntVector procedures;
	bool has_exposed;  /* also to any procedure whose address is exposed */
	bool has_absolute; /* also to an address that was made from a number, such as one in ROM */
	bool has_foreign;  /* also to what another module put in a common block */
} CallTargets;

CallTargets find_call_targets(const PointerFlow *flow, int procedure, Arena *arena);
bool is_procedure_exposed(const PointerFlow *flow, int procedure);
/* Whether the program goes through a pointer that another module may have put in a common block. */
bool follows_common_pointer(const PointerFlow *flow);
/* Adds to the fields that each procedure reads and writes those of all that it may call. */
void close_footprints(PointerFlow *flow, const CallGraph *graph);

/* What the procedure's variables may hold as it stands now, or NULL. Rewrites since the flow was solved must have kept
 * its parameters and regions where they were. */
const LocalFlow *follow_variables(PointerFlow *flow, Procedure *procedure, Arena *scratch);

/* A size may be NONE. */
bool may_fields_meet(const LocalFlow *local, const Node *a, int64_t a_size, const Node *b, int64_t b_size);
/* For a direct call that runs no unknown code. */
bool may_call_touch(const LocalFlow *local, const Statement *call, Mode mode, const Node *address, int64_t size);
/* Whether the address may lead to what is exposed, or to memory that is not the program's. */
bool may_lead_outside(const LocalFlow *local, const Node *address);
/* Whether the address can only have been made from a number, as that of a device is. */
bool is_absolute(const LocalFlow *local, const Node *address);

#endif
