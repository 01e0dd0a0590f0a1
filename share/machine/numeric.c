/* Such a table starts with the two sizes. A section for each phase follows, headed as in %%RA. */
#include "share/machine/numeric.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

static const char SPACE[] = " \t\r\n\f\v";

typedef struct Cursor {
	const char *file;
	const char *text;
	const char *at;
} Cursor;

static int take_fact(Cursor *cursor, const char *what, int least, int most)
{
	cursor->at += strspn(cursor->at, SPACE);
	char *end = NULL;
	long number = strtol(cursor->at, &end, 10);
	if (end == cursor->at || !strchr(SPACE, *end) || number < least || number > most) {
		int line = 1;
		for (const char *c = cursor->text; c < cursor->at; c++)
			line += *c == '\n';
		fail("%s:%d: expected %s, a number from %d to %d", cursor->file, line, what, least, most);
	}
	cursor->at = end;
	return (int)number;
}

static bool find_section(Cursor *cursor, const char *name)
{
	for (const char *mark = strstr(cursor->text, "%%"); mark; mark = strstr(mark + 2, "%%"))
		if (toupper((unsigned char)mark[2]) == name[0] && toupper((unsigned char)mark[3]) == name[1]) {
			cursor->at = mark + 4;
			return true;
		}
	return false;
}

bool is_numeric_table(const char *text)
{
	return isdigit((unsigned char)text[strspn(text, SPACE)]);
}

NumericFacts read_facts(const char *file, const char *text)
{
	Cursor cursor = {file, text, text};
	NumericFacts facts = {.checks_overflow = NONE, .checks_bounds = NONE, .may_return_with_junk = NONE};
	facts.word_size = take_fact(&cursor, "the word size", 2, 4);
	facts.pointer_size = take_fact(&cursor, "the pointer size", facts.word_size, 4);
	if (facts.word_size == 3 || facts.pointer_size == 3)
		fail("%s:1: words and pointers have 2 or 4 bytes", file);
	if (!find_section(&cursor, "RA"))
		fail("%s:1: this starts like one of ACK's tables, but has no %%%%RA section", file);
	for (int i = 0; i < CLASS_COUNT; i++)
		facts.registers[i] = take_fact(&cursor, "a count of registers", 0, MOST_REGISTERS);
	if (find_section(&cursor, "SR")) {
		facts.checks_overflow = take_fact(&cursor, "whether overflow matters", 0, 1);
		facts.checks_bounds = take_fact(&cursor, "whether array bounds matter", 0, 1);
	}
	if (find_section(&cursor, "SP"))
		facts.may_return_with_junk = take_fact(&cursor, "whether junk may stay on the stack", 0, 1);
	return facts;
}

bool facts_fit(const NumericFacts *facts, const Machine *machine)
{
	return facts->word_size == machine->word_size && facts->pointer_size == machine->pointer_size &&
	       memcmp(facts->registers, machine->registers, sizeof facts->registers) == 0;
}

static void apply_check(int checks, Reaction *reaction)
{
	if (checks == 0)
		*reaction = REACTION_NONE;
	else if (checks == 1 && *reaction == REACTION_NONE)
		*reaction = REACTION_TRAP;
}

void apply_facts(const NumericFacts *facts, Machine *machine)
{
	machine->word_size = facts->word_size;
	machine->pointer_size = facts->pointer_size;
	memcpy(machine->registers, facts->registers, sizeof facts->registers);
	apply_check(facts->checks_overflow, &machine->on_overflow);
	apply_check(facts->checks_bounds, &machine->on_array_bound);
	if (facts->may_return_with_junk != NONE)
		machine->may_return_with_junk = facts->may_return_with_junk;
}
