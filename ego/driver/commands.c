/* Each phase's command line. Only IC is told the machine, the goal, -a and the directives: the files keep them. */
#include <inttypes.h>
#include <string.h>

#include "ego/driver/driver.h"
#include "share/pass/directive_options.h"

const char *prefix_of_step(Arena *arena, const Request *request, const char *folder, int step)
{
	return arena_format(arena, "%s/%02d-%s", folder, step + 1, request->phases.items[step]);
}

static void add_pair(Arena *arena, Words *command, const char *option, const char *value)
{
	add_word_if(arena, command, value, option);
	add_word_if(arena, command, value, value);
}

static void add_linking(Arena *arena, Words *command, const Request *request)
{
	const Options *options = &request->options;
	add_pair(arena, command, "--tables", request->table_folder);
	add_pair(arena, command, "-m", options->machine.name);
	FOR_EACH (const char *, file, options->machine.files)
		add_option(arena, command, "-M", file);
	add_word_if(arena, command, options->goal == GOAL_SIZE, "-S");
	add_word_if(arena, command, options->is_whole, "-a");
	spell_directives(arena, command, &options->directives);
}

static void add_rewriting(Arena *arena, Words *command, const Options *options)
{
	add_word_if(arena, command, options->growth_percent != NONE,
	            arena_format(arena, "-s%d", options->growth_percent));
	add_word_if(arena, command, options->limit != NONE, arena_format(arena, "--limit=%" PRId64, options->limit));
}

/* UD and CS leave some rewrites until SR has run, BO until RA has, and IL counts on the stack that RA will set free. */
static void add_outlook(Arena *arena, Words *command, const Request *request, int step)
{
	static const char *const awaited[][2] = {{"ud", "sr"}, {"cs", "sr"}, {"il", "ra"}, {"bo", "ra"}};
	Words later = {request->phases.items + step + 1, request->phases.count - step - 1, 0};
	for (int i = 0; i < LENGTH(awaited); i++)
		if (strcmp(request->phases.items[step], awaited[i][0]) == 0 && has_word_in(later, awaited[i][1]))
			add_option(arena, command, "--before=", awaited[i][1]);
}

Words command_of_step(Arena *arena, const Request *request, const char *folder, int step)
{
	Words command = {0};
	PUSH(arena, command, arena_format(arena, "%s/%s", request->phase_folder, request->phases.items[step]));
	add_word_if(arena, &command, request->options.reports, "-Q");
	add_word_if(arena, &command, request->options.verifies, "--verify");
	add_word_if(arena, &command, request->options.is_quiet, "-w");
	if (step == 0) {
		add_linking(arena, &command, request);
		add_pair(arena, &command, "-o", prefix_of_step(arena, request, folder, step));
		add_words(arena, &command, request->inputs);
		return command;
	}
	add_rewriting(arena, &command, &request->options);
	add_word_if(arena, &command, request->options.explains || request->report, "--explain");
	add_outlook(arena, &command, request, step);
	PUSH(arena, command, prefix_of_step(arena, request, folder, step - 1));
	if (step < request->phases.count - 1) {
		PUSH(arena, command, prefix_of_step(arena, request, folder, step));
	} else {
		add_word_if(arena, &command, request->wants_text, "--text");
		add_pair(arena, &command, "-o", strcmp(request->output, "-") == 0 ? NULL : request->output);
	}
	return command;
}
