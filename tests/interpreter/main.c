/* An interpreter of EM, the tests' oracle. It follows EM's definition and shares no arithmetic with the optimizer. */
#include <stdio.h>

#include "share/base/location.h"
#include "share/base/whole_file.h"
#include "share/pass/options.h"
#include "tests/interpreter/run.h"

enum { STATUS_TRAP = 70, STATUS_HARDWARE_FAULT, STATUS_COMPLAINT, STATUS_TIMEOUT };

static const char HELP[] =
        "usage: interpreter [options] FILE...\n"
        "Links modules of EM, compact or text, and runs main, _m_a_i_n or __M2M_.\n"
        "\n"
        "  -m NAME, -MFILE  raise the traps that this machine does (default: as ego chooses)\n"
        "  --traps LIST     raise just these instead: overflow,divide,array,set,range or none\n"
        "  --go-on          where the table says \"unknown\", go on instead of trapping\n"
        "  --big-endian     keep the most significant byte first\n"
        "  --registers      keep slots with a register message out of the frame, as a back end does\n"
        "  --supply-data    give zeroed memory to external data that no module defines\n"
        "  --steps N        stop after N instructions\n"
        "  --summary        end the output with how the run ended and the count of instructions\n"
        "  --no-count       leave that count out, so that two runs can be compared whole\n"
        "\n"
        "The exit status is the program's, or 70 for a trap, 71 for a fault, 72 for a complaint and 73 when the\n"
        "steps run out. With --summary, an exit, a trap and a fault all give 0.\n"
        "\n"
        "example: interpreter -m i386 --summary main.m util.e\n";

typedef struct Request {
	Options common;
	LinkOptions link;
	const char *traps;
	bool goes_on;
	bool summarizes;
	bool omits_count;
	int64_t step_limit;
	Modules modules;
} Request;

static void take_module(CommandLine *line, Request *request)
{
	const char *path = line->words[line->next++];
	if (path[0] == '-' && path[1] != '\0')
		fail_usage("no such option: %s", path);
	Buffer file = read_file(NULL, path);
	const uint8_t *bytes = arena_copy(line->arena, file.bytes, file.length + 1);
	size_t length = file.length;
	buffer_free(&file);
	PUSH(line->arena, request->modules, read_module(line->arena, path, bytes, length));
}

static void take_word(CommandLine *line, Request *request)
{
	if (take_flag(line, "--go-on"))
		request->goes_on = true;
	else if (take_flag(line, "--big-endian"))
		request->link.is_big_endian = true;
	else if (take_flag(line, "--registers"))
		request->link.uses_registers = true;
	else if (take_flag(line, "--supply-data"))
		request->link.supplies_data = true;
	else if (take_flag(line, "--summary"))
		request->summarizes = true;
	else if (take_flag(line, "--no-count"))
		request->omits_count = true;
	else if (!take_text(line, "--traps", &request->traps) && !take_number(line, "--steps", &request->step_limit) &&
	         !take_common_option(line, &request->common))
		take_module(line, request);
}

static Reaction choose_reaction(const Request *request, const char *name, Reaction in_table)
{
	if (request->traps)
		return strstr(request->traps, name) ? REACTION_TRAP : REACTION_NONE;
	if (in_table == REACTION_UNKNOWN)
		return request->goes_on ? REACTION_NONE : REACTION_TRAP;
	return in_table;
}

static Target choose_target(const Request *request, const Image *image, const char *command)
{
	const char *tables = arena_format(image->arena, "%s/../share/ego", executable_folder(image->arena, command));
	Machine machine = {0};

	if (!choose_machine(image->arena, &machine, &request->common.machine, tables))
		choose_default_machine(image->arena, &machine, image->word_size, image->pointer_size, tables);
	return (Target){
	        .on_overflow = choose_reaction(request, "overflow", machine.on_overflow),
	        .on_divide_by_zero = choose_reaction(request, "divide", machine.on_divide_by_zero),
	        .on_array_bound = choose_reaction(request, "array", machine.on_array_bound),
	        .on_set_bound = choose_reaction(request, "set", machine.on_set_bound),
	        .on_range = choose_reaction(request, "range", machine.on_range),
	        .may_return_with_junk = machine.may_return_with_junk,
	};
}

static int report(const Outcome *outcome, const Request *request)
{
	static const int statuses[] = {[ENDING_TRAP] = STATUS_TRAP,
	                               [ENDING_FAULT] = STATUS_HARDWARE_FAULT,
	                               [ENDING_COMPLAINT] = STATUS_COMPLAINT,
	                               [ENDING_TIMEOUT] = STATUS_TIMEOUT};
	if (request->summarizes)
		printf("-- %s\n", outcome->message);
	if (request->summarizes && !request->omits_count)
		printf("-- %lld steps\n", (long long)outcome->steps);
	if (fflush(stdout) != 0)
		fail("cannot write the output");
	if (request->summarizes)
		return statuses[outcome->ending] >= STATUS_COMPLAINT ? statuses[outcome->ending] : 0;
	if (outcome->ending == ENDING_EXIT)
		return outcome->status;
	fprintf(stderr, "interpreter: %s\n", outcome->message);
	return statuses[outcome->ending];
}

int main(int argc, char **argv)
{
	Arena arena = {0};
	CommandLine line = {.arena = &arena, .count = argc, .words = argv, .next = 1};
	Request request = {.common = default_options(), .step_limit = INT64_MAX};

	set_program_name("interpreter");
	while (line.next < line.count) {
		if (take_flag(&line, "--help"))
			return fputs(HELP, stdout) < 0;
		take_word(&line, &request);
	}
	if (request.modules.count == 0)
		fail_usage("no module to run");

	Image image = link_modules(&arena, &request.modules, request.link);
	Outcome outcome = run_program(image, choose_target(&request, &image, argv[0]), request.step_limit);
	free_image(&image);
	arena_free(&arena);
	return report(&outcome, &request);
}
