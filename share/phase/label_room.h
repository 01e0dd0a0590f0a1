/* EM holds only so many labels in a procedure, and no rewrite may be what pushes one past that. */
#ifndef EGO_PHASE_LABEL_ROOM_H
#define EGO_PHASE_LABEL_ROOM_H

#include "share/phase/phase.h"

/* Whether the flow graph could double and still be written out. Tells --explain if not. */
bool has_labels_to_spare(const Procedure *procedure, const Context *context);

#endif
