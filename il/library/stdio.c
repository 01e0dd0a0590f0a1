/* <stdio.h> has three parts: the formatter, the scanner and the streams. Our formatter and scanner work on either kind
 * of streams. */
#include "il/library/replace.h"
#include "il/library/streams.h"
#include "share/base/integer.h"
#include "share/ir/data.h"

/* What the originals take, at the least, in instructions. */
enum { FORMATTER_SIZE = 700, FLOAT_FORMATTER_SIZE = 2500, SCANNER_SIZE = 800, STREAMS_SIZE = 400, TRANSFER_SIZE = 40 };

/* The formatter or the scanner. */
typedef struct Interpreter {
	const char *refusal;
	const char *names;
	LibraryPart part;
	FormatReader *read;
} Interpreter;

static const Interpreter formatter = {"formatter not replaced", PRINTS_TO_STREAMS " " PRINTS_TO_STRINGS, PART_FORMATTER,
                                      read_print_format};
static const Interpreter scanner = {"scanner not replaced", SCANS_STREAMS " sscanf", PART_SCANNER, read_scan_format};

static bool read_formats(const Link *link, const Interpreter *interpreter, Formats formats, FormatSettings *settings)
{
	enum { LONGEST_QUOTATION = 40 };
	FOR_EACH (Format, format, formats) {
		const char *problem = interpreter->read(link, format.text, settings);
		if (!problem)
			continue;
		int length = (int)smaller((int64_t)strcspn(format.text, "\r\n"), LONGEST_QUOTATION);
		decline(link->context, format.call.caller, format.call.statement, interpreter->refusal,
		        "\"%.*s\" of %s %s", length, format.text, callee_of(format.call)->name, problem);
		return false;
	}
	return true;
}

/* Whether ours can do all that the program asks of ACK's, which then leaves the link. */
static bool find_settings(const Link *link, const Interpreter *interpreter, FormatSettings *settings)
{
	const char *names = interpreter->names, *refusal = interpreter->refusal;
	if (!needs_any(link, names) || is_kept_by(link, what_keeps(link, interpreter->part, names), refusal))
		return false;
	const char *indirect = mentioned_indirectly(link, names);
	Calls calls = calls_of(link, names);
	Formats formats = {0};
	Call blamed = {0};
	if (indirect)
		decline(link->context, NULL, NULL, refusal, "not every call of %s is seen", indirect);
	else if (find_formats(link, &calls, &formats, &blamed))
		return read_formats(link, interpreter, formats, settings);
	else if (blamed.statement)
		decline(link->context, blamed.caller, blamed.statement, refusal,
		        "the format of this call of %s is not known", callee_of(blamed)->name);
	else
		decline(link->context, blamed.caller, NULL, refusal, "it may write to a format");
	return false;
}

static void replace_interpreter(Link *link, const Interpreter *interpreter, const FormatSettings *settings)
{
	FOR_EACH (Named, setting, settings->all)
		give_setting(link->importer, setting.name, 1);
	replace_names(link, interpreter->names);
}

static bool replace_formatter(Link *link)
{
	FormatSettings settings = {0};
	if (!find_settings(link, &formatter, &settings))
		return false;
	if (has_setting(&settings, "setting_capitals") && find_user_definition(link, "toupper")) {
		decline(link->context, NULL, NULL, formatter.refusal, "ACK's calls the program's toupper");
		return false;
	}
	bool has_floats = is_used_by_library(link, "_f_print");
	if (!may_replace(link, "formatter replaced", has_floats ? FLOAT_FORMATTER_SIZE : FORMATTER_SIZE))
		return false;
	give_setting(link->importer, "setting_to_strings", needs_any(link, PRINTS_TO_STRINGS));
	if (is_result_used(link, formatter.names) || has_setting(&settings, "setting_count_so_far"))
		give_setting(link->importer, "setting_counts", 1);
	replace_interpreter(link, &formatter, &settings);
	return true;
}

static bool replace_scanner(Link *link, FormatSettings *settings)
{
	if (!find_settings(link, &scanner, settings) || find_user_definition(link, "strtol strtoul __ctype") ||
	    !may_replace(link, "scanner replaced", SCANNER_SIZE))
		return false;
	give_setting(link->importer, "setting_from_strings", needs_any(link, "sscanf"));
	give_setting(link->importer, "setting_from_streams", needs_any(link, SCANS_STREAMS));
	replace_interpreter(link, &scanner, settings);
	return true;
}

/* ACK's formatter and scanner can work on our streams, at the price of a call for each byte. On a console they make
 * that call anyway. */
static bool can_replace_streams(const Link *link, StreamUse *use)
{
	static const char refusal[] = "streams not replaced";
	bool may_serve_library = link->console || link->program->goal == GOAL_SIZE;
	const char *names = may_serve_library ? STREAM_NAMES " " PRINTS_TO_STREAMS " " SCANS_STREAMS : STREAM_NAMES;
	if (is_kept_by(link, what_keeps(link, PART_STREAMS, names), refusal))
		return false;
	const char *name = find_user_definition(link, "malloc free sbrk write read isatty lseek exit _exit");
	if (name) {
		decline(link->context, NULL, NULL, refusal, "ACK's call the program's %s", name);
		return false;
	}
	*use = survey_streams(link);
	if (use->obstacle)
		decline(link->context, NULL, NULL, refusal, "%s", use->obstacle);
	return !use->obstacle;
}

static void give_buffers(const Link *link)
{
	Program *program = link->program;
	int bytes = buffer_bytes(link);
	give_setting(link->importer, "setting_buffer_bytes", bytes);
	give_data(link->importer, "output_buffer", add_bss(program, "output_buffer", bytes + 1));
	give_data(link->importer, "error_buffer", add_bss(program, "error_buffer", bytes + 1));
}

/* What ACK's formatter and scanner look for in the link, if they stay. */
static void serve_library(Link *link)
{
	if (stays(link, PRINTS_TO_STREAMS))
		supply_routines(link, "__flushbuf");
	if (stays(link, "printf vprintf"))
		supply_data(link, "__stdout");
	if (stays(link, SCANS_STREAMS)) {
		give_setting(link->importer, "setting_hidden_input", 1);
		supply_routines(link, "__fillbuf ungetc");
	}
	if (stays(link, "scanf"))
		supply_data(link, "__stdin");
}

static bool replace_streams(Link *link)
{
	StreamUse use;
	if (!needs_any(link, STREAM_NAMES " " PRINTS_TO_STREAMS " " SCANS_STREAMS) || has_supplied_streams(link) ||
	    !can_replace_streams(link, &use) || !may_replace(link, "streams replaced", STREAMS_SIZE))
		return false;

	Importer *importer = link->importer;
	use.is_hidden |= stays(link, PRINTS_TO_STREAMS);
	give_setting(importer, "setting_standard_output", use.is_used[STREAM_OUTPUT]);
	give_setting(importer, "setting_standard_error", use.is_used[STREAM_ERROR]);
	give_setting(importer, "setting_hidden_streams", use.is_hidden);
	give_setting(importer, "setting_unbuffers", use.may_unbuffer);
	give_setting(importer, "setting_checks_errors",
	             !link->console && (use.is_hidden || use.reads_flags || is_result_used(link, STREAM_WRITERS)));
	if (is_result_used(link, "puts fputs"))
		give_setting(importer, "setting_counts", 1);
	give_buffers(link);
	bypass_buffers(link);
	serve_library(link);
	replace_names(link, STREAM_NAMES);
	link->has_own_streams = true;
	if (use.is_used[STREAM_OUTPUT] || use.is_used[STREAM_ERROR])
		supply_routines(link, "exit");
	return true;
}

/* `ours` moves whole runs of bytes to or from the buffer of a FILE. It is larger than the original. */
static void replace_block_transfer(Link *link, const char *name, const char *ours)
{
	Need *need = find_need(link, name);
	if (!need || need->procedure == NONE || link->program->goal != GOAL_TIME || is_used_by_object(link, name) ||
	    is_used_by_library(link, name) || !may_replace(link, "block transfer replaced", TRANSFER_SIZE))
		return;
	replace_by(link, need, ours);
	link->kept_by_ours |= PART_STREAMS | PART_HEAP;
	give_setting(link->importer, "setting_copy_by_words", 1);
	give_setting(link->importer, "setting_unaligned_words", link->program->machine.has_unaligned_words);
}

/* For streams whose FILE is as ACK's routines have it. `prints` and `scans` say whether ours do so on them. */
static void replace_around_files(Link *link, bool prints, bool scans)
{
	bool replaces_files = (prints || scans || needs_any(link, STREAM_NAMES " fopen")) && may_replace_files(link);
	replace_block_transfer(link, "fread", "read_items");
	replace_block_transfer(link, "fwrite", "write_items");
	if (replaces_files)
		replace_files(link);
	if (prints || scans) {
		link->kept_by_ours |= PART_STREAMS | PART_HEAP;
		give_setting(link->importer, "setting_library_streams", 1);
		give_setting(link->importer, "setting_checks_errors", prints);
	}
}

FormatSettings replace_stdio(Link *link)
{
	FormatSettings scanned = {0};
	bool prints = replace_formatter(link) && needs_any(link, PRINTS_TO_STREAMS);
	bool has_scanner = replace_scanner(link, &scanned);
	if (!replace_streams(link))
		replace_around_files(link, prints, has_scanner && needs_any(link, SCANS_STREAMS));
	return has_scanner ? scanned : (FormatSettings){0};
}
