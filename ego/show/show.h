/* The parts of ego-show. */
#ifndef EGO_SHOW_SHOW_H
#define EGO_SHOW_SHOW_H

#include "share/alias/effects.h"

typedef enum Part {
	PART_TABLES = 1 << 0,
	PART_EFFECTS = 1 << 1,
	PART_FLOW = 1 << 2,
	PART_LIVE = 1 << 3,
	PART_CODE = 1 << 4,
	PART_EM = 1 << 5
} Part;

typedef struct View {
	Program *program;
	const Effects *effects; /* NULL before CF */
	unsigned parts;
	const char *only; /* the name of the one procedure to show, or NULL */
	Buffer *out;
	Arena *scratch;
} View;

bool is_shown(const View *view, const Procedure *procedure);

/* tables.c */
void show_program_tables(const View *view);
void show_frame(const View *view, const Procedure *procedure);
void show_effects(const View *view, const Procedure *procedure);
void show_lines(const View *view, Lines lines);

/* listing.c */
void show_listing(const View *view);

/* drawing.c */
void draw(const View *view, bool has_flow_graphs, bool has_call_graph);

/* loading.c: fills a zeroed program. `bin` is the folder of ego-show. */
void load_operand(Program *program, Arena *scratch, const char *operand, const char *bin);

#endif
