#include "ego/common/processes.h"

#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

extern char **environ;

/* With no handler, a system may discard SIGCHLD even while it is blocked. */
static void do_nothing(int signal_number)
{
	(void)signal_number;
}

void hold_signals(Signals *signals)
{
	static const int interruptions[] = {SIGHUP,  SIGINT,  SIGQUIT, SIGTERM, SIGPIPE, SIGALRM,
	                                    SIGUSR1, SIGUSR2, SIGXCPU, SIGXFSZ, SIGPROF, SIGVTALRM};
	sigemptyset(&signals->awaited);
	for (int i = 0; i < LENGTH(interruptions); i++) {
		struct sigaction action;
		if (sigaction(interruptions[i], NULL, &action) == 0 && action.sa_handler == SIG_DFL)
			sigaddset(&signals->awaited, interruptions[i]);
	}
	struct sigaction on_child = {.sa_handler = do_nothing};
	sigemptyset(&on_child.sa_mask);
	sigaction(SIGCHLD, &on_child, NULL);
	sigaddset(&signals->awaited, SIGCHLD);
	sigprocmask(SIG_BLOCK, &signals->awaited, &signals->usual_mask);
}

void release_signals(const Signals *signals)
{
	sigprocmask(SIG_SETMASK, &signals->usual_mask, NULL);
	if (signals->interruption)
		raise(signals->interruption);
}

static int spawn_with(const Signals *signals, Words command, const posix_spawn_file_actions_t *actions, pid_t *child)
{
	posix_spawnattr_t attributes;
	int error = posix_spawnattr_init(&attributes);
	if (error)
		return error;
	posix_spawnattr_setsigmask(&attributes, &signals->usual_mask);
	posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSIGMASK);
	error = posix_spawnp(child, command.items[0], actions, &attributes, (char *const *)command.items, environ);
	posix_spawnattr_destroy(&attributes);
	return error;
}

int spawn_command(Arena *arena, const Signals *signals, Words command, const char *log, pid_t *child)
{
	posix_spawn_file_actions_t actions;
	int error = posix_spawn_file_actions_init(&actions);
	if (error)
		return error;
	if (log)
		posix_spawn_file_actions_addopen(&actions, STDERR_FILENO, log, O_WRONLY | O_CREAT | O_TRUNC, 0666);
	PUSH(arena, command, NULL);
	error = spawn_with(signals, command, &actions, child);
	posix_spawn_file_actions_destroy(&actions);
	return error;
}

int await_child(Signals *signals, pid_t child)
{
	int state = 0;
	do {
		int signal_number = SIGCHLD;
		sigwait(&signals->awaited, &signal_number);
		if (signal_number != SIGCHLD) {
			signals->interruption = signal_number;
			kill(child, signal_number);
		}
	} while (waitpid(child, &state, WNOHANG) == 0);
	return state;
}

const char *describe_ending(Arena *arena, int state)
{
	if (WIFSIGNALED(state))
		return arena_format(arena, "died of signal %d (%s)", WTERMSIG(state), strsignal(WTERMSIG(state)));
	return arena_format(arena, "failed with status %d", WEXITSTATUS(state));
}
