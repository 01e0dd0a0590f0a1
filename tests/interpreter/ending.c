/* The ways in which a run ends. */
#include <stdarg.h>
#include <stdio.h>

#include "tests/interpreter/memory.h"

enum { FILE_NAME_LIMIT = 100 };

_Noreturn static void finish(Run *run, Ending ending)
{
	run->outcome->ending = ending;
	run->outcome->steps = run->steps;
	longjmp(run->finish, 1);
}

_Noreturn void end_with_exit(Run *run, Value status)
{
	Outcome *outcome = run->outcome;
	outcome->status = (int)need(run, (Value){status.bits & 0xff, status.unknown & 0xff}, "the exit status");
	snprintf(outcome->message, sizeof outcome->message, "exit %d", outcome->status);
	finish(run, ENDING_EXIT);
}

_Noreturn void end_with_trap(Run *run, int trap)
{
	char file[FILE_NAME_LIMIT + 1] = "?";
	uint64_t name = load_address(run, FILE_ADDRESS);
	uint64_t line = need(run, load(run, LINE_ADDRESS, run->word), "the line of a trap");

	for (int i = 0; name != 0 && i < FILE_NAME_LIMIT; i++) {
		file[i] = (char)load(run, name + (uint64_t)i, 1).bits;
		if (file[i] == '\0')
			break;
	}
	snprintf(run->outcome->message, sizeof run->outcome->message, "trap %d at %s:%d", trap, file, (int)line);
	finish(run, ENDING_TRAP);
}

_Noreturn void end_with_fault(Run *run, const char *cause)
{
	snprintf(run->outcome->message, sizeof run->outcome->message, "fault: %s", cause);
	finish(run, ENDING_FAULT);
}

_Noreturn void end_with_timeout(Run *run)
{
	snprintf(run->outcome->message, sizeof run->outcome->message, "out of steps");
	finish(run, ENDING_TIMEOUT);
}

_Noreturn void complain(Run *run, const char *format, ...)
{
	const Routine *routine = &run->image.routines.items[run->instruction->routine];
	char cause[160];
	va_list arguments;

	va_start(arguments, format);
	vsnprintf(cause, sizeof cause, format, arguments);
	va_end(arguments);
	snprintf(run->outcome->message, sizeof run->outcome->message, "complaint: %.100s:%d: in %.100s: %s",
	         routine->module, run->instruction->place, routine->name, cause);
	finish(run, ENDING_COMPLAINT);
}
