/* The linked program's real bytes and stack: for the report, and to see whether it fits. */
#ifndef EGO_ACK_MEASURE_H
#define EGO_ACK_MEASURE_H

#include "ego/ack/image.h"
#include "ego/ack/link.h"
#include "ego/report/report.h"

/* All but the size of the file and the remarks. */
Report measure_link(const Link *link, const Linked *linked);
/* Corrects the report's items and its memory, on a machine with a small address space. */
void restore_wrapped_bytes(Arena *arena, Report *report, const Linked *linked);
/* Fills in the report's uses. */
void trace_library_uses(Arena *arena, Report *report, const Image *image, const Resolution *resolution);

/* Fails if the program cannot fit the address space. */
void check_memory(Arena *arena, const Report *report);
/* Warns if a chain of direct calls, with no recursion, needs more stack than there is. */
void check_stack(Arena *arena, const Report *report);

#endif
