/* One set of options for the whole program, from those of the link and those that each object was compiled with. */
#include "ego/ack/link.h"
#include "share/base/integer.h"
#include "share/em/module.h"

static int64_t bytes_of_em(const Part *part)
{
	int64_t bytes = 0;
	FOR_EACH (Bytes, module, part->attachment.modules)
		bytes += (int64_t)module.length;
	return bytes;
}

static void keep_own_goal(Arena *arena, Directives *directives, const Part *part, Goal goal)
{
	NameList list = goal == GOAL_SIZE ? NAMES_FOR_SIZE : NAMES_FOR_TIME;
	NameList opposite = goal == GOAL_SIZE ? NAMES_FOR_TIME : NAMES_FOR_SIZE;
	FOR_EACH (Bytes, bytes, part->attachment.modules) {
		Lines lines = read_module(arena, part->name, bytes.start, bytes.length).lines;
		FOR_EACH (Line, line, lines)
			if (line.opcode == EM_PRO && !is_listed(directives, opposite, line.arguments[0].text))
				add_to_list(arena, directives, list, line.arguments[0].text);
	}
}

/* Where objects differ, the program has the goal of most of its code, and the other procedures keep theirs. */
static void inherit_goal(const Link *link, const Settings *of_parts, Options *options)
{
	int64_t lead_of_size = 0;
	for (int p = 0; p < link->absorbed.count; p++)
		lead_of_size += bytes_of_em(link->absorbed.items[p]) * (of_parts[p].options.goal == GOAL_SIZE ? 1 : -1);
	options->has_goal = true;
	options->goal = lead_of_size > 0 ? GOAL_SIZE : GOAL_TIME;
	for (int p = 0; p < link->absorbed.count; p++)
		if (of_parts[p].options.goal != options->goal)
			keep_own_goal(link->job->arena, &options->directives, link->absorbed.items[p],
			              of_parts[p].options.goal);
}

static void merge_lists(Arena *arena, Settings *settings, const Settings *more)
{
	FOR_EACH (const char *, phase, more->without)
		add_word_once(arena, &settings->without, phase);
	merge_directives(arena, &settings->options.directives, &more->options.directives);
}

Settings settings_of_link(const Link *link)
{
	Arena *arena = link->job->arena;
	const Settings *given = &link->job->arguments.settings;
	Settings *of_parts = NEW_ARRAY(arena, Settings, link->absorbed.count);
	Settings settings = *given;
	Directives *directives = &settings.options.directives;
	bool has_no_volatile = true;
	settings.without = (Words){0};
	*directives = (Directives){0};
	for (int p = 0; p < link->absorbed.count; p++) {
		const Settings *own = &of_parts[p];
		of_parts[p] = read_settings(arena, link->absorbed.items[p]->attachment.options);
		if (given->level == NONE)
			settings.level = (int)larger(settings.level, own->level);
		if (settings.options.growth_percent == NONE)
			settings.options.growth_percent = own->options.growth_percent;
		merge_lists(arena, &settings, own);
		has_no_volatile &= own->options.directives.has_no_volatile;
	}
	directives->has_no_volatile = has_no_volatile;
	merge_lists(arena, &settings, given);
	if (!given->options.has_goal)
		inherit_goal(link, of_parts, &settings.options);
	return settings;
}
