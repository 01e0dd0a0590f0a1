/* Writing to a descriptor. Where the standard ones are sure to be the console, the system's call for a character
 * takes the place of `write`, which on CP/M holds all the code for disk files. */
#ifndef EGO_ROUTINES_CONSOLE_H
#define EGO_ROUTINES_CONSOLE_H

#include "common.h"

/* As in il/library/link.h. A console is a terminal, and never fails. */
enum { CONSOLE_NONE, CONSOLE_CPM, CONSOLE_PC };

extern const int setting_console;

int write(int descriptor, const void *bytes, Size count);
int read(int descriptor, void *bytes, Size count);
int isatty(int descriptor);
void _exit(int status);

/* Writes the bytes from `first` up to `end`, of which there is at least one. Returns whether that failed. */
int write_all(const Byte *first, const Byte *end, int descriptor);
/* Reads from standard input, with the result of `read`. */
int read_some(Byte *buffer, int room);

#endif
