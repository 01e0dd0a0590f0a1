/* How much more stack a procedure may take, so that what fitted without ego still fits.
 *
 * Where the stack is small, the chains from each procedure go no deeper than in the input, unless the whole program is
 * known to leave room. Elsewhere a level of a recursion grows by a few words at most, and no frame outgrows the
 * offsets that back ends can address. */
#ifndef EGO_COST_STACK_LIMITS_H
#define EGO_COST_STACK_LIMITS_H

#include "share/cost/stack_use.h"
#include "share/flow/flow.h"

typedef struct StackLimits {
	const Effects *effects;
	StackUse *use;  /* NULL unless the stack is small */
	int64_t *spare; /* by procedure index: what the program is known to leave it, beyond its input's depths */
	bool foresees_static_frames;
	Arena *arena;
} StackLimits;

/* Of --stack or else the table, or 0 where the stack takes all free memory. */
int64_t stack_size(const Program *program);
bool has_small_stack(const Program *program);
/* Sets each procedure's input_depths. CF does this before it lifts. */
void note_input_depths(Program *program, Arena *scratch);

/* Whether the input's frame only just fits a back end's offsets, so that one more saved register could break it. */
bool is_frame_at_limit(const Procedure *procedure);
/* The bytes by which a frame may exceed the input's, judged without its chains. */
int64_t allowed_growth(const Procedure *procedure, bool may_reenter);

/* The bytes that CS and SR may still add to a level of a recursion, or to a frame that is near the back ends' limit;
 * otherwise INT32_MAX. */
int64_t level_headroom(const Procedure *procedure, Arena *scratch);

/* A value that is kept across a recursive call is on the stack once for each level, and no static frame can hold it. */
bool is_recursive_call(const Effects *effects, const Procedure *procedure, const Statement *statement);
bool has_recursion_in(const Effects *effects, const Procedure *procedure, const Loop *loop);

StackLimits find_stack_limits(const Program *program, const Effects *effects, Arena *arena);
/* The same for a phase after which RA will run, and move variables to static frames where the stack is short. */
StackLimits foresee_stack_limits(const Program *program, const Effects *effects, Arena *arena);
/* Whether new variables will take no stack, provided that they are dead across any recursive call. */
bool has_static_variables(const StackLimits *limits, const Procedure *procedure);
/* A phase that works callees first calls this for each procedure that it has changed. */
void note_stack_change(StackLimits *limits, const Procedure *procedure);

/* The bytes that the frame may gain; negative if it has too many already. `leaving` is a call that is about to be
 * inlined, and whose chains therefore do not count; or NULL. */
int64_t frame_headroom(const StackLimits *limits, const Procedure *procedure, const Statement *leaving);
/* The bytes that may lie idle on the stack during this call. `headroom` is that of the frame. */
int64_t call_headroom(const StackLimits *limits, const Procedure *procedure, const Statement *call, int64_t headroom);

#endif
