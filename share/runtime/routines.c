/* Finds the program's undefined procedures in the tables of its languages, and decides how much of an entry to
 * believe. */
#include "share/runtime/table.h"

#include <string.h>

enum { LONG_SIZE = 4, DOUBLE_SIZE = 8, OPEN_ARRAY_WORDS = 3, LAST_STANDARD_DESCRIPTOR = 2 };

static int letter_size(const Program *program, char letter)
{
	switch (letter) {
	case 'w':
		return program->word_size;
	case 'l':
		return LONG_SIZE;
	case 'd':
		return DOUBLE_SIZE;
	case 'a':
		return program->pointer_size + OPEN_ARRAY_WORDS * program->word_size;
	default:
		return program->pointer_size;
	}
}

/* NONE if the number of arguments varies. */
static int arguments_size(const Program *program, const char *letters)
{
	int bytes = 0;
	for (; *letters; letters++) {
		if (*letters == '*')
			return NONE;
		bytes += letter_size(program, *letters);
	}
	return bytes;
}

static uint32_t pointer_words(const Program *program, const char *letters)
{
	uint32_t words = 0;
	for (int word = 0; *letters; word += letter_size(program, *letters++) / program->word_size)
		words |= (*letters == '*' ? UINT32_MAX : *letters == 'p' || *letters == 'a') << word;
	return words;
}

/* A namesake may do with its arguments what it likes, leave a result above them, and return. */
static int harmless_traits(int traits)
{
	if (traits & STANDARD)
		return traits | WRITES_PARAMETERS;
	return (traits | KEEPER | WRITES_PARAMETERS) & ~(FIRST_ONLY | STOPS | FOLLOWED);
}

static Routine *new_routine(const Program *program, const Entry *entry, int traits, Arena *arena)
{
	bool is_doubtful = entry->traits & UNRESERVED && !program->directives.is_linked;
	if (is_doubtful)
		traits = harmless_traits(traits);
	Routine *routine = NEW(arena, Routine);
	*routine = (Routine){
	        .intrinsic = entry->intrinsic,
	        .is_doubtful = is_doubtful,
	        .operand_size = strchr(entry->arguments, 'l') ? LONG_SIZE : program->word_size,
	        .parameter_bytes = is_doubtful ? NONE : arguments_size(program, entry->arguments),
	        .writes_parameters = traits & WRITES_PARAMETERS,
	        .keeps_parameters = traits & KEEPS_PARAMETERS,
	        .reads_memory = traits & (READS | USES_LIBRARY),
	        .writes_memory = traits & WRITES,
	        .writes_first_only = traits & FIRST_ONLY,
	        .uses_library = traits & USES_LIBRARY,
	        .keeps_pointers = traits & KEEPS_POINTERS,
	        .returns_pointer = traits & RETURNS_POINTER,
	        .may_trap = traits & TRAPS,
	        .calls_back = traits & CALLS_BACK,
	        .installs_handler = traits & INSTALLS_HANDLER,
	        .jumps = traits & JUMPS,
	        .never_returns = traits & STOPS,
	        .sets_line = traits & SETS_LINE,
	        .pointer_words = is_doubtful ? UINT32_MAX : pointer_words(program, entry->arguments),
	        .is_followed = traits & FOLLOWED || !(traits & (WRITES | WRITES_PARAMETERS | USES_LIBRARY)),
	        .copies = traits & COPIES,
	        .allocates = traits & ALLOCATES,
	        .takes_block_by_reference = traits & BY_REFERENCE,
	};
	return routine;
}

static const Routine *routine_for(const Program *program, const Entry *entry, Arena *arena)
{
	if (!(entry->traits & FORMATS))
		return new_routine(program, entry, entry->traits, arena);
	Routine *routine = new_routine(program, entry, KEEPER, arena);
	routine->with_plain_formats = new_routine(program, entry, entry->traits | FOLLOWED, arena);
	return routine;
}

static void match_table(const Entry *table, const NameMap *undefined, const Entry **entries, Arena *arena)
{
	for (const Entry *entry = table; entry->names; entry++)
		for (const char *name = entry->names; *name; name += *name == ' ') {
			size_t length = strcspn(name, " ");
			int index = name_get(undefined, arena_string(arena, name, length));
			if (index != NONE)
				entries[index] = entry;
			name += length;
		}
}

/* By procedure index: the entry for each undefined name that is not known to be foreign, or NULL. */
static const Entry **find_entries(const Program *program, LanguageSet languages, Arena *arena)
{
	const Directives *directives = &program->directives;
	const Entry **entries = NEW_ARRAY(arena, const Entry *, program->procedures.count);
	NameMap undefined = {0};
	FOR_EACH (const Procedure *, procedure, program->procedures)
		if (procedure->form == BODY_NONE && !procedure->is_removed && !is_named_in(procedure, NAMES_FOREIGN))
			name_put(arena, &undefined, procedure->name, procedure->index);

	if (directives->is_linked && !directives->is_freestanding) {
		static const Entry unlisted = {"", "*", ANYTHING, INTRINSIC_NONE};
		FOR_EACH (Named, name, undefined.all)
			entries[name.value] = &unlisted;
	}
	/* Pascal's own externals bear their plain names, so there "rand" need not be C's. */
	if (!directives->is_freestanding && (directives->is_linked || sole_language(languages) != LANGUAGE_PASCAL))
		match_table(c_routines, &undefined, entries, arena);
	if (has_language(languages, LANGUAGE_PASCAL))
		match_table(pascal_routines, &undefined, entries, arena);
	if (has_language(languages, LANGUAGE_MODULA))
		match_table(modula_routines, &undefined, entries, arena);
	if (has_language(languages, LANGUAGE_BASIC))
		match_table(basic_routines, &undefined, entries, arena);
	return entries;
}

const Routine **identify_routines(const Program *program, Arena *arena)
{
	const Entry **entries = find_entries(program, program_languages(program), arena);
	const Routine **routines = NEW_ARRAY(arena, const Routine *, program->procedures.count);
	for (int i = 0; i < program->procedures.count; i++)
		if (entries[i] && (program->directives.is_linked || !(entries[i]->traits & COMMONPLACE)))
			routines[i] = routine_for(program, entries[i], arena);
	return routines;
}

static bool starts_with_descriptor(const Lines *lines, const Line *call)
{
	return call > lines->items && call[-1].opcode == EM_LOC && call[-1].arguments[0].value >= 0 &&
	       call[-1].arguments[0].value <= LAST_STANDARD_DESCRIPTOR;
}

static Opcode opcode_after(const Lines *lines, const Line *line)
{
	return line + 1 < lines->items + lines->count ? line[1].opcode : EM_INVALID;
}

static bool has_shape(const Procedure *caller, const Line *call, const Entry *entry)
{
	const Lines *lines = &caller->lines;
	bool pops = opcode_after(lines, call) == EM_ASP;
	const Line *last = call + pops;
	bool has_result = opcode_after(lines, last) == EM_LFR;
	Opcode next = opcode_after(lines, last + has_result);
	if ((entry->traits & NEEDS_DESCRIPTOR && !starts_with_descriptor(lines, call)) ||
	    (entry->traits & HELPER && next == EM_FIL))
		return false;

	int64_t popped = pops ? call[1].arguments[0].value : 0;
	int expected = arguments_size(caller->program, entry->arguments);
	if (entry->intrinsic == INTRINSIC_CAPITAL)
		return !popped && !has_result;
	if (expected == NONE || popped == expected)
		return true;
	/* A check leaves its operands on the stack. After a call that does not return, or just before a return, the pop
	 * may be left out or merged with a push. */
	return popped < expected && !has_result &&
	       (entry->traits & (KEEPS_PARAMETERS | STOPS) || next == EM_RET || next == EM_INVALID);
}

/* Pascal's compiler calls names that no program can spell. */
static bool may_have_namesake(const Procedure *procedure, LanguageSet languages)
{
	return procedure->name[0] != '_' || has_language(languages, LANGUAGE_MODULA);
}

/* The peephole optimizer merges pops, which spoils the shape of a call here and there. But all the calls of a namesake
 * have its own shape, so one that has the library's is enough. */
void list_namesakes(Program *program, Arena *scratch)
{
	LanguageSet languages = program_languages(program);
	const Entry **entries = find_entries(program, languages, scratch);
	bool *is_called = NEW_ARRAY(scratch, bool, program->procedures.count);
	bool *is_confirmed = NEW_ARRAY(scratch, bool, program->procedures.count);
	FOR_EACH (const Procedure *, caller, program->procedures)
		for (int i = 0; i < caller->lines.count; i++) {
			const Line *line = &caller->lines.items[i];
			int callee = line->opcode == EM_CAL ? line->arguments[0].symbol : NONE;
			if (callee == NONE || !entries[callee])
				continue;
			is_called[callee] = true;
			is_confirmed[callee] |= has_shape(caller, line, entries[callee]);
		}
	for (int p = 0; p < program->procedures.count; p++) {
		const Procedure *procedure = program->procedures.items[p];
		if (is_called[p] && !is_confirmed[p] && may_have_namesake(procedure, languages))
			add_to_list(&program->arena, &program->directives, NAMES_FOREIGN, procedure->name);
	}
}
