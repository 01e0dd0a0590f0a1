/* Which global addresses a pointer that is passed to the library may hold: that of a format, or of a file. */
#ifndef EGO_IL_LIBRARY_ADDRESS_SEARCH_H
#define EGO_IL_LIBRARY_ADDRESS_SEARCH_H

#include "il/library/link.h"

/* What is added to an address: the offset, and any multiple of the stride. */
typedef struct Displacement {
	int64_t offset;
	int64_t stride;
} Displacement;

typedef struct Address {
	int object;
	Displacement added;
} Address;

typedef VECTOR(Address) Addresses;

typedef struct AddressSearch AddressSearch;

AddressSearch *start_address_search(const Link *link);
/* What the call's argument at this offset may be, besides null; NULL if it may be anything. The search does not go
 * again where it has been, so addresses that it gave for an earlier call may be left out. */
const Addresses *find_addresses(AddressSearch *search, Call call, int64_t offset);

/* Whether the search has gone through the variable. */
bool has_passed(const AddressSearch *search, const Procedure *procedure, int variable);
/* Whether the object is one piece of memory with others, so that their addresses lead to it too. */
bool shares_piece(const AddressSearch *search, int object);

/* With a stride, the least that may be added from 0 up. */
int64_t first_offset(Displacement added);

#endif
