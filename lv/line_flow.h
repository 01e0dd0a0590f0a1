/* The two cells that a trap's message shows, the line and the file: what each holds and who can still see it, at every
 * point of the program. */
#ifndef EGO_LV_LINE_FLOW_H
#define EGO_LV_LINE_FLOW_H

#include "share/flow/flow.h"
#include "share/pass/phase.h"

typedef enum Cell { CELL_LINE, CELL_FILE } Cell;

/* A line's number, a code for a file's address, or one of these. */
typedef int64_t Value;
enum { NO_VALUE = -1, ANY_VALUE = -2 };

/* What the cell may hold at some point of a procedure. */
typedef struct Content {
	bool is_inherited; /* what it held on entry */
	Value value;       /* what was put there since */
} Content;

/* Who may look at what the cell holds at some point, as bits. */
enum { SEEN_WITHIN = 1 << 0, SEEN_BY_CALLER = 1 << 1 };

/* What a statement does to the cell: first it may look, and then it leaves the content. */
typedef struct Action {
	bool looks;
	Content leaves; /* is_inherited: it may leave the cell as it was */
} Action;

typedef struct Body {
	Procedure *procedure;
	const Flow *flow;
	IntVector callers;

	Action call;       /* of the procedure as a whole */
	Content *contents; /* by block, at its start */
	Value entry_value; /* over all its calls */
	unsigned *readers; /* by block, at its end */
	bool is_exit_seen; /* after some call of it */
} Body;

typedef struct Cells {
	const Context *context;
	Cell cell;
	Body *bodies; /* by procedure; those that are not statements have no flow */
	/* Where all that calls through pointers can reach is known, one more body stands for those procedures. */
	Body *indirect;
	IntVector targets;
} Cells;

Cells new_cells(const Context *context);
/* What the cell holds everywhere. */
void find_contents(Cells *cells, Cell cell);
/* Who sees it everywhere. Needs find_contents. */
void find_readers(Cells *cells);

Content content_after(Content before, Action action);
unsigned readers_before(unsigned after, Action action);
/* The one value that the content stands for in this procedure; negative if there is none. */
Value known_value(const Body *body, Content content);
bool is_seen(const Body *body, unsigned readers);

/* line_transfer.c */
/* What the statement puts in the cell if it is a lin or a fil for it, else NO_VALUE. */
Value value_set_by(const Cells *cells, const Statement *statement);
/* The same for what a check puts there when it traps. */
Value value_set_on_trap(const Cells *cells, const Statement *check);
void set_on_trap(const Cells *cells, Procedure *procedure, Statement *check, Value value);

Action action_of(const Cells *cells, const Procedure *procedure, const Statement *statement);
/* The same, less what a callee does. */
Action own_action(const Cells *cells, const Procedure *procedure, const Statement *statement);
/* What stands for the statement's callee, or NULL if it has none that is known. */
Body *body_called(const Cells *cells, const Statement *statement);

/* sink_lines.c. Needs find_readers. */
bool sink_settings(const Cells *cells, Body *body);

#endif
