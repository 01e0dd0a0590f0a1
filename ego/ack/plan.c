/* Planning a link: from the operands to the parts that the linker would take, and which of those ego absorbs. */
#include <stdlib.h>

#include "ego/ack/compile.h"
#include "ego/ack/link.h"
#include "ego/common/driver_options.h"

static bool is_library_flag(const char *operand)
{
	return operand[0] == '-';
}

static Input read_input_file(Arena *arena, const char *name, const char *path, bool is_acks)
{
	Buffer file = read_file_into(arena, path);
	return read_link_input(arena, name, (Bytes){file.bytes, file.length}, is_acks);
}

/* Returns an exit status. */
static int compile_input(Job *job, const char *operand, Input *input)
{
	if (is_optimized(job, operand)) {
		Attachment attachment;
		int status = translate_to_em(job, (Words){&operand, 1, 1}, &attachment);
		if (status == STATUS_DONE)
			*input = input_of_em(job->arena, operand, attachment);
		return status;
	}
	const char *object = NULL;
	int status = compile_plainly(job, operand, &object);
	if (status == STATUS_DONE)
		*input = read_input_file(job->arena, operand, object, false);
	input->operand = object;
	return status;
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
		PUSH(job->arena, inputs, is_ready ? read_input_file(job->arena, operand, operand, false) : (Input){0});
		LAST(inputs).operand = operand;
	}
	return inputs;
}

static void compile_inputs(Job *job, Inputs inputs)
{
	int status = STATUS_DONE;
	for (int i = 0; i < inputs.count && (status == STATUS_DONE || job->arguments.goes_on); i++) {
		const char *operand = inputs.items[i].operand;
		int own_status = needs_compiling(operand) ? compile_input(job, operand, &inputs.items[i]) : STATUS_DONE;
		if (status == STATUS_DONE)
			status = own_status;
	}
	if (status != STATUS_DONE)
		exit(status);
}

/* A Makefile's link may leave out -m, as the objects know their platform. */
static const char *platform_of_objects(Inputs inputs)
{
	for (int i = 0; i < inputs.count; i++)
		for (int p = 0; p < inputs.items[i].parts.count; p++)
			if (inputs.items[i].parts.items[p]->attachment.platform)
				return inputs.items[i].parts.items[p]->attachment.platform;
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
	if (chosen)
		PUSH(arena, flags, arena_format(arena, "-%s", chosen));
	return flags;
}

static Words languages_of_sources(Arena *arena, Words operands)
{
	Words languages = {0};
	for (int i = 0; i < operands.count; i++)
		if (language_of_operand(operands.items[i]))
			add_word_once(arena, &languages, language_of_operand(operands.items[i]));
	return languages;
}

static const char *folder_of(Arena *arena, const char *path)
{
	const char *slash = strrchr(path, '/');
	return slash ? arena_string(arena, path, (size_t)(slash + 1 - path)) : ".";
}

/* ack names some libraries twice. */
static void add_acks_files(Link *link, Words paths)
{
	Arena *arena = link->job->arena;
	int first = link->inputs.count;
	for (int i = 0; i < paths.count; i++) {
		int same = 0;
		while (strcmp(paths.items[same], paths.items[i]) != 0)
			same++;
		Input input = same < i ? link->inputs.items[first + same]
		                       : read_input_file(arena, paths.items[i], paths.items[i], true);
		PUSH(arena, link->inputs, input);
	}
}

/* The user may name ACK's own files too, as a link with its own start-up code does. */
static void add_users_file(Link *link, Input input)
{
	Arena *arena = link->job->arena;
	const char *operand = input.operand;
	const char *prefix = link->surroundings.library_prefix;
	const char *path = is_library_flag(operand) ? arena_format(arena, "%s%s", prefix, operand + 2) : operand;
	bool is_acks = are_one_file(folder_of(arena, path), folder_of(arena, prefix));
	if (is_library_flag(operand) || (is_acks && !needs_compiling(operand)))
		input = read_input_file(arena, path, path, is_acks);
	input.operand = operand;
	PUSH(arena, link->inputs, input);
}

static void try_link(Link *link, Inputs users, Words languages)
{
	Job *job = link->job;
	link->run_time = run_time_flags(job->arena, job->arguments.run_time, languages);
	link->surroundings = probe_link(job, link->run_time);
	link->inputs = (Inputs){0};
	add_acks_files(link, link->surroundings.start_up);
	for (int i = 0; i < users.count; i++)
		add_users_file(link, users.items[i]);
	add_acks_files(link, link->surroundings.libraries);
	link->trial = resolve_symbols(job->arena, link->inputs, link->surroundings.wanted);
}

/* The languages that the objects remember, starting with that of the main program. None if there is no main program. */
static Words languages_of_objects(const Link *link)
{
	static const char *const entries[] = {"__m_a_i_n", "_main", "_bmodule_main"};
	Arena *arena = link->job->arena;
	Words languages = {0};
	for (int i = 0; i < LENGTH(entries) && !languages.count; i++) {
		const Part *program = definer_of(&link->trial, entries[i]);
		if (program && strcmp(entries[i], "_main") == 0)
			PUSH(arena, languages, ".c");
		else if (program && program->attachment.languages.count)
			PUSH(arena, languages, program->attachment.languages.items[0]);
	}
	for (int i = 0; languages.count && i < link->trial.taken.count; i++) {
		Words own = link->trial.taken.items[i].part->attachment.languages;
		for (int k = 0; k < own.count; k++)
			add_word_once(arena, &languages, own.items[k]);
	}
	return languages;
}

static bool is_mentioned(const Resolution *resolution, const char *name)
{
	for (int t = 0; t < resolution->taken.count; t++) {
		Symbols externals = resolution->taken.items[t].part->externals;
		for (int i = 0; i < externals.count; i++)
			if (externals.items[i].kind == SYMBOL_UNDEFINED && strcmp(externals.items[i].name, name) == 0)
				return true;
	}
	return false;
}

/* ack links objects with no start-up code and no library unless it is told their language. That is right if they bring
 * their own, which the first of them would be. Files of EM get the part that all languages share. */
static bool lacks_run_time(const Link *link)
{
	const Resolution *trial = &link->trial;
	if (link->job->arguments.run_time || !trial->taken.count)
		return false;
	if (link->run_time.count)
		return strcmp(LAST(link->run_time), "-.e") == 0 && !definer_of(trial, "__m_a_i_n");
	if (is_mentioned(trial, "__m_a_i_n"))
		return false;
	return !is_complete(trial) ||
	       (trial->taken.items[0].part->attachment.modules.count && !is_mentioned(trial, "_main"));
}

static void check_platforms(const Link *link)
{
	for (int i = 0; i < link->trial.taken.count; i++) {
		const Part *part = link->trial.taken.items[i].part;
		const char *platform = part->attachment.platform;
		if (platform && strcmp(platform, link->job->platform) != 0)
			fail("%s: this was compiled for %s, but the link is for %s", part->name, platform,
			     link->job->platform);
	}
}

static void check_rivals(const Resolution *trial)
{
	for (int i = 0; i < trial->bindings.count; i++) {
		const Binding *binding = &trial->bindings.items[i];
		if (binding->rival && (binding->rival->is_absorbed || binding->definer->is_absorbed))
			fail("%s: %s is defined twice: here and in %s", binding->rival->name,
			     em_name_of(binding->name) ? em_name_of(binding->name) : binding->name,
			     binding->definer->name);
	}
}

/* The machine starts at the first byte of the first part, which must therefore stay as it is. Nor can an object be left
 * out that ack adds by itself. */
static bool can_absorb(const Link *link, int position)
{
	const Taken *taken = &link->trial.taken.items[position];
	const Input *input = &link->inputs.items[taken->input];
	int level = link->job->arguments.settings.level;
	if (!taken->part->attachment.modules.count || !taken->part->bytes.length)
		return taken->part->attachment.modules.count;
	return position > 0 && (input->operand || input->is_archive) && (level == NONE || level >= DEFAULT_LEVEL);
}

/* An object file counts its relocations and its symbols in 16 bits, and the assembler does not notice when they wrap.
 */
static bool is_too_large_for_one_object(const Resolution *trial)
{
	int64_t relocations = 0;
	for (int i = 0; i < trial->taken.count; i++)
		relocations += trial->taken.items[i].part->relocations;
	return relocations > UINT16_MAX;
}

static void compile_apart(Job *job, Inputs users)
{
	for (int i = 0; i < users.count; i++) {
		const Part *part =
		        users.items[i].parts.count && !users.items[i].is_archive ? users.items[i].parts.items[0] : NULL;
		const char *object = NULL;
		if (!part || part->bytes.length)
			continue;
		int status = compile_attachment(job, &part->attachment, part->stem, &object);
		if (status != STATUS_DONE)
			exit(status);
		users.items[i] = read_input_file(job->arena, part->name, object, false);
		users.items[i].operand = object;
	}
}

/* With `keeps_apart`, only the EM that has no object is absorbed. */
static void absorb_parts(Link *link, bool keeps_apart)
{
	for (int i = 0; i < link->trial.taken.count; i++) {
		Part *part = link->trial.taken.items[i].part;
		if (part->problem && warns(link->job))
			warning("%s: the EM in it %s, so it is linked as it is", part->name, part->problem);
		part->is_absorbed = can_absorb(link, i) && !(keeps_apart && part->bytes.length);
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
	compile_inputs(job, users);
	Words languages = languages_of_sources(job->arena, job->arguments.operands);
	try_link(&link, users, languages);
	if (lacks_run_time(&link) && languages_of_objects(&link).count) {
		languages = languages_of_objects(&link);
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
	check_rivals(&link.trial);
	link.output = output_of_link(&link);
	link.settings = settings_of_link(&link);
	add_roots(&link);
	return link;
}
