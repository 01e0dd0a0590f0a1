/* Where a variable that gets no register will live, and what it costs there. */
#ifndef EGO_COST_HOMES_H
#define EGO_COST_HOMES_H

#include "share/alias/effects.h"

/* Whether the procedure starts only by calls that the call graph shows, and does not depend on where its frame is.
 * If it may be entered again while it runs, only what is dead across such calls can be static. */
bool may_have_static_frame(const Effects *effects, const Procedure *procedure);
/* Sets each procedure's expects_static_frame, so that the phases before RA price variables as what they will become. */
void foresee_static_frames(Program *program, const Effects *effects);

#endif
