/* How far the program may grow. Every run of IL draws on one budget. */
#ifndef EGO_IL_BUDGET_H
#define EGO_IL_BUDGET_H

#include "share/pass/phase.h"

/* What is left for a program that is now of so many bytes; negative if later phases have shrunk the program. */
int64_t find_budget(const Context *context, int64_t bytes);
/* Negative bytes give back what was spent before. */
void spend(Program *program, int64_t *budget, int64_t bytes);

#endif
