#include "share/base/diagnostic.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

static const char *program_name = "ego";
static const char *fault_place;
static Catcher *current_catcher;

void set_program_name(const char *name)
{
	program_name = name;
}

void set_fault_place(const char *procedure)
{
	fault_place = procedure;
}

void catch_failures(Catcher *catcher)
{
	current_catcher = catcher;
}

static _Noreturn void stop(int status, const char *format, va_list arguments)
{
	if (current_catcher) {
		current_catcher->status = status;
		vsnprintf(current_catcher->message, sizeof current_catcher->message, format, arguments);
		longjmp(current_catcher->jump, 1);
	}
	fprintf(stderr, "%s: ", program_name);
	if (status == STATUS_FAULT)
		fprintf(stderr, "internal fault%s%s: ", fault_place ? " in " : "", fault_place ? fault_place : "");
	vfprintf(stderr, format, arguments);
	fputc('\n', stderr);
	if (status == STATUS_BAD_USAGE)
		fprintf(stderr, "Try '%s --help'.\n", program_name);
	exit(status);
}

_Noreturn void fail(const char *format, ...)
{
	va_list arguments;
	va_start(arguments, format);
	stop(STATUS_BAD_INPUT, format, arguments);
}

_Noreturn void fail_usage(const char *format, ...)
{
	va_list arguments;
	va_start(arguments, format);
	stop(STATUS_BAD_USAGE, format, arguments);
}

_Noreturn void fault(const char *format, ...)
{
	va_list arguments;
	va_start(arguments, format);
	stop(STATUS_FAULT, format, arguments);
}
