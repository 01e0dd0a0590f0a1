#include "ego/report/findings.h"

enum { MOST_NAMES = 8 };

static const char *spell_memory(Arena *arena, const Report *report)
{
	const char *used = arena_format(arena, "%s%s", report->is_estimate ? "about " : "",
	                                with_commas(arena, report->memory_bytes));
	if (!report->address_space)
		return arena_format(arena, "%s bytes", used);
	int percent = (int)((100 * report->memory_bytes + report->address_space / 2) / report->address_space);
	return arena_format(arena, "%s of %s bytes, %d%%", used, with_commas(arena, report->address_space), percent);
}

static bool is_round_reached(const StackBound *bound, const Chain *cycle)
{
	return bound->is_reached[cycle->steps.items[0].node];
}

static void note_recursion(Arena *arena, const Report *report, Findings *findings, const Chain *cycle)
{
	Words names = {0};
	for (int i = 0; i < cycle->steps.count; i++)
		PUSH(arena, names, report->stack.nodes.items[cycle->steps.items[i].node].name);
	const char *note = arena_format(arena, "Recursion is not bounded: each further round of %s takes %s bytes",
	                                spell_list_of(arena, names, MOST_NAMES), with_commas(arena, cycle->bytes));
	int64_t room = report->stack_size - findings->bound.deepest.bytes;
	if (room > 0)
		note = arena_format(arena, "%s, and there is room for %s", note,
		                    with_commas(arena, room / cycle->bytes));
	PUSH(arena, findings->stack_notes, arena_format(arena, "%s.", note));
}

/* One sentence for each kind of doubt. */
static void note_doubts(Arena *arena, const StackGraph *graph, Findings *findings)
{
	Words doubts = {0};
	for (int n = 0; n < graph->nodes.count; n++)
		if (findings->bound.is_reached[n] && graph->nodes.items[n].doubt)
			add_word_once(arena, &doubts, graph->nodes.items[n].doubt);
	for (int d = 0; d < doubts.count; d++) {
		Words names = {0};
		for (int n = 0; n < graph->nodes.count; n++) {
			const StackNode *node = &graph->nodes.items[n];
			if (findings->bound.is_reached[n] && node->doubt && strcmp(node->doubt, doubts.items[d]) == 0)
				PUSH(arena, names, node->name);
		}
		PUSH(arena, findings->stack_notes,
		     arena_format(arena, "Not bounded, as %s: %s.", doubts.items[d],
		                  spell_list_of(arena, names, MOST_NAMES)));
	}
}

static void note_pointers(Arena *arena, Findings *findings, const StackBound *direct)
{
	if (findings->bound.deepest.bytes > direct->deepest.bytes)
		PUSH(arena, findings->stack_notes,
		     arena_format(
		             arena,
		             "A * marks a call through a pointer, which may go elsewhere. Without those, %s bytes.",
		             with_commas(arena, direct->deepest.bytes)));
	for (int i = 0; i < findings->bound.cycles.count; i++)
		for (int k = 0; is_round_reached(&findings->bound, &findings->bound.cycles.items[i]) &&
		                k < findings->bound.cycles.items[i].steps.count;
		     k++)
			if (findings->bound.cycles.items[i].steps.items[k].is_by_pointer) {
				PUSH(arena, findings->stack_notes, "Calls through pointers are taken not to recurse.");
				return;
			}
}

static void note_interruptions(Arena *arena, const StackGraph *graph, Findings *findings)
{
	int64_t with_trap = bound_stack(arena, graph, CALL_BY_TRAP).deepest.bytes;
	if (with_trap > findings->bound.deepest.bytes)
		PUSH(arena, findings->stack_notes,
		     arena_format(arena, "A run-time error at the worst moment may take it to %s.",
		                  with_commas(arena, with_trap)));
	Words entries = {0};
	for (int n = 0; n < graph->nodes.count; n++)
		if (graph->nodes.items[n].is_entered_from_outside)
			PUSH(arena, entries,
			     arena_format(arena, "%s (%s bytes)", graph->nodes.items[n].name,
			                  with_commas(arena, findings->bound.depth[n])));
	if (entries.count)
		PUSH(arena, findings->stack_notes,
		     arena_format(arena, "If an interrupt enters it, add %s.",
		                  spell_list_of(arena, entries, MOST_NAMES)));
}

static void judge_stack(Arena *arena, const Report *report, Findings *findings)
{
	const StackGraph *graph = &report->stack;
	if (graph->start == NONE) {
		findings->stack = "not known, as no procedure was optimized";
		return;
	}
	StackBound direct = bound_stack(arena, graph, CALL_DIRECT);
	findings->direct_chain = direct.deepest;
	findings->bound = bound_stack(arena, graph, CALL_BY_POINTER);
	for (int i = 0; i < direct.cycles.count; i++)
		if (is_round_reached(&findings->bound, &direct.cycles.items[i]))
			note_recursion(arena, report, findings, &direct.cycles.items[i]);
	note_doubts(arena, graph, findings);
	bool is_bound = !findings->stack_notes.count;
	note_pointers(arena, findings, &direct);
	note_interruptions(arena, graph, findings);

	const char *bytes = with_commas(arena, findings->bound.deepest.bytes);
	if (report->stack_size)
		bytes = arena_format(arena, "%s of %s", bytes, with_commas(arena, report->stack_size));
	findings->stack = arena_format(arena, "%s%s bytes%s",
	                               report->is_stack_estimated ? "about "
	                               : is_bound                 ? "at most "
	                                                          : "",
	                               bytes, is_bound ? "" : ", or more");
}

Findings draw_findings(Arena *arena, const Report *report)
{
	Findings findings = {.memory = spell_memory(arena, report)};
	for (int i = 0; i < report->items.count; i++)
		findings.totals[report->items.items[i].is_library][report->items.items[i].kind] +=
		        report->items.items[i].bytes;
	findings.size =
	        arena_format(arena, report->is_estimate ? "an estimated %s bytes, without the libraries" : "%s bytes",
	                     with_commas(arena, report->file_bytes));
	judge_stack(arena, report, &findings);
	find_advice(arena, report, &findings);
	return findings;
}
