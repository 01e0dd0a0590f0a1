/* A printf of a constant text, of "%c", "%s" or "%s\n" is a call of putchar, puts or fputs. It is made one if the
 * formatter then goes; if that routine is linked already and the call grows no longer; or if the call is hot. */
#include "il/il.h"
#include "il/library/replace.h"
#include "share/ir/data.h"
#include "share/pass/analyses.h"

typedef enum Writer { WRITER_NONE, WRITER_PUTCHAR, WRITER_FPUTC, WRITER_PUTS, WRITER_FPUTS, WRITER_COUNT } Writer;

static const char *const writer_names[WRITER_COUNT] = {NULL, "putchar", "fputc", "puts", "fputs"};

/* In instructions: a writer's size, and what it saves on a call. */
enum { WRITER_SIZE = 30, SAVED_WORK = 40 };

typedef struct PlainCall {
	Call call;
	Writer writer;
	Node *stream;     /* NULL for printf */
	Node *written;    /* the character or the string; NULL if that is a new text */
	const char *line; /* that text, with its newline */
} PlainCall;

/* printf prints "(null)" for a null pointer. */
static bool is_surely_string(const Node *pointer)
{
	return is_bare_address(origin_of(pointer));
}

static void classify_text(PlainCall *plain, Node *format, const char *text)
{
	size_t length = strlen(text);
	plain->writer = WRITER_FPUTS;
	plain->written = format;
	if (length == 1) {
		plain->writer = plain->stream ? WRITER_FPUTC : WRITER_PUTCHAR;
		plain->written = new_word(plain->call.caller, (unsigned char)*text);
	} else if (!plain->stream && length && text[length - 1] == '\n') {
		plain->writer = WRITER_PUTS;
		plain->written = NULL;
		plain->line = text;
	}
}

static void classify_conversion(PlainCall *plain, const char *text, Node *argument)
{
	Procedure *caller = plain->call.caller;
	bool is_string = argument->size == pointer_size(caller) && is_surely_string(argument);
	plain->written = argument;
	if (!strcmp(text, "%c") && argument->size == word_size(caller))
		plain->writer = plain->stream ? WRITER_FPUTC : WRITER_PUTCHAR;
	else if (!strcmp(text, "%s") && is_string)
		plain->writer = WRITER_FPUTS;
	else if (!strcmp(text, "%s\n") && is_string && !plain->stream)
		plain->writer = WRITER_PUTS;
}

/* The format must be a literal that only this call uses. */
static PlainCall classify(const Link *link, Call call)
{
	const Statement *statement = call.statement;
	PlainCall plain = {.call = call};
	int place = strcmp(callee_of(call)->name, "printf") ? 2 : 1;
	int pointer = link->program->pointer_size;
	Node *format = passed_at(statement, (place - 1) * pointer, pointer);
	if (statement->variable != NONE || statement->kept_region != NONE || !format ||
	    format != statement->operands[place] || format->op != OP_GLOBAL || link->object_mentions[format->id] != 1 ||
	    !is_read_only(&link->program->objects.items[format->id]))
		return plain;
	const char *text = initial_string(link->program, format->id, format->value, link->arena);
	plain.stream = place == 2 ? statement->operands[1] : NULL;
	if (text && !strchr(text, '%') && statement->operand_count == place + 1)
		classify_text(&plain, format, text);
	else if (text && statement->operand_count == place + 2)
		classify_conversion(&plain, text, statement->operands[place + 1]);
	return plain;
}

static bool is_hot(const Link *link, const PlainCall *plain)
{
	Procedure *caller = plain->call.caller;
	get_flow(open_analyses(caller, link->context));
	int instructions = needs_any(link, writer_names[plain->writer]) ? 1 : WRITER_SIZE;
	return is_worth_bytes(caller, plain->call.statement->block, instructions * instruction_bytes(link),
	                      SAVED_WORK * time_cost(link->context->machine, COST_ADD));
}

/* From printf to fputs, a call gains an argument. */
static bool is_smaller(const Link *link, const PlainCall *plain)
{
	return needs_any(link, writer_names[plain->writer]) &&
	       (plain->stream || plain->writer != WRITER_FPUTS || plain->call.statement->operand_count > 2);
}

static void call_writer(const PlainCall *plain, int writer)
{
	Procedure *caller = plain->call.caller;
	bool takes_stream = plain->writer == WRITER_FPUTC || plain->writer == WRITER_FPUTS;
	Statement *call = new_statement(caller, ST_CALL, takes_stream ? 3 : 2);
	call->operands[0] = new_address(caller, OP_PROCEDURE, writer, 0);
	call->operands[1] = plain->written;
	if (!plain->written) {
		int text = add_text(caller->program, "", plain->line, (int)strlen(plain->line) - 1);
		call->operands[1] = new_address(caller, OP_GLOBAL, text, 0);
	}
	if (plain->stream)
		call->operands[2] = plain->stream;
	else if (takes_stream)
		call->operands[2] = new_address(caller, OP_GLOBAL, declare_object(caller->program, "__stdout"), 0);
	insert_before(plain->call.statement, call);
	remove_statement(plain->call.statement);
}

/* A program that asks whether a write has failed could tell them apart: printf stops at an error from earlier. */
static bool may_simplify(const Link *link)
{
	return !has_supplied_streams(link) &&
	       !find_user_definition(link, "putchar fputc puts fputs vfprintf _doprnt __stdout") &&
	       !what_keeps(link, PART_FORMATTER, PRINTS_TO_STREAMS " " PRINTS_TO_STRINGS) &&
	       (link->console || !is_result_used(link, STREAM_WRITERS));
}

void simplify_printing(Context *context)
{
	Program *program = context->program;
	if (!is_link_known(program) ||
	    (external_procedure(program, "printf") == NONE && external_procedure(program, "fprintf") == NONE))
		return;
	Link link = survey_link(context);
	if (!may_simplify(&link))
		return;

	Calls calls = calls_of(&link, "printf fprintf");
	VECTOR(PlainCall) plains = {0};
	FOR_EACH (Call, call, calls) {
		PlainCall plain = classify(&link, call);
		if (plain.writer != WRITER_NONE)
			PUSH(link.arena, plains, plain);
	}
	bool drops_formatter = plains.count == calls.count && !what_keeps(&link, PART_FORMATTER, "printf fprintf") &&
	                       !mentioned_indirectly(&link, "printf fprintf");
	/* All are judged before any is changed, so that each procedure is analysed once. */
	for (int i = 0; i < plains.count && !drops_formatter; i++)
		if (!is_smaller(&link, &plains.items[i]) && !is_hot(&link, &plains.items[i]))
			plains.items[i].writer = WRITER_NONE;

	int *writers = new_indexes(link.arena, WRITER_COUNT);
	FOR_EACH (PlainCall, plain, plains) {
		const char *name = writer_names[plain.writer];
		if (!name ||
		    !rewrite(context, plain.call.caller, plain.call.statement, "plain text written", "by %s", name))
			continue;
		if (writers[plain.writer] == NONE)
			writers[plain.writer] = declare_procedure(program, name);
		call_writer(&plain, writers[plain.writer]);
	}
}
