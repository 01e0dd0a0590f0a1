/* The options that ego and ego-ack have, and the phases have not. Each function takes the next word if it matches, and
 * says whether it did. */
#ifndef EGO_COMMON_DRIVER_OPTIONS_H
#define EGO_COMMON_DRIVER_OPTIONS_H

#include "ego/common/words.h"

enum { DEFAULT_LEVEL = 2, HIGHEST_LEVEL = 4 };

/* -O4 and its kin. -Os also sets the goal. */
bool take_level(CommandLine *line, int *level, Options *options);
/* -IL and its kin, and --without=IL,SR. Both add names such as "il" to the list. */
bool take_phase(CommandLine *line, Words *phases);
bool take_without(CommandLine *line, Words *phases);
/* --report gives "", and --report=FILE the file. */
bool take_report(CommandLine *line, const char **file);

/* Whether a level may do without the phase of this name, such as "il". */
bool is_optional_phase(const char *name);

/* Their lines of --help, from -Os on. */
extern const char driver_help[];

#endif
