/* Where the program needs all that ACK's streams do, ours of routines/files.c take their place member by member. They
 * are external if any routine of ACK's stays that uses them. */
#include "il/library/replace.h"

/* Those that others of ACK's routines call, and its data. */
#define CORE "__fillbuf __flushbuf __register_stdio_cleanup fflush ungetc"
#define STREAMS "__stderr __stdin __stdout __iotab" /* the table holds the others, so it is last */
#define PLAIN "fclose fgetc fgets fputc fputs fread fwrite getc getchar putc putchar puts"
/* ACK's that work on ours. */
#define COMPATIBLE                                                                                                     \
	"__bad_assertion fdopen fgetpos fopen fprintf freopen fscanf fseek fsetpos ftell getopt gets getw optarg "     \
	"opterr optind optopt perror printf putw rewind scanf setbuf setvbuf tmpfile vfprintf vfscanf vprintf"

/* What the originals take, at the least, in instructions. */
enum { FILES_SIZE = 400 };

bool may_replace_files(const Link *link)
{
	if (!link->program->directives.is_linked || !is_used_by_library(link, "__iotab") || has_supplied_streams(link))
		return false;
	const char *keeper = what_keeps(link, PART_STREAMS, CORE " " STREAMS " " PLAIN " " COMPATIBLE);
	if (!keeper)
		keeper = find_user_definition(link, CORE " exit");
	return !is_kept_by(link, keeper, "files not replaced") && may_replace(link, "files replaced", FILES_SIZE);
}

/* MS-DOS's has a text mode, and does not call creat. */
static bool may_replace_fopen(const Link *link)
{
	return is_used_by_library(link, "creat") && !is_used_by_library(link, "_sys_rawopen fopen");
}

/* Ours leave out the code for modes that no call of fopen is given. */
static void give_modes(const Link *link)
{
	Calls calls = calls_of(link, "fopen");
	Formats modes = {0};
	Call blamed;
	bool is_any = needs_any(link, "fdopen freopen tmpfile") || mentioned_indirectly(link, "fopen") ||
	              !find_formats(link, &calls, &modes, &blamed);
	bool appends = is_any, updates = is_any;
	FOR_EACH (Format, mode, modes) {
		appends |= mode.text[0] == 'a';
		updates |= strchr(mode.text, '+') != NULL;
	}
	give_setting(link->importer, "setting_appends", appends);
	give_setting(link->importer, "setting_updates", updates);
}

static bool may_flush_input(const Link *link)
{
	Calls calls = calls_of(link, "fflush");
	FOR_EACH (Call, call, calls) {
		const Node *stream = passed_at(call.statement, 0, link->program->pointer_size);
		if (!stream || stream->op != OP_GLOBAL ||
		    !is_among(link->program->objects.items[stream->id].name, "__stdout __stderr"))
			return true;
	}
	return mentioned_indirectly(link, "fflush") || needs_any(link, "freopen");
}

void replace_files(Link *link)
{
	give_modes(link);
	/* CP/M's lseek is large, and there no one can see the position of a file that is then closed. */
	give_setting(link->importer, "setting_flush_seeks", !link->is_cpm || may_flush_input(link));
	give_setting(link->importer, "setting_buffer_bytes", buffer_bytes(link));

	link->prefix = "file_";
	Names names = split_names(may_replace_fopen(link) ? PLAIN " fopen" : PLAIN, link->arena);
	FOR_EACH (const char *, name, names)
		if (!is_used_by_library(link, name))
			replace_names(link, name);
	if (!stays(link, PLAIN " " COMPATIBLE))
		link->private_names = CORE " " STREAMS;
	supply_routines(link, CORE);
	supply_data(link, STREAMS);
	supply_routines(link, "exit");
	link->prefix = USUAL_PREFIX;
	link->kept_by_ours |= PART_STREAMS | PART_HEAP | (needs_any(link, "fopen") ? PART_FILE_NAMES : 0);
}
