/* The driver's command line. It takes all that ack gives to its own optimizer. */
#include <string.h>
#include <unistd.h>

#include "ego/driver/driver.h"
#include "ego/driver/levels.h"
#include "share/base/integer.h"
#include "share/base/location.h"

static const char own_options[] = "  -o FILE          write there, not to standard output\n"
                                  "  --text           write EM as text\n"
                                  "  -O0              link and analyse, but run no optimizing phase\n"
                                  "  -O, -O1, -O2     jumps, branches and stack pops: CJ, BO, SP (the default)\n"
                                  "  -O3              every phase but IL; under --linked IL too, but with no growth\n"
                                  "  -O4 and up       every phase\n"
                                  "  -IL -SR -CS -SP -CJ -BO -UD -LV -RA\n"
                                  "                   run just these phases, in the order given\n"
                                  "  -v, -V           print each phase's command, on standard error\n"
                                  "  -t, --keep DIR   keep every phase's four files; -t picks the folder and names it\n"
                                  "  --stop-after N   go on to CA after the first N phases, counting IC and CF\n"
                                  "  -P DIR           where the phases are\n";

/* What the options say of the phases, until all are read. */
typedef struct Wishes {
	int level;
	Words phases;
	Words without;
	int64_t last_step;
	const char *phase_folder;
} Wishes;

static Help help_of_driver(Arena *arena)
{
	return (Help){.name = "ego",
	              .usage = "Usage: ego [options] FILE...\n"
	                       "A global optimizer for EM, the intermediate code of the Amsterdam Compiler Kit.\n"
	                       "It links compact EM, EM text and archives into one module of compact EM. - is standard "
	                       "input.\n",
	              .options = with_common_options(arena, arena_format(arena, "%s%s", own_options, driver_help)),
	              .examples = "Examples:\n"
	                          "  ego -O4 -m i386 -o out.gk main.m util.m lib.ma\n"
	                          "  ack -O4 -Rego=/path/to/ego -EGO--explain prog.c\n"};
}

static bool take_option(CommandLine *line, Request *request, Wishes *wishes)
{
	if (take_flag(line, "-v") || take_flag(line, "-V"))
		request->is_verbose = true;
	else if (take_flag(line, "-t") || take_text(line, "--keep", &request->keep_folder))
		request->keeps = true;
	else if (take_flag(line, "--text"))
		request->wants_text = true;
	else
		return take_level(line, &wishes->level, &request->options) || take_without(line, &wishes->without) ||
		       take_phase(line, &wishes->phases) || take_report(line, &request->report) ||
		       take_text(line, "-o", &request->output) || take_text(line, "-P", &wishes->phase_folder) ||
		       take_number(line, "--stop-after", &wishes->last_step) ||
		       take_common_option(line, &request->options);
	return true;
}

static void read_words(CommandLine *line, Request *request, Wishes *wishes)
{
	Help help = help_of_driver(line->arena);
	while (find_option(line, &help))
		if (!take_option(line, request, wishes))
			refuse_option(line, &help);
	FOR_EACH (const char *, input, line->operands)
		PUSH(line->arena, request->inputs, strcmp(input, "-") == 0 ? input : plain_path(line->arena, input));
}

static Words list_phases(Arena *arena, const Wishes *wishes, Goal goal)
{
	Words phases = {0};
	PUSH(arena, phases, "ic");
	PUSH(arena, phases, "cf");
	for (int i = 0; i < wishes->phases.count; i++)
		if (!has_word_in(wishes->without, wishes->phases.items[i]))
			PUSH(arena, phases, wishes->phases.items[i]);
	for (const char *const *phase = phases_of_level(wishes->level, goal); !wishes->phases.count && *phase; phase++)
		if (!has_word_in(wishes->without, *phase))
			PUSH(arena, phases, *phase);
	phases.count = (int)smaller(phases.count, larger(wishes->last_step, 1));
	PUSH(arena, phases, "ca");
	return phases;
}

static bool holds_our_phases(Arena *arena, const char *folder)
{
	return access(arena_format(arena, "%s/ego-phases", folder), F_OK) == 0;
}

/* ack always names the folder of its own optimizer's phases, which is passed over. */
static void find_folders(Arena *arena, Request *request, const char *named)
{
	const char *bin = executable_folder(arena, request->command.items[0]);
	const char *slash = strrchr(bin, '/');
	const char *root = arena_string(arena, bin, slash ? (size_t)(slash - bin) : 0);
	const char *tables = arena_format(arena, "%s/share/ego", root);
	request->phase_folder = arena_format(arena, "%s/libexec/ego", root);
	if (named && holds_our_phases(arena, named)) {
		request->phase_folder = plain_path(arena, named);
		request->table_folder = access(tables, F_OK) == 0 ? tables : NULL;
	} else if (!holds_our_phases(arena, request->phase_folder)) {
		fail("%s: the phases are not there; move bin, libexec and share together, or link to the driver",
		     request->phase_folder);
	}
}

/* IC would refuse a mistyped name too, but its advice would be about its own command line. */
static void check_machine_name(Arena *arena, const Request *request)
{
	const char *tables = request->table_folder ? request->table_folder
	                                           : arena_format(arena, "%s/../../share/ego", request->phase_folder);
	Machine machine = {0};
	choose_machine(arena, &machine, &(MachineChoice){.name = request->options.machine.name}, tables);
}

Request read_request(CommandLine *line)
{
	Arena *arena = line->arena;
	Request request = {.options = default_options(), .output = "-"};
	Wishes wishes = {.level = DEFAULT_LEVEL, .last_step = INT64_MAX};
	for (int i = 0; i < line->count; i++)
		PUSH(arena, request.command, line->words[i]);
	read_words(line, &request, &wishes);
	if (!request.inputs.count)
		fail_usage("expected a file of EM, or - for standard input");
	check_output(request.output, request.wants_text);
	refuse_to_overwrite(strcmp(request.output, "-") == 0 ? NULL : request.output, request.inputs);
	refuse_to_overwrite(request.report, request.inputs);
	if (request.keep_folder)
		request.keep_folder = plain_path(arena, request.keep_folder);
	/* The lower levels spend only the bytes that they have saved. */
	if (!wishes.phases.count && wishes.level < HIGHEST_LEVEL && request.options.growth_percent == NONE)
		request.options.growth_percent = 0;
	/* With the link in sight, IL is what prunes the library, and -O3 would do without the greatest gain. */
	if (request.options.directives.is_linked && wishes.level == HIGHEST_LEVEL - 1)
		wishes.level = HIGHEST_LEVEL;
	request.phases = list_phases(arena, &wishes, request.options.goal);
	find_folders(arena, &request, wishes.phase_folder);
	check_machine_name(arena, &request);
	return request;
}
