#include "ego/ack/job.h"

#include <errno.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include "share/base/integer.h"
#include "share/base/whole_file.h"

const char *fresh_path(Job *job, const char *stem, const char *suffix)
{
	const char *name = arena_format(job->arena, "%s%s", stem, suffix);
	int number = (int)larger(name_get(&job->uses_of_name, name), 0) + 1;
	name_put(job->arena, &job->uses_of_name, name, number);
	const char *folder = arena_format(job->arena, "%s/%d", job->folder, number);
	if (number > job->folder_count) {
		make_folder(job->arena, folder);
		job->folder_count = number;
	}
	return arena_format(job->arena, "%s/%s", folder, name);
}

static const char *path_of_ack(Arena *arena)
{
	const char *home = getenv("ACKDIR");
	const char *path = home && *home ? arena_format(arena, "%s/bin/ack", home) : NULL;
	return path && access(path, X_OK) == 0 ? path : "ack";
}

int try_command(Job *job, Words command, const char *log)
{
	if (job->arguments.is_verbose)
		print_command("", command);
	pid_t child = 0;
	int error = spawn_command(job->arena, &job->signals, command, log, &child);
	if (error == ENOENT && strcmp(command.items[0], "ack") == 0)
		fail("ack: not found in $ACKDIR/bin or in the PATH; install the Amsterdam Compiler Kit, or set ACKDIR");
	if (error)
		fail("%s: cannot run it: %s", command.items[0], strerror(error));
	int state = await_child(&job->signals, child);
	if (job->signals.interruption)
		exit(STATUS_FAULT);
	return state;
}

static bool run_logged(Job *job, Words command, const char *log)
{
	int state = try_command(job, command, log);
	if (log && state != 0)
		fputs((const char *)read_file(job->arena, log).bytes, stderr);
	if (!WIFEXITED(state))
		fprintf(stderr, "ego-ack: %s %s\n", command.items[0], describe_ending(job->arena, state));
	if (job->status == STATUS_DONE)
		job->status = WIFEXITED(state) ? WEXITSTATUS(state) : STATUS_FAULT;
	return state == 0;
}

void stop_if_failed(const Job *job)
{
	if (job->status != STATUS_DONE)
		exit(job->status);
}

bool run_command(Job *job, Words command)
{
	bool has_succeeded = run_logged(job, command, NULL);
	if (!job->arguments.goes_on)
		stop_if_failed(job);
	return has_succeeded;
}

void run_or_stop(Job *job, Words command, const char *log)
{
	run_logged(job, command, log);
	stop_if_failed(job);
}

Words ack_command(Job *job)
{
	Words command = {0};
	PUSH(job->arena, command, path_of_ack(job->arena));
	add_option(job->arena, &command, "-m", job->platform);
	add_words(job->arena, &command, job->arguments.ack_flags);
	return command;
}

Words ack_step(Job *job, const char *suffix, const char *input, const char *output)
{
	Words command = ack_command(job);
	const char *files[] = {"-o", output, input};
	add_option(job->arena, &command, "-c", suffix);
	add_words(job->arena, &command, WORDS(files));
	return command;
}

/* ack expands {NAME} in a program's path. */
const char *replace_pass(Job *job, const char *pass, const char *program)
{
	Buffer flag = {.arena = job->arena};
	buffer_print(&flag, "-R%s=", pass);
	for (; *program; program++) {
		if (strchr("\\{}", *program))
			buffer_put_byte(&flag, '\\');
		buffer_put_byte(&flag, (uint8_t)*program);
	}
	return buffer_text(&flag);
}

const char *folder_of_tables(const Job *job)
{
	return arena_format(job->arena, "%s/../share/ego", job->bin);
}

const char *path_of_ego(Job *job)
{
	return job->arguments.ego ? job->arguments.ego : arena_format(job->arena, "%s/ego", job->bin);
}

Words ego_options(Job *job, const Settings *settings)
{
	Arena *arena = job->arena;
	const MachineChoice *machine = &job->arguments.settings.options.machine;
	const Options *options = &settings->options;
	Words words = {0};
	add_option(arena, &words, "-m", machine->name ? machine->name : job->machine);
	FOR_EACH (const char *, file, machine->files)
		add_option(arena, &words, "-M", file);
	add_words(arena, &words, spell_settings(arena, settings));
	add_word_if(arena, &words, options->limit != NONE, arena_format(arena, "--limit=%" PRId64, options->limit));
	add_word_if(arena, &words, options->explains, "--explain");
	add_word_if(arena, &words, options->reports, "-Q");
	add_word_if(arena, &words, options->verifies, "--verify");
	add_word_if(arena, &words, options->is_quiet, "-w");
	add_words(arena, &words, job->arguments.ego_flags);
	return words;
}

Words ego_command(Job *job, const Settings *settings, const char *output)
{
	Words command = {0};
	PUSH(job->arena, command, path_of_ego(job));
	add_words(job->arena, &command, ego_options(job, settings));
	PUSH(job->arena, command, "-o");
	PUSH(job->arena, command, output);
	return command;
}

void deliver(Job *job, const char *path, const char *output)
{
	const mode_t permissions = S_IRWXU | S_IRWXG | S_IRWXO;
	Buffer file = read_file(job->arena, path);
	output = plain_path(job->arena, output);
	write_file(output, &file);
	struct stat made;
	struct stat written;
	if (stat(path, &made) == 0 && stat(output, &written) == 0 && S_ISREG(written.st_mode))
		chmod(output, (written.st_mode & permissions) | (made.st_mode & (S_IXUSR | S_IXGRP | S_IXOTH)));
}
