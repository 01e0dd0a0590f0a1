/* Directives as words of a command line, read and written. */
#ifndef EGO_PASS_DIRECTIVE_OPTIONS_H
#define EGO_PASS_DIRECTIVE_OPTIONS_H

#include "share/pass/options.h"

/* Their lines of --help. */
extern const char directive_help[];

/* The option that adds to a list, such as "--export". */
const char *option_of_list(NameList list);
/* Takes the next word if it is a directive, and says whether it did. */
bool take_directive(CommandLine *line, Directives *directives);
/* Appends the words that take_directive would read back. */
void spell_directives(Arena *arena, Words *command, const Directives *directives);

#endif
