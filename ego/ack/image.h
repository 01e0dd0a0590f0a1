/* The linked program, with what the objects tell of it: whose each byte is, and which bytes hold addresses. */
#ifndef EGO_ACK_IMAGE_H
#define EGO_ACK_IMAGE_H

#include "ego/ack/resolution.h"

/* The bytes from one symbol to the next. */
typedef struct Extent {
	const char *symbol; /* "" where a part's section starts without one */
	int section;
	uint32_t address;
	uint32_t size;
	const Part *part; /* or NULL */
} Extent;

/* A place that holds an address. */
typedef struct Reference {
	int section;
	uint32_t address;
	const Part *part;
	const char *symbol; /* that the object names there; "" for a label of its own */
	int target_section; /* NONE for a number, or for the distance of a jump */
} Reference;

typedef struct Image {
	ObjectFile file;
	VECTOR(Extent) extents; /* by section and address */
	VECTOR(Reference) references;
} Image;

Image map_image(Arena *arena, ObjectFile file, const Resolution *resolution);

/* The one that holds the address, or NULL. */
const Extent *extent_at(const Image *image, int section, uint32_t address);
/* The name that the user knows a symbol by. */
const char *plain_name(Arena *arena, const char *symbol);
/* Whether the source has no name for it: it is one of EM's numbered labels, or a library's internal name. */
bool is_unnamed(const char *symbol);

#endif
