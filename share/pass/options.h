/* Command lines, and the options that the driver and the phases have in common. Every executable reads its own so:
 *
 *	while (find_option(line, &help))
 *		if (!take_flag(line, "--this") && !take_text(line, "--that", &that))
 *			refuse_option(line, &help);
 */
#ifndef EGO_PASS_OPTIONS_H
#define EGO_PASS_OPTIONS_H

#include "share/ir/directives.h"
#include "share/machine/locate.h"

typedef VECTOR(const char *) Words;

typedef struct CommandLine {
	Arena *arena;
	int count;
	char **words;
	int next;       /* the word to look at; starts at 1 */
	Words operands; /* the words so far that are no options */
} CommandLine;

/* What --help prints: the usage, the options and the examples, which each end in a newline. */
typedef struct Help {
	const char *name; /* for --version */
	const char *usage;
	const char *options;
	const char *examples;
} Help;

typedef struct Options {
	MachineChoice machine;
	bool has_goal;
	Goal goal;
	int growth_percent; /* or NONE */
	int64_t limit;      /* or NONE */
	bool is_whole;
	Directives directives;
	bool reports; /* -Q */
	bool explains;
	bool verifies;
	bool is_quiet; /* -w */
} Options;

Options default_options(void);
/* The lines of --help for an executable's own options, followed by those for the common ones. */
const char *with_common_options(Arena *arena, const char *own);

/* Gathers operands up to the next option, and says whether there is one. Takes care of --, --help and --version. */
bool find_option(CommandLine *line, const Help *help);
/* If the next word is --help or --version, prints the answer and ends the program. */
void answer_question(CommandLine *line, const Help *help);
_Noreturn void refuse_option(const CommandLine *line, const Help *help);

/* Each of these takes the next word if it matches, and says whether it did. Bad values are failures of usage. */
bool take_flag(CommandLine *line, const char *flag);
/* The same, and it turns the setting on. */
bool take_switch(CommandLine *line, const char *flag, bool *setting);
/* "-m i80" or "-mi80"; "--limit 5" or "--limit=5". */
bool take_text(CommandLine *line, const char *option, const char **text);
bool take_number(CommandLine *line, const char *option, int64_t *number);
/* -m -M -S -T -s -a -Q -w --explain --verify --limit, and the directives. */
bool take_common_option(CommandLine *line, Options *options);

/* Refuses "-", which cannot stand for four files. */
const char *checked_prefix(const char *word);
/* Refuses to write compact EM to a terminal. */
void check_output(const char *path, bool is_text);

/* The folder of the machines' tables, for a phase that was started as `command`. */
const char *tables_beside_phase(Arena *arena, const char *command);

#endif
