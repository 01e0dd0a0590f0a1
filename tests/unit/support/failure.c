#include "tests/unit/support/failure.h"

#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

#include <cmocka.h>

int status_of(Attempt *attempt, void *state, Catcher *catcher)
{
	catcher->status = STATUS_DONE;
	catcher->message[0] = '\0';
	catch_failures(catcher);
	if (setjmp(catcher->jump) == 0)
		attempt(state);
	catch_failures(NULL);
	return catcher->status;
}

void assert_refused(Attempt *attempt, void *state, const char *wanted)
{
	Catcher catcher;
	int status = status_of(attempt, state, &catcher);
	if (!strstr(catcher.message, wanted))
		assert_string_equal(catcher.message, wanted);
	assert_int_equal(status, STATUS_BAD_INPUT);
}
