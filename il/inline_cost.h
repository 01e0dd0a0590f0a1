/* What IL knows of each procedure while it chooses, and what one substitution would cost and save. */
#ifndef EGO_IL_INLINE_COST_H
#define EGO_IL_INLINE_COST_H

#include "il/fixed_arguments.h"
#include "share/cost/stack_limits.h"
#include "share/transform/calls.h"

/* IL lets no procedure grow beyond this, for the output holds only so many labels. */
enum { MOST_BLOCKS = 4000 };

/* The size of a procedure's results if they differ. */
enum { MIXED_RESULTS = -2 };

typedef struct Profile {
	bool is_measured;
	int64_t bytes;
	ArgumentGains argument_gains;
	Locals locals;
	Locals gained;         /* from the bodies that were inlined since it was measured */
	int64_t headroom;      /* for those */
	int64_t parameter_end; /* of the last parameter that is a variable */
	int result_size;       /* NONE if it returns none */
	int variable_count;
	bool uses_parameter_memory;
	bool overwrites_parameters;
	bool has_dynamic_stack;
	const char *obstacle; /* why it needs a real frame, or NULL */
	int call_count;       /* of the direct calls to it */
	int depth;            /* of the bodies that this step has nested in it */
	bool is_changed;
} Profile;

typedef struct Inliner {
	const Context *context;
	Program *program;
	Profile *profiles; /* by procedure index */
	StackLimits stack;
} Inliner;

StackLimits stack_limits_for(const Context *context, Arena *arena);
Inliner start_inliner(const Context *context);
const Profile *profile_of(Inliner *inliner, const Procedure *procedure);

/* Whether it has no statements, or no callers any more. */
bool is_abandoned(const Inliner *inliner, const Procedure *procedure);

/* Whether the user lets it be inlined, or merged with another. */
bool may_dissolve(const Procedure *procedure);
/* Why the call cannot be expanded, in words that follow the callee's name; or NULL. */
const char *find_obstacle(Inliner *inliner, Call call);
/* The bytes by which the caller would grow, and those that the program would, if the callee can then go. */
int64_t caller_growth(Inliner *inliner, Call call);
int64_t program_growth(Inliner *inliner, Call call);
/* The same, with the gain from the callee's going shared among its calls. */
int64_t shared_growth(Inliner *inliner, Call call);
/* The work saved each time. */
int64_t work_saved(Inliner *inliner, Call call);

/* Expands the call and keeps the profiles true. Returns the calls that came with the body. */
Statements inline_call(Inliner *inliner, Call call);
/* Settles the procedure if it has changed. */
void settle_changes(Inliner *inliner, Procedure *procedure);

#endif
