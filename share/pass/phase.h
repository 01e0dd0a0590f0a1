/* The main loop that all optimizing phases share: read the four files, rewrite, write them. */
#ifndef EGO_PASS_PHASE_H
#define EGO_PASS_PHASE_H

#include "share/cost/budget.h"

typedef struct Analyses Analyses;
typedef struct Options Options;
typedef struct ProgramRanges ProgramRanges;
typedef struct Remarks Remarks;

typedef struct Context {
	Program *program;
	const Machine *machine;
	const Effects *effects;
	Arena *scratch;          /* emptied after each procedure */
	int growth_percent;      /* -s, or NONE */
	const char *later_phase; /* --before */
	Remarks *remarks;
	Arena *facts;                        /* holds the effects */
	Analyses *analyses;                  /* see analyses.h */
	const ProgramRanges *program_ranges; /* NULL unless the phase finds them; they go with the effects */
	const char *tables;                  /* the folder of the machines' tables and of ego's own routines */
	FlowUse flow_use;                    /* the phase's */
} Context;

typedef struct Phase {
	const char *name;
	const char *summary;
	bool ignores_effects; /* they are NULL, and procedures come in any order */
	bool lifts;           /* CF: the input has no statements yet */
	FlowUse flow_use;     /* see analyse_effects */
	/* Either may be NULL. The first runs first; the second gets each procedure of statements, callees first, and in
	 * focus. */
	void (*whole_program)(Context *context);
	void (*each_procedure)(Procedure *procedure, const Context *context);
	/* CA: the output is EM, not the four files. */
	Module (*make_module)(Context *context);
} Phase;

int phase_main(const Phase *phase, int argc, char **argv);
/* Writes the four files, after the check that --verify asks for. */
void save_output(Program *program, const Options *options, const char *prefix, Arena *scratch);

/* Calls `visit` on each procedure of statements, callees first if there are effects. What it takes from the scratch
 * arena is given back after each. A visit changes no procedure but its own, and one for which no rewrite is asked is
 * written out as it came in. */
typedef void ProcedureVisitor(Procedure *procedure, const Context *context, void *state);
void for_each_procedure(const Context *context, ProcedureVisitor *visit, void *state);

/* Whether the command line says that this phase will run later. */
bool runs_before(const Context *context, const char *phase);

/* For a whole_program pass that has changed what procedures do. */
void refresh_effects(Context *context);

/* Every rewrite asks here, once it is sure of itself and before it changes anything, and is made only on a yes. That
 * is what -Q counts, --explain prints and --limit stops. `what` is a short fixed phrase, such as "load hoisted", by
 * which -Q groups; `where` and `detail` may be NULL. */
bool rewrite(const Context *context, const Procedure *procedure, const Statement *where, const char *what,
             const char *detail, ...) PRINTF_LIKE(5, 6);
/* Tells --explain why a rewrite that a reader might expect was not made: "call not inlined", "%s is recursive". */
void decline(const Context *context, const Procedure *procedure, const Statement *where, const char *what,
             const char *why, ...) PRINTF_LIKE(5, 6);

#endif
