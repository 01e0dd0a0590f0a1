/* Finding the program that an operand stands for: the prefix of four files, any one of them, or a file of EM. */
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

#include "ego/common/processes.h"
#include "ego/show/show.h"
#include "share/ir/files.h"

/* Returns an exit status. A phase that refuses its input has said why. */
static int run_phase(Arena *arena, Signals *signals, Words command)
{
	pid_t child = 0;
	if (spawn_command(arena, signals, command, NULL, &child) != 0) {
		warning("%s: cannot run this phase; move bin, libexec and share together", command.items[0]);
		return STATUS_BAD_INPUT;
	}
	int state = await_child(signals, child);
	return WIFEXITED(state) && !signals->interruption ? WEXITSTATUS(state) : STATUS_FAULT;
}

/* The program as the first two phases leave it. */
static void load_em(Program *program, Arena *arena, const char *file, const char *bin)
{
	Signals signals = {0};
	hold_signals(&signals);
	const char *folder = make_temporary_folder(arena);
	const char *prefix = arena_format(arena, "%s/program", folder);
	const char *link[] = {arena_format(arena, "%s/../libexec/ego/ic", bin), "-o", prefix, plain_path(arena, file)};
	const char *lift[] = {arena_format(arena, "%s/../libexec/ego/cf", bin), prefix, prefix};
	int status = run_phase(arena, &signals, WORDS(link));
	if (status == STATUS_DONE)
		status = run_phase(arena, &signals, WORDS(lift));
	if (status == STATUS_DONE)
		load_program(program, prefix);
	remove_folder(arena, folder);
	release_signals(&signals);
	if (status != STATUS_DONE)
		exit(status);
}

/* NULL if the name does not end as one of the four files' names do. */
static const char *prefix_of_file(Arena *arena, const char *name)
{
	const char *dot = strrchr(name, '.');
	for (FileKind kind = 0; dot && kind < FILE_COUNT; kind++)
		if (strcmp(dot, file_path(arena, "", kind)) == 0)
			return arena_string(arena, name, (size_t)(dot - name));
	return NULL;
}

void load_operand(Program *program, Arena *scratch, const char *operand, const char *bin)
{
	bool is_prefix = access(file_path(scratch, operand, FILE_PROCS), F_OK) == 0;
	if (is_prefix || access(operand, F_OK) != 0)
		load_program(program, operand);
	else if (prefix_of_file(scratch, operand))
		load_program(program, prefix_of_file(scratch, operand));
	else
		load_em(program, scratch, operand, bin);
}
