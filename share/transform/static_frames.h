/* Static frames, also known as a compiled stack. What a procedure keeps in its frame can have a fixed address if the
 * procedure is not entered again while that is needed. The frames are overlaid by the call graph: each lies above
 * those of all that it may call, so together they take the room of the deepest chain of calls.
 *
 * The result is plain loads and stores of static data, so no later phase needs to know. */
#ifndef EGO_TRANSFORM_STATIC_FRAMES_H
#define EGO_TRANSFORM_STATIC_FRAMES_H

#include "share/pass/phase.h"

/* A place in a procedure's static frame. */
typedef struct Cell {
	int object; /* NONE for no cell */
	int64_t offset;
} Cell;

typedef struct StaticFrames {
	const Context *context;
	const bool *is_host; /* by component of the call graph */
	int first_object;
	int *objects;        /* by procedure: what stands for its frame until they are overlaid, or NONE */
	int64_t *sizes;      /* by procedure */
	int64_t bytes_apart; /* of the frames that cannot be overlaid */
	int64_t room;        /* the bytes that the procedure at hand may still take */
} StaticFrames;

/* Needs the effects. */
StaticFrames open_static_frames(const Context *context);

/* Visits the procedures that may have a static frame, callees first and in focus. Each gets the room that keeps every
 * chain of calls within `limit` bytes, and likewise the frames that cannot be overlaid. */
typedef void FrameVisitor(Procedure *procedure, StaticFrames *frames, void *state);
void for_each_static_frame(StaticFrames *frames, int64_t limit, FrameVisitor *visit, void *state);

/* Takes whole words of the room, which the caller has seen to be there. */
Cell take_cell(StaticFrames *frames, const Procedure *procedure, int64_t size);
Node *cell_address(Procedure *user, Cell cell);

/* These two move regions, from procedures that are never active twice: those that gain by it; and those that are
 * larger than the whole stack, and so overwrite whatever lies beneath it. */
void move_busy_regions(StaticFrames *frames, int64_t limit);
void move_huge_regions(StaticFrames *frames);

/* Gives every cell its final address, in a new object of this name. Returns its size. */
int64_t overlay_frames(StaticFrames *frames, const char *name);

#endif
