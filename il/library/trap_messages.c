/* The messages of the handlers that Pascal and Modula-2 programs start with. The table is one string: each trap's
 * number plus one, its message and a NUL; and a NUL at the end. */
#include "il/library/replace.h"
#include "share/ir/data.h"

enum { TRAP_LIMIT = 128 };

/* What may raise a trap, besides the program's own checks and the routines that are named with it. */
typedef enum Cause { BY_ROUTINES, BY_BACK_END, BY_FLOATS, BY_SIGNALS, BY_MONITOR } Cause;

typedef struct TrapMessage {
	int number;
	Cause cause;
	const char *text;
	const char *routines;
} TrapMessage;

static const TrapMessage machine_messages[] = {
        {0, BY_BACK_END, "array bound error", ""},
        {1, BY_BACK_END, "range bound error", ""},
        {2, BY_BACK_END, "set bound error", ""},
        {3, BY_BACK_END, "integer overflow", ""},
        {4, BY_FLOATS, "real overflow", ""},
        {5, BY_FLOATS, "real underflow", ""},
        {6, BY_BACK_END, "divide by 0", ""},
        {7, BY_FLOATS, "divide by 0.0", ""},
        {8, BY_FLOATS, "undefined integer", ""},
        {9, BY_FLOATS, "undefined real", ""},
        {10, BY_BACK_END, "conversion error", ""},
        {16, BY_MONITOR, "stack overflow", ""},
        {17, BY_MONITOR, "heap overflow", "_new"},
        {18, BY_BACK_END, "illegal instruction", ""},
        {19, BY_BACK_END, "illegal size argument", ""},
        {20, BY_BACK_END, "case error", ""},
        {21, BY_MONITOR, "addressing non existent memory", ""},
        {22, BY_MONITOR, "bad pointer used", ""},
        {23, BY_MONITOR, "program counter out of range", ""},
        {24, BY_MONITOR, "bad argument of lae", ""},
        {25, BY_SIGNALS, "bad monitor call", ""},
        {26, BY_MONITOR, "argument if LIN too high", ""},
        {27, BY_MONITOR, "GTO descriptor error", ""},
};

static const TrapMessage pascal_messages[] = {
        {64, BY_ROUTINES, "more args expected", ""},
        {65, BY_ROUTINES, "error in exp", "_exp"},
        {66, BY_ROUTINES, "error in ln", "_log"},
        {67, BY_ROUTINES, "error in sqrt", "_sqt"},
        {68, BY_ROUTINES, "assertion failed", "_ass"},
        {69, BY_ROUTINES, "array bound error in pack", "_pac"},
        {70, BY_ROUTINES, "array bound error in unpack", "_unp"},
        {71, BY_ROUTINES, "only positive j in 'i mod j'", "_mdi _mdil _mdl"},
        {72, BY_ROUTINES, "file not yet open", ""},
        {73, BY_ROUTINES, "dispose error", ""},
        {74, BY_ROUTINES, "function not assigned", "_nfa"},
        {75, BY_ROUTINES, "illegal field width", "_wrf _wrs _wsb _wsc _wsi _wsl _wsr _wss"},
};

static const TrapMessage modula_messages[] = {
        {64, BY_ROUTINES, "stack size of process too large", ""},
        {65, BY_ROUTINES, "too many nested traps + handlers", "new_stackptr _Terminal_"},
        {66, BY_ROUTINES, "no RETURN from function procedure", ""},
        {67, BY_ROUTINES, "cardinal overflow", "adduchk addulchk muluchk mululchk"},
        {68, BY_ROUTINES, "(warning) FOR-loop control variable was changed in the body", ""},
        {69, BY_ROUTINES, "cardinal underflow", "subuchk subulchk"},
        {70, BY_ROUTINES, "internal error; ask an expert for help", "load store"},
        {71, BY_SIGNALS, "got a unix signal", ""},
};

typedef struct Table {
	const Link *link;
	Language language;
	bool is_raised[TRAP_LIMIT];
	bool raises_any;
	bool has_floats;
	VECTOR(char) bytes;
} Table;

static void note_trap(Table *table, const Node *number)
{
	if (number->op != OP_CONSTANT)
		table->raises_any = true;
	else if (number->value >= 0 && number->value < TRAP_LIMIT)
		table->is_raised[number->value] = true;
}

static void note_traps(Table *table, const Procedure *procedure)
{
	table->raises_any |= procedure->form == BODY_LINES;
	FOR_EACH (Block *, block, procedure->blocks)
		FOR_EACH_STATEMENT (statement, block)
			if (statement->kind == ST_CHECK)
				note_trap(table, statement->operands[1]);
			else if (statement->kind == ST_OPAQUE && statement->opcode == EM_TRP)
				note_trap(table, statement->operands[0]);
}

/* An object that is linked as it is may raise any trap. */
static bool runs_foreign_code(const Link *link)
{
	const Directives *directives = &link->program->directives;
	FOR_EACH (const Procedure *, procedure, link->program->procedures)
		if (procedure->form == BODY_NONE && link->procedure_mentions[procedure->index] &&
		    is_listed(directives, NAMES_FOREIGN, procedure->name))
			return true;
	return is_listed(directives, NAMES_FOREIGN, "_m_a_i_n");
}

/* Only the PDP-11's start-up code turns a fault of the machine into a trap. */
static bool may_be_caused(const Table *table, Cause cause)
{
	const Link *link = table->link;
	bool has_monitor = link->program->word_size == 2 && !link->console;
	switch (cause) {
	case BY_FLOATS:
		return table->has_floats || has_monitor;
	case BY_SIGNALS:
		return has_monitor || (table->language == LANGUAGE_MODULA && !link->console);
	case BY_MONITOR:
		return has_monitor;
	default:
		return cause == BY_BACK_END;
	}
}

static void add_messages(Table *table, const TrapMessage *messages, int count)
{
	Arena *arena = table->link->arena;
	for (const TrapMessage *message = messages; message < messages + count; message++) {
		if (!table->raises_any && !table->is_raised[message->number] && !may_be_caused(table, message->cause) &&
		    !needs_any(table->link, message->routines))
			continue;
		PUSH(arena, table->bytes, (char)(message->number + 1));
		for (size_t i = 0; i <= strlen(message->text); i++)
			PUSH(arena, table->bytes, message->text[i]);
	}
}

void give_trap_messages(const Link *link, Language language)
{
	Program *program = link->program;
	Table table = {
	        .link = link, .language = language, .raises_any = needs_any(link, "_trp") || runs_foreign_code(link)};
	FOR_EACH (Procedure *, procedure, program->procedures)
		note_traps(&table, procedure);
	FOR_EACH (Message, message, program->messages)
		table.has_floats |= is_message(&message.line, MES_FLOATS);

	add_messages(&table, machine_messages, LENGTH(machine_messages));
	if (language == LANGUAGE_PASCAL)
		add_messages(&table, pascal_messages, LENGTH(pascal_messages));
	else
		add_messages(&table, modula_messages, LENGTH(modula_messages));
	give_data(link->importer, "trap_messages",
	          add_text(program, "trap_messages", table.bytes.items, table.bytes.count));
}
