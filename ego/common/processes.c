#include "ego/common/processes.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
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

bool has_word_in(Words words, const char *word)
{
	for (int i = 0; i < words.count; i++)
		if (strcmp(words.items[i], word) == 0)
			return true;
	return false;
}

void add_word_once(Arena *arena, Words *words, const char *word)
{
	if (!has_word_in(*words, word))
		PUSH(arena, *words, word);
}

void add_words(Arena *arena, Words *command, Words more)
{
	for (int i = 0; i < more.count; i++)
		PUSH(arena, *command, more.items[i]);
}

static void put_quoted(Buffer *out, const char *word)
{
	static const char harmless[] = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-+=.,/:@";
	if (*word && !word[strspn(word, harmless)]) {
		buffer_put_string(out, word);
		return;
	}
	buffer_put_byte(out, '\'');
	for (; *word; word++)
		if (*word == '\'')
			buffer_put_string(out, "'\\''");
		else
			buffer_put_byte(out, (uint8_t)*word);
	buffer_put_byte(out, '\'');
}

void print_command(const char *indentation, Words command)
{
	Buffer line = {0};
	for (int i = 0; i < command.count; i++) {
		buffer_put_string(&line, i ? " " : indentation);
		put_quoted(&line, command.items[i]);
	}
	fprintf(stderr, "%s\n", buffer_text(&line));
	buffer_free(&line);
}

const char *plain_path(Arena *arena, const char *path)
{
	return path[0] == '-' ? arena_format(arena, "./%s", path) : path;
}

const char *without_folder(const char *path)
{
	return strrchr(path, '/') ? strrchr(path, '/') + 1 : path;
}

bool are_one_file(const char *first, const char *second)
{
	struct stat one;
	struct stat other;
	return stat(first, &one) == 0 && stat(second, &other) == 0 && one.st_dev == other.st_dev &&
	       one.st_ino == other.st_ino;
}

void refuse_to_overwrite(const char *output, Words inputs)
{
	struct stat status;
	if (!output || stat(output, &status) != 0 || !S_ISREG(status.st_mode))
		return;
	for (int i = 0; i < inputs.count; i++)
		if (are_one_file(output, inputs.items[i]))
			fail_usage("%s: the output would overwrite this input", inputs.items[i]);
}

void make_folder(Arena *arena, const char *folder)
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
}

const char *make_temporary_folder(Arena *arena)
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

static void empty_folder(Arena *arena, const char *folder)
{
	DIR *entries = opendir(folder);
	for (const struct dirent *entry; entries && (entry = readdir(entries));) {
		if (strcmp(entry->d_name, ".") == 0 || strcmp(entry->d_name, "..") == 0)
			continue;
		const char *path = arena_format(arena, "%s/%s", folder, entry->d_name);
		struct stat status;
		if (lstat(path, &status) == 0 && S_ISDIR(status.st_mode))
			remove_folder(arena, path);
		else
			unlink(path);
	}
	if (entries)
		closedir(entries);
}

/* A pass that outlives an interrupted ack may make one more file while the folder is being emptied. */
void remove_folder(Arena *arena, const char *folder)
{
	enum { TRIES = 5 };
	for (int i = 0; i < TRIES; i++) {
		empty_folder(arena, folder);
		if (rmdir(folder) == 0)
			return;
	}
}
