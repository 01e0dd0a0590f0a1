/* Static data that stands in for frame memory, in a procedure that is never active twice. */
#ifndef EGO_TRANSFORM_STATIC_REGION_H
#define EGO_TRANSFORM_STATIC_REGION_H

#include "share/ir/program.h"

typedef struct StaticRegion {
	int object;
	int64_t low; /* the offset in the frame of the object's first byte */
} StaticRegion;

/* Makes room for the offsets from `low` up to `high`. Each keeps its alignment to a word. */
StaticRegion add_static_region(Program *program, const char *name, int64_t low, int64_t high);
/* The new address of what lay at this offset. */
Node *static_region_address(Procedure *procedure, StaticRegion region, int64_t offset);

#endif
