/* EM does not name its language, so that is read off what each front end leaves behind. */
#include "share/runtime/language.h"

#include "share/base/text.h"
#include "share/runtime/routines.h"

static LanguageSet only(Language language)
{
	return 1U << language;
}

static LanguageSet shown_by_message(const Line *line)
{
	if (line->argument_count < 3 || !is_message(line, MES_SOURCE) || line->arguments[2].kind != ARG_STRING)
		return 0;
	const char *file = line->arguments[2].text;
	if (has_suffix(file, ".p"))
		return only(LANGUAGE_PASCAL);
	if (has_suffix(file, ".mod"))
		return only(LANGUAGE_MODULA);
	return has_suffix(file, ".c") || has_suffix(file, ".i") ? only(LANGUAGE_C) : 0;
}

static LanguageSet shown_by_procedure(const Procedure *procedure)
{
	if (procedure->name[0] != '_')
		return 0;
	if (procedure->form != BODY_NONE && !is_imported(procedure))
		return strcmp(procedure->name, "__M2M_") ? 0 : only(LANGUAGE_MODULA);
	if (!strcmp(procedure->name, "_ini"))
		return only(LANGUAGE_PASCAL);
	return strcmp(procedure->name, "_ini_trp") ? 0 : only(LANGUAGE_BASIC);
}

LanguageSet program_languages(const Program *program)
{
	LanguageSet languages = 0;
	FOR_EACH (Message, message, program->messages)
		languages |= shown_by_message(&message.line);
	FOR_EACH (Procedure *, procedure, program->procedures)
		languages |= shown_by_procedure(procedure);
	return languages ? languages : only(LANGUAGE_C);
}

Language sole_language(LanguageSet languages)
{
	if (languages == only(LANGUAGE_PASCAL))
		return LANGUAGE_PASCAL;
	return languages == only(LANGUAGE_MODULA) ? LANGUAGE_MODULA : LANGUAGE_C;
}

bool is_fatal_trap(LanguageSet languages, int64_t trap)
{
	/* C's start-up code masks these traps: overflows, underflow, undefined integers and conversions. */
	enum { IGNORED_IN_C = 1 << 3 | 1 << 4 | 1 << 5 | 1 << 8 | 1 << 10, MASKABLE_TRAPS = 16 };
	if (languages == only(LANGUAGE_PASCAL))
		return true;
	if (trap < 0 || (has_language(languages, LANGUAGE_MODULA) && trap == TRAP_FOR_VARIABLE_CHANGED))
		return false;
	return sole_language(languages) != LANGUAGE_C || trap >= MASKABLE_TRAPS || !(IGNORED_IN_C >> trap & 1);
}
