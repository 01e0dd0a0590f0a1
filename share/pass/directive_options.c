/* Each directive is one word, so that it survives ack's -EGO. */
#include "share/pass/directive_options.h"

#include <inttypes.h>
#include <string.h>

/* Systems limit the length of one argument, so a long list takes several. */
enum { LONGEST_LIST = 4000 };

const char directive_help[] = "  --export=NAMES   unseen code uses these, at any moment; NAMES are parted by commas\n"
                              "  --freestanding   the C library is not ACK's, nor need it be standard\n"
                              "  --stack=BYTES    the stack that the program has, in place of the table's\n"
                              "  --skip=NAMES     these procedures pass through unchanged, and are not inlined\n"
                              "  --no-inline=NAMES, --for-time=NAMES, --for-size=NAMES\n"
                              "                   these procedures are not inlined; are made quick; are made small\n"
                              "  --linked, --library-uses=NAMES, --foreign=NAMES, --no-volatile\n"
                              "                   what ego-ack has seen of the link and the sources\n";

const char *option_of_list(NameList list)
{
	static const char *const options[NAME_LIST_COUNT] = {
	        [NAMES_EXPORTED] = "--export",       [NAMES_LIBRARY_USES] = "--library-uses",
	        [NAMES_FOREIGN] = "--foreign",       [NAMES_SKIPPED] = "--skip",
	        [NAMES_NOT_INLINED] = "--no-inline", [NAMES_FOR_TIME] = "--for-time",
	        [NAMES_FOR_SIZE] = "--for-size"};
	return options[list];
}

static bool take_list(CommandLine *line, Directives *directives, NameList list)
{
	const char *text = NULL;
	if (!take_text(line, option_of_list(list), &text))
		return false;
	while (*(text += strspn(text, ","))) {
		size_t length = strcspn(text, ",");
		add_to_list(line->arena, directives, list, arena_string(line->arena, text, length));
		text += length;
	}
	return true;
}

bool take_directive(CommandLine *line, Directives *directives)
{
	for (NameList list = 0; list < NAME_LIST_COUNT; list++)
		if (take_list(line, directives, list))
			return true;
	if (take_number(line, "--stack", &directives->stack_bytes)) {
		if (directives->stack_bytes < 1 || directives->stack_bytes > INT32_MAX)
			fail_usage("--stack needs a number of bytes from 1 to %" PRId32, INT32_MAX);
		return true;
	}
	return take_switch(line, "--linked", &directives->is_linked) ||
	       take_switch(line, "--freestanding", &directives->is_freestanding) ||
	       take_switch(line, "--no-volatile", &directives->has_no_volatile);
}

static void spell_list(Arena *arena, Words *command, NameList list, const NameMap *names)
{
	for (int i = 0; i < names->all.count;) {
		Buffer word = {0};
		buffer_put_string(&word, option_of_list(list));
		for (char separator = '='; i < names->all.count && word.length < LONGEST_LIST; separator = ',') {
			buffer_put_byte(&word, (uint8_t)separator);
			buffer_put_string(&word, names->all.items[i++].name);
		}
		PUSH(arena, *command, arena_format(arena, "%s", buffer_text(&word)));
		buffer_free(&word);
	}
}

void spell_directives(Arena *arena, Words *command, const Directives *directives)
{
	for (NameList list = 0; list < NAME_LIST_COUNT; list++)
		spell_list(arena, command, list, &directives->names[list]);
	if (directives->stack_bytes)
		PUSH(arena, *command, arena_format(arena, "--stack=%" PRId64, directives->stack_bytes));
	if (directives->is_linked)
		PUSH(arena, *command, "--linked");
	if (directives->is_freestanding)
		PUSH(arena, *command, "--freestanding");
	if (directives->has_no_volatile)
		PUSH(arena, *command, "--no-volatile");
}
