/* The options that the driver and the phases have in common. */
#ifndef EGO_PHASE_OPTIONS_H
#define EGO_PHASE_OPTIONS_H

#include "share/machine/locate.h"

typedef struct CommandLine {
	Arena *arena;
	int count;
	char **words;
	int next; /* the word to look at; starts at 1 */
} CommandLine;

typedef struct Options {
	MachineChoice machine;
	bool has_goal;
	Goal goal;
	int growth_percent; /* or NONE */
	int64_t limit;      /* or NONE */
	bool is_whole;
	bool reports; /* -Q */
	bool explains;
	bool verifies;
} Options;

/* The lines of --help for these options. */
extern const char COMMON_OPTIONS_HELP[];

Options default_options(void);

/* Each of these takes the next word if it matches, and says whether it did. Bad values are failures of usage. */
bool take_flag(CommandLine *line, const char *flag);
/* "-m i80" or "-mi80"; "--limit 5" or "--limit=5". */
bool take_text(CommandLine *line, const char *option, const char **text);
bool take_number(CommandLine *line, const char *option, int64_t *number);
/* -m -M -S -T -s -a -Q --explain --verify --limit. */
bool take_common_option(CommandLine *line, Options *options);
/* If the next word is --version, prints that of the executable with this name, and exits. */
void answer_version(CommandLine *line, const char *name);

/* The folder of the machines' tables, for a phase that was started as `command`. */
const char *tables_beside_phase(Arena *arena, const char *command);

#endif
