/* The one answer to "may this touch that?" within a procedure. */
#ifndef EGO_ALIAS_ALIAS_H
#define EGO_ALIAS_ALIAS_H

#include "share/alias/effects.h"

typedef struct Location {
	PointsTo points_to;
	const Node *address; /* the tree that it was made from */
	int64_t size;        /* NONE if unknown */
} Location;

typedef enum Overlap { APART, MAY_OVERLAP, SAME_PLACE } Overlap;

typedef struct Aliases Aliases;

/* Points-to sets hold for the whole procedure, so they outlast rewrites that keep each variable's values. A
 * variable added later may point anywhere, escaped or not. Splitting webs first makes them sharper. */
Aliases *analyse_aliases(Procedure *procedure, const Effects *effects, Arena *scratch);

Location locate(const Aliases *aliases, const Node *address, int64_t size);
/* Where a load, a sized load or an element's descriptor is read. */
Location locate_read(const Aliases *aliases, const Node *node);

/* True whatever values the variables have at the two accesses. */
Overlap overlap(const Aliases *aliases, const Location *a, const Location *b);
/* Sharper, for a caller who knows that parts which look alike in the two addresses have the same values: a[i] is
 * then apart from a[i + 1], and p->x from p->y. */
Overlap overlap_if_alike(const Aliases *aliases, const Location *a, const Location *b);

/* These cover all that a statement does: its operands, its callee, a trap's handler, what is live at a return. */
bool may_read(const Aliases *aliases, const Statement *statement, const Location *location);
bool may_write(const Aliases *aliases, const Statement *statement, const Location *location);
bool writes_memory(const Aliases *aliases, const Statement *statement);
/* Whether the statement may change any memory that the tree reads. */
bool may_change_loads(const Aliases *aliases, const Statement *statement, const Node *tree);

/* What is known of a location itself. */
bool lies_in_frame(const Location *location);
bool is_never_written(const Aliases *aliases, const Location *location);
/* Whether a store there cannot fault, as one to rom or through a pointer of unknown origin may. */
bool is_surely_writable(const Aliases *aliases, const Location *location);
bool may_interrupt_write(const Aliases *aliases, const Location *location);
/* Whether it may be volatile though it has no mark, and outside code may see it at any moment. A store there is neither
 * deleted nor taken out of its loop. */
bool is_watched(const Aliases *aliases, const Location *location);

/* Whether a callee, or a pointer of unknown origin, may reach the region. */
bool region_escapes(const Aliases *aliases, int region);
const Pointers *pointers_of(const Aliases *aliases);

#endif
