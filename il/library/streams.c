/* Ours keep ACK's FILE for its flags and its descriptor, but hold their bytes elsewhere. So every mention of a stream
 * must be an argument of a routine, part of a macro of <stdio.h>, or, for output, a plain copy of its address. */
#include "il/library/streams.h"

#include "share/algebra/simplify.h"

static const char *const stream_objects[STREAM_COUNT] = {"__stdin", "__stdout", "__stderr"};

static const char *const implied_by[STREAM_COUNT] = {
        "__stdin getchar gets scanf", "__stdout printf vprintf puts putchar", "__stderr perror __bad_assertion"};

typedef enum Action { ACTION_READ, ACTION_WRITE, ACTION_FLUSH, ACTION_UNBUFFER } Action;

/* Routines that are given a stream, after so many words and pointers. */
static const struct {
	const char *names;
	int words;
	int pointers;
	Action action;
} users[] = {
        {"__fillbuf fgetc getc fscanf vfscanf", 0, 0, ACTION_READ},
        {"ungetc", 1, 0, ACTION_READ},
        {"fgets", 1, 1, ACTION_READ},
        {"fread", 0, 3, ACTION_READ},
        {"fprintf vfprintf", 0, 0, ACTION_WRITE},
        {"__flushbuf fputc putc", 1, 0, ACTION_WRITE},
        {"fputs", 0, 1, ACTION_WRITE},
        {"fwrite", 0, 3, ACTION_WRITE},
        {"fflush", 0, 0, ACTION_FLUSH},
        {"setbuf setvbuf", 0, 0, ACTION_UNBUFFER},
};

/* Of a FILE, as in routines/file.h. */
typedef enum Field { FIELD_COUNT, FIELD_DESCRIPTOR, FIELD_FLAGS, FIELD_NEXT, FIELD_OTHER, FIELD_KINDS } Field;

/* The mentions of one stream. */
typedef struct Tally {
	int accesses[FIELD_KINDS];
	int countdowns; /* loads of the count from which 1 is taken */
	int count_stores;
	int sign_tests; /* loads of the count, just after it was stored, to see if it is negative */
	int arguments;
	int interior; /* addresses of any field but the first */
} Tally;

typedef struct Survey {
	const Link *link;
	int objects[STREAM_COUNT];
	Tally tallies[STREAM_COUNT];
	StreamUse use;
} Survey;

static Survey start_survey(const Link *link)
{
	Survey survey = {.link = link};
	for (Stream stream = 0; stream < STREAM_COUNT; stream++) {
		const Need *need = find_need(link, stream_objects[stream]);
		survey.objects[stream] = need ? need->object : NONE;
		survey.use.is_used[stream] = needs_any(link, implied_by[stream]);
	}
	return survey;
}

/* STREAM_COUNT unless the node is an address in a stream. */
static Stream stream_at(const Survey *survey, const Node *node)
{
	Stream stream = 0;
	while (stream < STREAM_COUNT && !(node->op == OP_GLOBAL && node->id == survey->objects[stream]))
		stream++;
	return stream;
}

static Field field_at(const Program *program, int64_t offset, int64_t bytes)
{
	int word = program->word_size;
	if (offset == 4 * word + program->pointer_size && bytes == program->pointer_size)
		return FIELD_NEXT;
	return bytes == word && offset >= 0 && offset % word == 0 && offset / word <= FIELD_FLAGS
	               ? (Field)(offset / word)
	               : FIELD_OTHER;
}

static bool is_count(const Survey *survey, const Node *address)
{
	return stream_at(survey, address) != STREAM_COUNT && !address->value;
}

static void tally_access(Survey *survey, const Node *address, int64_t bytes)
{
	Stream stream = stream_at(survey, address);
	if (stream != STREAM_COUNT)
		survey->tallies[stream].accesses[field_at(survey->link->program, address->value, bytes)]++;
}

static bool takes_one(const Node *node)
{
	return (node->op == OP_ADD && is_constant(node->kids[1], -1)) ||
	       (node->op == OP_SUBTRACT && is_constant(node->kids[1], 1));
}

static void tally_node(Node **place, void *state)
{
	Survey *survey = state;
	const Node *node = *place;
	if (stream_at(survey, node) != STREAM_COUNT)
		survey->tallies[stream_at(survey, node)].interior += node->value != 0;
	else if (node->op == OP_LOAD)
		tally_access(survey, node->kids[0], node->value);
	else if (takes_one(node) && node->kids[0]->op == OP_LOAD && is_count(survey, node->kids[0]->kids[0]))
		survey->tallies[stream_at(survey, node->kids[0]->kids[0])].countdowns++;
}

static bool tests_sign_of(const Statement *statement, const Node *address)
{
	const Node *test = statement->kind == ST_BRANCH ? statement->operands[0] : NULL;
	return test && (test->op == OP_LESS || test->op == OP_GREATER_EQUAL) && is_constant(test->kids[1], 0) &&
	       test->kids[0]->op == OP_LOAD && trees_alike(test->kids[0]->kids[0], address);
}

static void tally_statement(Survey *survey, Statement *statement)
{
	visit_operands(statement, tally_node, survey);
	if (statement->kind != ST_STORE)
		return;
	const Node *address = statement->operands[0];
	Stream stream = stream_at(survey, address);
	if (stream == STREAM_COUNT)
		return;
	Field field = field_at(survey->link->program, address->value, statement->number);
	survey->tallies[stream].accesses[field == FIELD_DESCRIPTOR ? FIELD_OTHER : field]++;
	survey->tallies[stream].count_stores += field == FIELD_COUNT;
	survey->tallies[stream].sign_tests += field == FIELD_COUNT && tests_sign_of(statement->next, address);
}

/* setbuf(stream, NULL), or setvbuf(stream, NULL, _IONBF, size). */
static bool turns_buffering_off(const Program *program, const Statement *call)
{
	enum { UNBUFFERED = 4 };
	const Node *buffer = passed_at(call, program->pointer_size, program->pointer_size);
	const Node *mode = passed_at(call, 2 * program->pointer_size, program->word_size);
	return buffer && is_all_zeros(buffer) &&
	       (!strcmp(direct_callee(program, call)->name, "setbuf") || (mode && is_constant(mode, UNBUFFERED)));
}

/* A stream that the call does not name is taken for an output stream: judge_stream sees that stdin is never handed on.
 */
static bool suits(Survey *survey, const Statement *call, Action action, Stream stream)
{
	switch (action) {
	case ACTION_READ:
		return stream == STREAM_INPUT;
	case ACTION_FLUSH: /* of null, it flushes standard input too */
		return stream != STREAM_INPUT && (stream != STREAM_COUNT || !survey->use.is_used[STREAM_INPUT]);
	case ACTION_UNBUFFER:
		survey->use.may_unbuffer = true;
		return stream != STREAM_INPUT && turns_buffering_off(survey->link->program, call);
	default:
		return stream != STREAM_INPUT;
	}
}

static const char *tally_arguments(Survey *survey)
{
	const Link *link = survey->link;
	const Program *program = link->program;
	for (int u = 0; u < LENGTH(users); u++) {
		const char *indirect = mentioned_indirectly(link, users[u].names);
		if (indirect && users[u].action != ACTION_WRITE)
			return arena_format(link->arena, "not every call of %s is seen", indirect);
		Calls calls = calls_of(link, users[u].names);
		FOR_EACH (Call, call, calls) {
			int offset = users[u].words * program->word_size + users[u].pointers * program->pointer_size;
			const Node *argument = passed_at(call.statement, offset, program->pointer_size);
			Stream stream = argument && !argument->value ? stream_at(survey, argument) : STREAM_COUNT;
			if (!suits(survey, call.statement, users[u].action, stream))
				return arena_format(link->arena, "%s calls %s in a way that ego's lacks",
				                    call.caller->name, callee_of(call)->name);
			if (stream != STREAM_COUNT)
				survey->tallies[stream].arguments++;
		}
	}
	return NULL;
}

/* Each getc or putc takes one from the count, may load that again to test it, and loads and steps the pointer. Any
 * other access to those two fields looks into the FILE, and so does the address of a field that is not accessed at
 * once. */
static const char *judge_stream(Survey *survey, Stream stream)
{
	const Tally *tally = &survey->tallies[stream];
	int accesses = 0;
	for (Field field = 0; field < FIELD_KINDS; field++)
		accesses += tally->accesses[field];
	if (tally->accesses[FIELD_OTHER] || tally->count_stores != tally->countdowns ||
	    tally->accesses[FIELD_COUNT] != 2 * tally->countdowns + tally->sign_tests ||
	    tally->accesses[FIELD_NEXT] > 2 * tally->countdowns ||
	    tally->interior != accesses - tally->accesses[FIELD_COUNT])
		return "the program looks into a FILE";
	bool is_hidden = survey->link->object_mentions[survey->objects[stream]] != accesses + tally->arguments;
	if (stream == STREAM_INPUT)
		return is_hidden ? "stdin is handed on" : NULL;
	survey->use.is_hidden |= is_hidden;
	survey->use.reads_flags |= tally->accesses[FIELD_FLAGS] > 0;
	return NULL;
}

/* Ours keep their pointers in registers, and share one among the streams, so no handler may use them or jump out of
 * them. Returns a procedure that may do so, or NULL. */
static const char *find_handler(const Link *link)
{
	const bool *may_interrupt = link->context->effects->call_graph.may_interrupt;
	FOR_EACH (const Need *, need, link->needs) {
		int parts = name_get(&link->parts, need->name);
		bool is_stdio = parts != NONE && (parts & (PART_STREAMS | PART_FORMATTER));
		if (need->procedure == NONE || !(is_stdio || is_among(need->name, "exit longjmp")))
			continue;
		const Calls *calls = &link->calls[need->procedure];
		FOR_EACH (Call, call, *calls)
			if (may_interrupt[call.caller->index])
				return call.caller->name;
		if (link->context->effects->has_handlers && link->procedure_mentions[need->procedure] != calls->count)
			return need->name;
	}
	return is_used_by_object(link, "exit") ? "exit" : NULL;
}

StreamUse survey_streams(const Link *link)
{
	Survey survey = start_survey(link);
	FOR_EACH (Procedure *, procedure, link->program->procedures)
		FOR_EACH (Block *, block, procedure->blocks)
			FOR_EACH_STATEMENT (statement, block)
				tally_statement(&survey, statement);

	const char *obstacle = tally_arguments(&survey);
	for (Stream stream = 0; stream < STREAM_COUNT && !obstacle; stream++)
		if (survey.objects[stream] != NONE)
			obstacle = judge_stream(&survey, stream);
	const char *handler = obstacle ? NULL : find_handler(link);
	if (handler)
		obstacle = arena_format(link->arena, "%s may interrupt them", handler);
	survey.use.obstacle = obstacle;
	return survey.use;
}

typedef struct Bypass {
	Survey survey;
	Procedure *procedure;
	bool is_changed;
} Bypass;

static void exhaust_count(Node **place, void *state)
{
	Bypass *bypass = state;
	if ((*place)->op != OP_LOAD || !is_count(&bypass->survey, (*place)->kids[0]))
		return;
	*place = new_word(bypass->procedure, -1);
	bypass->is_changed = true;
}

static bool bypass_in(Bypass *bypass, Statement *statement)
{
	if (statement->kind == ST_STORE && is_count(&bypass->survey, statement->operands[0])) {
		remove_statement(statement);
		return true;
	}
	bypass->is_changed = false;
	visit_operands(statement, exhaust_count, bypass);
	if (bypass->is_changed)
		simplify_operands(bypass->procedure, statement);
	return bypass->is_changed;
}

void bypass_buffers(Link *link)
{
	Bypass bypass = {.survey = start_survey(link)};
	FOR_EACH (Procedure *, procedure, link->program->procedures) {
		bypass.procedure = procedure;
		bool has_macro = false;
		FOR_EACH (Block *, block, procedure->blocks)
			FOR_EACH_STATEMENT (statement, block)
				has_macro |= bypass_in(&bypass, statement);
		if (has_macro)
			PUSH(link->arena, link->edited, procedure);
	}
}
