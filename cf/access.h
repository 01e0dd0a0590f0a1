/* The memory that a line of EM names, as far as it and the lines just after it tell. */
#ifndef EGO_CF_ACCESS_H
#define EGO_CF_ACCESS_H

#include "share/ir/program.h"

typedef enum Base {
	BASE_NONE,
	BASE_FRAME,            /* this procedure's locals and parameters */
	BASE_OUTER_PARAMETERS, /* those of an enclosing procedure */
	BASE_OBJECT
} Base;

typedef struct Access {
	Base base;
	int object;
	int64_t offset;
	int64_t size; /* NONE if the address goes on to other uses */
	bool is_write;
	bool is_direct; /* by one instruction such as lol, with no address on the stack */
} Access;

/* An array's descriptor: the lower bound, the upper less the lower, and the size of an element. */
enum { DESCRIPTOR_WORDS = 3, ELEMENT_SIZE_WORD = 2 };

Access access_at(const Procedure *procedure, int index);

/* The line's first argument, or 0 if it has none. */
static inline int64_t number_of(const Line *line)
{
	return line->argument_count ? line->arguments[0].value : 0;
}

/* The opcode of the line with this index, or EM_INVALID past the end. */
static inline Opcode opcode_at(const Procedure *procedure, int index)
{
	return index < procedure->lines.count ? procedure->lines.items[index].opcode : EM_INVALID;
}

/* No offset or size in a real program comes near this, and sums of a few such numbers fit in an int. */
enum { LARGEST_EXTENT = 1 << 28 };

static inline bool is_extent(int64_t number)
{
	return number >= -LARGEST_EXTENT && number <= LARGEST_EXTENT;
}

#endif
