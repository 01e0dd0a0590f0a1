/* The report as one screen of text, 80 columns wide. Long lists end in a line that sums up the rest. */
#include "ego/report/findings.h"
#include "share/base/integer.h"

enum { SCREEN_WIDTH = 79, NUMBER_WIDTH = 9, COLUMN_WIDTH = 40, NAME_WIDTH = 17, NOTE_WIDTH = 11 };
enum { MOST_ROWS = 8, MOST_USES = 7, MOST_MEMBERS = 8, BAR_WIDTH = 32 };

/* Breaks the text at blanks, but not between a name and its figure. `lead` starts the first line. */
static void put_wrapped(Buffer *out, const char *lead, const char *text)
{
	int indentation = (int)strlen(lead);
	int column = indentation;
	buffer_put_string(out, lead);
	while (*text) {
		int length = (int)strcspn(text, " ");
		while (text[length] && text[length + 1] >= '0' && text[length + 1] <= '9')
			length += 1 + (int)strcspn(text + length + 1, " ");
		if (column > indentation && column + 1 + length > SCREEN_WIDTH) {
			buffer_print(out, "\n%*s", indentation, "");
			column = indentation;
		}
		buffer_print(out, "%s%.*s", column > indentation ? " " : "", length, text);
		column += length + (column > indentation);
		text += length + (text[length] == ' ');
	}
	buffer_put_byte(out, '\n');
}

static void put_heading(Buffer *out, const char *title, const char *text, int64_t part, int64_t whole)
{
	buffer_print(out, "\n%-*s%s", NUMBER_WIDTH, title, text);
	int blanks = SCREEN_WIDTH - NUMBER_WIDTH - (int)strlen(text) - BAR_WIDTH - 2;
	if (whole && blanks > 0) {
		buffer_print(out, "%*s[", blanks, "");
		for (int i = 0; i < BAR_WIDTH; i++)
			buffer_put_byte(out, i * whole < part * BAR_WIDTH ? '#' : '.');
		buffer_put_byte(out, ']');
	}
	buffer_put_byte(out, '\n');
}

static void put_memory(Buffer *out, const Findings *findings)
{
	const Report *report = findings->report;
	put_heading(out, "Memory", findings->memory, report->memory_bytes, report->address_space);
	buffer_print(out, "%*s", NUMBER_WIDTH, "");
	for (ItemKind kind = 0; kind < ITEM_KIND_COUNT; kind++)
		buffer_print(out, " %*s", NUMBER_WIDTH, name_of_item_kind(kind));
	for (int owner = 0; owner < (report->is_estimate ? 1 : OWNER_COUNT); owner++) {
		buffer_print(out, "\n%*s", NUMBER_WIDTH, name_of_owner(owner));
		for (ItemKind kind = 0; kind < ITEM_KIND_COUNT; kind++)
			buffer_print(out, " %*s", NUMBER_WIDTH,
			             with_commas(findings->arena, findings->totals[owner][kind]));
	}
	buffer_put_byte(out, '\n');
}

static const char *spell_row(Arena *arena, int64_t bytes, const char *name, const char *note)
{
	int width = (int)larger(NAME_WIDTH, (int64_t)strlen(name));
	bool has_room = *note && width + (int)strlen(note) <= NAME_WIDTH + NOTE_WIDTH;
	return arena_format(arena, "%*s  %-*s%s%s", NUMBER_WIDTH - 2, with_commas(arena, bytes), has_room ? width : 0,
	                    name, has_room ? " " : "", has_room ? note : "");
}

static Words spell_column(const Findings *findings, bool is_code)
{
	Arena *arena = findings->arena;
	Items items = {0};
	FOR_EACH (Item, item, findings->report->items)
		if (!item.is_library && (item.kind == ITEM_CODE) == is_code)
			PUSH(arena, items, item);
	Words rows = {0};
	int shown = count_shown(items.count, MOST_ROWS);
	int64_t rest = bytes_of_items(items);
	for (int i = 0; i < shown; i++) {
		const Item *item = &items.items[i];
		const char *note = is_code ? base_name(item->origin) : name_of_item_kind(item->kind);
		PUSH(arena, rows, spell_row(arena, item->bytes, item->name, note));
		rest -= item->bytes;
	}
	if (shown < items.count)
		PUSH(arena, rows, spell_row(arena, rest, arena_format(arena, "%d more", items.count - shown), ""));
	return rows;
}

static void put_largest(Buffer *out, const Findings *findings)
{
	Words code = spell_column(findings, true);
	Words data = spell_column(findings, false);
	const char *mark = findings->report->is_estimate ? ", estimated" : "";
	buffer_print(out, "\n%-*sData\n", COLUMN_WIDTH, arena_format(findings->arena, "Procedures%s", mark));
	for (int i = 0; i < code.count || i < data.count; i++)
		buffer_print(out, "%-*s%s%s\n", i < data.count ? COLUMN_WIDTH - 1 : 0,
		             i < code.count ? code.items[i] : "", i < data.count ? " " : "",
		             i < data.count ? data.items[i] : "");
}

static void put_use(Buffer *out, Arena *arena, const LibraryUse *use)
{
	Buffer text = {.arena = arena};
	buffer_put_string(&text, spell_use(arena, use));
	int shown = count_shown(use->members.count, MOST_MEMBERS);
	int64_t rest = use->bytes;
	for (int i = 0; i < shown; i++) {
		const Item *member = &use->members.items[i];
		buffer_print(&text, "%s %s %s", i ? "," : ":", member->name, with_commas(arena, member->bytes));
		rest -= member->bytes;
	}
	if (shown < use->members.count)
		buffer_print(&text, ", and %s in %d more", with_commas(arena, rest), use->members.count - shown);
	put_wrapped(out, spell_row(arena, use->bytes, "", ""), buffer_text(&text));
}

static void put_library(Buffer *out, Arena *arena, const Report *report)
{
	put_heading(out, "Library", "by what brought it in", 0, 0);
	int shown = count_shown(report->uses.count, MOST_USES);
	for (int i = 0; i < shown; i++)
		put_use(out, arena, &report->uses.items[i]);
	Buffer rest = {.arena = arena};
	int64_t rest_bytes = 0;
	for (int i = shown; i < report->uses.count; i++) {
		const LibraryUse *use = &report->uses.items[i];
		buffer_print(&rest, "%s%s %s", i > shown ? ", " : "", use->need, with_commas(arena, use->bytes));
		if (use->callers.count)
			buffer_print(&rest, " (%s%s)", use->callers.items[0], use->callers.count > 1 ? "..." : "");
		rest_bytes += use->bytes;
	}
	if (rest.length)
		put_wrapped(out, spell_row(arena, rest_bytes, "", ""), buffer_text(&rest));
}

static void put_stack(Buffer *out, const Findings *findings)
{
	put_heading(out, "Stack", findings->stack, findings->bound.deepest.bytes, findings->report->stack_size);
	if (findings->bound.deepest.steps.count)
		put_wrapped(out, "         ",
		            spell_chain(findings->arena, &findings->report->stack, &findings->bound.deepest));
	FOR_EACH (const char *, note, findings->stack_notes)
		put_wrapped(out, "       - ", note);
}

void print_text_report(Buffer *out, const Findings *findings)
{
	buffer_print(out, "%s for %s: %s\n", findings->report->title, findings->report->platform, findings->size);
	put_memory(out, findings);
	put_largest(out, findings);
	if (findings->report->uses.count)
		put_library(out, findings->arena, findings->report);
	put_stack(out, findings);
	if (findings->advice.count)
		buffer_put_string(out, "\nWhat would help most\n");
	FOR_EACH (const char *, advice, findings->advice)
		put_wrapped(out, "       - ", advice);
}
