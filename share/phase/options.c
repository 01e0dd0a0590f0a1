#include "share/phase/options.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "share/base/integer.h"
#include "share/base/location.h"

enum { GROWTH_WITHOUT_BOUND = 1000000 };

const char COMMON_OPTIONS_HELP[] = "  -m NAME, -MFILE  the machine: a table's or a platform's name, or a table's file\n"
                                   "  -S, -T           optimize for size, or for time (the default)\n"
                                   "  -sN              IL may grow the program by N percent\n"
                                   "  -a               the input is the whole program\n"
                                   "  -Q               report what each phase did, on standard error\n"
                                   "  --explain        print each rewrite made or declined, on standard error\n"
                                   "  --limit N        make only the first N rewrites of the whole run\n"
                                   "  --verify         check the program after each phase\n"
                                   "  --help, --version\n";

Options default_options(void)
{
	return (Options){.growth_percent = NONE, .limit = NONE};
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

static bool take_switch(CommandLine *line, const char *flag, bool *setting)
{
	bool is_taken = take_flag(line, flag);
	*setting |= is_taken;
	return is_taken;
}

bool take_common_option(CommandLine *line, Options *options)
{
	const char *file = NULL;
	int64_t percent = 0;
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
		       take_switch(line, "--explain", &options->explains) ||
		       take_switch(line, "--verify", &options->verifies);
	return true;
}

void answer_version(CommandLine *line, const char *name)
{
	if (!take_flag(line, "--version"))
		return;
	printf("%s (ego) %s\n", name, EGO_VERSION);
	exit(STATUS_DONE);
}

const char *tables_beside_phase(Arena *arena, const char *command)
{
	return arena_format(arena, "%s/../../share/ego", executable_folder(arena, command));
}
