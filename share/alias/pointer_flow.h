/* Points-to for the whole program, by Andersen's inclusion of sets: through memory, calls and results, by field and by
 * allocation site. It heeds neither the order of statements nor which call is which.
 *
 * An address is *exposed* once it goes where it cannot be followed: into arithmetic, to unknown code, into exposed
 * memory. All that is exposed counts as one place, the outside. There are at most 256 other places, and what finds no
 * room is exposed too, which keeps the time linear.
 *
 * alias.h and the call graph ask here, to sharpen what points_to.h finds within one procedure. */
#ifndef EGO_ALIAS_POINTER_FLOW_H
#define EGO_ALIAS_POINTER_FLOW_H

#include "share/base/bitset.h"
#include "share/runtime/world.h"

typedef struct PointerFlow PointerFlow;
typedef struct LocalFlow LocalFlow;

/* NULL if the program walks frames, or if the sets are slow to settle. */
PointerFlow *solve_pointer_flow(const World *world, Arena *arena);

/* Those of these objects in rom that the program only reads. It neither writes them, nor exposes their addresses, nor
 * compares these with addresses elsewhere. */
BitSet find_plainly_read(const World *world, BitSet objects, Arena *arena);

/* Where the indirect calls of one procedure lead, or the calls back of one routine. */
typedef struct CallTargets {
	IntVector procedures;
	bool has_exposed;  /* also to any procedure whose address is exposed */
	bool has_absolute; /* also to an address that was made from a number, such as one in ROM */
	bool has_foreign;  /* also to what another module put in a common block */
} CallTargets;

CallTargets find_call_targets(const PointerFlow *flow, int procedure, Arena *arena);
bool is_given_procedure(const PointerFlow *flow, int routine);
bool is_procedure_exposed(const PointerFlow *flow, int procedure);
/* Whether its address may have been given to a routine that installs handlers, or stored where hardware finds it. */
bool is_procedure_installed(const PointerFlow *flow, int procedure);
/* Whether the program goes through a pointer that another module may have put in a common block. */
bool follows_common_pointer(const PointerFlow *flow);

/* What the procedure's variables may hold as it stands now, or NULL. Rewrites since the flow was solved must have kept
 * its parameters and regions where they were. */
const LocalFlow *follow_variables(PointerFlow *flow, Procedure *procedure, Arena *scratch);

/* A size may be NONE. */
bool may_fields_meet(const LocalFlow *local, const Node *a, int64_t a_size, const Node *b, int64_t b_size);

typedef enum Origin {
	ORIGIN_PROGRAM, /* it may be the address of something of the program's */
	ORIGIN_UNKNOWN, /* it was computed, or came from outside */
	ORIGIN_NUMBER   /* it can only be a constant with offsets, as the address of a device is */
} Origin;

Origin pointer_origin(const LocalFlow *local, const Node *address);

#endif
