/* Every failure ends in stop(), and a crash in a handler that names the procedure at hand. */
#include "share/base/diagnostic.h"

#include <signal.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static const char *program_name = "ego";
static const char *fault_place;
static Catcher *current_catcher;

static bool say(const char *text)
{
	return write(STDERR_FILENO, text, strlen(text)) >= 0;
}

/* The handler has been reset, so the signal ends the program once this returns. */
static void report_crash(int signal_number)
{
	if (say(program_name) && say(": internal fault") && (!fault_place || (say(" in ") && say(fault_place))))
		say(": crashed\n");
	raise(signal_number);
}

static void watch_for_crashes(void)
{
	static const int crashes[] = {SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGABRT};
	static char stack[64 * 1024];
	for (size_t i = 0; i < sizeof crashes / sizeof *crashes; i++) {
		struct sigaction action;
		/* A sanitizer's handler says more. */
		if (sigaction(crashes[i], NULL, &action) != 0 || action.sa_handler != SIG_DFL)
			continue;
		sigaltstack(&(stack_t){.ss_sp = stack, .ss_size = sizeof stack}, NULL);
		action.sa_handler = report_crash;
		action.sa_flags = (int)(SA_RESETHAND | SA_ONSTACK);
		sigaction(crashes[i], &action, NULL);
	}
}

void set_program_name(const char *name)
{
	program_name = name;
	watch_for_crashes();
}

void set_fault_place(const char *procedure)
{
	fault_place = procedure;
}

void catch_failures(Catcher *catcher)
{
	current_catcher = catcher;
}

static _Noreturn void stop(int status, const char *file, const char *place, const char *format, va_list arguments)
{
	if (current_catcher) {
		current_catcher->status = status;
		char *message = current_catcher->message;
		snprintf(message, sizeof current_catcher->message, "%s%s", file, place);
		vsnprintf(message + strlen(message), sizeof current_catcher->message - strlen(message), format,
		          arguments);
		longjmp(current_catcher->jump, 1);
	}
	fprintf(stderr, "%s: %s%s", program_name, file, place);
	if (status == STATUS_FAULT)
		fprintf(stderr, "internal fault%s%s: ", fault_place ? " in " : "", fault_place ? fault_place : "");
	vfprintf(stderr, format, arguments);
	fputc('\n', stderr);
	if (status == STATUS_BAD_USAGE)
		fprintf(stderr, "Try '%s --help'.\n", program_name);
	exit(status);
}

void warning(const char *format, ...)
{
	va_list arguments;
	va_start(arguments, format);
	fprintf(stderr, "%s: warning: ", program_name);
	vfprintf(stderr, format, arguments);
	fputc('\n', stderr);
	va_end(arguments);
}

_Noreturn void fail(const char *format, ...)
{
	va_list arguments;
	va_start(arguments, format);
	stop(STATUS_BAD_INPUT, "", "", format, arguments);
}

_Noreturn void fail_in(const char *file, const char *place, const char *format, va_list arguments)
{
	stop(STATUS_BAD_INPUT, file, place, format, arguments);
}

_Noreturn void fail_usage(const char *format, ...)
{
	va_list arguments;
	va_start(arguments, format);
	stop(STATUS_BAD_USAGE, "", "", format, arguments);
}

_Noreturn void fault(const char *format, ...)
{
	va_list arguments;
	va_start(arguments, format);
	stop(STATUS_FAULT, "", "", format, arguments);
}
