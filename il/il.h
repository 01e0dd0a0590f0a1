/* The steps of IL. After one that has made a rewrite, the effects are stale. */
#ifndef EGO_IL_IL_H
#define EGO_IL_IL_H

#include "share/transform/calls.h"

void simplify_printing(Context *context);
void replace_library_parts(Context *context);
void replace_string_routines(Context *context);
void share_open_arrays(Context *context);
void expand_shrinking_calls(Context *context);
void specialize_callees(Context *context);
void pass_constant_arguments(Context *context);
void expand_busy_calls(Context *context);
void make_links_constant(Context *context);
void make_globals_private(Context *context);
void remove_unused_parameters(Context *context);
void merge_identical_procedures(Context *context);

/* Returns how many. */
int turn_tail_calls_into_jumps(Procedure *procedure, const Context *context);

/* Simplifies a procedure that has changed, so that its size and its use of the frame can be judged again. */
void clean_up(Procedure *procedure, const Context *context);
/* The same for all that are marked, by procedure index. */
void clean_up_marked(const bool *is_changed, const Context *context);

/* Whether the user lets it be inlined, copied, or merged with another. */
static inline bool may_dissolve(const Procedure *procedure)
{
	return !is_named_in(procedure, NAMES_NOT_INLINED) && !is_named_in(procedure, NAMES_SKIPPED);
}

static inline const Summary *summary_of(const Context *context, const Procedure *procedure)
{
	return &context->effects->summaries[procedure->index];
}

#endif
