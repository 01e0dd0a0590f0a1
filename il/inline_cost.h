/* What IL knows of each procedure while it chooses, and what one substitution would cost and save. */
#ifndef EGO_IL_INLINE_COST_H
#define EGO_IL_INLINE_COST_H

#include "il/fixed_arguments.h"
#include "il/il.h"
#include "share/cost/stack_limits.h"

/* IL lets no procedure grow beyond this, for the output holds only so many labels. */
enum { MOST_BLOCKS = 4000 };

/* How a procedure uses its frame. Most calls are refused for their size, so this is found only on demand. */
typedef struct FrameSurvey {
	bool is_made;
	const char *obstacle; /* why it needs a real frame, or NULL */
	bool has_dynamic_stack;
	Locals locals;
	Locals gained;    /* from the bodies that were inlined since the survey */
	int64_t headroom; /* for those */
	int result_size;  /* NONE if it returns none */
	bool overwrites_parameters;
	int64_t variable_end; /* of the last parameter that is a variable */
	bool uses_parameter_memory;
	int64_t memory_end; /* of the last that is seen to be accessed as memory */
	bool is_variadic;   /* it may reach beyond that, as it lets an address among them go */
} FrameSurvey;

typedef struct Profile {
	int call_count; /* of the direct calls to it */
	int depth;      /* of the bodies that this step has nested in it */
	int variable_count;
	bool is_changed;
	FrameSurvey frame;
	ArgumentGains argument_gains;
} Profile;

typedef struct Inliner {
	const Context *context;
	const Machine *machine;
	Profile *profiles; /* by procedure index */
	StackLimits stack;
} Inliner;

StackLimits stack_limits_for(const Context *context);
/* Takes stock of the program. The inliner then keeps each Procedure.bytes about true. */
Inliner start_inliner(const Context *context);

static inline Profile *profile_of(const Inliner *inliner, const Procedure *procedure)
{
	return &inliner->profiles[procedure->index];
}

/* Whether it has no statements, or no callers any more. */
bool is_abandoned(const Inliner *inliner, const Procedure *procedure);

/* Why the call cannot be expanded, in words that follow the callee's name; or NULL. The first only asks whether the
 * arguments and the result fit. */
const char *find_mismatch(const Inliner *inliner, Call call);
const char *find_obstacle(const Inliner *inliner, Call call);
/* The bytes by which the caller would grow. */
int64_t caller_growth(const Inliner *inliner, Call call);
/* The work saved each time. */
int64_t work_saved(const Inliner *inliner, Call call);

/* Expands the call and keeps the profiles true. Returns the calls that came with the body. */
Statements inline_call(Inliner *inliner, Call call);
/* Cleans up the procedure if it has changed, and keeps the profiles true. */
void clean_up_changes(Inliner *inliner, Procedure *procedure);

#endif
