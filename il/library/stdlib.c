/* <stdlib.h>, the functions of <ctype.h>, and those of <string.h> that take a set of characters; and CP/M's read and
 * write. */
#include "il/library/plans.h"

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
static void plan_alone(Link *link, const char *name, int size)
{
	const Directives *directives = &link->program->directives;
	if (!is_listed(directives, NAMES_EXPORTED, name) && !is_listed(directives, NAMES_LIBRARY_USES, name))
		plan_group(link, "library routine replaced", name, 0, size);
}

static bool are_bases_ten(const Link *link, const char *names)
{
	Calls calls = calls_of(link, names);
	for (int i = 0; i < calls.count; i++) {
		const Statement *call = calls.items[i].statement;
		int base = operand_at(call, 2 * link->program->pointer_size, link->program->word_size);
		if (base == NONE || !is_constant(call->operands[base], 10))
			return false;
	}
	return !mentioned_indirectly(link, names);
}

/* CP/M's open reads the number of a user by strtol, in base 10. If nothing else of ACK's needs it, ours can serve. */
static bool serve_strtol(Link *link, const char *names)
{
	int strtol = external_procedure(link->program, "strtol");
	link->serves_strtol = strtol != NONE && is_imported(link->program->procedures.items[strtol]);
	if (link->serves_strtol || !is_cpm(link->program) || !find_keeper(link, FACILITY_FILE_NAMES, ""))
		return false;
	link->serves_strtol = true;
	if (find_keeper(link, FACILITY_STRTOL, names) || !may_replace(link, "strtol replaced", STRTOL_SIZE)) {
		link->serves_strtol = false;
		return false;
	}
	plan_external(link, "strtol");
	plan_stand_ins(link, names);
	return true;
}

/* The scanner shares their arithmetic. */
static void plan_numbers(Link *link, Features scanned)
{
	static const char names[] = "strtol strtoul";
	bool is_replaced =
	        plan_group(link, "strtol replaced", names, FACILITY_STRTOL, STRTOL_SIZE) || serve_strtol(link, names);
	Features other_bases = feature(SCAN_OCTAL) | feature(SCAN_HEXADECIMAL) | feature(SCAN_ANY_BASE);
	give_setting(link->importer, "setting_only_base_ten",
	             !(scanned & other_bases) && (!is_replaced || are_bases_ten(link, names)));
	give_setting(link->importer, "setting_only_signed",
	             !(scanned & feature(SCAN_UNSIGNED)) && !(is_replaced && need_of(link, "strtoul")));
	give_setting(link->importer, "setting_errno",
	             link->context->effects->world->has_strangers || is_mentioned(link, "errno") ||
	                     is_mentioned(link, "perror") || find_user_definition(link, "errno"));
	plan_alone(link, "atoi", ATOI_SIZE);
	plan_alone(link, "atol", ATOI_SIZE);
}

/* With no file open, CP/M's read and write are the console's. ACK's abort calls write. */
static void plan_console(Link *link)
{
	int files = FACILITY_FILE_NAMES | FACILITY_CLOSE | FACILITY_STREAMS | FACILITY_PASCAL_FILES;
	if (link->console != CONSOLE_CPM || find_keeper(link, files, "") ||
	    find_user_definition(link, "raise kill abs"))
		return;
	const char *names = "abort read write";
	for (const char *name = next_name(link, &names); name; name = next_name(link, &names))
		if (is_listed(&link->program->directives, NAMES_EXPORTED, name))
			return;
	plan_group(link, "console routines replaced", "abort read write", 0, WRITE_SIZE);
}

void plan_stdlib(Link *link, Features scanned)
{
	plan_numbers(link, scanned);
	if (plan_group(link, "heap replaced", "malloc calloc realloc free _new _dis", FACILITY_HEAP, HEAP_SIZE))
		give_setting(link->importer, "setting_frees", needs_any(link, "free realloc _dis"));
	plan_console(link);
	plan_alone(link, "qsort", QSORT_SIZE);
	plan_group(link, "library routine replaced", "strcspn strpbrk strspn strtok", FACILITY_SPANS, SPAN_SIZE);
	plan_alone(link, "tolower", CASE_SIZE);
	plan_group(link, "library routine replaced", "toupper", FACILITY_CASES, CASE_SIZE);
}
