/* What is concluded from a report's figures, in sentences that the text and the page share. */
#ifndef EGO_REPORT_FINDINGS_H
#define EGO_REPORT_FINDINGS_H

#include "ego/report/report.h"

typedef struct Findings {
	Arena *arena;
	const Report *report;
	int64_t totals[OWNER_COUNT][ITEM_KIND_COUNT];
	StackBound bound;   /* by direct calls and pointers; empty if the graph is */
	Chain direct_chain; /* the deepest by direct calls alone */
	const char *size;   /* "14,211 bytes" */
	const char *memory; /* "17,030 of 65,536 bytes, 26%" */
	const char *stack;  /* "at most 188 of 512 bytes" */
	Words stack_notes;  /* what that figure leaves out */
	Words advice;       /* the weightiest first */
} Findings;

Findings make_findings(Arena *arena, const Report *report);
Words find_advice(const Findings *findings);

/* How many of a list are shown, if it has `most` places and needs one of them to sum up any that are left. */
int count_shown(int count, int most);
/* "main, parse and 3 more". */
const char *spell_list_of(Arena *arena, Words names, int most);
/* "printf, for main and error". */
const char *spell_use(Arena *arena, const LibraryUse *use);
const char *name_of_item_kind(ItemKind kind);
const char *name_of_owner(bool is_library);

void print_text_report(Buffer *out, const Findings *findings);
void print_report_page(Buffer *out, const Findings *findings);

/* The page's pictures, as inline SVG. */
void draw_treemap(Buffer *out, const Findings *findings);
void draw_call_graph(Buffer *out, const Findings *findings);
/* With all that HTML gives a meaning to made harmless, so it is safe in an attribute too. */
const char *escaped(Arena *arena, const char *text);

#endif
