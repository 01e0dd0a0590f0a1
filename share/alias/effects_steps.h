/* The steps of analyse_effects, and what they hand one another. */
#ifndef EGO_ALIAS_EFFECTS_STEPS_H
#define EGO_ALIAS_EFFECTS_STEPS_H

#include "share/alias/effects.h"

/* Some arguments of direct calls, and where they lead in the caller. */
typedef struct Binding {
	int callee;
	ArgumentSet arguments;
	PointsTo points_to;
} Binding;

/* What is noted of a procedure besides its summary, for the sake of later steps. */
typedef struct Findings {
	VECTOR(Binding) bindings;
	Exposure exposure;
	bool is_called_back;      /* unknown code may call it */
	bool calls_back;          /* it is a routine that may call a procedure whose address it has */
	bool is_passed_procedure; /* some call of it names one as an argument */
} Findings;

typedef struct Survey {
	Effects *effects;
	Program *program;
	Arena *arena;       /* the effects' */
	Arena *scratch;     /* lasts as long as the survey */
	Findings *findings; /* by procedure index */
	PointerFlow *flow;  /* or NULL */
	bool takes_address; /* of some procedure */
	IntVector in_sight; /* the targets of the calls through pointers that the flow has followed */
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
