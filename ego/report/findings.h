/* What is concluded from a report's figures, in sentences that the text and the page share. */
#ifndef EGO_REPORT_FINDINGS_H
#define EGO_REPORT_FINDINGS_H

#include "ego/report/report.h"

typedef struct Findings {
	int64_t totals[2][ITEM_KIND_COUNT]; /* the program's, and the libraries' */
	StackBound bound;                   /* by direct calls and pointers; empty if the graph is */
	Chain direct_chain;                 /* the deepest by direct calls alone */
	const char *size;                   /* "14,211 bytes" */
	const char *memory;                 /* "17,030 of 65,536 bytes, 26%" */
	const char *stack;                  /* "at most 188 of 512 bytes" */
	Words stack_notes;                  /* what that figure leaves out */
	Words advice;                       /* the weightiest first */
} Findings;

Findings draw_findings(Arena *arena, const Report *report);
void find_advice(Arena *arena, const Report *report, Findings *findings);

/* "main, parse and 3 more". */
const char *spell_list_of(Arena *arena, Words names, int most);
/* "printf, called by main and error". */
const char *spell_use(Arena *arena, const LibraryUse *use);
const char *name_of_item_kind(ItemKind kind);

void print_text_report(Buffer *out, Arena *arena, const Report *report, const Findings *findings);
void print_report_page(Buffer *out, Arena *arena, const Report *report, const Findings *findings);

#endif
