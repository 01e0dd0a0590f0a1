/* Intermediate code: reads modules and archives of EM, links them, and writes the first four files. */
#include "ic/ic.h"
#include "share/base/whole_file.h"
#include "share/pass/remarks.h"
#include "share/runtime/library_names.h"

typedef struct Request {
	Options options;
	Words inputs;
	const char *output;
	const char *tables;
} Request;

static Help help_of_ic(Arena *arena)
{
	return (Help){.name = "ic (ego)",
	              .usage = "Usage: ic [options] -o OUT FILE...\n"
	                       "A phase of ego: links compact EM, EM text and archives into one program. - is standard "
	                       "input.\n"
	                       "The four files remember the machine, the goal and -a for the phases that follow.\n",
	              .options = with_common_options(
	                      arena, "  -o OUT           write OUT.text, OUT.procs, OUT.objects and OUT.flow\n"
	                             "  --tables DIR     where the machines' tables are\n"),
	              .examples = "Example: ic -o a main.m util.m lib.ma\n"};
}

static Request read_command_line(CommandLine *line)
{
	Help help = help_of_ic(line->arena);
	Request request = {.options = default_options()};
	while (find_option(line, &help))
		if (!take_common_option(line, &request.options) && !take_text(line, "-o", &request.output) &&
		    !take_text(line, "--tables", &request.tables))
			refuse_option(line, &help);
	request.inputs = line->operands;
	if (!request.inputs.count || !request.output)
		fail_usage("expected %s", request.output ? "a file of EM" : "-o and the prefix of the output");
	request.output = checked_prefix(request.output);
	if (!request.tables)
		request.tables = tables_beside_phase(line->arena, line->words[0]);
	return request;
}

static Units read_units(Arena *arena, const Request *request)
{
	Units units = {0};
	for (int i = 0; i < request->inputs.count; i++) {
		Buffer file = read_file(arena, request->inputs.items[i]);
		add_units(arena, &units, input_name(request->inputs.items[i]), file.bytes, file.length);
	}
	return units;
}

/* B counts addresses in words, and aborts if its data lies at an odd one. Where the linker leaves that to the sizes
 * of the library routines that the code happens to need, any change could break a program that works. */
static void spare_b_program(Program *program)
{
	if (!program->machine.misaligns_data || !is_b_program(program))
		return;
	FOR_EACH (Procedure *, procedure, program->procedures)
		procedure->must_pass_through = true;
}

static void make_program(Program *program, const Request *request)
{
	Arena *arena = &program->arena;
	bool is_named = choose_machine(arena, &program->machine, &request->options.machine, request->tables);
	program->is_whole = request->options.is_whole;
	program->directives = request->options.directives;
	link_units(program, read_units(arena, request));
	if (!is_named)
		choose_default_machine(arena, &program->machine, program->word_size, program->pointer_size,
		                       request->tables);
	program->goal = request->options.goal;
	match_listed_names(program, !request->options.is_quiet);
	spare_b_program(program);
}

int main(int argc, char **argv)
{
	Program program = {0};
	Arena scratch = {0};
	Remarks remarks;
	set_program_name("ic");
	Request request = read_command_line(&(CommandLine){&program.arena, argc, argv, .next = 1});

	make_program(&program, &request);
	start_remarks(&remarks, "ic", &request.options, &program);
	save_output(&program, &request.options, request.output, &scratch);
	finish_remarks(&remarks, &program);

	arena_free(&scratch);
	arena_free(&program.arena);
	return STATUS_DONE;
}
