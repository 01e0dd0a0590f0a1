/* The languages that a program is written in. Each brings its own library and its own ways with traps. */
#ifndef EGO_RUNTIME_LANGUAGE_H
#define EGO_RUNTIME_LANGUAGE_H

#include "share/ir/program.h"

/* B, and EM that is written by hand, count as C. */
typedef enum Language { LANGUAGE_C, LANGUAGE_PASCAL, LANGUAGE_MODULA, LANGUAGE_BASIC, LANGUAGE_COUNT } Language;

typedef unsigned LanguageSet;

/* Known by the source files that mes 4 names, and by the routines that start each language's programs. Never empty. */
LanguageSet program_languages(const Program *program);
/* Pascal or Modula-2 if all of the program is written in it. Otherwise C, of which the least is assumed. */
Language sole_language(LanguageSet languages);
/* Whether the program stops at this trap, if it has no handler of its own. The number is NONE if it is not known. */
bool is_fatal_trap(LanguageSet languages, int64_t trap);

static inline bool has_language(LanguageSet languages, Language language)
{
	return languages >> language & 1;
}

static inline bool can_mark_volatile(LanguageSet languages)
{
	return !has_language(languages, LANGUAGE_PASCAL) && !has_language(languages, LANGUAGE_MODULA);
}

#endif
