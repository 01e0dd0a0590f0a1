#include "ego/ack/compile.h"

#include "ego/ack/probe.h"
#include "ego/common/driver_options.h"
#include "share/base/whole_file.h"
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
	if (strcmp(language_of_operand(source), ".c") != 0)
		return false;
	const char *path = fresh_path(job, stem_of(job->arena, source), ".i");
	if (!preprocess(job, source, path))
		return false;
	Buffer text = read_file(job->arena, path);
	return text.length == strlen(buffer_text(&text)) && !holds_word(buffer_text(&text), "volatile");
}

/* The C front end records the name of the preprocessor's temporary file, which differs from run to run. */
static Bytes name_after_source(Arena *arena, const char *source, Bytes file)
{
	Module module = read_module(arena, source, file.start, file.length);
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
static bool add_module(Job *job, const char *operand, Attachment *attachment)
{
	const char *path = operand;
	if (role_of_file(operand) == ROLE_SOURCE) {
		path = fresh_path(job, stem_of(job->arena, operand), ".m");
		Words command = ack_step(job, ".m", operand, path);
		PUSH(job->arena, command, "-O4");
		if (!run_command(job, command))
			return false;
	}
	PUSH(job->arena, attachment->modules, name_after_source(job->arena, operand, read_bytes(job->arena, path)));
	PUSH(job->arena, attachment->languages, language_of_operand(operand));
	return true;
}

const Attachment *translate_to_em(Job *job, Words operands)
{
	Attachment *attachment = NEW(job->arena, Attachment);
	bool has_no_volatile = true;
	FOR_EACH (const char *, operand, operands) {
		if (!add_module(job, operand, attachment))
			return NULL;
		has_no_volatile = has_no_volatile && is_c_without_volatile(job, operand);
	}
	Settings settings = job->arguments.settings;
	settings.options.directives.has_no_volatile |= has_no_volatile;
	attachment->options = spell_settings(job->arena, &settings);
	attachment->platform = job->platform;
	return attachment;
}

/* Only under some -O does ack run the peephole optimizer that follows the back end. */
const char *run_back_end(Job *job, const char *operand, bool runs_peephole)
{
	const char *object = fresh_path(job, stem_of(job->arena, operand), ".o");
	Words command = ack_step(job, "", operand, object);
	add_word_if(job->arena, &command, runs_peephole, "-O1");
	return run_command(job, command) ? object : NULL;
}

/* Assembly stays as it was written. */
const char *compile_plainly(Job *job, const char *operand)
{
	return run_back_end(job, operand, job->arguments.settings.level != NONE && language_of_operand(operand));
}

void write_modules(Job *job, const Attachment *attachment, const char *stem, Words *paths)
{
	FOR_EACH (Bytes, module, attachment->modules) {
		PUSH(job->arena, *paths, fresh_path(job, stem, ".m"));
		write_bytes(LAST(*paths), module);
	}
}

/* A name in a directive may be meant for another file, so the warnings wait for the link. */
static bool optimize_alone(Job *job, const Attachment *attachment, const char *stem, const char *output)
{
	Settings settings = extend_settings(job->arena, &job->arguments.settings, attachment->options);
	settings.options.is_quiet = true;
	Words command = ego_command(job, &settings, output);
	write_modules(job, attachment, stem, &command);
	return run_command(job, command);
}

const char *compile_attachment(Job *job, const Attachment *attachment, const char *stem)
{
	const char *optimized = fresh_path(job, stem, ".gk");
	const char *object =
	        optimize_alone(job, attachment, stem, optimized) ? run_back_end(job, optimized, true) : NULL;
	if (object) {
		Buffer file = read_file(job->arena, object);
		append_attachment(&file, attachment);
		write_file(object, &file);
	}
	return object;
}

static void make_object(Job *job, Words operands)
{
	const char *first = operands.items[0];
	const char *stem = stem_of(job->arena, first);
	const char *object = NULL;
	if (is_optimized(job, first)) {
		const Attachment *attachment = translate_to_em(job, operands);
		object = attachment ? compile_attachment(job, attachment, stem) : NULL;
	} else {
		object = compile_plainly(job, first);
	}
	if (object)
		deliver(job, object,
		        job->arguments.output ? job->arguments.output : arena_format(job->arena, "%s.o", stem));
}

/* With -o, all the sources go into one object, as they do when ack runs the optimizer. */
void compile_operands(Job *job)
{
	if (job->arguments.output) {
		make_object(job, job->arguments.operands);
		return;
	}
	FOR_EACH (const char *, operand, job->arguments.operands)
		if (role_of_file(operand) != ROLE_FOR_LINKER)
			make_object(job, (Words){&operand, 1, 1});
}
