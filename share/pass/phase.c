/* A phase's life: read the command line and the four files, find the effects, open the budget, optimize, write. */
#include "share/pass/phase.h"

#include <string.h>

#include "share/base/whole_file.h"
#include "share/cost/frame_use.h"
#include "share/ir/files.h"
#include "share/ir/verify.h"
#include "share/pass/analyses.h"
#include "share/pass/remarks.h"

typedef struct Request {
	Options options;
	const char *input;
	const char *output;
	const char *later_phase;
	bool wants_text;
} Request;

static Help help_of(const Phase *phase, Arena *arena)
{
	static const char output_options[] = "  -o FILE          write there, not to standard output\n"
	                                     "  --text           write EM as text\n";
	bool writes_em = phase->make_module != NULL;
	return (Help){
	        .name = arena_format(arena, "%s (ego)", phase->name),
	        .usage = arena_format(
	                arena,
	                "Usage: %s [options] IN%s\n"
	                "A phase of ego: %s.\n"
	                "A prefix such as IN names four files: IN.text, IN.procs, IN.objects and IN.flow.\n"
	                "They remember the machine, the goal and -a for the phases that follow.\n",
	                phase->name, writes_em ? "" : " OUT", phase->summary),
	        .options = with_common_options(arena, writes_em ? output_options
	                                                        : "  --before=PHASE   that phase will run later: "
	                                                          "UD and CS leave work for SR, IL and BO for RA\n"),
	        .examples =
	                arena_format(arena, "Example: %s %s\n", phase->name, writes_em ? "c > out.gk" : "-m i386 b c")};
}

static Request read_command_line(const Phase *phase, CommandLine *line)
{
	bool writes_em = phase->make_module != NULL;
	Help help = help_of(phase, line->arena);
	Request request = {.options = default_options(), .output = "-", .later_phase = ""};
	while (find_option(line, &help))
		if (writes_em && take_flag(line, "--text"))
			request.wants_text = true;
		else if (!take_common_option(line, &request.options) &&
		         !(writes_em ? take_text(line, "-o", &request.output)
		                     : take_text(line, "--before", &request.later_phase)))
			refuse_option(line, &help);

	int prefixes = writes_em ? 1 : 2;
	if (line->operands.count < prefixes)
		fail_usage("expected the prefix of the input%s", writes_em ? "" : " and that of the output");
	if (line->operands.count > prefixes)
		fail_usage("'%s' is one prefix too many", line->operands.items[prefixes]);
	request.input = checked_prefix(line->operands.items[0]);
	if (writes_em)
		check_output(request.output, request.wants_text);
	else
		request.output = checked_prefix(line->operands.items[1]);
	return request;
}

static void read_input(Program *program, const Request *request, const char *tables)
{
	Arena *arena = &program->arena;
	const Options *options = &request->options;
	Machine named = {0};
	bool is_named = choose_machine(arena, &named, &options->machine, tables);

	load_program(program, request->input);
	Machine *machine = &program->machine;
	if (is_named) {
		*machine = named;
		program->machine_text = NULL;
	} else if (!machine->name) {
		choose_default_machine(arena, machine, program->word_size, program->pointer_size, tables);
	}
	if (options->has_goal)
		program->goal = options->goal;
	focus_on(program, NULL);
	program->is_whole |= options->is_whole;
	merge_directives(arena, &program->directives, &options->directives);

	if (machine->word_size != program->word_size || machine->pointer_size != program->pointer_size)
		fail("%s: the program has %d-byte words and %d-byte pointers, but the machine %s has %d and %d",
		     request->input, program->word_size, program->pointer_size, machine->name, machine->word_size,
		     machine->pointer_size);
}

bool runs_before(const Context *context, const char *phase)
{
	return context->later_phase && strcmp(context->later_phase, phase) == 0;
}

void refresh_effects(Context *context)
{
	forget_analyses(context->analyses);
	context->program_ranges = NULL;
	arena_release(context->facts, (ArenaMark){0});
	context->effects = analyse_effects(context->program, context->flow_use, context->facts);
	foresee_static_frames(context->program, context->effects);
}

static void start_budget(const Context *context)
{
	Program *program = context->program;
	open_budget(program, context->effects, context->scratch);
	if (program->goal == GOAL_SIZE || context->growth_percent > 0 || !is_memory_short(program))
		return;
	decline(context, NULL, NULL, "program not made quick",
	        "it nearly fills the address space, so it is made small");
	program->goal = GOAL_SIZE;
	focus_on(program, NULL);
}

/* The first phase after CF opens the budget, whichever it is. */
static void prepare(const Phase *phase, Context *context)
{
	Program *program = context->program;
	bool needs_effects = !phase->ignores_effects && !phase->make_module;
	if (needs_effects || !program->budget.is_open)
		refresh_effects(context);
	if (!program->budget.is_open)
		start_budget(context);
	program->budget.percent = context->growth_percent;
	if (!needs_effects)
		context->effects = NULL;
}

void for_each_procedure(const Context *context, ProcedureVisitor *visit, void *state)
{
	ArenaMark mark = arena_mark(context->scratch);
	const IntVector *order = context->effects ? &context->effects->bottom_up : NULL;
	for (int i = 0; i < (order ? order->count : context->program->procedures.count); i++) {
		Procedure *procedure = context->program->procedures.items[order ? order->items[i] : i];
		if (procedure->form != BODY_STATEMENTS)
			continue;
		prefetch_body(procedure);
		focus_on(context->program, procedure);
		int64_t before = context->program->rewrites;
		visit(procedure, context, state);
		procedure->stored.is_current &= context->program->rewrites == before;
		context->remarks->rewrites_in_visits += context->program->rewrites - before;
		arena_release(context->scratch, mark);
	}
	focus_on(context->program, NULL);
}

static void run_on_procedure(Procedure *procedure, const Context *context, void *phase)
{
	((const Phase *)phase)->each_procedure(procedure, context);
}

static void trust_stored_bodies(const Program *program, bool is_current)
{
	FOR_EACH (Procedure *, procedure, program->procedures)
		procedure->stored.is_current = is_current && procedure->form == BODY_STATEMENTS;
}

/* Lifting changes code without asking, and a rewrite outside a visit may have changed any procedure. */
static void optimize(Phase phase, Context *context)
{
	int64_t before = context->program->rewrites;
	trust_stored_bodies(context->program, !phase.lifts);
	if (phase.whole_program)
		phase.whole_program(context);
	arena_release(context->scratch, (ArenaMark){0});
	forget_analyses(context->analyses);
	if (phase.each_procedure)
		for_each_procedure(context, run_on_procedure, &phase);
	if (context->program->rewrites != before + context->remarks->rewrites_in_visits)
		trust_stored_bodies(context->program, false);
}

void save_output(Program *program, const Options *options, const char *prefix, Arena *scratch)
{
	const char *broken = options->verifies ? verify_program(program, scratch) : NULL;
	if (broken)
		fault("the output breaks a rule: %s", broken);
	save_program(program, prefix);
}

static void write_module(const Module *module, const Request *request)
{
	Buffer out = {0};
	(request->wants_text ? write_text : write_compact)(&out, module);
	write_file(request->output, &out);
	buffer_free(&out);
}

static void run(const Phase *phase, Context *context, const Request *request)
{
	Program *program = context->program;
	if (program->is_lifted && !phase->lifts)
		prepare(phase, context);
	if (phase->make_module) {
		Module module = phase->make_module(context);
		write_module(&module, request);
		return;
	}
	if (!phase->lifts && !program->is_lifted)
		fail("%s: the program has no flow graphs yet; run cf before %s", request->input, phase->name);
	optimize(*phase, context);
	save_output(program, &request->options, request->output, context->scratch);
}

int phase_main(const Phase *phase, int argc, char **argv)
{
	Program program = {0};
	Arena scratch = {0};
	Arena facts = {0};
	Remarks remarks;
	set_program_name(phase->name);
	Request request = read_command_line(phase, &(CommandLine){&program.arena, argc, argv, .next = 1});
	const char *tables = tables_beside_phase(&program.arena, argv[0]);
	read_input(&program, &request, tables);

	start_remarks(&remarks, phase->name, &request.options, &program);
	Context context = {.program = &program,
	                   .machine = &program.machine,
	                   .scratch = &scratch,
	                   .growth_percent = request.options.growth_percent,
	                   .later_phase = request.later_phase,
	                   .remarks = &remarks,
	                   .facts = &facts,
	                   .flow_use = phase->flow_use,
	                   .tables = tables,
	                   .analyses = new_analyses(&program.arena, request.options.verifies)};
	run(phase, &context, &request);
	finish_remarks(&remarks, &program);

	free_analyses(context.analyses);
	arena_free(&facts);
	arena_free(&scratch);
	arena_free(&program.arena);
	return STATUS_DONE;
}
