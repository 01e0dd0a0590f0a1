/* EM holds only so many labels in a procedure, and no rewrite may be what pushes one past that. */
#ifndef EGO_PASS_LABEL_LIMIT_H
#define EGO_PASS_LABEL_LIMIT_H

#include "share/pass/phase.h"

/* No layout of the procedure needs more. */
int count_possible_labels(const Procedure *procedure);
/* Whether the flow graph could double and still be written out. Tells --explain if not. */
bool has_labels_to_spare(const Procedure *procedure, const Context *context);

#endif
