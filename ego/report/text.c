/* The report as one screen of text, 80 columns wide. Long lists end in a line that sums up the rest. */
#include "ego/report/findings.h"
#include "share/base/integer.h"

enum { SCREEN_WIDTH = 79, NUMBER_WIDTH = 9, COLUMN_WIDTH = 40, NAME_WIDTH = 17, NOTE_WIDTH = 11 };
enum { MOST_ROWS = 8, MOST_USES = 7, MOST_MEMBERS = 8, BAR_WIDTH = 32 };

typedef struct Screen {
	Buffer *out;
	Arena *arena;
	const Report *report;
	const Findings *findings;
} Screen;

/* Breaks the text at blanks, but not between a name and its figure. `lead` starts the first line. */
static void put_wrapped(const Screen *screen, const char *lead, const char *text)
{
	int indentation = (int)strlen(lead);
	int column = indentation;
	buffer_put_string(screen->out, lead);
	while (*text) {
		int length = (int)strcspn(text, " ");
		while (text[length] && text[length + 1] >= '0' && text[length + 1] <= '9')
			length += 1 + (int)strcspn(text + length + 1, " ");
		if (column > indentation && column + 1 + length > SCREEN_WIDTH) {
			buffer_print(screen->out, "\n%*s", indentation, "");
			column = indentation;
		}
		buffer_print(screen->out, "%s%.*s", column > indentation ? " " : "", length, text);
		column += length + (column > indentation);
		text += length + (text[length] == ' ');
	}
	buffer_put_byte(screen->out, '\n');
}

static void put_heading(const Screen *screen, const char *title, const char *text, int64_t part, int64_t whole)
{
	const char *line = arena_format(screen->arena, "%-8s %s", title, text);
	buffer_print(screen->out, "\n%s", line);
	int blanks = SCREEN_WIDTH - BAR_WIDTH - 2 - (int)strlen(line);
	if (whole && blanks > 0) {
		buffer_print(screen->out, "%*s[", blanks, "");
		for (int i = 0; i < BAR_WIDTH; i++)
			buffer_put_byte(screen->out, i * whole < part * BAR_WIDTH ? '#' : '.');
		buffer_put_byte(screen->out, ']');
	}
	buffer_put_byte(screen->out, '\n');
}

static void put_memory(const Screen *screen)
{
	static const char *const owners[] = {"program", "library"};
	const Report *report = screen->report;
	put_heading(screen, "Memory", screen->findings->memory, report->memory_bytes, report->address_space);
	buffer_print(screen->out, "%*s", NUMBER_WIDTH, "");
	for (ItemKind kind = 0; kind < ITEM_KIND_COUNT; kind++)
		buffer_print(screen->out, " %*s", NUMBER_WIDTH, name_of_item_kind(kind));
	for (int owner = 0; owner < (report->is_estimate ? 1 : 2); owner++) {
		buffer_print(screen->out, "\n%*s", NUMBER_WIDTH, owners[owner]);
		for (ItemKind kind = 0; kind < ITEM_KIND_COUNT; kind++)
			buffer_print(screen->out, " %*s", NUMBER_WIDTH,
			             with_commas(screen->arena, screen->findings->totals[owner][kind]));
	}
	buffer_put_byte(screen->out, '\n');
}

static const char *spell_row(Arena *arena, int64_t bytes, const char *name, const char *note)
{
	int width = (int)larger(NAME_WIDTH, (int64_t)strlen(name));
	bool has_room = *note && width + (int)strlen(note) <= NAME_WIDTH + NOTE_WIDTH;
	return arena_format(arena, "%*s  %-*s%s%s", NUMBER_WIDTH - 2, with_commas(arena, bytes), has_room ? width : 0,
	                    name, has_room ? " " : "", has_room ? note : "");
}

static Words spell_column(const Screen *screen, bool is_code)
{
	Items items = {0};
	FOR_EACH (Item, item, screen->report->items)
		if (!item.is_library && (item.kind == ITEM_CODE) == is_code)
			PUSH(screen->arena, items, item);
	Words rows = {0};
	int shown = items.count > MOST_ROWS ? MOST_ROWS - 1 : items.count;
	int64_t rest = 0;
	for (int i = 0; i < items.count; i++) {
		const Item *item = &items.items[i];
		const char *note = is_code ? without_folder(item->origin) : name_of_item_kind(item->kind);
		if (i < shown)
			PUSH(screen->arena, rows, spell_row(screen->arena, item->bytes, item->name, note));
		else
			rest += item->bytes;
	}
	if (shown < items.count)
		PUSH(screen->arena, rows,
		     spell_row(screen->arena, rest, arena_format(screen->arena, "%d more", items.count - shown), ""));
	return rows;
}

static void put_largest(const Screen *screen)
{
	Words code = spell_column(screen, true);
	Words data = spell_column(screen, false);
	const char *mark = screen->report->is_estimate ? ", estimated" : "";
	buffer_print(screen->out, "\n%-*sData\n", COLUMN_WIDTH, arena_format(screen->arena, "Procedures%s", mark));
	for (int i = 0; i < code.count || i < data.count; i++)
		buffer_print(screen->out, "%-*s%s%s\n", i < data.count ? COLUMN_WIDTH - 1 : 0,
		             i < code.count ? code.items[i] : "", i < data.count ? " " : "",
		             i < data.count ? data.items[i] : "");
}

static void put_use(const Screen *screen, const LibraryUse *use)
{
	Buffer text = {.arena = screen->arena};
	buffer_put_string(&text, spell_use(screen->arena, use));
	int shown = use->members.count > MOST_MEMBERS ? MOST_MEMBERS - 1 : use->members.count;
	int64_t rest = use->bytes;
	for (int i = 0; i < shown; i++) {
		const Item *member = &use->members.items[i];
		buffer_print(&text, "%s %s %s", i ? "," : ":", member->name, with_commas(screen->arena, member->bytes));
		rest -= member->bytes;
	}
	if (shown < use->members.count)
		buffer_print(&text, ", and %s in %d more", with_commas(screen->arena, rest),
		             use->members.count - shown);
	put_wrapped(screen, spell_row(screen->arena, use->bytes, "", ""), buffer_text(&text));
}

static void put_library(const Screen *screen)
{
	const Report *report = screen->report;
	if (!report->uses.count)
		return;
	put_heading(screen, "Library", "by what brought it in", 0, 0);
	int shown = report->uses.count > MOST_USES ? MOST_USES - 1 : report->uses.count;
	Buffer rest = {.arena = screen->arena};
	int64_t rest_bytes = 0;
	for (int i = 0; i < report->uses.count; i++) {
		const LibraryUse *use = &report->uses.items[i];
		if (i < shown) {
			put_use(screen, use);
			continue;
		}
		buffer_print(&rest, "%s%s %s", i > shown ? ", " : "", use->need,
		             with_commas(screen->arena, use->bytes));
		if (use->callers.count)
			buffer_print(&rest, " (%s%s)", use->callers.items[0], use->callers.count > 1 ? "..." : "");
		rest_bytes += use->bytes;
	}
	if (rest.length)
		put_wrapped(screen, spell_row(screen->arena, rest_bytes, "", ""), buffer_text(&rest));
}

static void put_stack(const Screen *screen)
{
	const Findings *findings = screen->findings;
	put_heading(screen, "Stack", findings->stack, findings->bound.deepest.bytes, screen->report->stack_size);
	if (findings->bound.deepest.steps.count)
		put_wrapped(screen, "         ",
		            spell_chain(screen->arena, &screen->report->stack, &findings->bound.deepest));
	for (int i = 0; i < findings->stack_notes.count; i++)
		put_wrapped(screen, "       - ", findings->stack_notes.items[i]);
}

void print_text_report(Buffer *out, Arena *arena, const Report *report, const Findings *findings)
{
	Screen screen = {out, arena, report, findings};
	buffer_print(out, "%s for %s: %s\n", report->title, report->platform, findings->size);
	put_memory(&screen);
	put_largest(&screen);
	put_library(&screen);
	put_stack(&screen);
	if (findings->advice.count)
		buffer_put_string(out, "\nWhat would help most\n");
	for (int i = 0; i < findings->advice.count; i++)
		put_wrapped(&screen, "       - ", findings->advice.items[i]);
}
