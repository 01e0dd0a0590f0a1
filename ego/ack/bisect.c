/* Finding the rewrite that breaks a program, by binary search over --limit. Each step links the program, puts it where
 * the user expects it, and runs the user's command. The advice at the end has been tried in the same way. */
#include <ctype.h>
#include <inttypes.h>
#include <stdio.h>

#include "ego/ack/difference.h"
#include "ego/ack/link.h"
#include "ego/common/driver_options.h"
#include "ego/common/remark_log.h"
#include "share/base/integer.h"
#include "share/base/whole_file.h"

/* One link, and how the command took it. */
typedef struct Attempt {
	bool passes;
	const char *optimized; /* the file of EM */
	const char *output;    /* the file with what the command printed */
	RemarkLog remarks;
} Attempt;

/* With one more option, unless that is NULL. */
static Attempt attempt(const Link *planned, const char *option)
{
	Link link = *planned;
	Job *job = link.job;
	link.settings = extend_settings(job->arena, &planned->settings, (Words){&option, option != NULL, 1});
	link.settings.options.explains = true;
	const char *log = fresh_path(job, "remarks", ".log");
	Linked linked = optimize_and_link(&link, log);
	deliver(job, linked.executable, link.output);
	const char *words[] = {"/bin/sh", "-c", arena_format(job->arena, "exec >&2; %s", job->arguments.bisect)};
	Attempt result = {.optimized = linked.optimized, .output = fresh_path(job, "command", ".log")};
	result.passes = try_command(job, WORDS(words), result.output) == 0;
	add_to_remark_log(job->arena, &result.remarks, log);
	fprintf(stderr, "ego-ack: %s: %s\n", option ? option : "every rewrite", result.passes ? "passes" : "fails");
	return result;
}

static const char *limit_option(const Link *link, int64_t limit)
{
	return arena_format(link->job->arena, "--limit=%" PRId64, limit);
}

/* The cheapest first. IC, CF and CA cannot be left out. */
static const char *find_cure(const Link *link, const Remark *guilty, int64_t number)
{
	Arena *arena = link->job->arena;
	Words cures = {0};
	if (guilty && guilty->procedure)
		PUSH(arena, cures, arena_format(arena, "--skip=%s", guilty->procedure));
	if (guilty && is_optional_phase(guilty->phase))
		PUSH(arena, cures,
		     arena_format(arena, "--without=%c%c", toupper(guilty->phase[0]), toupper(guilty->phase[1])));
	PUSH(arena, cures, limit_option(link, number - 1));
	FOR_EACH (const char *, cure, cures)
		if (attempt(link, cure).passes)
			return cure;
	return LAST(cures);
}

static int64_t count_rewrites(const RemarkLog *log)
{
	int64_t count = 0;
	FOR_EACH (Remark, remark, log->remarks)
		count = larger(count, remark.number);
	return count;
}

static const Remark *find_rewrite(const RemarkLog *log, int64_t number)
{
	for (int i = 0; i < log->remarks.count; i++)
		if (log->remarks.items[i].number == number)
			return &log->remarks.items[i];
	return NULL;
}

static void print_finding(const Link *link, const Attempt *good, const Attempt *bad, int64_t number, int64_t count)
{
	Arena *arena = link->job->arena;
	const Remark *guilty = find_rewrite(&bad->remarks, number);
	const char *cure = find_cure(link, guilty, number);
	Buffer out = {.arena = arena};
	buffer_print(&out, "Rewrite %" PRId64 " of %" PRId64 " makes the command fail:\n", number, count);
	if (guilty)
		buffer_print(&out, "  %s\n", guilty->line);
	buffer_put_string(&out, "\nThe difference that it makes to the EM:\n");
	print_difference(&out, arena, good->optimized, bad->optimized);
	buffer_print(&out, "\nWith %s the command passes, and %s is now linked so.\n", cure, link->output);
	write_file("-", &out);
}

void bisect(const Link *link)
{
	if (!link->absorbed.count)
		fail("--bisect: nothing in this link is optimized; compile with ego-ack at -O2 or above");
	Attempt bad = attempt(link, NULL);
	if (bad.passes)
		fail("--bisect: the command passes with every rewrite, so there is nothing to find");
	int64_t count = count_rewrites(&bad.remarks);
	Attempt good = attempt(link, limit_option(link, 0));
	if (!good.passes) {
		fputs((const char *)read_bytes(link->job->arena, good.output).start, stderr);
		fail("--bisect: the command fails with no rewrite at all, and %s is now linked so; see whether it "
		     "passes "
		     "when the files are compiled at -O1",
		     link->output);
	}

	int64_t most_that_pass = 0;
	int64_t fewest_that_fail = count;
	while (fewest_that_fail - most_that_pass > 1) {
		int64_t middle = most_that_pass + (fewest_that_fail - most_that_pass) / 2;
		Attempt next = attempt(link, limit_option(link, middle));
		if (next.passes) {
			most_that_pass = middle;
			good = next;
		} else {
			fewest_that_fail = middle;
			bad = next;
		}
	}
	print_finding(link, &good, &bad, fewest_that_fail, count);
}
