/* What Pascal's and Modula-2's handlers of traps have in common. They write to standard error at once. */
#ifndef EGO_ROUTINES_TRAPS_H
#define EGO_ROUTINES_TRAPS_H

#include "console.h"

/* The program has the standard files. */
extern const int setting_has_input, setting_has_output;

void report_text(const char *text);
void report_number(int number);
/* The trap's message, or else its number. */
void report_trap(int trap);

#endif
