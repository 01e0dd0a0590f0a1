/* Running other programs, and clearing up after them. Signals that would end us are blocked and waited for instead, so
 * that there is always time to stop the child and remove the temporary files before dying of them. */
#ifndef EGO_COMMON_PROCESSES_H
#define EGO_COMMON_PROCESSES_H

#include <signal.h>
#include <sys/types.h>

#include "ego/common/paths.h"

typedef struct Signals {
	sigset_t awaited;
	sigset_t usual_mask;
	int interruption; /* the signal that came while a child ran, or 0 */
} Signals;

void hold_signals(Signals *signals);
/* Dies of the interruption, if there was one. */
void release_signals(const Signals *signals);

/* Starts a command, which is sought in the PATH if it has no slash. Its standard error goes to the
 * file `log`, unless that is NULL. Returns 0 or an errno. */
int spawn_command(Arena *arena, const Signals *signals, Words command, const char *log, pid_t *child);
/* Returns the child's state, as waitpid gives it. An interruption is passed on to the child. */
int await_child(Signals *signals, pid_t child);
/* "failed with status 2", or "died of signal 11 (Segmentation fault)". */
const char *describe_ending(Arena *arena, int state);

#endif
