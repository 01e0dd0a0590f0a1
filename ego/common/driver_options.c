#include "ego/common/driver_options.h"

#include <stdlib.h>
#include <strings.h>

#include "share/base/integer.h"

const char driver_help[] =
        "  -Os              -O4 -S\n"
        "  --without=PHASES the level's phases, less these: --without=IL,SR\n"
        "  --report, --report=FILE\n"
        "                   bytes and stack, on standard error or in the file; as a page for .html\n";

/* The name may be in either case. NULL if there is no such phase. */
static const char *find_phase(const char *name, size_t length)
{
	static const char *const phases[] = {"il", "sr", "cs", "sp", "cj", "bo", "ud", "lv", "ra"};
	for (int i = 0; i < LENGTH(phases); i++)
		if (length == strlen(phases[i]) && strncasecmp(name, phases[i], length) == 0)
			return phases[i];
	return NULL;
}

bool is_optional_phase(const char *name)
{
	return find_phase(name, strlen(name)) != NULL;
}

/* ack also passes on its own form, which lists the optimizers that it is to run: -Oopt,ego. */
bool take_level(CommandLine *line, int *level, Options *options)
{
	const char *rest = after_prefix(line->words[line->next], "-O");
	if (!rest)
		return false;
	if (strcmp(rest, "s") == 0) {
		*level = HIGHEST_LEVEL;
		options->has_goal = true;
		options->goal = GOAL_SIZE;
	} else if (!*rest || strstr(rest, "ego") || strstr(rest, "opt")) {
		*level = DEFAULT_LEVEL;
	} else if (!rest[strspn(rest, "0123456789")]) {
		*level = (int)smaller(strtoll(rest, NULL, 10), HIGHEST_LEVEL);
	} else {
		return false;
	}
	line->next++;
	return true;
}

bool take_phase(CommandLine *line, Words *phases)
{
	const char *name = line->words[line->next] + 1;
	const char *phase = find_phase(name, strlen(name));
	if (!phase || name[strspn(name, "ABCDEFGHIJKLMNOPQRSTUVWXYZ")])
		return false;
	PUSH(line->arena, *phases, phase);
	line->next++;
	return true;
}

bool take_without(CommandLine *line, Words *phases)
{
	const char *text = NULL;
	if (!take_text(line, "--without", &text))
		return false;
	while (*(text += strspn(text, ","))) {
		size_t length = strcspn(text, ",");
		if (!find_phase(text, length))
			fail_usage("--without takes the phases IL, SR, CS, SP, CJ, BO, UD, LV and RA, not '%.*s'",
			           (int)length, text);
		add_word_once(line->arena, phases, find_phase(text, length));
		text += length;
	}
	return true;
}

bool take_report(CommandLine *line, const char **file)
{
	if (!take_flag(line, "--report"))
		return take_text(line, "--report", file);
	*file = "";
	return true;
}
