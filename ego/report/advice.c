/* What would help most. Each piece of advice is weighed by the bytes that it concerns. */
#include "ego/report/findings.h"
#include "share/base/ranking.h"

enum { MOST_ADVICE = 5, MOST_NAMED = 3 };

/* A thing is worth a word if it is at least this fraction of the whole. */
enum { NOTABLE_FRACTION = 20, LARGE_FRACTION = 4 };

typedef struct Adviser {
	Arena *arena;
	const Report *report;
	const Findings *findings;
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

static void advise_on_stack(Adviser *adviser)
{
	const Report *report = adviser->report;
	const Chain *chain = &adviser->findings->direct_chain;
	if (!report->stack_size || chain->bytes <= report->stack_size - report->stack_size / LARGE_FRACTION)
		return;
	const ChainStep *largest = largest_step(chain);
	advise(adviser, INT64_MAX,
	       arena_format(adviser->arena, "The stack %s. %s takes %s bytes of it: make its large locals static.",
	                    chain->bytes > report->stack_size ? "is too small" : "is nearly full",
	                    report->stack.nodes.items[largest->node].name,
	                    with_commas(adviser->arena, largest->bytes)));
}

static bool is_library_large(const Report *report)
{
	int64_t bytes = 0;
	for (int i = 0; i < report->uses.count; i++)
		bytes += report->uses.items[i].callers.count ? report->uses.items[i].bytes : 0;
	return report->is_estimate || bytes * LARGE_FRACTION * 2 >= report->file_bytes;
}

/* IL says why it has left one of ACK's routines in the link: "printf not replaced: ...". */
static void advise_on_refusals(Adviser *adviser)
{
	static const char refusal[] = " not replaced: ";
	const RemarkLog *log = &adviser->report->remarks;
	Words subjects = {0};
	if (!is_library_large(adviser->report))
		return;
	for (int i = 0; i < log->remarks.count; i++) {
		const Remark *remark = &log->remarks.items[i];
		const char *end =
		        remark->number || strcmp(remark->phase, "il") != 0 ? NULL : strstr(remark->text, refusal);
		const char *subject =
		        end ? arena_string(adviser->arena, remark->text, (size_t)(end - remark->text)) : NULL;
		if (!subject || has_word_in(subjects, subject))
			continue;
		PUSH(adviser->arena, subjects, subject);
		const char *place =
		        remark->procedure ? arena_format(adviser->arena, " because of %s()", remark->procedure) : "";
		advise(adviser, adviser->report->file_bytes / subjects.count,
		       arena_format(adviser->arena, "The link keeps ACK's %s%s: %s.", subject, place,
		                    end + strlen(refusal)));
	}
}

static void advise_on_library(Adviser *adviser)
{
	for (int i = 0; i < adviser->report->uses.count; i++) {
		const LibraryUse *use = &adviser->report->uses.items[i];
		bool is_of_source = use->callers.count && use->need[0] != '_';
		if (is_of_source && use->own_bytes * NOTABLE_FRACTION >= adviser->report->file_bytes)
			advise(adviser, use->own_bytes,
			       arena_format(adviser->arena, "Doing without %s in %s would save %s bytes.", use->need,
			                    spell_list_of(adviser->arena, use->callers, MOST_NAMED),
			                    with_commas(adviser->arena, use->own_bytes)));
	}
}

static void advise_on_options(Adviser *adviser)
{
	const Report *report = adviser->report;
	Arena *arena = adviser->arena;
	Words names = {0};
	int64_t bytes = 0;
	for (int i = 0; i < report->unoptimized.count; i++) {
		PUSH(arena, names, report->unoptimized.items[i].name);
		bytes += report->unoptimized.items[i].bytes;
	}
	if (names.count && bytes * NOTABLE_FRACTION >= report->file_bytes)
		advise(adviser, bytes / 2,
		       arena_format(arena,
		                    "%s bytes are linked as they came, in %s. What is not assembly, compile with "
		                    "ego-ack -Os.",
		                    with_commas(arena, bytes), spell_list_of(arena, names, MOST_NAMED)));
	int64_t code = adviser->findings->totals[0][ITEM_CODE];
	if (report->goal == GOAL_TIME && code > bytes)
		advise(adviser, code / LARGE_FRACTION,
		       "The code is made for time. -Os makes it smaller, and --for-time=NAMES keeps the busy "
		       "procedures quick.");
}

static void advise_on_data(Adviser *adviser)
{
	const Report *report = adviser->report;
	bool is_tight = report->address_space && report->memory_bytes * 2 > report->address_space;
	for (int i = 0; is_tight && i < report->items.count; i++) {
		const Item *item = &report->items.items[i];
		if (item->kind != ITEM_CODE && item->bytes * LARGE_FRACTION >= report->memory_bytes)
			advise(adviser, item->bytes,
			       arena_format(adviser->arena,
			                    "Memory is more than half full, and %s alone takes %s bytes.", item->name,
			                    with_commas(adviser->arena, item->bytes)));
	}
}

void find_advice(Arena *arena, const Report *report, Findings *findings)
{
	Adviser adviser = {.arena = arena, .report = report, .findings = findings};
	advise_on_stack(&adviser);
	advise_on_refusals(&adviser);
	advise_on_library(&adviser);
	advise_on_options(&adviser);
	advise_on_data(&adviser);
	sort_ranking(&adviser.weights);
	for (int i = 0; i < adviser.weights.count && i < MOST_ADVICE; i++)
		PUSH(arena, findings->advice, adviser.sentences.items[adviser.weights.items[i].index]);
}
