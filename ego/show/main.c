/* ego-show: prints the four files that pass between phases, or draws them for Graphviz. */
#include "ego/show/show.h"
#include "share/base/location.h"
#include "share/base/whole_file.h"
#include "share/pass/options.h"

static const Help help = {
        .name = "ego-show (ego)",
        .usage = "Usage: ego-show [options] PREFIX|FILE\n"
                 "Prints PREFIX.text, PREFIX.procs, PREFIX.objects and PREFIX.flow, as a phase of ego wrote them.\n"
                 "FILE is any one of those, or a file of EM, which is shown as IC and CF leave it.\n"
                 "With none of the first six options, it prints all but --em.\n",
        .options =
                "  --tables           objects with their data, procedures, and each one's variables and frame\n"
                "  --effects          what each procedure may read, write, call and do\n"
                "  --flow             edges, dominators and post-dominators; loops with their firm and strong blocks\n"
                "  --live             the variables that are live at the start and the end of each block\n"
                "  --code             the code, as statements\n"
                "  --em               the code, as the EM that it would become\n"
                "  --procedure NAME   only this procedure\n"
                "  --dot              draw for Graphviz: flow graphs with loops as clusters, and the call graph\n"
                "  --dot-calls        draw only the call graph\n",
        .examples = "Examples: ego-show --code --procedure main kept/03-cs\n"
                    "          ego-show --dot kept/03-cs | dot -Tsvg > cs.svg\n"};

static const struct {
	const char *flag;
	Part part;
} part_flags[] = {{"--tables", PART_TABLES}, {"--effects", PART_EFFECTS}, {"--flow", PART_FLOW},
                  {"--live", PART_LIVE},     {"--code", PART_CODE},       {"--em", PART_EM}};

typedef struct Request {
	const char *prefix;
	const char *procedure;
	unsigned parts;
	bool draws;
	bool draws_calls;
} Request;

static bool take_part(CommandLine *line, Request *request)
{
	for (int i = 0; i < LENGTH(part_flags); i++)
		if (take_flag(line, part_flags[i].flag)) {
			request->parts |= part_flags[i].part;
			return true;
		}
	return false;
}

static Request read_command_line(CommandLine *line)
{
	Request request = {0};
	while (find_option(line, &help))
		if (!take_part(line, &request) && !take_text(line, "--procedure", &request.procedure) &&
		    !take_switch(line, "--dot", &request.draws) &&
		    !take_switch(line, "--dot-calls", &request.draws_calls))
			refuse_option(line, &help);
	if (!line->operands.count)
		fail_usage("expected the prefix of the four files, or a file of EM");
	if (line->operands.count > 1)
		fail_usage("'%s' is one prefix too many", line->operands.items[1]);
	request.prefix = checked_prefix(line->operands.items[0]);
	if (!request.parts)
		request.parts = PART_TABLES | PART_EFFECTS | PART_FLOW | PART_LIVE | PART_CODE;
	return request;
}

bool is_shown(const View *view, const Procedure *procedure)
{
	return procedure->form != BODY_NONE && (!view->only || strcmp(procedure->name, view->only) == 0);
}

static void require_procedure(const View *view, const char *prefix)
{
	Buffer names = {.arena = view->scratch};
	FOR_EACH (const Procedure *, procedure, view->program->procedures) {
		if (is_shown(view, procedure))
			return;
		if (procedure->form != BODY_NONE)
			buffer_print(&names, " %s", procedure->name);
	}
	fail("%s: no procedure '%s' has a body there; these have:%s", prefix, view->only,
	     names.length ? buffer_text(&names) : " none");
}

/* Which operators trap, and so what a procedure may do, depends on the machine. */
static void settle_machine(Program *program, const char *bin)
{
	Arena *arena = &program->arena;
	if (program->machine.name)
		return;
	const char *tables = arena_format(arena, "%s/../share/ego", bin);
	choose_default_machine(arena, &program->machine, program->word_size, program->pointer_size, tables);
}

int main(int argc, char **argv)
{
	Program program = {0};
	Arena scratch = {0};
	Buffer out = {0};
	set_program_name("ego-show");
	Request request = read_command_line(&(CommandLine){&program.arena, argc, argv, .next = 1});
	const char *bin = executable_folder(&program.arena, argv[0]);
	load_operand(&program, &scratch, request.prefix, bin);

	View view = {&program, NULL, request.parts, request.procedure, &out, &scratch};
	if (view.only)
		require_procedure(&view, request.prefix);
	if (program.is_lifted) {
		settle_machine(&program, bin);
		view.effects = analyse_effects(&program, FLOW_FOR_CALLS, &program.arena);
	}
	if (!request.draws && !request.draws_calls)
		show_listing(&view);
	else if (program.is_lifted)
		draw(&view, request.draws, request.draws_calls || !view.only);
	else
		fail("%s: the program has no flow graphs yet; run cf before drawing it", request.prefix);

	write_file("-", &out);
	buffer_free(&out);
	arena_free(&scratch);
	arena_free(&program.arena);
	return STATUS_DONE;
}
