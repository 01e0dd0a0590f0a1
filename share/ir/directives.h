/* What the user, or ego-ack, tells of a program beyond its EM. The four files carry it from phase to phase. */
#ifndef EGO_IR_DIRECTIVES_H
#define EGO_IR_DIRECTIVES_H

#include <stdbool.h>

#include "share/base/map.h"

/* The numbers are stored in files: add at the end. */
typedef enum NameList {
	NAMES_EXPORTED,     /* unseen code uses them, at any moment */
	NAMES_LIBRARY_USES, /* of a linked program: ACK's start-up code or libraries mention them */
	NAMES_FOREIGN, /* an object that is not ACK's defines them: so the link shows, or the shape of their calls */
	NAMES_SKIPPED,
	NAMES_NOT_INLINED,
	NAMES_FOR_TIME,
	NAMES_FOR_SIZE,
	NAME_LIST_COUNT
} NameList;

typedef struct Directives {
	NameMap names[NAME_LIST_COUNT]; /* as in the source, each once, in the order given */
	/* The link has been seen: the exported names and those that the libraries use are all the roots, and an
	 * undefined name that is not foreign is ACK's. */
	bool is_linked;
	bool is_freestanding;
	bool has_no_volatile; /* every source is C, and none has the word */
	int64_t stack_bytes;  /* in place of the table's, or 0 */
} Directives;

/* The list keeps the pointer to the name, not a copy. */
void add_to_list(Arena *arena, Directives *directives, NameList list, const char *name);
void merge_directives(Arena *arena, Directives *into, const Directives *more);

static inline bool is_listed(const Directives *directives, NameList list, const char *name)
{
	return name_get(&directives->names[list], name) != NONE;
}

#endif
