#include "ego/report/report.h"

#include <inttypes.h>
#include <stdio.h>

#include "ego/report/findings.h"
#include "share/base/ranking.h"

const char *with_commas(Arena *arena, int64_t number)
{
	if (number < 1000)
		return arena_format(arena, "%" PRId64, number);
	return arena_format(arena, "%s,%03d", with_commas(arena, number / 1000), (int)(number % 1000));
}

const char *spell_chain(Arena *arena, const StackGraph *graph, const Chain *chain)
{
	Buffer text = {.arena = arena};
	for (int i = 0; i < chain->steps.count; i++) {
		const ChainStep *step = &chain->steps.items[i];
		const char *joint = i == 0 ? "" : step[-1].is_by_pointer ? " > *" : " > ";
		buffer_print(&text, "%s%s %s", joint, graph->nodes.items[step->node].name,
		             with_commas(arena, step->bytes));
	}
	return buffer_text(&text);
}

const char *spell_list_of(Arena *arena, Words names, int most)
{
	Buffer text = {.arena = arena};
	int shown = names.count > most ? most - 1 : names.count;
	for (int i = 0; i < shown; i++)
		buffer_print(&text, "%s%s", i == 0 ? "" : i == names.count - 1 ? " and " : ", ", names.items[i]);
	if (shown < names.count)
		buffer_print(&text, " and %d more", names.count - shown);
	return buffer_text(&text);
}

const char *spell_use(Arena *arena, const LibraryUse *use)
{
	enum { MOST_CALLERS = 3 };
	if (!use->callers.count)
		return use->need;
	return arena_format(arena, "%s, for %s", use->need, spell_list_of(arena, use->callers, MOST_CALLERS));
}

const char *name_of_item_kind(ItemKind kind)
{
	static const char *const names[ITEM_KIND_COUNT] = {"code", "constant", "data", "zeroed"};
	return names[kind];
}

const char *name_for_unnamed(ItemKind kind)
{
	return kind == ITEM_CONSTANT ? "(strings, tables)"
	       : kind == ITEM_DATA   ? "(strings, statics)"
	                             : "(statics, frames)";
}

void sort_items(Arena *arena, Items *items)
{
	Ranking ranking = {0};
	for (int i = 0; i < items->count; i++)
		add_ranked(arena, &ranking, i, items->items[i].bytes);
	sort_ranking(&ranking);
	Items sorted = {0};
	for (int i = 0; i < ranking.count; i++)
		PUSH(arena, sorted, items->items[ranking.items[i].index]);
	*items = sorted;
}

void write_report(Arena *arena, Report *report, const char *file)
{
	const char *suffix = strrchr(file, '.');
	Buffer out = {.arena = arena};
	sort_items(arena, &report->items);
	Findings findings = draw_findings(arena, report);
	if (suffix && strcmp(suffix, ".html") == 0)
		print_report_page(&out, arena, report, &findings);
	else
		print_text_report(&out, arena, report, &findings);
	if (*file)
		write_file(file, &out);
	else
		fputs(buffer_text(&out), stderr);
}
