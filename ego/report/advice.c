/* What would help most. Each piece of advice is weighed by the bytes that it concerns. */
#include "ego/report/findings.h"
#include "share/base/ranking.h"

enum { MOST_ADVICE = 5, MOST_NAMED = 3 };

/* A thing is worth a word if it is at least one part in so many of the whole. */
enum { NOTABLE_FRACTION = 20, LARGE_FRACTION = 4 };

typedef struct Adviser {
	Arena *arena;
	Words sentences;
	Ranking weights;
} Adviser;

static void advise(Adviser *adviser, int64_t weight, const char *sentence)
{
	if (has_word_in(adviser->sentences, sentence))
		return;
	add_ranked(adviser->arena, &adviser->weights, adviser->sentences.count, weight);
	PUSH(adviser->arena, adviser->sentences, sentence);
}

static void advise_on_stack(Adviser *adviser, const Report *report, const Chain *chain)
{
	if (!report->stack_size || chain->bytes <= report->stack_size - report->stack_size / LARGE_FRACTION)
		return;
	const ChainStep *largest = largest_step(chain);
	advise(adviser, INT64_MAX,
	       arena_format(adviser->arena, "The stack %s. %s takes %s bytes of it: make its large locals static.",
	                    chain->bytes > report->stack_size ? "is too small" : "is nearly full",
	                    report->stack.nodes.items[largest->node].name,
	                    with_commas(adviser->arena, largest->bytes)));
}

/* What the program's calls have brought in is at least an eighth of the file. */
static bool is_library_large(const Report *report)
{
	int64_t bytes = 0;
	FOR_EACH (LibraryUse, use, report->uses)
		bytes += use.callers.count ? use.bytes : 0;
	return report->is_estimate || bytes * LARGE_FRACTION * 2 >= report->file_bytes;
}

/* IL says why it has left one of ACK's routines in the link: "printf not replaced: ...". */
static void advise_on_refusals(Adviser *adviser, const Report *report)
{
	static const char refusal[] = " not replaced: ";
	Arena *arena = adviser->arena;
	Words subjects = {0};
	FOR_EACH (Remark, remark, report->remarks.remarks) {
		const char *end =
		        remark.number || strcmp(remark.phase, "il") != 0 ? NULL : strstr(remark.text, refusal);
		const char *subject = end ? arena_string(arena, remark.text, (size_t)(end - remark.text)) : NULL;
		if (!subject || has_word_in(subjects, subject))
			continue;
		PUSH(arena, subjects, subject);
		const char *place = remark.procedure ? arena_format(arena, " because of %s()", remark.procedure) : "";
		advise(adviser, report->file_bytes / subjects.count,
		       arena_format(arena, "The link keeps ACK's %s%s: %s.", subject, place, end + strlen(refusal)));
	}
}

static void advise_on_library(Adviser *adviser, const Report *report)
{
	Arena *arena = adviser->arena;
	FOR_EACH (LibraryUse, use, report->uses) {
		bool is_of_source = use.callers.count && use.need[0] != '_';
		if (is_of_source && use.own_bytes * NOTABLE_FRACTION >= report->file_bytes)
			advise(adviser, use.own_bytes,
			       arena_format(arena, "Doing without %s in %s would save %s bytes.", use.need,
			                    spell_list_of(arena, use.callers, MOST_NAMED),
			                    with_commas(arena, use.own_bytes)));
	}
}

static void advise_on_options(Adviser *adviser, const Report *report, int64_t code_bytes)
{
	Arena *arena = adviser->arena;
	Words names = {0};
	FOR_EACH (Item, object, report->unoptimized)
		PUSH(arena, names, object.name);
	int64_t bytes = bytes_of_items(report->unoptimized);
	if (names.count && bytes * NOTABLE_FRACTION >= report->file_bytes)
		advise(adviser, bytes / 2,
		       arena_format(arena,
		                    "%s bytes are linked as they came, in %s. What is not assembly, compile with "
		                    "ego-ack -Os.",
		                    with_commas(arena, bytes), spell_list_of(arena, names, MOST_NAMED)));
	if (report->goal == GOAL_TIME && code_bytes > bytes)
		advise(adviser, code_bytes / LARGE_FRACTION,
		       "The code is made for time. -Os makes it smaller, and --for-time=NAMES keeps the busy "
		       "procedures quick.");
}

static void advise_on_data(Adviser *adviser, const Report *report)
{
	FOR_EACH (Item, item, report->items)
		if (item.kind != ITEM_CODE && item.bytes * LARGE_FRACTION >= report->memory_bytes)
			advise(adviser, item.bytes,
			       arena_format(adviser->arena,
			                    "Memory is more than half full, and %s alone takes %s bytes.", item.name,
			                    with_commas(adviser->arena, item.bytes)));
}

Words find_advice(const Findings *findings)
{
	const Report *report = findings->report;
	Adviser adviser = {.arena = findings->arena};
	advise_on_stack(&adviser, report, &findings->direct_chain);
	if (is_library_large(report))
		advise_on_refusals(&adviser, report);
	advise_on_library(&adviser, report);
	advise_on_options(&adviser, report, findings->totals[false][ITEM_CODE]);
	if (report->address_space && report->memory_bytes * 2 > report->address_space)
		advise_on_data(&adviser, report);
	sort_ranking(&adviser.weights);
	Words advice = {0};
	for (int i = 0; i < adviser.weights.count && i < MOST_ADVICE; i++)
		PUSH(findings->arena, advice, adviser.sentences.items[adviser.weights.items[i].index]);
	return advice;
}
