/* What must be known of the whole program before any procedure is lifted. */
#ifndef EGO_CF_LIFT_SURVEY_H
#define EGO_CF_LIFT_SURVEY_H

#include "cf/access.h"
#include "share/base/bitset.h"
#include "share/runtime/world.h"

/* How far above its arguments' start a procedure may read and write, in bytes. */
typedef struct Reach {
	int64_t reads;
	int64_t writes;
} Reach;

#define UNBOUNDED INT64_MAX

typedef enum LabelUse { OTHER_LABEL_USE, CASE_TABLE, SETJMP_LABEL, GOTO_DESCRIPTOR } LabelUse;

/* An object that holds instruction labels, or that a case jump names. */
typedef struct LabelData {
	LabelUse use;
	VECTOR(const Argument *) items;
	/* The arguments that name it: all, those of its owner's case jumps, and those with which its owner loads a
	 * pointer from its start. */
	int mention_count;
	int case_jump_count;
	int load_count;
	bool is_merged; /* it is one piece of memory with others */
} LabelData;

/* What the marks of volatile accesses have shown. */
typedef struct Marks {
	bool is_any;
	BitSet pointer_holders; /* objects that hold a pointer to something volatile */
	BitSet frames;          /* procedures with something volatile in the frame */
	BitSet pointer_users;   /* procedures that reach something volatile by a pointer from elsewhere */
} Marks;

typedef struct Survey {
	const World *world;
	bool has_b_modules;
	Reach *reaches;           /* by procedure */
	Reach indirect_reach;     /* of a call through a pointer */
	LabelData *label_data;    /* by object */
	IntVector *owned_objects; /* by procedure: the data that holds its labels */
	Marks marks;
} Survey;

/* argument_reach.c. Also sets program->walks_frames if an instruction follows the dynamic chain. */
void measure_reaches(Survey *survey, Program *program, Arena *arena);

/* label_data.c */
void classify_label_data(Survey *survey, const Program *program, Arena *arena);
/* For a procedure that has been lifted. */
void take_labels_from_data(const Survey *survey, const Procedure *procedure);

#endif
