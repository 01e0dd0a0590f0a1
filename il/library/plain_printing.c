/* A printf of a constant text, of "%c", "%s" or "%s\n" is a call of putchar, puts or fputs. It is made one if the
 * formatter then goes; if that routine is linked already and the call grows no longer; or if the call is hot. */
#include <string.h>

#include "il/il.h"
#include "il/library/formats.h"
#include "il/library/origins.h"
#include "il/library/plans.h"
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
	return base_of(pointer)->op == OP_GLOBAL || base_of(pointer)->op == OP_LOCAL;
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

static PlainCall classify(const Link *link, Call call)
{
	const Statement *statement = call.statement;
	PlainCall plain = {.call = call};
	int place = strcmp(direct_callee(link->program, statement)->name, "printf") ? 2 : 1;
	int pointer = link->program->pointer_size;
	if (statement->variable != NONE || statement->kept_region != NONE ||
	    operand_at(statement, (place - 1) * pointer, pointer) != place)
		return plain;
	Node *format = statement->operands[place];
	const char *text = format->op == OP_GLOBAL && link->object_mentions[format->id] == 1 &&
	                                   is_read_only(&link->program->objects.items[format->id])
	                           ? initial_string(link->program, format->id, format->value, link->context->scratch)
	                           : NULL;
	plain.stream = place == 2 ? statement->operands[1] : NULL;
	if (text && !strchr(text, '%') && statement->operand_count == place + 1)
		classify_text(&plain, format, text);
	else if (text && statement->operand_count == place + 2)
		classify_conversion(&plain, text, statement->operands[place + 1]);
	return plain;
}

static bool is_hot(const Link *link, const PlainCall *plain)
{
	const Machine *machine = &link->program->machine;
	Procedure *caller = plain->call.caller;
	get_flow(open_analyses(caller, link->context));
	int bytes = need_of(link, writer_names[plain->writer]) ? 1 : WRITER_SIZE;
	return is_worth_bytes(caller, plain->call.statement->block, bytes * instruction_bytes(machine),
	                      SAVED_WORK * time_cost(machine, COST_ADD));
}

/* From printf to fputs, a call gains an argument. */
static bool is_smaller(const Link *link, const PlainCall *plain)
{
	return need_of(link, writer_names[plain->writer]) &&
	       (plain->stream || plain->writer != WRITER_FPUTS || plain->call.statement->operand_count > 2);
}

static int library_procedure(Program *program, const char *name)
{
	int index = external_procedure(program, name);
	if (index != NONE)
		return index;
	Procedure *procedure = add_procedure(program, name);
	procedure->is_external = true;
	return procedure->index;
}

static Node *standard_output(Procedure *procedure)
{
	Program *program = procedure->program;
	int object = external_object(program, "__stdout");
	if (object == NONE) {
		object = add_object(program, "__stdout");
		program->objects.items[object].is_external = true;
	}
	return new_address(procedure, OP_GLOBAL, object, 0);
}

static void call_writer(const PlainCall *plain, int writer)
{
	Procedure *caller = plain->call.caller;
	bool takes_stream = plain->writer == WRITER_FPUTC || plain->writer == WRITER_FPUTS;
	Statement *call = new_statement(caller, ST_CALL, takes_stream ? 3 : 2);
	call->operands[0] = new_address(caller, OP_PROCEDURE, writer, 0);
	call->operands[1] = plain->written;
	if (!plain->written)
		call->operands[1] = new_address(
		        caller, OP_GLOBAL, add_text(caller->program, "", plain->line, (int)strlen(plain->line) - 1), 0);
	if (takes_stream)
		call->operands[2] = plain->stream ? plain->stream : standard_output(caller);
	insert_before(plain->call.statement, call);
	remove_statement(plain->call.statement);
}

/* A program that asks whether a write has failed could tell them apart: printf stops at an error from earlier. */
static bool may_simplify(const Link *link)
{
	return !find_user_definition(link, "putchar fputc puts fputs vfprintf _doprnt __stdout") &&
	       !find_keeper(link, FACILITY_FORMATTER,
	                    "printf fprintf vprintf vfprintf sprintf snprintf vsprintf vsnprintf") &&
	       (link->console || !is_result_used(link, "printf fprintf vprintf vfprintf __flushbuf fflush fputc fputs "
	                                               "fwrite putc putchar puts"));
}

static bool prints(const Program *program)
{
	return external_procedure(program, "printf") != NONE || external_procedure(program, "fprintf") != NONE;
}

bool simplify_printing(Context *context)
{
	Program *program = context->program;
	if (!is_link_known(program) || !prints(program))
		return false;
	Link link = survey_link(context);
	Calls calls = calls_of(&link, "printf fprintf");
	if (!may_simplify(&link))
		return false;

	PlainCall *plains = NEW_ARRAY(context->scratch, PlainCall, calls.count);
	bool drops_formatter = !find_keeper(&link, FACILITY_FORMATTER, "printf fprintf") &&
	                       !mentioned_indirectly(&link, "printf fprintf");
	for (int i = 0; i < calls.count; i++) {
		plains[i] = classify(&link, calls.items[i]);
		drops_formatter &= plains[i].writer != WRITER_NONE;
	}
	for (int i = 0; i < calls.count; i++)
		if (plains[i].writer && !drops_formatter && !is_smaller(&link, &plains[i]) &&
		    !is_hot(&link, &plains[i]))
			plains[i].writer = WRITER_NONE;

	int writers[WRITER_COUNT] = {NONE, NONE, NONE, NONE, NONE};
	bool is_changed = false;
	for (const PlainCall *plain = plains; plain < plains + calls.count; plain++) {
		const char *name = writer_names[plain->writer];
		if (!name ||
		    !rewrite(context, plain->call.caller, plain->call.statement, "plain text written", "by %s", name))
			continue;
		if (writers[plain->writer] == NONE)
			writers[plain->writer] = library_procedure(program, name);
		call_writer(plain, writers[plain->writer]);
		is_changed = true;
	}
	return is_changed;
}
