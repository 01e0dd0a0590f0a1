/* <stdio.h> is three facilities: the formatter, the scanner and the streams. Ours for the first two work on either
 * kind of streams, but ACK's need ACK's. */
#include <string.h>

#include "il/library/formats.h"
#include "il/library/plans.h"
#include "il/library/streams.h"
#include "share/ir/data.h"

#define TO_STREAMS "printf fprintf vprintf vfprintf"
#define TO_STRINGS "sprintf snprintf vsprintf vsnprintf"
#define FROM_STREAMS "scanf fscanf vfscanf"
#define FROM_STRINGS "sscanf"

/* What the originals take, at the least, in instructions. */
enum { FORMATTER_SIZE = 700, FLOAT_FORMATTER_SIZE = 2500, SCANNER_SIZE = 800, STREAMS_SIZE = 400, TRANSFER_SIZE = 40 };

typedef struct Interpreter {
	const char *what;
	const char *refusal;
	const char *names;
	Facility facility;
	FormatReader *read;
} Interpreter;

static const Interpreter formatter = {"formatter replaced", "formatter not replaced", TO_STREAMS " " TO_STRINGS,
                                      FACILITY_FORMATTER, read_print_format};
static const Interpreter scanner = {"scanner replaced", "scanner not replaced", FROM_STREAMS " " FROM_STRINGS,
                                    FACILITY_SCANNER, read_scan_format};

/* For a remark, which is one line. */
static const char *quoted(const char *text, Arena *arena)
{
	enum { LONGEST = 40 };
	return arena_format(arena, "\"%.*s\"", (int)(strcspn(text, "\r\n") < LONGEST ? strcspn(text, "\r\n") : LONGEST),
	                    text);
}

/* Whether ours can do all that the program asks of ACK's, which then leaves the link. */
static bool find_features(const Link *link, const Interpreter *interpreter, Features *features)
{
	const Context *context = link->context;
	if (!needs_any(link, interpreter->names))
		return false;
	const char *keeper = find_keeper(link, interpreter->facility, interpreter->names);
	if (keeper) {
		decline(context, NULL, NULL, interpreter->refusal, "%s may need ACK's", keeper);
		return false;
	}
	const char *indirect = mentioned_indirectly(link, interpreter->names);
	if (indirect) {
		decline(context, NULL, NULL, interpreter->refusal, "not every call of %s is seen", indirect);
		return false;
	}

	Calls calls = calls_of(link, interpreter->names);
	Formats formats = {0};
	Call blamed = {0};
	if (!find_formats(link, &calls, &formats, &blamed)) {
		if (blamed.statement)
			decline(context, blamed.caller, blamed.statement, interpreter->refusal,
			        "the format of this call of %s is not known",
			        direct_callee(link->program, blamed.statement)->name);
		else
			decline(context, blamed.caller, NULL, interpreter->refusal, "it may write to a format");
		return false;
	}
	for (int i = 0; i < formats.count; i++) {
		const Format *format = &formats.items[i];
		const char *problem = interpreter->read(link->program, format->text, features);
		if (!problem)
			continue;
		decline(context, format->call.caller, format->call.statement, interpreter->refusal, "%s of %s %s",
		        quoted(format->text, context->scratch),
		        direct_callee(link->program, format->call.statement)->name, problem);
		return false;
	}
	return true;
}

static bool plan_formatter(Link *link)
{
	Features features = 0;
	if (!find_features(link, &formatter, &features))
		return false;
	if ((features & feature(PRINT_CAPITALS)) && find_user_definition(link, "toupper")) {
		decline(link->context, NULL, NULL, formatter.refusal, "ACK's calls the program's toupper");
		return false;
	}
	bool has_floats = is_listed(&link->program->directives, NAMES_LIBRARY_USES, "_f_print");
	if (!may_replace(link, formatter.what, has_floats ? FLOAT_FORMATTER_SIZE : FORMATTER_SIZE))
		return false;
	give_print_settings(link->importer, features);
	give_setting(link->importer, "setting_to_strings", needs_any(link, TO_STRINGS));
	if (is_result_used(link, formatter.names) || (features & feature(PRINT_COUNT_SO_FAR)))
		give_setting(link->importer, "setting_counts", 1);
	plan_stand_ins(link, formatter.names);
	return true;
}

static bool plan_scanner(Link *link, Features *features)
{
	if (!find_features(link, &scanner, features) || find_user_definition(link, "strtol strtoul __ctype") ||
	    !may_replace(link, scanner.what, SCANNER_SIZE))
		return false;
	give_scan_settings(link->importer, *features);
	give_setting(link->importer, "setting_from_strings", needs_any(link, FROM_STRINGS));
	give_setting(link->importer, "setting_from_streams", needs_any(link, FROM_STREAMS));
	plan_stand_ins(link, scanner.names);
	return true;
}

/* ACK's formatter and scanner can work on our streams, at the price of a call for each byte. On a console they make
 * that call anyway. */
static const char *obstacle_to_streams(const Link *link, StreamUse *use)
{
	Arena *arena = link->context->scratch;
	bool may_serve_library = link->console || link->program->goal == GOAL_SIZE;
	const char *name =
	        find_keeper(link, FACILITY_STREAMS,
	                    may_serve_library ? arena_format(arena, "%s " TO_STREAMS " " FROM_STREAMS, STREAM_NAMES)
	                                      : STREAM_NAMES);
	if (name)
		return arena_format(arena, "%s may need ACK's", name);
	name = find_user_definition(link, "malloc free sbrk write read isatty lseek exit _exit");
	if (name)
		return arena_format(arena, "ACK's call the program's %s", name);
	*use = survey_streams(link);
	return use->obstacle;
}

/* On CP/M, ACK's write a long line out at every 256 bytes, though their buffers are larger. */
int line_bytes(const Program *program)
{
	enum { BUFFER_BYTES = 1024, CPM_LINE_BYTES = 256 };
	return is_cpm(program) ? CPM_LINE_BYTES : BUFFER_BYTES;
}

static void give_buffers(const Link *link)
{
	Program *program = link->program;
	int bytes = line_bytes(program);
	give_setting(link->importer, "setting_line_bytes", bytes);
	give_data(link->importer, "output_buffer", add_bss(program, "output_buffer", bytes + 1));
	give_data(link->importer, "error_buffer", add_bss(program, "error_buffer", bytes + 1));
}

/* What ACK's formatter and scanner look for in the link, if they stay. */
static void serve_library(Link *link)
{
	if (stays(link, TO_STREAMS))
		plan_external(link, "__flushbuf");
	if (stays(link, "printf vprintf"))
		plan_external_data(link, "__stdout");
	if (stays(link, FROM_STREAMS)) {
		give_setting(link->importer, "setting_hidden_input", 1);
		plan_external(link, "__fillbuf");
		plan_external(link, "ungetc");
	}
	if (stays(link, "scanf"))
		plan_external_data(link, "__stdin");
}

static bool plan_streams(Link *link)
{
	static const char writers[] = TO_STREAMS " __flushbuf fflush fputc fputs fwrite putc putchar puts";
	if (!needs_any(link, STREAM_NAMES) && !needs_any(link, TO_STREAMS " " FROM_STREAMS))
		return false;
	StreamUse use = {0};
	const char *obstacle = obstacle_to_streams(link, &use);
	if (obstacle)
		decline(link->context, NULL, NULL, "streams not replaced", "%s", obstacle);
	if (obstacle || !may_replace(link, "streams replaced", STREAMS_SIZE))
		return false;

	Importer *importer = link->importer;
	use.is_hidden |= stays(link, TO_STREAMS);
	give_setting(importer, "setting_standard_output", use.is_used[STREAM_OUTPUT]);
	give_setting(importer, "setting_standard_error", use.is_used[STREAM_ERROR]);
	give_setting(importer, "setting_hidden_streams", use.is_hidden);
	give_setting(importer, "setting_unbuffers", use.may_unbuffer);
	give_setting(importer, "setting_checks_errors",
	             !link->console && (use.is_hidden || use.reads_flags || is_result_used(link, writers)));
	if (is_result_used(link, "puts fputs"))
		give_setting(importer, "setting_counts", 1);
	give_buffers(link);
	bypass_buffers(link);
	serve_library(link);
	plan_stand_ins(link, STREAM_NAMES);
	link->has_own_streams = true;
	if (use.is_used[STREAM_OUTPUT] || use.is_used[STREAM_ERROR])
		plan_external(link, "exit");
	return true;
}

/* Where ACK's streams stay, `ours` moves whole runs of bytes to or from their buffers. It is larger than the original.
 */
static void plan_block_transfer(Link *link, const char *name, const char *ours)
{
	const Directives *directives = &link->program->directives;
	Need *need = need_of(link, name);
	if (!need || need->procedure == NONE || link->program->goal != GOAL_TIME ||
	    is_listed(directives, NAMES_EXPORTED, name) || is_listed(directives, NAMES_LIBRARY_USES, name) ||
	    !may_replace(link, "block transfer replaced", TRANSFER_SIZE))
		return;
	need->is_leaving = true;
	link->kept_by_stand_ins |= FACILITY_STREAMS | FACILITY_HEAP;
	link->program->procedures.items[need->procedure]->is_external = false;
	plan_routine(link->importer, ours, need->procedure);
	give_setting(link->importer, "setting_copy_by_words", 1);
	give_setting(link->importer, "setting_unaligned_words", link->program->machine.has_unaligned_words);
}

/* Where a FILE is to be as ACK's have it. */
static void plan_for_any_streams(Link *link, bool prints, bool scans)
{
	bool replaces_files =
	        (prints || scans || needs_any(link, STREAM_NAMES) || need_of(link, "fopen")) && may_replace_files(link);
	plan_block_transfer(link, "fread", "read_items");
	plan_block_transfer(link, "fwrite", "write_items");
	if (replaces_files)
		plan_files(link);
	if (prints || scans) {
		link->kept_by_stand_ins |= FACILITY_STREAMS | FACILITY_HEAP;
		give_setting(link->importer, "setting_library_streams", 1);
		give_setting(link->importer, "setting_checks_errors", prints);
	}
}

Features plan_stdio(Link *link)
{
	Features scanned = 0;
	bool prints = plan_formatter(link) && needs_any(link, TO_STREAMS);
	bool has_scanner = plan_scanner(link, &scanned);
	bool scans = has_scanner && needs_any(link, FROM_STREAMS);
	if (!plan_streams(link))
		plan_for_any_streams(link, prints, scans);
	return has_scanner ? scanned : 0;
}
