/* The report as one file of HTML, with no script and nothing to fetch. */
#include "ego/report/drawings.h"
#include "share/base/integer.h"

static const char style[] =
        ":root{color-scheme:light;--ink:#1f2430;--faint:#667085;--line:#d9dde5;--hot:#d9480f}\n"
        "body{font:15px/1.5 system-ui,sans-serif;color:var(--ink);background:#fff;max-width:1120px;margin:2em "
        "auto;padding:0 1em}\n"
        "h1{font-size:1.7em;margin:0}h1 span,.note,th{color:var(--faint);font-weight:400}\n"
        "h2{font-size:1.15em;margin:2em 0 .5em;border-bottom:1px solid var(--line)}\n"
        "code,svg text,summary,.remarks{font:12px ui-monospace,'DejaVu Sans "
        "Mono',monospace}code,summary{font-size:13px}\n"
        ".cards{display:flex;flex-wrap:wrap;gap:1em;margin-top:1em}\n"
        ".card{flex:1 1 16em;border:1px solid var(--line);border-radius:8px;padding:.6em 1em}.card b{display:block}\n"
        ".bar{height:8px;margin:.4em 0;border-radius:4px;background:#eceef2;overflow:hidden}\n"
        ".bar div{height:100%;background:#4c8bd9}.bar .full{background:var(--hot)}\n"
        "svg{display:block;width:100%}svg text{fill:var(--ink);font-size:11.5px}svg "
        ".faint{fill:#4a5263}.scroll{overflow-x:auto}\n"
        "rect{stroke:#fff;fill:var(--tint)}a:hover rect,g:hover rect{filter:brightness(.92)}\n"
        ".code{--tint:#9cc5f2}.constant{--tint:#a9dfb4}.data{--tint:#f6d37a}.zeroed{--tint:#cdbdf0}\n"
        ".library.code{--tint:#d7dfe9}.library.constant{--tint:#dbe8dd}.library.data{--tint:#efe6cd}.library.zeroed{--"
        "tint:#e6e1f0}\n"
        "i{display:inline-block;width:.85em;height:.85em;margin-left:.4em;border-radius:2px;background:var(--tint)}\n"
        "path{fill:none;stroke:#c3c9d4}path.back{stroke:#9c36b5}.pointer{stroke-dasharray:4 3}\n"
        "path.chain,rect.chain{stroke:var(--hot);stroke-width:2}rect.doubt{stroke:var(--ink);stroke-dasharray:2 2}\n"
        "table{border-collapse:collapse}td,th{padding:.15em 1.2em .15em 0;text-align:left;vertical-align:top}\n"
        ".n{text-align:right;font-variant-numeric:tabular-nums;white-space:nowrap}\n"
        "summary{cursor:pointer;white-space:pre;padding:.1em 0}summary:has(+:target){background:#fff3bf}\n"
        ".remarks{margin:.2em 0 .8em 2em;scroll-margin-top:4em}.declined{color:var(--faint)}\n";

typedef struct Page {
	Buffer *out;
	Arena *arena;
	const Report *report;
	const Findings *findings;
} Page;

const char *escaped(Arena *arena, const char *text)
{
	Buffer safe = {.arena = arena};
	for (; *text; text++)
		if (strchr("<>&'\"", *text))
			buffer_print(&safe, "&#%d;", *text);
		else
			buffer_put_byte(&safe, (uint8_t)*text < ' ' ? '?' : (uint8_t)*text);
	return buffer_text(&safe);
}

static void put_card(const Page *page, const char *title, const char *figure, int64_t part, int64_t whole)
{
	buffer_print(page->out, "<div class='card'><span class='note'>%s</span><b>%s</b>", title,
	             escaped(page->arena, figure));
	if (whole)
		buffer_print(page->out, "<div class='bar'><div%s style='width:%d%%'></div></div>",
		             part > whole ? " class='full'" : "", (int)smaller(100, 100 * part / whole));
	buffer_put_string(page->out, "</div>\n");
}

static void put_sentences(const Page *page, Words sentences)
{
	buffer_put_string(page->out, "<ul>\n");
	for (int i = 0; i < sentences.count; i++)
		buffer_print(page->out, "<li>%s</li>\n", escaped(page->arena, sentences.items[i]));
	buffer_put_string(page->out, "</ul>\n");
}

static void put_summary(const Page *page)
{
	const Report *report = page->report;
	const Findings *findings = page->findings;
	buffer_print(page->out, "<h1>%s <span>for %s</span></h1>\n<div class='cards'>\n",
	             escaped(page->arena, report->title), escaped(page->arena, report->platform));
	put_card(page, "File", findings->size, 0, 0);
	put_card(page, "Memory", findings->memory, report->memory_bytes, report->address_space);
	put_card(page, "Stack", findings->stack, findings->bound.deepest.bytes, report->stack_size);
	buffer_put_string(page->out, "</div>\n");
	if (findings->advice.count) {
		buffer_put_string(page->out, "<h2>What would help most</h2>\n");
		put_sentences(page, findings->advice);
	}
}

static void put_memory_map(const Page *page)
{
	static const char *const owners[] = {"program", "library"};
	buffer_print(page->out, "<h2>Memory%s</h2>\n", page->report->is_estimate ? ", estimated" : "");
	draw_treemap(page->out, page->arena, page->report, page->findings);
	buffer_put_string(page->out, "<table><tr><th></th>");
	for (ItemKind kind = 0; kind < ITEM_KIND_COUNT; kind++)
		buffer_print(page->out, "<th class='n'>%s</th>", name_of_item_kind(kind));
	for (int owner = 0; owner < (page->report->is_estimate ? 1 : 2); owner++) {
		buffer_print(page->out, "</tr>\n<tr><th>%s</th>", owners[owner]);
		for (ItemKind kind = 0; kind < ITEM_KIND_COUNT; kind++)
			buffer_print(page->out, "<td class='n'>%s<i class='%s %s'></i></td>",
			             with_commas(page->arena, page->findings->totals[owner][kind]),
			             name_of_item_kind(kind), owners[owner]);
	}
	buffer_put_string(page->out, "</tr></table>\n");
}

static void put_calls(const Page *page)
{
	const StackGraph *graph = &page->report->stack;
	const Findings *findings = page->findings;
	if (graph->start == NONE)
		return;
	buffer_print(page->out, "<h2>Calls and stack</h2>\n<p>The deepest chain: <code>%s</code></p>\n",
	             escaped(page->arena, spell_chain(page->arena, graph, &findings->bound.deepest)));
	put_sentences(page, findings->stack_notes);
	draw_call_graph(page->out, page->arena, graph, &findings->bound);
	buffer_put_string(page->out,
	                  "<p class='note'>Each box has the bytes of stack from there on. Dashes are calls through "
	                  "pointers, purple is recursion, and a dotted box is not bounded.</p>\n");
}

static void put_uses(const Page *page)
{
	Arena *arena = page->arena;
	if (!page->report->uses.count)
		return;
	buffer_put_string(
	        page->out,
	        "<h2>Library</h2>\n<table><tr><th class='n'>bytes</th><th>brought in by</th><th>members</th></tr>\n");
	for (int u = 0; u < page->report->uses.count; u++) {
		const LibraryUse *use = &page->report->uses.items[u];
		buffer_print(page->out, "<tr><td class='n'>%s</td><td>%s</td><td>", with_commas(arena, use->bytes),
		             escaped(arena, spell_use(arena, use)));
		for (int i = 0; i < use->members.count; i++)
			buffer_print(page->out, "%s<code>%s</code>&nbsp;%s", i ? ", " : "",
			             escaped(arena, use->members.items[i].name),
			             with_commas(arena, use->members.items[i].bytes));
		buffer_put_string(page->out, "</td></tr>\n");
	}
	buffer_put_string(page->out, "</table>\n");
}

/* `bytes` is a figure, or "" for what has no code of its own. */
static void put_procedure(const Page *page, const char *name, const char *bytes, const char *origin, IntVector remarks)
{
	Arena *arena = page->arena;
	const Remark *all = page->report->remarks.remarks.items;
	int made = 0;
	for (int i = 0; i < remarks.count; i++)
		made += all[remarks.items[i]].number > 0;
	buffer_print(page->out,
	             "<details><summary>%7s  %-24s <span class='note'>%-20s %4d made, %3d declined</span></summary>",
	             bytes, escaped(arena, name), escaped(arena, origin), made, remarks.count - made);
	buffer_print(page->out, "<table class='remarks' id='p-%s'>\n", escaped(arena, name));
	for (int i = 0; i < remarks.count; i++) {
		const Remark *remark = &all[remarks.items[i]];
		buffer_print(page->out, "<tr%s><td class='n'>%s</td><td>%s</td><td>%s</td><td>%s</td></tr>\n",
		             remark->number ? "" : " class='declined'",
		             remark->number ? with_commas(arena, remark->number) : "",
		             escaped(arena, without_folder(remark->place)), remark->phase,
		             escaped(arena, remark->text));
	}
	buffer_put_string(page->out, "</table></details>\n");
}

/* Those that are in the executable come first, by size. The rest have been inlined or removed. */
static void put_procedures(const Page *page)
{
	Arena *arena = page->arena;
	const Report *report = page->report;
	NameMap subjects = {0};
	IntVector *remarks = NEW_ARRAY(arena, IntVector, report->remarks.remarks.count + 1) + 1;
	for (int i = 0; i < report->remarks.remarks.count; i++) {
		const char *procedure = report->remarks.remarks.items[i].procedure;
		const char *subject = procedure ? procedure : "(the whole program)";
		if (name_get(&subjects, subject) == NONE)
			name_put(arena, &subjects, subject, subjects.all.count);
		PUSH(arena, remarks[name_get(&subjects, subject)], i);
	}
	buffer_put_string(page->out, "<h2>Procedures, and the rewrites in each</h2>\n");
	NameMap listed = {0};
	for (int i = 0; i < report->items.count; i++) {
		const Item *item = &report->items.items[i];
		if (item->kind != ITEM_CODE || item->is_library)
			continue;
		name_put(arena, &listed, item->name, 0);
		put_procedure(page, item->name, with_commas(arena, item->bytes), without_folder(item->origin),
		              remarks[name_get(&subjects, item->name)]);
	}
	for (int i = 0; i < subjects.all.count; i++) {
		const char *name = subjects.all.items[i].name;
		if (name_get(&listed, name) == NONE)
			put_procedure(page, name, "", name[0] == '(' ? "" : "inlined or removed", remarks[i]);
	}
}

void print_report_page(Buffer *out, Arena *arena, const Report *report, const Findings *findings)
{
	Page page = {out, arena, report, findings};
	buffer_print(out,
	             "<!DOCTYPE html>\n<html lang='en'><head><meta charset='utf-8'>\n"
	             "<meta name='viewport' content='width=device-width,initial-scale=1'>\n"
	             "<title>%s</title>\n<style>\n%s</style></head><body>\n",
	             escaped(arena, report->title), style);
	put_summary(&page);
	put_memory_map(&page);
	put_calls(&page);
	put_uses(&page);
	put_procedures(&page);
	buffer_put_string(out, "</body></html>\n");
}
