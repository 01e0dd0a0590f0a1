/* Where the program needs all that ACK's streams do, ours of routines/files.c take their place member by member. They
 * are external if any routine of ACK's stays that uses them. */
#include <string.h>

#include "il/library/formats.h"
#include "il/library/plans.h"

/* Those that others of ACK's routines call, and its data. */
#define CORE "__fillbuf __flushbuf __register_stdio_cleanup fflush ungetc"
#define STREAMS "__stderr __stdin __stdout __iotab" /* the table holds the others, so it is last */
#define PLAIN "fclose fgetc fgets fputc fputs fread fwrite getc getchar putc putchar puts"
/* ACK's that work on ours. */
#define COMPATIBLE                                                                                                     \
	"__bad_assertion fdopen fopen fprintf freopen fscanf fseek fsetpos getopt gets getw optarg opterr optind "     \
	"optopt perror printf putw rewind scanf setbuf setvbuf tmpfile vfprintf vfscanf vprintf"

/* What the originals take, at the least, in instructions. */
enum { FILES_SIZE = 400 };

static const char PREFIX[] = "file_";

static bool is_used_by_library(const Link *link, const char *name)
{
	return is_listed(&link->program->directives, NAMES_LIBRARY_USES, name);
}

bool may_replace_files(const Link *link)
{
	if (!link->program->directives.is_linked || !is_used_by_library(link, "__iotab"))
		return false;
	const char *keeper = find_keeper(link, FACILITY_STREAMS, CORE " " STREAMS " " PLAIN " " COMPATIBLE);
	if (!keeper)
		keeper = find_user_definition(link, "exit");
	if (keeper)
		decline(link->context, NULL, NULL, "files not replaced", "%s may need ACK's", keeper);
	return !keeper && may_replace(link, "files replaced", FILES_SIZE);
}

/* MS-DOS's has a text mode, and does not call creat. */
static bool may_replace_fopen(const Link *link)
{
	return is_used_by_library(link, "creat") && !is_used_by_library(link, "_sys_rawopen") &&
	       !is_used_by_library(link, "fopen");
}

static void give_modes(const Link *link)
{
	Calls calls = calls_of(link, "fopen");
	Formats modes = {0};
	Call blamed;
	bool is_any = needs_any(link, "fdopen freopen tmpfile") || mentioned_indirectly(link, "fopen") ||
	              !find_formats(link, &calls, &modes, &blamed);
	bool appends = is_any, updates = is_any;
	for (int i = 0; i < modes.count; i++) {
		appends |= modes.items[i].text[0] == 'a';
		updates |= strchr(modes.items[i].text, '+') != NULL;
	}
	give_setting(link->importer, "setting_appends", appends);
	give_setting(link->importer, "setting_updates", updates);
}

static bool may_flush_input(const Link *link)
{
	Calls calls = calls_of(link, "fflush");
	for (int i = 0; i < calls.count; i++) {
		const Statement *call = calls.items[i].statement;
		if (call->operand_count < 2 || call->operands[1]->op != OP_GLOBAL ||
		    !is_among(link->program->objects.items[call->operands[1]->id].name, "__stdout __stderr"))
			return true;
	}
	return mentioned_indirectly(link, "fflush") || needs_any(link, "freopen");
}

void plan_files(Link *link)
{
	give_modes(link);
	/* CP/M's lseek is large, and there no one can see the position of a file that is then closed. */
	give_setting(link->importer, "setting_flush_seeks", !is_cpm(link->program) || may_flush_input(link));
	give_setting(link->importer, "setting_line_bytes", line_bytes(link->program));

	link->prefix = PREFIX;
	const char *names = may_replace_fopen(link) ? PLAIN " fopen" : PLAIN;
	for (const char *name = next_name(link, &names); name; name = next_name(link, &names))
		if (!is_used_by_library(link, name))
			plan_stand_ins(link, name);
	bool serves_library = stays(link, PLAIN " " COMPATIBLE);
	names = CORE;
	for (const char *name = next_name(link, &names); name; name = next_name(link, &names))
		plan_external(link, name);
	names = STREAMS;
	for (const char *name = next_name(link, &names); name; name = next_name(link, &names))
		plan_external_data(link, name);
	plan_external(link, "exit");
	link->prefix = NULL;
	link->kept_by_stand_ins |=
	        FACILITY_STREAMS | FACILITY_HEAP | (need_of(link, "fopen") ? FACILITY_FILE_NAMES : 0);
	if (!serves_library)
		link->private_names = CORE " " STREAMS;
}
