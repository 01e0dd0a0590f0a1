/* ego-ack: ack with link-time optimization. Compiling appends a module's EM to its object; linking optimizes all that
 * EM at once. A second process does the work, so that the first is left to clear up, however the second ends. */
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include "ego/ack/bisect.h"
#include "ego/ack/compile.h"
#include "ego/ack/measure.h"
#include "share/base/location.h"
#include "share/em/syntax.h"

typedef enum Task { TASK_COMPILE, TASK_LINK, TASK_PASS_ON } Task;

/* em22 and its kin are interpreted, and have neither objects nor a linker of objects. */
static bool is_interpreted(const char *platform)
{
	return platform && strncmp(platform, "em", 2) == 0 && is_digit(platform[2]);
}

static bool can_compile(const Job *job, const char *operand)
{
	FileRole role = role_of_file(operand);
	if (job->arguments.output && job->arguments.operands.count > 1)
		return is_optimized(job, operand);
	return role < ROLE_EM_ARCHIVE || (role == ROLE_FOR_LINKER && !job->arguments.output);
}

static Task choose_task(const Job *job)
{
	const Arguments *arguments = &job->arguments;
	const char *stop = arguments->stop_suffix;
	bool compiles = stop && (!*stop || strcmp(stop, ".o") == 0);
	bool links = !stop || strcmp(stop, ".out") == 0;
	for (int i = 0; i < arguments->operands.count; i++) {
		compiles = compiles && can_compile(job, arguments->operands.items[i]);
		links = links && role_of_file(arguments->operands.items[i]) != ROLE_IMAGE;
	}
	if (!arguments->operands.count || is_interpreted(job->platform) || (!compiles && !links))
		return TASK_PASS_ON;
	return compiles ? TASK_COMPILE : TASK_LINK;
}

/* ack does it all, with ego as its optimizer. */
static int pass_on(Job *job)
{
	Arena *arena = job->arena;
	const Arguments *arguments = &job->arguments;
	Settings settings = arguments->settings;
	settings.level = NONE;
	Words for_ego = ego_options(job, &settings);
	Words command = ack_command(job);
	PUSH(arena, command, replace_pass(job, "ego", path_of_ego(job)));
	for (int i = 0; i < for_ego.count; i++)
		PUSH(arena, command, arena_format(arena, "-EGO%s", for_ego.items[i]));
	if (arguments->settings.level != NONE)
		PUSH(arena, command, arena_format(arena, "-O%d", arguments->settings.level));
	if (arguments->report)
		PUSH(arena, command,
		     arena_format(arena, "-EGO--report%s%s", *arguments->report ? "=" : "", arguments->report));
	if (settings.options.is_whole && !arguments->stop_suffix)
		PUSH(arena, command, "-a");
	if (arguments->run_time)
		PUSH(arena, command, arena_format(arena, "-%s", arguments->run_time));
	if (arguments->stop_suffix)
		PUSH(arena, command, arena_format(arena, "-c%s", arguments->stop_suffix));
	if (arguments->output) {
		PUSH(arena, command, "-o");
		PUSH(arena, command, arguments->output);
	}
	add_words(arena, &command, arguments->operands);
	return run_command(job, command);
}

static void finish_report(Job *job, Report *report, const char *file, const char *log)
{
	struct stat status;
	if (stat(file, &status) == 0)
		report->file_bytes = status.st_size;
	if (access(log, F_OK) == 0)
		add_to_remark_log(job->arena, &report->remarks, log);
	replay_remark_log(&report->remarks, job->arguments.settings.options.explains);
	write_report(job->arena, report, job->arguments.report);
}

/* A program that does not fit is reported on all the same, as that is when a report is needed most. */
static int link_program(Job *job)
{
	Link link = plan_link(job);
	if (job->arguments.bisect)
		return bisect(&link);
	const char *log = job->arguments.report ? fresh_path(job, "remarks", ".log") : NULL;
	link.settings.options.explains |= log != NULL;
	Linked linked = optimize_and_link(&link, log);
	make_executable(&link, &linked);
	Report report = measure_link(&link, &linked);
	if (log)
		finish_report(job, &report, linked.executable, log);
	check_memory(job->arena, &report);
	if (warns(job))
		check_stack(job->arena, &report);
	deliver(job, linked.executable, link.output);
	return STATUS_DONE;
}

static int do_job(Job *job)
{
	setenv("TMPDIR", job->folder, true);
	if (job->arguments.platform || getenv("ACKM") || choose_task(job) != TASK_LINK)
		settle_platform(job, job->arguments.platform);
	switch (choose_task(job)) {
	case TASK_COMPILE:
		return compile_operands(job);
	case TASK_LINK:
		return link_program(job);
	default:
		return pass_on(job);
	}
}

static int supervise(Job *job)
{
	pid_t worker = fork();
	if (worker == 0)
		exit(do_job(job));
	if (worker < 0) {
		fprintf(stderr, "ego-ack: cannot start a process: %s\n", strerror(errno));
		return STATUS_FAULT;
	}
	int state = await_child(&job->signals, worker);
	return WIFEXITED(state) ? WEXITSTATUS(state) : STATUS_FAULT;
}

static void open_folder(Job *job)
{
	const Arguments *arguments = &job->arguments;
	if (arguments->keep_folder) {
		job->folder = plain_path(job->arena, arguments->keep_folder);
		make_folder(job->arena, job->folder);
		return;
	}
	job->folder = make_temporary_folder(job->arena);
	if (arguments->keeps)
		fprintf(stderr, "ego-ack: the files are kept in %s\n", job->folder);
}

int main(int argc, char **argv)
{
	Arena arena = {0};
	set_program_name("ego-ack");
	if (answer_probe(argc, argv))
		return STATUS_DONE;
	Job job = {.arena = &arena, .arguments = read_arguments(&(CommandLine){&arena, argc, argv, .next = 1})};
	job.bin = executable_folder(&arena, argv[0]);
	refuse_to_overwrite(job.arguments.output, job.arguments.operands);
	refuse_to_overwrite(job.arguments.report, job.arguments.operands);

	hold_signals(&job.signals);
	open_folder(&job);
	int status = supervise(&job);
	if (!job.arguments.keeps)
		remove_folder(&arena, job.folder);
	release_signals(&job.signals);
	arena_free(&arena);
	return status;
}
