/* Messages that end the program, each with the exit status that the manual promises. */
#ifndef EGO_BASE_DIAGNOSTIC_H
#define EGO_BASE_DIAGNOSTIC_H

#include <setjmp.h>
#include <stdarg.h>

#define EGO_VERSION "0.1.0"

enum { STATUS_DONE, STATUS_BAD_INPUT, STATUS_BAD_USAGE, STATUS_FAULT };

#ifdef __GNUC__
#define PRINTF_LIKE(format, first) __attribute__((__format__(__printf__, format, first)))
#else
#define PRINTF_LIKE(format, first)
#endif

/* The name that starts every message, and the procedure that a fault is blamed on (or NULL). */
void set_program_name(const char *name);
void set_fault_place(const char *procedure);

/* This one returns. */
void warning(const char *format, ...) PRINTF_LIKE(1, 2);

_Noreturn void fail(const char *format, ...) PRINTF_LIKE(1, 2);
/* The same, after a file's name and a place in it, such as ":12: ". */
_Noreturn void fail_in(const char *file, const char *place, const char *format, va_list arguments) PRINTF_LIKE(3, 0);
_Noreturn void fail_usage(const char *format, ...) PRINTF_LIKE(1, 2);
_Noreturn void fault(const char *format, ...) PRINTF_LIKE(1, 2);

#define REQUIRE(condition) ((condition) ? (void)0 : fault("%s:%d: expected %s", __FILE__, __LINE__, #condition))

/* Lets a test or a fuzzer see a failure: while a catcher is set, it is filled in and jumped to. NULL removes it. */
typedef struct Catcher {
	jmp_buf jump;
	int status;
	char message[512];
} Catcher;

void catch_failures(Catcher *catcher);

#endif
