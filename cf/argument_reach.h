/* What must be known of the whole program before any procedure is lifted. */
#ifndef EGO_CF_ARGUMENT_REACH_H
#define EGO_CF_ARGUMENT_REACH_H

#include "share/runtime/world.h"

/* How far above its arguments' start a procedure may read and write, in bytes. */
typedef struct Reach {
	int64_t reads;
	int64_t writes;
} Reach;

#define UNBOUNDED INT64_MAX

typedef struct Survey {
	const Routine **routines; /* by procedure */
	Reach *reaches;           /* by procedure */
	Reach indirect_reach;     /* of a call through a pointer */
	IntVector *owned_objects; /* by procedure: the data that holds its labels */
	bool *is_case_table;      /* by leader: only case jumps name it, and only those of its owner */
	int *case_jump_counts;    /* by object: how many case jumps name it */
	bool *is_merged;          /* by object: it is one piece of memory with others */
	bool *is_only_loaded;     /* by object: only its owner names it, to load a pointer from its start */
	bool installs_handler;    /* in the input itself */
	bool may_have_handlers;   /* so that a trap may write memory and return */
	bool has_b_modules;
} Survey;

/* Also sets program->walks_frames if an instruction follows the dynamic chain. */
Survey survey_program(Program *program, Arena *arena);

#endif
