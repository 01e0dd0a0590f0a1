/* The steps of analyse_effects, and what they hand one another. */
#ifndef EGO_ALIAS_EFFECTS_STEPS_H
#define EGO_ALIAS_EFFECTS_STEPS_H

#include "share/alias/effects.h"

/* Arguments of a direct call, and where they lead in the caller. */
typedef struct Handover {
	int callee;
	ArgumentSet arguments;
	PointsTo points_to;
} Handover;

typedef struct Findings {
	VECTOR(Handover) handovers;
	bool is_called_back; /* unknown code may call it */
	bool may_resume;     /* after a trap of its own or of a callee */
	bool is_volatile;
	bool calls_back;     /* it is a routine that may call a procedure whose address it has */
	bool calls_in_sight; /* it, or a callee, calls through a pointer that leads only to known procedures */
	bool sets_own_line;
	int last_caller;
} Findings;

typedef struct Survey {
	Effects *effects;
	Program *program;
	Arena *arena;       /* the effects' */
	Arena *scratch;     /* lasts as long as the survey */
	Findings *findings; /* by procedure index */
	PointerFlow *flow;  /* or NULL */
	bool takes_address; /* of some procedure */
	IntVector in_sight; /* the targets of such calls */
} Survey;

/* Fills each summary with what the procedure's own body does, and notes what the data lets escape. */
void survey_bodies(Survey *survey);
void summarize_access(Summary *summary, Mode mode, const PointsTo *pointer);
void summarize_escape(Effects *effects, Summary *summary, const PointsTo *pointer);

/* Fills call_graph and each summary's may_reenter, and judges what the indirect calls run. */
void build_call_graph(Survey *survey);
/* Orders the direct calls. Adds to each summary what its callees do, and then what unknown code does. */
void close_summaries(Survey *survey);

#endif
