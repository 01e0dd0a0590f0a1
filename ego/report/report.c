#include "ego/report/report.h"

#include <inttypes.h>
#include <stdio.h>

#include "ego/report/findings.h"
#include "share/base/ranking.h"
#include "share/base/whole_file.h"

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

int count_shown(int count, int most)
{
	return count > most ? most - 1 : count;
}

const char *spell_list_of(Arena *arena, Words names, int most)
{
	Buffer text = {.arena = arena};
	int shown = count_shown(names.count, most);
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

const char *name_of_owner(bool is_library)
{
	return is_library ? "library" : "program";
}

const char *name_for_unnamed(ItemKind kind)
{
	return kind == ITEM_CONSTANT ? "(strings, tables)"
	       : kind == ITEM_DATA   ? "(strings, statics)"
	                             : "(statics, frames)";
}

void add_totals(Arena *arena, Items *items, const int64_t bytes[ITEM_KIND_COUNT], bool is_library)
{
	for (ItemKind kind = 0; kind < ITEM_KIND_COUNT; kind++)
		if (bytes[kind])
			PUSH(arena, *items, ((Item){name_for_unnamed(kind), "", kind, is_library, bytes[kind]}));
}

int64_t bytes_of_items(Items items)
{
	int64_t bytes = 0;
	FOR_EACH (Item, item, items)
		bytes += item.bytes;
	return bytes;
}

void sort_items(Arena *arena, Items *items)
{
	Ranking ranking = {0};
	for (int i = 0; i < items->count; i++)
		add_ranked(arena, &ranking, i, items->items[i].bytes);
	sort_ranking(&ranking);
	Items sorted = {0};
	FOR_EACH (Ranked, ranked, ranking)
		PUSH(arena, sorted, items->items[ranked.index]);
	*items = sorted;
}

void write_report(Arena *arena, Report *report, const char *file)
{
	Buffer out = {.arena = arena};
	sort_items(arena, &report->items);
	Findings findings = make_findings(arena, report);
	if (has_suffix(file, ".html"))
		print_report_page(&out, &findings);
	else
		print_text_report(&out, &findings);
	if (*file)
		write_file(file, &out);
	else
		fputs(buffer_text(&out), stderr);
}
