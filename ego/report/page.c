/* The report as one file of HTML, with no script and nothing to fetch. */
#include "ego/report/findings.h"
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

static void put_card(Buffer *out, Arena *arena, const char *title, const char *figure, int64_t part, int64_t whole)
{
	buffer_print(out, "<div class='card'><span class='note'>%s</span><b>%s</b>", title, escaped(arena, figure));
	if (whole)
		buffer_print(out, "<div class='bar'><div%s style='width:%d%%'></div></div>",
		             part > whole ? " class='full'" : "", (int)smaller(100, 100 * part / whole));
	buffer_put_string(out, "</div>\n");
}

static void put_sentences(Buffer *out, Arena *arena, Words sentences)
{
	buffer_put_string(out, "<ul>\n");
	FOR_EACH (const char *, sentence, sentences)
		buffer_print(out, "<li>%s</li>\n", escaped(arena, sentence));
	buffer_put_string(out, "</ul>\n");
}

static void put_summary(Buffer *out, const Findings *findings)
{
	const Report *report = findings->report;
	buffer_print(out, "<h1>%s <span>for %s</span></h1>\n<div class='cards'>\n",
	             escaped(findings->arena, report->title), escaped(findings->arena, report->platform));
	put_card(out, findings->arena, "File", findings->size, 0, 0);
	put_card(out, findings->arena, "Memory", findings->memory, report->memory_bytes, report->address_space);
	put_card(out, findings->arena, "Stack", findings->stack, findings->bound.deepest.bytes, report->stack_size);
	buffer_put_string(out, "</div>\n");
	if (findings->advice.count) {
		buffer_put_string(out, "<h2>What would help most</h2>\n");
		put_sentences(out, findings->arena, findings->advice);
	}
}

static void put_memory_map(Buffer *out, const Findings *findings)
{
	buffer_print(out, "<h2>Memory%s</h2>\n", findings->report->is_estimate ? ", estimated" : "");
	draw_treemap(out, findings);
	buffer_put_string(out, "<table><tr><th></th>");
	for (ItemKind kind = 0; kind < ITEM_KIND_COUNT; kind++)
		buffer_print(out, "<th class='n'>%s</th>", name_of_item_kind(kind));
	for (int owner = 0; owner < (findings->report->is_estimate ? 1 : OWNER_COUNT); owner++) {
		buffer_print(out, "</tr>\n<tr><th>%s</th>", name_of_owner(owner));
		for (ItemKind kind = 0; kind < ITEM_KIND_COUNT; kind++)
			buffer_print(out, "<td class='n'>%s<i class='%s %s'></i></td>",
			             with_commas(findings->arena, findings->totals[owner][kind]),
			             name_of_item_kind(kind), name_of_owner(owner));
	}
	buffer_put_string(out, "</tr></table>\n");
}

static void put_calls(Buffer *out, const Findings *findings)
{
	const StackGraph *graph = &findings->report->stack;
	if (graph->start == NONE)
		return;
	buffer_print(out, "<h2>Calls and stack</h2>\n<p>The deepest chain: <code>%s</code></p>\n",
	             escaped(findings->arena, spell_chain(findings->arena, graph, &findings->bound.deepest)));
	put_sentences(out, findings->arena, findings->stack_notes);
	draw_call_graph(out, findings);
	buffer_put_string(out,
	                  "<p class='note'>Each box has the bytes of stack from there on. Dashes are calls through "
	                  "pointers, purple is recursion, and a dotted box is not bounded.</p>\n");
}

static void put_uses(Buffer *out, const Findings *findings)
{
	Arena *arena = findings->arena;
	if (!findings->report->uses.count)
		return;
	buffer_put_string(
	        out,
	        "<h2>Library</h2>\n<table><tr><th class='n'>bytes</th><th>brought in by</th><th>members</th></tr>\n");
	FOR_EACH (LibraryUse, use, findings->report->uses) {
		buffer_print(out, "<tr><td class='n'>%s</td><td>%s</td><td>", with_commas(arena, use.bytes),
		             escaped(arena, spell_use(arena, &use)));
		for (int i = 0; i < use.members.count; i++)
			buffer_print(out, "%s<code>%s</code>&nbsp;%s", i ? ", " : "",
			             escaped(arena, use.members.items[i].name),
			             with_commas(arena, use.members.items[i].bytes));
		buffer_put_string(out, "</td></tr>\n");
	}
	buffer_put_string(out, "</table>\n");
}

/* `bytes` is a figure, or "" for what has no code of its own. */
static void put_procedure(Buffer *out, Arena *arena, const char *name, const char *bytes, const char *origin,
                          RemarkList remarks)
{
	int made = 0;
	FOR_EACH (Remark, remark, remarks)
		made += remark.number > 0;
	buffer_print(out,
	             "<details><summary>%7s  %-24s <span class='note'>%-20s %4d made, %3d declined</span></summary>",
	             bytes, escaped(arena, name), escaped(arena, origin), made, remarks.count - made);
	buffer_print(out, "<table class='remarks' id='p-%s'>\n", escaped(arena, name));
	FOR_EACH (Remark, remark, remarks)
		buffer_print(out, "<tr%s><td class='n'>%s</td><td>%s</td><td>%s</td><td>%s</td></tr>\n",
		             remark.number ? "" : " class='declined'",
		             remark.number ? with_commas(arena, remark.number) : "",
		             escaped(arena, base_name(remark.place)), remark.phase, escaped(arena, remark.text));
	buffer_put_string(out, "</table></details>\n");
}

/* Those that are in the executable come first, by size. The rest have been inlined or removed. */
static void put_procedures(Buffer *out, const Findings *findings)
{
	Arena *arena = findings->arena;
	const Report *report = findings->report;
	NameMap subjects = {0};
	RemarkList *remarks = NEW_ARRAY(arena, RemarkList, report->remarks.remarks.count); /* by subject */
	FOR_EACH (Remark, remark, report->remarks.remarks) {
		const char *subject = remark.procedure ? remark.procedure : "(the whole program)";
		if (name_get(&subjects, subject) == NONE)
			name_put(arena, &subjects, subject, subjects.all.count);
		PUSH(arena, remarks[name_get(&subjects, subject)], remark);
	}
	buffer_put_string(out, "<h2>Procedures, and the rewrites in each</h2>\n");
	NameMap listed = {0};
	FOR_EACH (Item, item, report->items) {
		if (item.kind != ITEM_CODE || item.is_library)
			continue;
		name_put(arena, &listed, item.name, 0);
		int subject = name_get(&subjects, item.name);
		put_procedure(out, arena, item.name, with_commas(arena, item.bytes), base_name(item.origin),
		              subject == NONE ? (RemarkList){0} : remarks[subject]);
	}
	FOR_EACH (Named, subject, subjects.all)
		if (name_get(&listed, subject.name) == NONE)
			put_procedure(out, arena, subject.name, "", subject.name[0] == '(' ? "" : "inlined or removed",
			              remarks[subject.value]);
}

void print_report_page(Buffer *out, const Findings *findings)
{
	buffer_print(out,
	             "<!DOCTYPE html>\n<html lang='en'><head><meta charset='utf-8'>\n"
	             "<meta name='viewport' content='width=device-width,initial-scale=1'>\n"
	             "<title>%s</title>\n<style>\n%s</style></head><body>\n",
	             escaped(findings->arena, findings->report->title), style);
	put_summary(out, findings);
	put_memory_map(out, findings);
	put_calls(out, findings);
	put_uses(out, findings);
	put_procedures(out, findings);
	buffer_put_string(out, "</body></html>\n");
}
