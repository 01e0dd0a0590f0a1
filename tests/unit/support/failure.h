/* Failures, which would end the program, as something that a test can look at. */
#ifndef EGO_TESTS_FAILURE_H
#define EGO_TESTS_FAILURE_H

#include "share/base/diagnostic.h"

typedef void Attempt(void *state);

/* The status with which the attempt ends. Unless that is STATUS_DONE, the catcher holds the message. */
int status_of(Attempt *attempt, void *state, Catcher *catcher);

/* The attempt must be refused as bad input, with a message that holds `wanted`. */
void assert_refused(Attempt *attempt, void *state, const char *wanted);

#endif
