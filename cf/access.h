/* The memory that a line of EM names, as far as it and the lines just after it tell. */
#ifndef EGO_CF_ACCESS_H
#define EGO_CF_ACCESS_H

#include "share/em/instruction.h"
#include "share/ir/program.h"

typedef struct Access {
	int64_t offset;
	int64_t size; /* NONE if the address goes on to other uses */
	bool is_write;
	bool is_direct; /* by one instruction such as lol, with no address on the stack */
} Access;

/* An array's descriptor: the lower bound, the upper less the lower, and the size of an element. */
enum { DESCRIPTOR_WORDS = 3, ELEMENT_SIZE_WORD = 2 };

/* For a line that names the frame or an object. The offset of lxa counts from the parameters that it leads to. */
Access access_at(const Procedure *procedure, int index);

/* The line's first argument, or 0 if it has none. */
static inline int64_t number_of(const Line *line)
{
	return line->argument_count ? line->arguments[0].value : 0;
}

static inline bool names_own_frame(const Line *line)
{
	return instructions[line->opcode].operand == OPERAND_LOCAL || (line->opcode == EM_LXA && number_of(line) == 0);
}

static inline bool names_object(const Line *line)
{
	return instructions[line->opcode].operand == OPERAND_GLOBAL && line->arguments[0].kind == ARG_DATA &&
	       line->opcode != EM_FIL && line->opcode != EM_GTO;
}

/* Each frame's static link is its first parameter. */
static inline bool follows_static_link(const Line *line)
{
	return (line->opcode == EM_LXL || line->opcode == EM_LXA) && number_of(line) > 0;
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
