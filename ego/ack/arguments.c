#include "ego/ack/arguments.h"

#include "ego/common/driver_options.h"
#include "share/pass/directive_options.h"

static const char own_options[] = "  -O2, -O3, -O4    optimize each file, and at the link the whole program\n"
                                  "  -O0, -O1         leave this file as ack compiles it; the default when compiling\n"
                                  "  -S, -T           optimize for size, or for time (the default)\n"
                                  "  -sN              let the code grow by N percent\n"
                                  "  --bisect=COMMAND find the first rewrite after which this shell command fails\n"
                                  "  --explain        print each rewrite made or declined\n"
                                  "  --limit=N        make only the first N rewrites\n"
                                  "  --verify         check the program after each phase\n"
                                  "  -v               print each command\n"
                                  "  -t, --keep=DIR   keep the files between the steps\n"
                                  "  -w               print no warnings\n";

static Help help_of_ego_ack(Arena *arena)
{
	return (Help){.name = "ego-ack",
	              .usage = "Usage: ego-ack [options] FILE...\n"
	                       "Compiles and links as ack does, and optimizes the whole program at the link.\n"
	                       "Options that are not listed here go to ack.\n",
	              .options = arena_format(arena, "%s%s%s", own_options, driver_help, directive_help),
	              .examples = "Examples:\n"
	                          "  make CC=ego-ack CFLAGS='-mcpm -Os'\n"
	                          "  ego-ack -mcpm -Os --report -o prog.com main.c util.o isr.s lib.a\n"};
}

static bool take_setting(CommandLine *line, Settings *settings)
{
	return take_level(line, &settings->level, &settings->options) || take_without(line, &settings->without) ||
	       take_common_option(line, &settings->options);
}

/* An option of ego's, or one of ours that begins with two dashes. */
static bool take_ego_option(CommandLine *line, Arguments *arguments)
{
	if (take_flag(line, "-t") || take_text(line, "--keep", &arguments->keep_folder)) {
		arguments->keeps = true;
		return true;
	}
	return take_report(line, &arguments->report) || take_text(line, "--bisect", &arguments->bisect) ||
	       take_setting(line, &arguments->settings);
}

static void give_to_ego(Arena *arena, Arguments *arguments, const char *word)
{
	CommandLine one_word = {arena, 1, (char **)&word, .next = 0};
	if (!take_ego_option(&one_word, arguments))
		PUSH(arena, arguments->ego_flags, word);
}

/* ack hands --R to Pascal and Modula-2 as -R, and --tf to the EM assembler. A longer word is a misspelling of ours. */
static bool is_for_a_front_end(const char *word)
{
	enum { SHORTEST_OF_OURS = 4 };
	const char *name = word + 2;
	return strspn(name, "abcdefghijklmnopqrstuvwxyz-") < SHORTEST_OF_OURS || !name[strspn(name, "tpfce")];
}

static void take_long_option(CommandLine *line, Arguments *arguments)
{
	const char *word = line->words[line->next];
	if (take_ego_option(line, arguments))
		return;
	if (is_for_a_front_end(word)) {
		PUSH(line->arena, arguments->ack_flags, line->words[line->next++]);
		return;
	}
	Help help = help_of_ego_ack(line->arena);
	answer_question(line, &help);
	refuse_option(line, &help);
}

static void set_once(const char **setting, const char *value, const char *what)
{
	if (*setting && strcmp(*setting, value) != 0)
		fail_usage("two %s are given: '%s' and '%s'", what, *setting, value);
	*setting = value;
}

/* The flags that say what to make. They are kept apart, as each run of ack gets its own. */
static bool take_output_flag(CommandLine *line, Arguments *arguments, const char *word)
{
	if (word[1] == 'o') {
		if (line->next == line->count)
			fail_usage("-o needs a value");
		set_once(&arguments->output, line->words[line->next++], "output files");
	} else if (word[1] == 'm' && word[2]) {
		set_once(&arguments->platform, word + 2, "platforms");
	} else if (word[1] == 'c') {
		set_once(&arguments->stop_suffix, word + 2, "suffixes to stop at");
	} else if (word[1] == '.') {
		set_once(&arguments->run_time, word + 1, "run-time systems");
	} else {
		return false;
	}
	return true;
}

/* To ack, -O is -O1, and so is a list of optimizers without ego. */
static bool is_lowest_level(const char *word)
{
	return strcmp(word, "-O") == 0 || (has_prefix(word, "-Oopt") && !strstr(word, "ego"));
}

/* The EM assembler has flags that begin with -s too. */
static bool is_for_the_optimizer(const char *word)
{
	const char *flags[] = {"-S", "-T", "-Q", "-a"};
	bool is_growth = word[1] == 's' && word[2] && !word[2 + strspn(word + 2, "0123456789")];
	return has_word_in(WORDS(flags), word) || word[1] == 'O' || is_growth;
}

static void take_ack_flag(CommandLine *line, Arguments *arguments)
{
	const char *word = line->words[line->next++];
	if (take_output_flag(line, arguments, word))
		return;
	if (has_prefix(word, "-EGO-") || has_prefix(word, "-Rego-")) {
		give_to_ego(line->arena, arguments, strchr(word + 1, '-'));
	} else if (is_lowest_level(word)) {
		arguments->settings.level = 1;
	} else if (is_for_the_optimizer(word)) {
		give_to_ego(line->arena, arguments, word);
	} else if (has_prefix(word, "-Rego=")) {
		arguments->ego = strchr(word, '=') + 1;
	} else if (strcmp(word, "-v") == 0) {
		arguments->is_verbose = true;
	} else {
		arguments->keeps |= strcmp(word, "-t") == 0;
		arguments->goes_on |= strcmp(word, "-k") == 0;
		arguments->settings.options.is_quiet |= strcmp(word, "-w") == 0;
		PUSH(line->arena, arguments->ack_flags, word);
	}
}

static Settings no_settings(void)
{
	return (Settings){.level = NONE, .options = default_options()};
}

Arguments read_arguments(CommandLine *line)
{
	Arguments arguments = {.settings = no_settings()};
	while (line->next < line->count) {
		const char *word = line->words[line->next];
		if (word[0] != '-' || word[1] == 'l')
			PUSH(line->arena, arguments.operands, line->words[line->next++]);
		else if (word[1] == '-')
			take_long_option(line, &arguments);
		else
			take_ack_flag(line, &arguments);
	}
	return arguments;
}

/* -a is left out: one file is not the whole program, and at the link the roots are known. */
Words spell_settings(Arena *arena, const Settings *settings)
{
	const Options *options = &settings->options;
	Words words = {0};
	if (settings->level != NONE)
		PUSH(arena, words, arena_format(arena, "-O%d", settings->level));
	add_word_if(arena, &words, options->has_goal, options->goal == GOAL_SIZE ? "-S" : "-T");
	if (options->growth_percent != NONE)
		PUSH(arena, words, arena_format(arena, "-s%d", options->growth_percent));
	FOR_EACH (const char *, phase, settings->without)
		add_option(arena, &words, "--without=", phase);
	spell_directives(arena, &words, &options->directives);
	return words;
}

/* A word that a later release may add is passed over. */
Settings extend_settings(Arena *arena, const Settings *old, Words words)
{
	Settings settings = *old;
	settings.without = (Words){0};
	add_words(arena, &settings.without, old->without);
	settings.options.directives = (Directives){0};
	merge_directives(arena, &settings.options.directives, &old->options.directives);
	CommandLine line = {arena, words.count, (char **)words.items, .next = 0};
	while (line.next < line.count)
		if (!take_setting(&line, &settings))
			line.next++;
	return settings;
}

Settings read_settings(Arena *arena, Words words)
{
	Settings none = no_settings();
	return extend_settings(arena, &none, words);
}

typedef struct Suffix {
	const char *text;
	FileRole role;
	const char *language;
} Suffix;

static const Suffix *suffix_of(const char *operand)
{
	static const Suffix suffixes[] = {
	        {".c", ROLE_SOURCE, ".c"},     {".p", ROLE_SOURCE, ".p"},     {".pas", ROLE_SOURCE, ".p"},
	        {".mod", ROLE_SOURCE, ".mod"}, {".def", ROLE_SOURCE, ".mod"}, {".b", ROLE_SOURCE, ".b"},
	        {".bas", ROLE_SOURCE, ".bas"}, {".ocm", ROLE_SOURCE, ".ocm"}, {".f", ROLE_SOURCE, ".f"},
	        {".8", ROLE_SOURCE, ".8"},     {".a68", ROLE_SOURCE, ".8"},   {".e", ROLE_SOURCE, ".e"},
	        {".k", ROLE_SOURCE, ".e"},     {".m", ROLE_MODULE, ".e"},     {".ma", ROLE_EM_ARCHIVE, ".e"},
	        {".gk", ROLE_ASSEMBLY, ".e"},  {".g", ROLE_ASSEMBLY, ".e"},   {".s", ROLE_ASSEMBLY, NULL},
	        {".so", ROLE_ASSEMBLY, NULL},  {".out", ROLE_IMAGE, NULL}};
	static const Suffix any_other = {"", ROLE_FOR_LINKER, NULL};
	const char *dot = operand[0] == '-' ? NULL : strrchr(operand, '.');
	for (int i = 0; dot && i < LENGTH(suffixes); i++)
		if (strcmp(dot, suffixes[i].text) == 0)
			return &suffixes[i];
	return &any_other;
}

FileRole role_of_file(const char *operand)
{
	return suffix_of(operand)->role;
}

const char *language_of_operand(const char *operand)
{
	return suffix_of(operand)->language;
}
