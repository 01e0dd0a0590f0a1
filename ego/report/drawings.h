/* The pictures on the report's page, as inline SVG. */
#ifndef EGO_REPORT_DRAWINGS_H
#define EGO_REPORT_DRAWINGS_H

#include "ego/report/findings.h"

/* With all that HTML gives a meaning to made harmless, so it is safe in an attribute too. */
const char *escaped(Arena *arena, const char *text);

void draw_treemap(Buffer *out, Arena *arena, const Report *report, const Findings *findings);
void draw_call_graph(Buffer *out, Arena *arena, const StackGraph *graph, const StackBound *bound);

#endif
