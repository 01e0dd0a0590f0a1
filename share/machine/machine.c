/* The format of the tables: one `key = value` a line, and comments from `#` on. The four files hold a table too, so
 * every phase reads one. */
#include "share/machine/machine.h"

#include <stdlib.h>
#include <string.h>

#include "share/base/plain_text.h"
#include "share/base/text.h"
#include "share/em/instruction.h"
#include "share/em/syntax.h"
#include "share/machine/keys.h"

static const char DOUBLE_SUFFIX[] = ":double";
enum { REJECTS_SINGLE = 1, REJECTS_DOUBLE = 2 };

typedef struct Parser {
	Arena *arena;
	const char *file;
	int line;
	const Key *key;
	char *rest; /* of the value */
} Parser;

static bool is_blank(char c)
{
	return c == ' ' || (c >= '\t' && c <= '\r');
}

static char *skip_blanks(char *text)
{
	while (is_blank(*text))
		text++;
	return text;
}

/* The string from `text` up to `end`, without blanks at either side. */
static char *trim(char *text, char *end)
{
	while (end > text && is_blank(end[-1]))
		end--;
	*end = '\0';
	return skip_blanks(text);
}

/* "" at the end of the line. */
static char *take_word(Parser *parser)
{
	char *word = parser->rest, *end = word;
	while (*end && !is_blank(*end))
		end++;
	parser->rest = skip_blanks(end);
	*end = '\0';
	return word;
}

static _Noreturn void refuse(const Parser *parser, const char *wanted, const char *word)
{
	fail("%s:%d: %s needs %s, not '%s'", parser->file, parser->line, parser->key->name, wanted, word);
}

static int take_number(Parser *parser)
{
	const char *word = take_word(parser), *digit = word;
	int number = 0;
	for (; is_digit(*digit) && number <= parser->key->most; digit++)
		number = 10 * number + (*digit - '0');
	if (!*word || *digit || number > parser->key->most) {
		const char *what = parser->key->kind == VALUE_COST ? "two numbers, work and bytes," : "a number";
		refuse(parser, arena_format(parser->arena, "%s from 0 to %d", what, parser->key->most), word);
	}
	return number;
}

static int take_choice(Parser *parser, const char *const *choices, int count, const char *wanted)
{
	const char *word = take_word(parser);
	for (int i = 0; i < count; i++)
		if (strcmp(word, choices[i]) == 0)
			return i;
	refuse(parser, wanted, word);
}

/* Of a word such as mli or mli:double; else EM_INVALID. */
static Opcode opcode_in(const char *word, bool *is_double)
{
	*is_double = has_suffix(word, DOUBLE_SUFFIX);
	return find_opcode(word, strlen(word) - (*is_double ? strlen(DOUBLE_SUFFIX) : 0));
}

static void take_rejects(Parser *parser, unsigned char *rejects)
{
	while (*parser->rest) {
		const char *word = take_word(parser);
		bool is_double = false;
		Opcode opcode = opcode_in(word, &is_double);
		if (!is_machine_instruction(opcode))
			refuse(parser, "instructions, such as ldc or mli:double", word);
		rejects[opcode] |= is_double ? REJECTS_DOUBLE : REJECTS_SINGLE | REJECTS_DOUBLE;
	}
}

static bool is_priced_shift(Opcode opcode)
{
	return opcode == EM_SLI || opcode == EM_SRI || opcode == EM_SRU || opcode == EM_ROL || opcode == EM_ROR;
}

/* As in `sli:double 1-3  0 0  4 4`. */
static void take_shift(Parser *parser, ShiftPrices *prices)
{
	const char *word = take_word(parser);
	ShiftPrice price = {.most = ANY_COUNT};
	price.opcode = opcode_in(word, &price.is_double);
	if (!is_priced_shift(price.opcode))
		refuse(parser, "sli, sri, sru, rol or ror, or such as sli:double", word);
	if (prices->count == MOST_SHIFT_PRICES)
		refuse(parser, arena_format(parser->arena, "at most %d lines", MOST_SHIFT_PRICES), word);

	word = take_word(parser);
	if (strcmp(word, "any") != 0) {
		char *end = NULL;
		long least = strtol(word, &end, 10), most = *end == '-' ? strtol(end + 1, &end, 10) : least;
		if (*end || least < 1 || most < least || most >= ANY_COUNT)
			refuse(parser, "counts, such as 8, 1-3 or any", word);
		price.least = (int)least;
		price.most = (int)most;
	}
	price.fixed[GOAL_TIME] = take_number(parser);
	price.fixed[GOAL_SIZE] = take_number(parser);
	price.per_bit[GOAL_TIME] = take_number(parser);
	price.per_bit[GOAL_SIZE] = take_number(parser);
	prices->items[prices->count++] = price;
}

static void take_slots(Parser *parser, ShortSlots *slots)
{
	for (slots->count = 0; *parser->rest && slots->count < MOST_SHORT_SLOTS; slots->count++) {
		bool is_local = *parser->rest == '-';
		parser->rest += is_local;
		slots->offsets[slots->count] = is_local ? -take_number(parser) : take_number(parser);
	}
}

static void take_value(Parser *parser, void *field)
{
	switch (parser->key->kind) {
	case VALUE_TEXT:
		*(const char **)field = parser->rest;
		return;
	case VALUE_NUMBER:
		*(int *)field = take_number(parser);
		break;
	case VALUE_FLAG:
		*(bool *)field = take_choice(parser, FLAG_WORDS, LENGTH(FLAG_WORDS), "yes or no");
		break;
	case VALUE_REACTION:
		*(Reaction *)field = (Reaction)take_choice(parser, REACTION_WORDS, LENGTH(REACTION_WORDS),
		                                           "none, trap, signal or unknown");
		break;
	case VALUE_IDIOMS:
		while (*parser->rest)
			((bool *)field)[take_choice(parser, IDIOM_WORDS, IDIOM_COUNT,
			                            "idioms that ego-descr(5) lists")] = true;
		break;
	case VALUE_FAULTS:
		while (*parser->rest)
			((bool *)field)[take_choice(parser, FAULT_WORDS, FAULT_COUNT,
			                            "faults that ego-descr(5) lists")] = true;
		break;
	case VALUE_REJECTS:
		take_rejects(parser, field);
		break;
	case VALUE_COST:
		((int *)field)[GOAL_TIME] = take_number(parser);
		((int *)field)[GOAL_SIZE] = take_number(parser);
		break;
	case VALUE_SHIFT:
		take_shift(parser, field);
		break;
	case VALUE_SLOTS:
		take_slots(parser, field);
		break;
	}
	if (*parser->rest)
		refuse(parser, "nothing more", parser->rest);
}

/* A table mostly has its keys in the order of the list, so the search starts from the last one. */
static const Key *find_key(const Parser *parser, const char *name)
{
	const Key *key = parser->key;
	do {
		key = key + 1 < KEYS + TABLE_KEY_COUNT ? key + 1 : KEYS;
		if (key->name[0] == name[0] && strcmp(key->name, name) == 0)
			return key;
	} while (key != parser->key);
	fail("%s:%d: unknown key '%s'; ego-descr(5) lists the keys", parser->file, parser->line, name);
}

static void parse_line(Parser *parser, Machine *machine, char *line)
{
	char *end = line + strcspn(line, "#");
	for (char *c = line; c < end; c++)
		if (*c >= 'A' && *c <= 'Z')
			*c += 'a' - 'A';
	line = trim(line, end);
	if (!*line)
		return;
	char *equals = strchr(line, '=');
	if (!equals)
		fail("%s:%d: expected 'key = value', as in a machine table", parser->file, parser->line);
	parser->rest = skip_blanks(equals + 1);
	parser->key = find_key(parser, trim(line, equals));
	void *field = (char *)machine + parser->key->offset;
	take_value(parser, field);

	const int *size = field;
	if ((size == &machine->word_size || size == &machine->pointer_size) && *size != 2 && *size != 4)
		refuse(parser, "2 or 4", arena_format(parser->arena, "%d", *size));
}

void parse_machine(Arena *arena, Machine *machine, const char *file, const char *text, size_t length)
{
	Parser parser = {.arena = arena, .file = file, .key = KEYS};
	*machine = cautious_machine();
	for (char *line = plain_text(arena, file, text, length); line;) {
		char *end = strchr(line, '\n');
		if (end)
			*end++ = '\0';
		parser.line++;
		parse_line(&parser, machine, line);
		line = end;
	}
	if (!machine->word_size || machine->pointer_size < machine->word_size)
		fail("%s:%d: a machine table needs a word-size, and a pointer-size that is no smaller", file,
		     parser.line);
	derive_missing_costs(machine);
}

static void print_numbers(Buffer *out, const int *numbers, int count)
{
	for (int i = 0; i < count; i++)
		buffer_print(out, " %d", numbers[i]);
}

static void print_shifts(Buffer *out, const char *key, const ShiftPrices *prices)
{
	FOR_EACH_IN_PLACE (const ShiftPrice, price, *prices) {
		buffer_print(out, "%s = %s%s ", key, mnemonic_of(price->opcode), price->is_double ? DOUBLE_SUFFIX : "");
		if (price->most == ANY_COUNT)
			buffer_put_string(out, "any");
		else
			buffer_print(out, "%d-%d", price->least, price->most);
		print_numbers(out, price->fixed, LENGTH(price->fixed));
		print_numbers(out, price->per_bit, LENGTH(price->per_bit));
		buffer_put_byte(out, '\n');
	}
}

static void print_chosen(Buffer *out, const bool *is_chosen, const char *const *words, int count)
{
	for (int i = 0; i < count; i++)
		if (is_chosen[i])
			buffer_print(out, " %s", words[i]);
}

static void print_value(Buffer *out, ValueKind kind, const void *field)
{
	const unsigned char *rejects = field;
	const ShortSlots *slots = field;
	switch (kind) {
	case VALUE_TEXT:
		buffer_print(out, " %s", *(const char *const *)field);
		break;
	case VALUE_NUMBER:
		print_numbers(out, field, 1);
		break;
	case VALUE_FLAG:
		buffer_print(out, " %s", FLAG_WORDS[*(const bool *)field]);
		break;
	case VALUE_REACTION:
		buffer_print(out, " %s", REACTION_WORDS[*(const Reaction *)field]);
		break;
	case VALUE_IDIOMS:
		print_chosen(out, field, IDIOM_WORDS, IDIOM_COUNT);
		break;
	case VALUE_FAULTS:
		print_chosen(out, field, FAULT_WORDS, FAULT_COUNT);
		break;
	case VALUE_REJECTS:
		for (int opcode = 0; opcode < OPCODE_COUNT; opcode++)
			if (rejects[opcode])
				buffer_print(out, " %s%s", mnemonic_of((Opcode)opcode),
				             rejects[opcode] & REJECTS_SINGLE ? "" : DOUBLE_SUFFIX);
		break;
	case VALUE_COST:
		print_numbers(out, field, 2);
		break;
	case VALUE_SLOTS:
		print_numbers(out, slots->offsets, slots->count);
		break;
	case VALUE_SHIFT: /* a line for each: see print_shifts */
		break;
	}
}

void print_machine(Buffer *out, const Machine *machine)
{
	for (int i = 0; i < TABLE_KEY_COUNT; i++) {
		if (KEYS[i].kind == VALUE_SHIFT) {
			print_shifts(out, KEYS[i].name, &machine->shifts);
			continue;
		}
		buffer_print(out, "%s =", KEYS[i].name);
		print_value(out, KEYS[i].kind, (const char *)machine + KEYS[i].offset);
		buffer_put_byte(out, '\n');
	}
}
