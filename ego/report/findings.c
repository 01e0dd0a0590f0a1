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

static void add_note(Findings *findings, const char *sentence)
{
	add_word_once(findings->arena, &findings->stack_notes, sentence);
}

static bool is_cycle_reached(const Findings *findings, const Chain *cycle)
{
	return findings->bound.is_reached[cycle->steps.items[0].node];
}

static void note_recursion(Findings *findings, const StackGraph *graph, const Chain *cycle)
{
	Arena *arena = findings->arena;
	Words names = {0};
	FOR_EACH (ChainStep, step, cycle->steps)
		PUSH(arena, names, graph->nodes.items[step.node].name);
	int64_t room = findings->report->stack_size - findings->bound.deepest.bytes;
	const char *rounds =
	        room > 0 ? arena_format(arena, ", and there is room for %s", with_commas(arena, room / cycle->bytes))
	                 : "";
	add_note(findings,
	         arena_format(arena, "Recursion is not bounded: each further round of %s takes %s bytes%s.",
	                      spell_list_of(arena, names, MOST_NAMES), with_commas(arena, cycle->bytes), rounds));
}

/* One sentence for each kind of doubt. */
static void note_doubts(Findings *findings, const StackGraph *graph)
{
	Arena *arena = findings->arena;
	Words doubts = {0};
	for (int n = 0; n < graph->nodes.count; n++)
		if (findings->bound.is_reached[n] && graph->nodes.items[n].doubt)
			add_word_once(arena, &doubts, graph->nodes.items[n].doubt);
	FOR_EACH (const char *, doubt, doubts) {
		Words names = {0};
		for (int n = 0; n < graph->nodes.count; n++) {
			const StackNode *node = &graph->nodes.items[n];
			if (findings->bound.is_reached[n] && node->doubt && strcmp(node->doubt, doubt) == 0)
				PUSH(arena, names, node->name);
		}
		add_note(findings, arena_format(arena, "Not bounded, as %s: %s.", doubt,
		                                spell_list_of(arena, names, MOST_NAMES)));
	}
}

static void note_pointers(Findings *findings)
{
	Arena *arena = findings->arena;
	if (findings->bound.deepest.bytes > findings->direct_chain.bytes)
		add_note(findings,
		         arena_format(
		                 arena,
		                 "A * marks a call through a pointer, which may go elsewhere. Without those, %s bytes.",
		                 with_commas(arena, findings->direct_chain.bytes)));
	FOR_EACH (Chain, cycle, findings->bound.cycles)
		FOR_EACH (ChainStep, step, cycle.steps)
			if (step.is_by_pointer && is_cycle_reached(findings, &cycle))
				add_note(findings, "Calls through pointers are taken not to recurse.");
}

static void note_interruptions(Findings *findings, const StackGraph *graph)
{
	Arena *arena = findings->arena;
	int64_t with_trap = bound_stack(arena, graph, CALL_BY_TRAP).deepest.bytes;
	if (with_trap > findings->bound.deepest.bytes)
		add_note(findings, arena_format(arena, "A run-time error at the worst moment may take it to %s.",
		                                with_commas(arena, with_trap)));
	Words entries = {0};
	for (int n = 0; n < graph->nodes.count; n++)
		if (graph->nodes.items[n].is_entered_from_outside)
			PUSH(arena, entries,
			     arena_format(arena, "%s (%s bytes)", graph->nodes.items[n].name,
			                  with_commas(arena, findings->bound.depth[n])));
	if (entries.count)
		add_note(findings, arena_format(arena, "If an interrupt enters it, add %s.",
		                                spell_list_of(arena, entries, MOST_NAMES)));
}

/* Returns the figure in words. */
static const char *judge_stack(Findings *findings, const Report *report)
{
	Arena *arena = findings->arena;
	const StackGraph *graph = &report->stack;
	if (graph->start == NONE)
		return "not known, as no procedure was optimized";
	StackBound direct = bound_stack(arena, graph, CALL_DIRECT);
	findings->direct_chain = direct.deepest;
	findings->bound = bound_stack(arena, graph, CALL_BY_POINTER);
	FOR_EACH (Chain, cycle, direct.cycles)
		if (is_cycle_reached(findings, &cycle))
			note_recursion(findings, graph, &cycle);
	note_doubts(findings, graph);
	if (findings->bound.is_cut_short)
		add_note(findings, "So many procedures may call one another that not every chain was tried.");
	bool is_bounded = !findings->stack_notes.count;
	note_pointers(findings);
	note_interruptions(findings, graph);

	const char *bytes = with_commas(arena, findings->bound.deepest.bytes);
	if (report->stack_size)
		bytes = arena_format(arena, "%s of %s", bytes, with_commas(arena, report->stack_size));
	const char *hedge = report->is_stack_estimated ? "about " : is_bounded ? "at most " : "";
	return arena_format(arena, "%s%s bytes%s", hedge, bytes, is_bounded ? "" : ", or more");
}

Findings make_findings(Arena *arena, const Report *report)
{
	Findings findings = {arena, report, .memory = spell_memory(arena, report)};
	FOR_EACH (Item, item, report->items)
		findings.totals[item.is_library][item.kind] += item.bytes;
	findings.size =
	        arena_format(arena, report->is_estimate ? "an estimated %s bytes, without the libraries" : "%s bytes",
	                     with_commas(arena, report->file_bytes));
	findings.stack = judge_stack(&findings, report);
	findings.advice = find_advice(&findings);
	return findings;
}
