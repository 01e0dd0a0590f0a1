#include "ego/common/remark_log.h"

#include <stdio.h>
#include <stdlib.h>

#include "ego/common/driver_options.h"
#include "share/base/whole_file.h"
#include "share/em/syntax.h"
#include "share/runtime/source_names.h"

enum { PHASE_LETTERS = 2 };

static bool starts_with_phase(Arena *arena, const char *text)
{
	if (strcspn(text, ":") != PHASE_LETTERS || !has_prefix(text + PHASE_LETTERS, ": "))
		return false;
	const char *name = arena_string(arena, text, PHASE_LETTERS);
	const char *fixed_phases[] = {"ic", "cf", "ca"};
	return is_optional_phase(name) || has_word_in(WORDS(fixed_phases), name);
}

/* A remark about the whole program starts with its phrase, which has blanks, and a procedure's name has none. */
static const char *take_procedure(Arena *arena, Remark *remark, const char *text)
{
	size_t length = strcspn(text, " ,:");
	const char *colon = text + length;
	if (has_prefix(colon, ", block "))
		colon += strcspn(colon, ":");
	if (!is_name(text, length) || !has_prefix(colon, ": "))
		return text;
	remark->procedure = name_in_source(arena, arena_string(arena, text, length));
	return colon + 2;
}

static void take_text_and_number(Arena *arena, Remark *remark, const char *text)
{
	const char *bracket = strrchr(text, '[');
	bool is_numbered = bracket && bracket > text && bracket[-1] == ' ' &&
	                   strcmp(bracket + 1 + strspn(bracket + 1, "0123456789"), "]") == 0;
	remark->number = is_numbered ? strtoll(bracket + 1, NULL, 10) : 0;
	remark->text = is_numbered ? arena_string(arena, text, (size_t)(bracket - 1 - text)) : text;
}

static bool parse_remark(Arena *arena, const char *line, Remark *remark)
{
	const char *phase = line;
	while (!starts_with_phase(arena, phase)) {
		phase = strstr(phase, ": ");
		if (!phase)
			return false;
		phase += 2;
	}
	*remark = (Remark){.line = line,
	                   .place = arena_string(arena, line, phase == line ? 0 : (size_t)(phase - line) - 2),
	                   .phase = arena_string(arena, phase, PHASE_LETTERS)};
	const char *rest = phase + PHASE_LETTERS + 2;
	if (phase == line && has_prefix(rest, "warning: "))
		return false;
	take_text_and_number(arena, remark, take_procedure(arena, remark, rest));
	return true;
}

void add_to_remark_log(Arena *arena, RemarkLog *log, const char *path)
{
	for (const char *next = (const char *)read_file(arena, path).bytes; *next;) {
		size_t length = strcspn(next, "\n");
		const char *line = arena_string(arena, next, length);
		Remark remark;
		if (parse_remark(arena, line, &remark))
			PUSH(arena, log->remarks, remark);
		else
			PUSH(arena, log->other_lines, line);
		next += length + (next[length] == '\n');
	}
}

void replay_remark_log(const RemarkLog *log, bool explains)
{
	for (int i = 0; explains && i < log->remarks.count; i++)
		fprintf(stderr, "%s\n", log->remarks.items[i].line);
	FOR_EACH (const char *, line, log->other_lines)
		fprintf(stderr, "%s\n", line);
}
