#include "ego/ack/compile.h"

#include "ego/ack/probe.h"
#include "ego/common/driver_options.h"
#include "share/em/syntax.h"

bool is_optimized(const Job *job, const char *operand)
{
	FileRole role = role_of_file(operand);
	return (role == ROLE_SOURCE || role == ROLE_MODULE) && job->arguments.settings.level >= DEFAULT_LEVEL;
}

static bool holds_word(const char *text, const char *word)
{
	for (const char *at = strstr(text, word); at; at = strstr(at + 1, word))
		if ((at == text || !is_letter(at[-1])) && !is_letter(at[strlen(word)]) && !is_digit(at[strlen(word)]))
			return true;
	return false;
}

/* The front end leaves some volatile accesses unmarked, so only the source can show that there are none. */
static bool is_c_without_volatile(Job *job, const char *source)
{
	const char *language = language_of_operand(source);
	if (strcmp(language, ".c") != 0)
		return false;
	const char *path = fresh_path(job, stem_of(job->arena, source), ".i");
	if (!preprocess(job, source, path))
		return false;
	Buffer text = read_file_into(job->arena, path);
	return text.length == strlen(buffer_text(&text)) && !holds_word(buffer_text(&text), "volatile");
}

/* The C front end records the name of the preprocessor's temporary file, which differs from run to run. */
static Bytes name_after_source(Arena *arena, const char *source, Buffer file)
{
	Module module = read_module(arena, source, file.bytes, file.length);
	for (int i = 0; i < module.lines.count; i++) {
		Line *line = &module.lines.items[i];
		if (is_message(line, MES_SOURCE) && line->argument_count == 3 &&
		    line->arguments[2].kind == ARG_STRING) {
			line->arguments[2].text = source;
			line->arguments[2].length = (int)strlen(source) + 1;
		}
	}
	Buffer named = {.arena = arena};
	write_compact(&named, &module);
	return (Bytes){named.bytes, named.length};
}

/* At -O2 to -O4, and at no other level, ack keeps its peephole optimizer from expanding multiplications. */
static int add_module(Job *job, const char *operand, Attachment *attachment)
{
	const char *path = operand;
	if (role_of_file(operand) == ROLE_SOURCE) {
		path = fresh_path(job, stem_of(job->arena, operand), ".m");
		Words command = ack_step(job, "-c.m", operand, path);
		PUSH(job->arena, command, "-O4");
		int status = run_command(job, command);
		if (status != STATUS_DONE)
			return status;
	}
	PUSH(job->arena, attachment->modules, name_after_source(job->arena, operand, read_file_into(job->arena, path)));
	PUSH(job->arena, attachment->languages, language_of_operand(operand));
	return STATUS_DONE;
}

int translate_to_em(Job *job, Words operands, Attachment *attachment)
{
	Settings settings = job->arguments.settings;
	bool has_no_volatile = true;
	*attachment = (Attachment){.platform = job->platform};
	for (int i = 0; i < operands.count; i++) {
		int status = add_module(job, operands.items[i], attachment);
		if (status != STATUS_DONE)
			return status;
		has_no_volatile = has_no_volatile && is_c_without_volatile(job, operands.items[i]);
	}
	settings.options.directives.has_no_volatile |= has_no_volatile;
	attachment->options = spell_settings(job->arena, &settings);
	return STATUS_DONE;
}

int compile_plainly(Job *job, const char *operand, const char **object)
{
	*object = fresh_path(job, stem_of(job->arena, operand), ".o");
	return run_command(job, ack_step(job, "-c", operand, *object));
}

/* Only under some -O does ack run the peephole optimizer that follows the back end. */
int compile_optimized(Job *job, const char *operand, const char **object)
{
	*object = fresh_path(job, stem_of(job->arena, operand), ".o");
	Words command = ack_step(job, "-c", operand, *object);
	PUSH(job->arena, command, "-O1");
	return run_command(job, command);
}

void write_modules(Job *job, const Attachment *attachment, const char *stem, Words *paths)
{
	FOR_EACH (Bytes, module, attachment->modules) {
		PUSH(job->arena, *paths, fresh_path(job, stem, ".m"));
		write_file(LAST(*paths), &(Buffer){.bytes = (uint8_t *)module.start, .length = module.length});
	}
}

/* A name in a directive may be meant for another file, so the warnings wait for the link. */
static int optimize_alone(Job *job, const Attachment *attachment, const char *stem, const char *output)
{
	Settings settings = job->arguments.settings;
	settings.options.directives = read_settings(job->arena, attachment->options).options.directives;
	settings.options.is_quiet = true;
	Words command = ego_command(job, &settings, output);
	write_modules(job, attachment, stem, &command);
	return run_command(job, command);
}

int compile_attachment(Job *job, const Attachment *attachment, const char *stem, const char **object)
{
	const char *optimized = fresh_path(job, stem, ".gk");
	int status = optimize_alone(job, attachment, stem, optimized);
	if (status == STATUS_DONE)
		status = compile_plainly(job, optimized, object);
	if (status == STATUS_DONE) {
		Buffer file = read_file_into(job->arena, *object);
		append_attachment(&file, attachment);
		write_file(*object, &file);
	}
	return status;
}

static int compile_with_em(Job *job, Words operands, const char **object)
{
	Attachment attachment;
	int status = translate_to_em(job, operands, &attachment);
	return status == STATUS_DONE
	               ? compile_attachment(job, &attachment, stem_of(job->arena, operands.items[0]), object)
	               : status;
}

static int make_object(Job *job, Words operands)
{
	const char *first = operands.items[0];
	const char *object = NULL;
	int status = is_optimized(job, first) ? compile_with_em(job, operands, &object)
	                                      : compile_plainly(job, first, &object);
	const char *usual_output = arena_format(job->arena, "%s.o", stem_of(job->arena, first));
	if (status == STATUS_DONE)
		deliver(job, object, job->arguments.output ? job->arguments.output : usual_output);
	return status;
}

/* With -o, all the sources go into one object, as they do when ack runs the optimizer. */
int compile_operands(Job *job)
{
	Words operands = job->arguments.operands;
	if (job->arguments.output)
		return make_object(job, operands);
	int status = STATUS_DONE;
	for (int i = 0; i < operands.count && (status == STATUS_DONE || job->arguments.goes_on); i++) {
		if (role_of_file(operands.items[i]) == ROLE_FOR_LINKER)
			continue;
		int own_status = make_object(job, (Words){&operands.items[i], 1, 1});
		if (status == STATUS_DONE)
			status = own_status;
	}
	return status;
}
