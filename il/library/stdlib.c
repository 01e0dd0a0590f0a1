/* <stdlib.h>, the functions of <ctype.h>, and those of <string.h> that take a set of characters; and CP/M's read and
 * write. */
#include "il/library/replace.h"

/* What the originals take, at the least, in instructions. */
enum {
	STRTOL_SIZE = 200,
	ATOI_SIZE = 30,
	HEAP_SIZE = 120,
	QSORT_SIZE = 200,
	CASE_SIZE = 10,
	SPAN_SIZE = 20,
	WRITE_SIZE = 200
};

/* A routine that is a member of its own, which no other uses. */
static void replace_alone(Link *link, const char *name, int size)
{
	if (!is_used_by_object(link, name) && !is_used_by_library(link, name))
		replace_group(link, "library routine replaced", name, 0, size);
}

static bool are_bases_ten(const Link *link, const char *names)
{
	Calls calls = calls_of(link, names);
	FOR_EACH (Call, call, calls) {
		const Node *base = passed_at(call.statement, 2 * link->program->pointer_size, link->program->word_size);
		if (!base || !is_constant(base, 10))
			return false;
	}
	return !mentioned_indirectly(link, names);
}

/* CP/M's open reads the number of a user by strtol, in base 10. If nothing else of ACK's needs it, ours can serve. */
static bool supply_strtol(Link *link, const char *names)
{
	link->supplies_strtol = is_supplied(link, "strtol");
	if (link->supplies_strtol || !link->is_cpm || !what_keeps(link, PART_FILE_NAMES, ""))
		return false;
	link->supplies_strtol = true;
	if (what_keeps(link, PART_STRTOL, names) || !may_replace(link, "strtol replaced", STRTOL_SIZE)) {
		link->supplies_strtol = false;
		return false;
	}
	supply_routines(link, "strtol");
	replace_names(link, names);
	return true;
}

/* The scanner shares their arithmetic. */
static void replace_numbers(Link *link, const FormatSettings *scanned)
{
	static const char names[] = "strtol strtoul";
	bool is_replaced =
	        replace_group(link, "strtol replaced", names, PART_STRTOL, STRTOL_SIZE) || supply_strtol(link, names);
	give_setting(link->importer, "setting_only_base_ten",
	             !has_setting(scanned, "setting_scan_other_bases") && (!is_replaced || are_bases_ten(link, names)));
	give_setting(link->importer, "setting_only_signed",
	             !has_setting(scanned, "setting_scan_unsigned") && !(is_replaced && needs_any(link, "strtoul")));
	give_setting(link->importer, "setting_errno",
	             link->context->effects->world->has_strangers || needs_any(link, "errno perror") ||
	                     is_used_by_object(link, "errno perror") || find_user_definition(link, "errno"));
	replace_alone(link, "atoi", ATOI_SIZE);
	replace_alone(link, "atol", ATOI_SIZE);
}

/* With no file open, CP/M's read and write are the console's. ACK's abort calls write. */
static void replace_console(Link *link)
{
	static const char names[] = "abort read write";
	int files = PART_FILE_NAMES | PART_CLOSE | PART_STREAMS | PART_PASCAL_FILES;
	if (link->console == CONSOLE_CPM && !what_keeps(link, files, "") &&
	    !find_user_definition(link, "raise kill abs") && !is_used_by_object(link, names))
		replace_group(link, "console routines replaced", names, 0, WRITE_SIZE);
}

void replace_stdlib(Link *link, const FormatSettings *scanned)
{
	replace_numbers(link, scanned);
	if (replace_group(link, "heap replaced", "malloc calloc realloc free _new _dis", PART_HEAP, HEAP_SIZE))
		give_setting(link->importer, "setting_frees", needs_any(link, "free realloc _dis"));
	replace_console(link);
	replace_alone(link, "qsort", QSORT_SIZE);
	replace_group(link, "library routine replaced", SPAN_NAMES, PART_SPANS, SPAN_SIZE);
	replace_alone(link, "tolower", CASE_SIZE);
	replace_group(link, "library routine replaced", "toupper", PART_CASES, CASE_SIZE);
}
