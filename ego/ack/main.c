/* ego-ack: ack with link-time optimization. Compiling appends a module's EM to its object; linking optimizes all that
 * EM at once. A second process does the work, so that the first is left to clear up, however the second ends. */
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include "ego/ack/compile.h"
#include "ego/ack/measure.h"
#include "share/base/location.h"
#include "share/em/syntax.h"

typedef enum Task { TASK_COMPILE, TASK_LINK, TASK_PASS_ON } Task;

/* em22 and its kin are interpreted, and have neither objects nor a linker of objects. */
static bool is_interpreted(const char *platform)
{
	return platform && has_prefix(platform, "em") && is_digit(platform[2]);
}

/* Several files can go into one object only by way of ego. With no -o, ack passes over what is for the linker. */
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
	FOR_EACH (const char *, operand, arguments->operands) {
		compiles = compiles && can_compile(job, operand);
		links = links && role_of_file(operand) != ROLE_IMAGE;
	}
	if (!arguments->operands.count || is_interpreted(job->platform) || (!compiles && !links))
		return TASK_PASS_ON;
	return compiles ? TASK_COMPILE : TASK_LINK;
}

/* ack does it all, with ego as its optimizer. */
static void pass_on(Job *job)
{
	Arena *arena = job->arena;
	const Arguments *arguments = &job->arguments;
	Settings settings = arguments->settings;
	settings.level = NONE;
	Words for_ego = ego_options(job, &settings);
	Words command = ack_command(job);
	PUSH(arena, command, replace_pass(job, "ego", path_of_ego(job)));
	FOR_EACH (const char *, option, for_ego)
		add_option(arena, &command, "-EGO", option);
	if (arguments->settings.level != NONE)
		PUSH(arena, command, arena_format(arena, "-O%d", arguments->settings.level));
	if (arguments->report)
		add_option(arena, &command, *arguments->report ? "-EGO--report=" : "-EGO--report", arguments->report);
	add_word_if(arena, &command, settings.options.is_whole && !arguments->stop_suffix, "-a");
	add_option(arena, &command, "-", arguments->run_time);
	add_option(arena, &command, "-c", arguments->stop_suffix);
	if (arguments->output) {
		PUSH(arena, command, "-o");
		PUSH(arena, command, arguments->output);
	}
	add_words(arena, &command, arguments->operands);
	run_command(job, command);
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
static void link_program(Link *link)
{
	Job *job = link->job;
	const char *log = job->arguments.report ? fresh_path(job, "remarks", ".log") : NULL;
	link->settings.options.explains |= log != NULL;
	Linked linked = optimize_and_link(link, log);
	Report report = measure_link(link, &linked);
	if (log)
		finish_report(job, &report, linked.executable, log);
	check_memory(job->arena, &report);
	if (warns(job))
		check_stack(job->arena, &report);
	deliver(job, linked.executable, link->output);
}

/* A link that names no platform leaves it to its objects. */
static _Noreturn void do_job(Job *job)
{
	setenv("TMPDIR", job->folder, true);
	if (job->arguments.platform || getenv("ACKM") || choose_task(job) != TASK_LINK)
		settle_platform(job, job->arguments.platform);
	Task task = choose_task(job);
	if (task == TASK_COMPILE) {
		compile_operands(job);
	} else if (task == TASK_PASS_ON) {
		pass_on(job);
	} else {
		Link link = plan_link(job);
		if (job->arguments.bisect)
			bisect(&link);
		else
			link_program(&link);
	}
	exit(job->status);
}

static int supervise(Job *job)
{
	pid_t worker = fork();
	if (worker == 0)
		do_job(job);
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
	if (answer_probe(&arena, argc, argv))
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
