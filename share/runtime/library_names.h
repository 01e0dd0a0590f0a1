/* The names by which ACK's start-up code and libraries know a program, on any platform. They serve where the link has
 * not been seen. */
#ifndef EGO_RUNTIME_LIBRARY_NAMES_H
#define EGO_RUNTIME_LIBRARY_NAMES_H

#include "share/runtime/language.h"

enum { EVERY_LANGUAGE = (1 << LANGUAGE_COUNT) - 1 };

/* Whether the start-up code calls an external of this name as the main program. */
bool is_main_name(const char *name);
/* The names that some language's start-up code asks for, from 0 up; then NULL. */
const char *entry_point(int index);
/* Whether any of its modules comes from the compiler of B. */
bool is_b_program(const Program *program);
/* Whether the libraries of these languages may use an external of this name, or have data of it. */
bool is_library_name(LanguageSet languages, const char *name);
/* Whether an undefined object of this name is the libraries', and leads to nothing of the program's. */
bool is_library_data(const char *name);
/* Whether a procedure of this name, whoever's it is, is likely to cover as many bytes as its last argument says. */
bool takes_byte_count(const char *name);
/* Whether a procedure of this name, whoever's it is, returns twice as setjmp does, or moves its caller's stack as
 * alloca does. ACK's own __setjmp is not among them: the front end marks its callers. */
bool upsets_caller(const char *name);

#endif
