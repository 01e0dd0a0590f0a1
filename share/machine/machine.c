/* The format of the tables: one `key = value` a line, and comments from `#` on. */
#include "share/machine/machine.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "share/base/plain_text.h"
#include "share/em/instruction.h"
#include "share/machine/keys.h"

static const char BLANKS[] = " \t\r\f\v";
static const char DOUBLE_SUFFIX[] = ":double";
enum { REJECTS_SINGLE = 1, REJECTS_DOUBLE = 2 };

typedef struct Parser {
	Arena *arena;
	const char *file;
	int line;
	const Key *key;
	char *rest; /* of the value */
} Parser;

static char *trim(char *text)
{
	text += strspn(text, BLANKS);
	size_t length = strlen(text);
	while (length && strchr(BLANKS, text[length - 1]))
		text[--length] = '\0';
	return text;
}

/* "" at the end of the line. */
static char *take_word(Parser *parser)
{
	char *word = parser->rest;
	char *end = word + strcspn(word, BLANKS);
	parser->rest = end + strspn(end, BLANKS);
	*end = '\0';
	return word;
}

static _Noreturn void refuse(const Parser *parser, const char *wanted, const char *word)
{
	fail("%s:%d: %s needs %s, not '%s'", parser->file, parser->line, parser->key->name, wanted, word);
}

static int take_number(Parser *parser)
{
	const char *word = take_word(parser);
	long number = strtol(word, NULL, 10);
	if (!*word || word[strspn(word, "0123456789")] || number > parser->key->most) {
		const char *what = parser->key->kind == VALUE_COST ? "two numbers, work and bytes," : "a number";
		refuse(parser, arena_format(parser->arena, "%s from 0 to %d", what, parser->key->most), word);
	}
	return (int)number;
}

static int take_choice(Parser *parser, const char *const *choices, int count, const char *wanted)
{
	const char *word = take_word(parser);
	for (int i = 0; i < count; i++)
		if (strcmp(word, choices[i]) == 0)
			return i;
	refuse(parser, wanted, word);
}

static void take_rejects(Parser *parser, unsigned char *rejects)
{
	while (*parser->rest) {
		const char *word = take_word(parser);
		size_t length = strcspn(word, ":");
		Opcode opcode = find_opcode(word, length);
		if (!is_machine_instruction(opcode) || (word[length] && strcmp(word + length, DOUBLE_SUFFIX) != 0))
			refuse(parser, "instructions, such as ldc or mli:double", word);
		rejects[opcode] |= word[length] ? REJECTS_DOUBLE : REJECTS_SINGLE | REJECTS_DOUBLE;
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
	size_t length = strcspn(word, ":");
	ShiftPrice price = {.opcode = find_opcode(word, length), .is_double = word[length] != '\0', .most = ANY_COUNT};
	if (!is_priced_shift(price.opcode) || (price.is_double && strcmp(word + length, DOUBLE_SUFFIX) != 0))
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

static const Key *find_key(const Parser *parser, const char *name)
{
	for (int i = 0; i < TABLE_KEY_COUNT; i++)
		if (strcmp(KEYS[i].name, name) == 0)
			return &KEYS[i];
	fail("%s:%d: unknown key '%s'; ego-descr(5) lists the keys", parser->file, parser->line, name);
}

static void parse_line(Parser *parser, Machine *machine, char *line)
{
	line[strcspn(line, "#")] = '\0';
	for (char *c = line; *c; c++)
		*c = (char)tolower((unsigned char)*c);
	line = trim(line);
	if (!*line)
		return;
	char *equals = strchr(line, '=');
	if (!equals)
		fail("%s:%d: expected 'key = value', as in a machine table", parser->file, parser->line);
	*equals = '\0';
	parser->key = find_key(parser, trim(line));
	parser->rest = trim(equals + 1);
	take_value(parser, (char *)machine + parser->key->offset);

	bool is_size = parser->key->offset == FIELD(word_size) || parser->key->offset == FIELD(pointer_size);
	const int *size = (const int *)(void *)((char *)machine + parser->key->offset);
	if (is_size && *size != 2 && *size != 4)
		refuse(parser, "2 or 4", arena_format(parser->arena, "%d", *size));
}

void parse_machine(Arena *arena, Machine *machine, const char *file, const char *text, size_t length)
{
	Parser parser = {.arena = arena, .file = file};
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

static void print_shifts(Buffer *out, const char *key, const ShiftPrices *prices)
{
	for (const ShiftPrice *price = prices->items; price < prices->items + prices->count; price++) {
		buffer_print(out, "%s = %s%s ", key, mnemonic_of(price->opcode), price->is_double ? DOUBLE_SUFFIX : "");
		if (price->most == ANY_COUNT)
			buffer_print(out, "any");
		else
			buffer_print(out, "%d-%d", price->least, price->most);
		buffer_print(out, " %d %d %d %d\n", price->fixed[GOAL_TIME], price->fixed[GOAL_SIZE],
		             price->per_bit[GOAL_TIME], price->per_bit[GOAL_SIZE]);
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
	switch (kind) {
	case VALUE_TEXT:
		buffer_print(out, " %s", *(const char *const *)field);
		break;
	case VALUE_NUMBER:
		buffer_print(out, " %d", *(const int *)field);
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
		buffer_print(out, " %d %d", ((const int *)field)[GOAL_TIME], ((const int *)field)[GOAL_SIZE]);
		break;
	case VALUE_SLOTS:
		for (int i = 0; i < ((const ShortSlots *)field)->count; i++)
			buffer_print(out, " %d", ((const ShortSlots *)field)->offsets[i]);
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
