/* Planning a link: from the operands to the parts that the linker would take, and which of those ego absorbs. */
#include "ego/ack/compile.h"
#include "ego/ack/link.h"
#include "ego/common/driver_options.h"

static bool is_library_flag(const char *operand)
{
	return operand[0] == '-';
}

static bool needs_compiling(const char *operand)
{
	return role_of_file(operand) < ROLE_EM_ARCHIVE;
}

/* One for each operand; those that are not files for the linker yet are empty. */
static Inputs read_operands(Job *job)
{
	Inputs inputs = {0};
	FOR_EACH (const char *, operand, job->arguments.operands) {
		bool is_ready = !is_library_flag(operand) && !needs_compiling(operand);
		PUSH(job->arena, inputs,
		     is_ready ? read_operand(job->arena, operand, operand) : (Input){.operand = operand});
	}
	return inputs;
}

/* What ego is to optimize goes only as far as EM. */
static void compile_input(Job *job, Input *input)
{
	const char *operand = input->operand;
	if (is_optimized(job, operand)) {
		const Attachment *attachment = translate_to_em(job, (Words){&operand, 1, 1});
		if (attachment)
			*input = input_of_em(job->arena, operand, attachment);
	} else if (needs_compiling(operand)) {
		const char *object = compile_plainly(job, operand);
		if (object)
			*input = read_operand(job->arena, operand, object);
	}
}

/* A Makefile's link may leave out -m, as the objects know their platform. */
static const char *platform_of_objects(Inputs inputs)
{
	FOR_EACH (Input, input, inputs)
		FOR_EACH (const Part *, part, input.parts)
			if (part->attachment.platform)
				return part->attachment.platform;
	return NULL;
}

/* As ack has it: the first language brings its start-up code, and every language its libraries. EM has only those that
 * all languages share. */
static Words run_time_flags(Arena *arena, const char *chosen, Words languages)
{
	Words flags = {0};
	FOR_EACH (const char *, language, languages) {
		if (!chosen && (strcmp(language, ".e") != 0 || languages.count == 1))
			chosen = language;
		add_word_once(arena, &flags, arena_format(arena, "-r%s", language));
	}
	add_option(arena, &flags, "-", chosen);
	return flags;
}

static Words languages_of_sources(Arena *arena, Words operands)
{
	Words languages = {0};
	FOR_EACH (const char *, operand, operands)
		if (language_of_operand(operand))
			add_word_once(arena, &languages, language_of_operand(operand));
	return languages;
}

static const char *folder_of(Arena *arena, const char *path)
{
	const char *slash = strrchr(path, '/');
	return slash ? arena_string(arena, path, (size_t)(slash + 1 - path)) : ".";
}

static Input read_acks_file(Link *link, const char *path)
{
	Arena *arena = link->job->arena;
	Input input = read_link_input(arena, path, read_bytes(arena, path), true);
	FOR_EACH (const Part *, part, input.parts)
		FOR_EACH (Symbol, symbol, part->externals)
			if (symbol.kind != SYMBOL_UNDEFINED)
				name_put(arena, &link->acks_symbols, symbol.name, 0);
	return input;
}

/* ack names some libraries twice. */
static void add_acks_files(Link *link, Words paths)
{
	int first = link->inputs.count;
	for (int i = 0; i < paths.count; i++) {
		int same = 0;
		while (strcmp(paths.items[same], paths.items[i]) != 0)
			same++;
		Input input = same < i ? link->inputs.items[first + same] : read_acks_file(link, paths.items[i]);
		PUSH(link->job->arena, link->inputs, input);
	}
}

/* The user may name ACK's own files too, as a link with its own start-up code does. */
static void add_users_file(Link *link, Input input)
{
	Arena *arena = link->job->arena;
	const char *operand = input.operand;
	const char *prefix = link->surroundings.library_prefix;
	const char *path = is_library_flag(operand) ? arena_format(arena, "%s%s", prefix, operand + 2) : operand;
	if (!needs_compiling(operand) && are_one_file(folder_of(arena, path), folder_of(arena, prefix)))
		input = read_acks_file(link, path);
	else if (is_library_flag(operand))
		input = read_operand(arena, path, path);
	input.operand = operand;
	PUSH(arena, link->inputs, input);
}

static void try_link(Link *link, Inputs users, Words languages)
{
	Job *job = link->job;
	link->run_time = run_time_flags(job->arena, job->arguments.run_time, languages);
	link->surroundings = probe_link(job, link->run_time);
	link->inputs = (Inputs){0};
	link->acks_symbols = (NameMap){0};
	add_acks_files(link, link->surroundings.start_up);
	FOR_EACH (Input, input, users)
		add_users_file(link, input);
	add_acks_files(link, link->surroundings.libraries);
	link->trial = resolve_symbols(job->arena, link->inputs, link->surroundings.wanted);
}

/* That of the main program, then those that the parts remember, and the sources'. None if there is no main program. The
 * wrong start-up code may have defined its name first. */
static Words languages_of_program(const Link *link, Words of_sources)
{
	static const char *const entries[] = {"__m_a_i_n", "_main", "_bmodule_main"};
	Arena *arena = link->job->arena;
	Words languages = {0};
	for (int i = 0; i < LENGTH(entries) && !languages.count; i++) {
		const Binding *entry = find_binding(&link->trial, entries[i]);
		const Part *program =
		        entry && entry->duplicate ? entry->duplicate : definer_of(&link->trial, entries[i]);
		if (program && strcmp(entries[i], "_main") == 0)
			PUSH(arena, languages, ".c");
		else if (program && program->attachment.languages.count)
			PUSH(arena, languages, program->attachment.languages.items[0]);
	}
	if (!languages.count)
		return languages;
	FOR_EACH (Taken, taken, link->trial.taken)
		FOR_EACH (const char *, language, taken.part->attachment.languages)
			add_word_once(arena, &languages, language);
	FOR_EACH (const char *, language, of_sources)
		add_word_once(arena, &languages, language);
	return languages;
}

static bool is_mentioned(const Resolution *resolution, const char *name)
{
	FOR_EACH (Taken, taken, resolution->taken)
		FOR_EACH (Symbol, symbol, taken.part->externals)
			if (symbol.kind == SYMBOL_UNDEFINED && strcmp(symbol.name, name) == 0)
				return true;
	return false;
}

/* ack goes by the languages of the sources alone, and links mere objects with no start-up code and no library. That is
 * right for objects that bring their own start-up code: one that calls the main program, or a first object with which
 * they are complete and which is not compiled code. */
static bool lacks_run_time(const Link *link)
{
	const Resolution *trial = &link->trial;
	if (link->job->arguments.run_time || !trial->taken.count)
		return false;
	if (link->run_time.count)
		return !is_complete(trial);
	if (is_mentioned(trial, "__m_a_i_n"))
		return false;
	return !is_complete(trial) || (has_em(trial->taken.items[0].part) && !is_mentioned(trial, "_main"));
}

static void check_platforms(const Link *link)
{
	FOR_EACH (Taken, taken, link->trial.taken) {
		const char *platform = taken.part->attachment.platform;
		if (platform && strcmp(platform, link->job->platform) != 0)
			fail("%s: this was compiled for %s, but the link is for %s", taken.part->name, platform,
			     link->job->platform);
	}
}

/* The linker would name the optimized program for one of the two, or not see them both. */
static void check_duplicates(const Resolution *trial)
{
	FOR_EACH (Binding, binding, trial->bindings)
		if (binding.duplicate && (binding.duplicate->is_absorbed || binding.definer->is_absorbed))
			fail("%s: %s is defined twice: here and in %s", binding.duplicate->name,
			     em_name_of(binding.name) ? em_name_of(binding.name) : binding.name, binding.definer->name);
}

/* The machine starts at the first byte of the first part, which must therefore stay as it is. Nor can an object be left
 * out that ack adds by itself. */
static bool can_absorb(const Link *link, int position)
{
	const Taken *taken = &link->trial.taken.items[position];
	const Input *input = &link->inputs.items[taken->input];
	int level = link->job->arguments.settings.level;
	if (!has_em(taken->part) || !has_object(taken->part))
		return has_em(taken->part);
	return position > 0 && (input->operand || input->is_archive) && (level == NONE || level >= DEFAULT_LEVEL);
}

/* An object file counts its relocations in 16 bits, and the assembler does not notice when that wraps. */
static bool is_too_large_for_one_object(const Resolution *trial)
{
	int64_t relocations = 0;
	FOR_EACH (Taken, taken, trial->taken)
		relocations += taken.part->relocations;
	return relocations > UINT16_MAX;
}

/* Gives an object to each source that has gone only as far as EM. */
static void compile_apart(Job *job, Inputs users)
{
	FOR_EACH_IN_PLACE (Input, input, users) {
		const Part *part = input->parts.count && !input->is_archive ? input->parts.items[0] : NULL;
		if (!part || has_object(part))
			continue;
		const char *object = compile_attachment(job, &part->attachment, part->stem);
		stop_if_failed(job);
		*input = read_operand(job->arena, part->name, object);
	}
}

/* With `keeps_apart`, only the EM that has no object is absorbed. */
static void absorb_parts(Link *link, bool keeps_apart)
{
	for (int i = 0; i < link->trial.taken.count; i++) {
		Part *part = link->trial.taken.items[i].part;
		if (part->problem && warns(link->job))
			warning("%s: the EM in it %s, so it is linked as it is", part->name, part->problem);
		part->is_absorbed = can_absorb(link, i) && !(keeps_apart && has_object(part));
		if (part->is_absorbed) {
			PUSH(link->job->arena, link->absorbed, part);
			write_modules(link->job, &part->attachment, part->stem, &link->modules);
		}
	}
}

static const char *output_of_link(const Link *link)
{
	const Arguments *arguments = &link->job->arguments;
	if (arguments->output)
		return arguments->output;
	if (arguments->stop_suffix)
		return arena_format(link->job->arena, "%s.out",
		                    stem_of(link->job->arena, arguments->operands.items[0]));
	return link->surroundings.usual_output;
}

Link plan_link(Job *job)
{
	Link link = {.job = job};
	Inputs users = read_operands(job);
	if (!job->platform)
		settle_platform(job, platform_of_objects(users));
	for (int i = 0; i < users.count; i++)
		compile_input(job, &users.items[i]);
	stop_if_failed(job);
	Words languages = languages_of_sources(job->arena, job->arguments.operands);
	try_link(&link, users, languages);
	Words of_program = lacks_run_time(&link) ? languages_of_program(&link, languages) : (Words){0};
	if (of_program.count) {
		languages = of_program;
		try_link(&link, users, languages);
	}
	check_platforms(&link);
	bool keeps_apart = is_too_large_for_one_object(&link.trial);
	if (keeps_apart) {
		if (warns(job))
			warning("the program is too large for one of ACK's object files, so its files are optimized "
			        "apart");
		compile_apart(job, users);
		try_link(&link, users, languages);
	}
	absorb_parts(&link, keeps_apart);
	check_duplicates(&link.trial);
	link.output = output_of_link(&link);
	link.settings = settings_of_link(&link);
	add_roots(&link);
	return link;
}
