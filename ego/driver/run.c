/* The phases run one after another, in a folder of their own. */
#include <stdio.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "ego/driver/driver.h"
#include "ego/report/report.h"
#include "share/base/whole_file.h"
#include "share/ir/files.h"
#include "share/pass/remarks.h"

typedef struct Run {
	Arena *arena;
	const Request *request;
	const char *folder;
	Signals signals;
	RemarkLog remarks; /* for the report */
	Program *program;  /* likewise, as CA gets it */
} Run;

static void remove_files(Run *run, int step)
{
	const char *prefix = prefix_of_step(run->arena, run->request, run->folder, step);
	for (int kind = 0; kind < FILE_COUNT; kind++)
		unlink(file_path(run->arena, prefix, (FileKind)kind));
}

static void report_fault(const Run *run, int step, Words command, int state)
{
	const Request *request = run->request;
	fprintf(stderr, "ego: phase %d, %s, %s. This command repeats it:\n", step + 1, request->phases.items[step],
	        describe_ending(run->arena, state));
	print_command("  ", request->keeps ? command : request->command);
	if (!request->keeps)
		fprintf(stderr, "Add -t to keep the files that the phase was given; under ack, -t -EGO-t.\n");
}

static void take_remarks(Run *run, const char *log)
{
	RemarkLog own = {0};
	if (access(log, F_OK) == 0)
		add_to_remark_log(run->arena, &own, log);
	unlink(log);
	replay_remark_log(&own, run->request->options.explains);
	for (int i = 0; i < own.remarks.count; i++)
		PUSH(run->arena, run->remarks.remarks, own.remarks.items[i]);
}

static void report_estimates(const Run *run)
{
	const Request *request = run->request;
	const Program *program = run->program;
	bool is_small = program->pointer_size == 2;
	Report report = {.title = strcmp(request->output, "-") == 0 ? "The module" : request->output,
	                 .platform = program->machine.name,
	                 .goal = program->goal,
	                 .address_space = is_small ? UINT16_MAX + 1 : 0,
	                 .remarks = run->remarks};
	estimate_items(run->arena, &report, program);
	estimate_stack(run->arena, &report, program);
	write_report(run->arena, &report, request->report);
}

/* A phase that refuses its input has said why. */
static int run_step(Run *run, int step)
{
	Words command = command_of_step(run->arena, run->request, run->folder, step);
	if (run->request->is_verbose)
		print_command("", command);
	pid_t child = 0;
	const char *log = run->request->report ? arena_format(run->arena, "%s/remarks", run->folder) : NULL;
	int error = spawn_command(run->arena, &run->signals, command, log, &child);
	if (error) {
		fprintf(stderr, "ego: %s: cannot run this phase: %s\n", command.items[0], strerror(error));
		return STATUS_FAULT;
	}
	int state = await_child(&run->signals, child);
	if (log)
		take_remarks(run, log);
	if (WIFSIGNALED(state) && step == run->request->phases.count - 1)
		remove_unfinished_file(run->request->output, child);
	if (run->signals.interruption)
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
		print_command("", WORDS(words));
	}
	if (request->options.reports)
		print_report_heading();
}

int run_phases(Arena *arena, const Request *request)
{
	Program program = {0};
	Run run = {.arena = arena, .request = request, .program = &program};
	hold_signals(&run.signals);
	if (request->keep_folder)
		make_folder(arena, request->keep_folder);
	run.folder = request->keep_folder ? request->keep_folder : make_temporary_folder(arena);
	announce(&run);

	int status = STATUS_DONE;
	for (int step = 0; status == STATUS_DONE && step < request->phases.count; step++) {
		status = run_step(&run, step);
		if (request->report && status == STATUS_DONE && step == request->phases.count - 1)
			load_program(&program, prefix_of_step(arena, request, run.folder, step - 1));
		if (step > 0 && !request->keeps)
			remove_files(&run, step - 1);
	}

	if (!request->keeps)
		remove_folder(arena, run.folder);
	release_signals(&run.signals);
	if (request->report && status == STATUS_DONE)
		report_estimates(&run);
	arena_free(&program.arena);
	return status;
}
