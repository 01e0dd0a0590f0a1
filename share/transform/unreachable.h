/* Procedures and data that nothing needs. */
#ifndef EGO_TRANSFORM_UNREACHABLE_H
#define EGO_TRANSFORM_UNREACHABLE_H

#include "share/pass/phase.h"

/* Whether separately compiled code, or the libraries, may need the name. */
bool is_exported(const Program *program, const char *name, bool is_external);
/* Removes the procedures and data that no exported name leads to, and says whether there were any. */
bool remove_unreachable(const Context *context);

#endif
