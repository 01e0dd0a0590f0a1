/* The phases run one after another, in a folder of their own. Signals that would end the driver are blocked and waited
 * for instead, so that it always gets to stop the phase and remove the folder before it dies of them. */
#include <dirent.h>
#include <errno.h>
#include <signal.h>
#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include "ego/driver/driver.h"
#include "share/ir/files.h"
#include "share/pass/remarks.h"

extern char **environ;

typedef struct Run {
	Arena *arena;
	const Request *request;
	const char *folder;
	sigset_t awaited;
	sigset_t usual_mask;
	int interruption; /* the signal that ended the run, or 0 */
} Run;

/* With no handler, a system may discard SIGCHLD even while it is blocked. */
static void do_nothing(int signal_number)
{
	(void)signal_number;
}

static void block_signals(Run *run)
{
	static const int interruptions[] = {SIGHUP,  SIGINT,  SIGQUIT, SIGTERM, SIGPIPE, SIGALRM,
	                                    SIGUSR1, SIGUSR2, SIGXCPU, SIGXFSZ, SIGPROF, SIGVTALRM};
	sigemptyset(&run->awaited);
	for (int i = 0; i < LENGTH(interruptions); i++) {
		struct sigaction action;
		if (sigaction(interruptions[i], NULL, &action) == 0 && action.sa_handler == SIG_DFL)
			sigaddset(&run->awaited, interruptions[i]);
	}
	struct sigaction on_child = {.sa_handler = do_nothing};
	sigemptyset(&on_child.sa_mask);
	sigaction(SIGCHLD, &on_child, NULL);
	sigaddset(&run->awaited, SIGCHLD);
	sigprocmask(SIG_BLOCK, &run->awaited, &run->usual_mask);
}

static const char *make_kept_folder(Arena *arena, const char *folder)
{
	char *path = arena_format(arena, "%s/", folder);
	for (char *slash = strchr(path + 1, '/'); slash; slash = strchr(slash + 1, '/')) {
		struct stat status;
		*slash = '\0';
		int error = mkdir(path, 0777) == 0 ? 0 : errno;
		if (error && (stat(path, &status) != 0 || !S_ISDIR(status.st_mode)))
			fail("%s: cannot make this folder: %s", path, strerror(error));
		*slash = '/';
	}
	return folder;
}

static const char *make_temporary_folder(Arena *arena)
{
	const char *parent = getenv("TMPDIR");
	if (!parent || !*parent)
		parent = "/tmp";
	char *folder = arena_format(arena, "%s%s/ego-XXXXXX", *parent == '-' ? "./" : "", parent);
	if (!mkdtemp(folder))
		fail("%s: cannot make a temporary folder there (TMPDIR names another place): %s", parent,
		     strerror(errno));
	return folder;
}

static void remove_files(Run *run, int step)
{
	const char *prefix = prefix_of_step(run->arena, run->request, run->folder, step);
	for (int kind = 0; kind < FILE_COUNT; kind++)
		unlink(file_path(run->arena, prefix, (FileKind)kind));
}

/* A phase that was killed may have left any part of its files. */
static void remove_folder(Run *run)
{
	DIR *folder = opendir(run->folder);
	for (const struct dirent *entry; folder && (entry = readdir(folder));)
		if (strcmp(entry->d_name, ".") != 0 && strcmp(entry->d_name, "..") != 0)
			unlink(arena_format(run->arena, "%s/%s", run->folder, entry->d_name));
	if (folder)
		closedir(folder);
	rmdir(run->folder);
}

/* Returns 0 or an errno. */
static int spawn(Run *run, Words command, pid_t *child)
{
	PUSH(run->arena, command, NULL);
	posix_spawnattr_t attributes;
	int error = posix_spawnattr_init(&attributes);
	if (error)
		return error;
	posix_spawnattr_setsigmask(&attributes, &run->usual_mask);
	posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSIGMASK);
	error = posix_spawn(child, command.items[0], NULL, &attributes, (char *const *)command.items, environ);
	posix_spawnattr_destroy(&attributes);
	return error;
}

/* Returns the child's state, as waitpid gives it. An interruption is passed on to the child. */
static int await(Run *run, pid_t child)
{
	int state = 0;
	do {
		int signal_number = SIGCHLD;
		sigwait(&run->awaited, &signal_number);
		if (signal_number != SIGCHLD) {
			run->interruption = signal_number;
			kill(child, signal_number);
		}
	} while (waitpid(child, &state, WNOHANG) == 0);
	return state;
}

static void report_fault(const Run *run, int step, Words command, int state)
{
	const Request *request = run->request;
	fprintf(stderr, "ego: phase %d, %s, ", step + 1, request->phases.items[step]);
	if (WIFSIGNALED(state))
		fprintf(stderr, "died of signal %d (%s)", WTERMSIG(state), strsignal(WTERMSIG(state)));
	else
		fprintf(stderr, "failed with status %d", WEXITSTATUS(state));
	fprintf(stderr, ". This command repeats it:\n");
	print_command("  ", request->keeps ? command : request->command);
	if (!request->keeps)
		fprintf(stderr, "Add -t to keep the files that the phase was given; under ack, -t -EGO-t.\n");
}

/* A phase that refuses its input has said why. */
static int run_step(Run *run, int step)
{
	Words command = command_of_step(run->arena, run->request, run->folder, step);
	if (run->request->is_verbose)
		print_command("", command);
	pid_t child = 0;
	int error = spawn(run, command, &child);
	if (error) {
		fprintf(stderr, "ego: %s: cannot run this phase: %s\n", command.items[0], strerror(error));
		return STATUS_FAULT;
	}
	int state = await(run, child);
	if (WIFSIGNALED(state) && step == run->request->phases.count - 1)
		remove_unfinished_file(run->request->output, child);
	if (run->interruption)
		return STATUS_FAULT;
	if (WIFEXITED(state) && WEXITSTATUS(state) < STATUS_FAULT)
		return WEXITSTATUS(state);
	report_fault(run, step, command, state);
	return STATUS_FAULT;
}

/* With -v, all that is printed can be run as a script, also once the temporary folder has gone. */
static void announce(const Run *run)
{
	const Request *request = run->request;
	if (request->keeps && !request->keep_folder)
		fprintf(stderr, "%s the files are kept in %s\n", request->is_verbose ? "#" : "ego:", run->folder);
	if (request->is_verbose && !request->keeps) {
		const char *words[] = {"mkdir", "-p", run->folder};
		print_command("", (Words){words, LENGTH(words), LENGTH(words)});
	}
	if (request->options.reports)
		print_report_heading();
}

int run_phases(Arena *arena, const Request *request)
{
	Run run = {.arena = arena, .request = request};
	block_signals(&run);
	run.folder =
	        request->keep_folder ? make_kept_folder(arena, request->keep_folder) : make_temporary_folder(arena);
	announce(&run);

	int status = STATUS_DONE;
	for (int step = 0; status == STATUS_DONE && step < request->phases.count; step++) {
		status = run_step(&run, step);
		if (step > 0 && !request->keeps)
			remove_files(&run, step - 1);
	}

	if (!request->keeps)
		remove_folder(&run);
	sigprocmask(SIG_SETMASK, &run.usual_mask, NULL);
	if (run.interruption)
		raise(run.interruption);
	return status;
}
