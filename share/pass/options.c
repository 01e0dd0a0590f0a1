/* Options are matched by hand, not by getopt: ack passes words such as -IL and -M/path, in any order among the files.
 */
#include "share/pass/options.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "share/base/integer.h"
#include "share/base/location.h"
#include "share/base/whole_file.h"
#include "share/pass/directive_options.h"

enum { GROWTH_WITHOUT_BOUND = 1000000 };

static const char common_options[] =
        "  -m NAME, -MFILE  the machine: a table's or a platform's name, or a table's file\n"
        "  -S, -T           optimize for size, or for time (the default)\n"
        "  -sN              the code may grow by N percent\n"
        "  -a               the input is the whole program\n"
        "  -Q               report what each phase did, on standard error\n"
        "  -w               print no warnings\n"
        "  --explain        print each rewrite made or declined, on standard error\n"
        "  --limit N        make only the first N rewrites of the whole run\n"
        "  --verify         check the program after each phase\n";

Options default_options(void)
{
	return (Options){.growth_percent = NONE, .limit = NONE};
}

const char *with_common_options(Arena *arena, const char *own)
{
	return arena_format(arena, "%s%s%s", own, common_options, directive_help);
}

static _Noreturn void answer(const char *text)
{
	write_file("-", &(Buffer){.bytes = (uint8_t *)text, .length = strlen(text)});
	exit(STATUS_DONE);
}

void answer_question(CommandLine *line, const Help *help)
{
	if (take_flag(line, "--help"))
		answer(arena_format(line->arena, "%s\n%s  --help, --version\n\n%s", help->usage, help->options,
		                    help->examples));
	if (take_flag(line, "--version"))
		answer(arena_format(line->arena, "%s %s\n", help->name, EGO_VERSION));
}

bool find_option(CommandLine *line, const Help *help)
{
	for (bool takes_options = true; line->next < line->count;) {
		const char *word = line->words[line->next];
		if (!takes_options || word[0] != '-' || !word[1]) {
			PUSH(line->arena, line->operands, line->words[line->next++]);
		} else if (take_flag(line, "--")) {
			takes_options = false;
		} else {
			answer_question(line, help);
			return true;
		}
	}
	return false;
}

_Noreturn void refuse_option(const CommandLine *line, const Help *help)
{
	fail_usage("unknown option '%s'; the options are:\n%s  --help, --version", line->words[line->next],
	           help->options);
}

bool take_flag(CommandLine *line, const char *flag)
{
	if (strcmp(line->words[line->next], flag) != 0)
		return false;
	line->next++;
	return true;
}

bool take_text(CommandLine *line, const char *option, const char **text)
{
	const char *word = line->words[line->next];
	size_t length = strlen(option);
	bool is_long = option[1] == '-';
	if (strncmp(word, option, length) != 0 || (is_long && word[length] && word[length] != '='))
		return false;
	line->next++;
	if (word[length])
		*text = word + length + is_long;
	else
		*text = line->next < line->count ? line->words[line->next++] : "";
	if (!**text)
		fail_usage("%s needs a value", option);
	return true;
}

bool take_number(CommandLine *line, const char *option, int64_t *number)
{
	const char *text = NULL;
	if (!take_text(line, option, &text))
		return false;
	errno = 0;
	*number = strtoll(text, NULL, 10);
	if (errno || text[strspn(text, "0123456789")])
		fail_usage("%s needs a number of 0 or more, not '%s'", option, text);
	return true;
}

bool take_switch(CommandLine *line, const char *flag, bool *setting)
{
	bool is_taken = take_flag(line, flag);
	*setting |= is_taken;
	return is_taken;
}

/* `ack -s` means "strip" and has nothing to do with the growth of -sN, but ack hands both to the optimizer. */
static bool take_strip_flag(CommandLine *line)
{
	const char *next = line->next + 1 < line->count ? line->words[line->next + 1] : "";
	bool is_number = *next && !next[strspn(next, "0123456789")];
	return !is_number && take_flag(line, "-s");
}

bool take_common_option(CommandLine *line, Options *options)
{
	const char *file = NULL;
	int64_t percent = 0;
	if (take_strip_flag(line))
		return true;
	if (take_switch(line, "-S", &options->has_goal))
		options->goal = GOAL_SIZE;
	else if (take_switch(line, "-T", &options->has_goal))
		options->goal = GOAL_TIME;
	else if (take_text(line, "-M", &file))
		PUSH(line->arena, options->machine.files, file);
	else if (take_number(line, "-s", &percent))
		options->growth_percent = (int)smaller(percent, GROWTH_WITHOUT_BOUND);
	else
		return take_text(line, "-m", &options->machine.name) || take_number(line, "--limit", &options->limit) ||
		       take_switch(line, "-a", &options->is_whole) || take_switch(line, "-Q", &options->reports) ||
		       take_switch(line, "-w", &options->is_quiet) ||
		       take_switch(line, "--explain", &options->explains) ||
		       take_switch(line, "--verify", &options->verifies) || take_directive(line, &options->directives);
	return true;
}

const char *checked_prefix(const char *word)
{
	if (strcmp(word, "-") == 0)
		fail_usage("a prefix names four files, so it cannot be -");
	return word;
}

void check_output(const char *path, bool is_text)
{
	if (!is_text && strcmp(path, "-") == 0 && isatty(STDOUT_FILENO))
		fail_usage("will not write compact EM to a terminal; use -o FILE or --text");
}

const char *tables_beside_phase(Arena *arena, const char *command)
{
	return arena_format(arena, "%s/../../share/ego", executable_folder(arena, command));
}
