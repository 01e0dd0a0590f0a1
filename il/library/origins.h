/* Where a pointer that is passed to the library comes from: a format, or a file. */
#ifndef EGO_IL_LIBRARY_ORIGINS_H
#define EGO_IL_LIBRARY_ORIGINS_H

#include "il/library/link.h"

/* Added to an address: the offset, and any multiple of the stride. */
typedef struct Shift {
	int64_t offset;
	int64_t stride;
} Shift;

typedef struct Address {
	int object;
	Shift shift;
} Address;

typedef VECTOR(Address) Addresses;

typedef struct Search Search;

Search *start_search(const Link *link);
/* What the call's argument at this offset may be, besides null; NULL if it may be anything. The search does not go
 * again where it has been, so addresses that it gave for an earlier call may be left out. */
const Addresses *find_origins(Search *search, Call call, int64_t offset);

/* Whether the search has gone through the variable. */
bool has_passed(const Search *search, const Procedure *procedure, int variable);
/* Whether the object is one piece of memory with others, so that their addresses lead to it too. */
bool shares_piece(const Search *search, int object);

/* The least offset, from 0 up, that a shift with a stride may give. */
int64_t first_offset(Shift shift);
/* The address to which the tree adds. */
const Node *base_of(const Node *address);

#endif
