/* The format of the tables: one `key = value` a line, and comments from `#` on. One list of keys serves both the
 * reader and the writer. A key that a table leaves out has a cautious default, so tables outlive new keys. */
#include "share/machine/machine.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "share/base/plain_text.h"
#include "share/em/instruction.h"

typedef enum ValueKind {
	VALUE_TEXT,
	VALUE_NUMBER,
	VALUE_FLAG,
	VALUE_REACTION,
	VALUE_IDIOMS,
	VALUE_FAULTS,
	VALUE_REJECTS,
	VALUE_COST,
	VALUE_SHIFT,
	VALUE_SLOTS
} ValueKind;

typedef struct Key {
	const char *name;
	ValueKind kind;
	size_t offset;
	int most; /* of a number */
} Key;

enum { MOST_COST = 100000, MOST_PERCENT = 100, MOST_BYTES = 32767 };

/* clang-format off */
#define FIELD(member) offsetof(Machine, member)
#define COST(name, key) {"cost." name, VALUE_COST, FIELD(costs[key]), MOST_COST}
/* clang-format on */

static const Key KEYS[] = {
        {"name", VALUE_TEXT, FIELD(name), 0},
        {"platforms", VALUE_TEXT, FIELD(platforms), 0},
        {"word-size", VALUE_NUMBER, FIELD(word_size), 4},
        {"pointer-size", VALUE_NUMBER, FIELD(pointer_size), 4},
        {"general-registers", VALUE_NUMBER, FIELD(registers[CLASS_GENERAL]), MOST_REGISTERS},
        {"pointer-registers", VALUE_NUMBER, FIELD(registers[CLASS_POINTER]), MOST_REGISTERS},
        {"float-registers", VALUE_NUMBER, FIELD(registers[CLASS_FLOAT]), MOST_REGISTERS},
        {"register-messages", VALUE_FLAG, FIELD(takes_register_messages), 0},
        {"on-overflow", VALUE_REACTION, FIELD(on_overflow), 0},
        {"on-divide-by-zero", VALUE_REACTION, FIELD(on_divide_by_zero), 0},
        {"on-array-bound", VALUE_REACTION, FIELD(on_array_bound), 0},
        {"on-set-bound", VALUE_REACTION, FIELD(on_set_bound), 0},
        {"on-range", VALUE_REACTION, FIELD(on_range), 0},
        {"return-with-junk", VALUE_FLAG, FIELD(may_return_with_junk), 0},
        {"deferred-pop-limit", VALUE_NUMBER, FIELD(deferred_pop_limit), MOST_BYTES},
        {"memory-operands", VALUE_FLAG, FIELD(has_memory_operands), 0},
        {"divides-by-shifting", VALUE_FLAG, FIELD(divides_by_shifting), 0},
        {"post-increment", VALUE_FLAG, FIELD(has_post_increment), 0},
        {"index-scale-limit", VALUE_NUMBER, FIELD(index_scale_limit), MOST_BYTES},
        {"immediate-bits", VALUE_NUMBER, FIELD(immediate_bits), 32},
        {"multiply-steps", VALUE_NUMBER, FIELD(multiply_steps), MOST_BYTES},
        {"shallow-stack", VALUE_FLAG, FIELD(keeps_stack_shallow), 0},
        {"stack-bytes", VALUE_NUMBER, FIELD(stack_bytes), MOST_BYTES},
        {"unaligned-words", VALUE_FLAG, FIELD(has_unaligned_words), 0},
        {"hot-bytes", VALUE_NUMBER, FIELD(hot_bytes), MOST_BYTES},
        {"readiness-to-grow", VALUE_NUMBER, FIELD(readiness_to_grow), MOST_BYTES},
        {"misaligns-data", VALUE_FLAG, FIELD(misaligns_data), 0},
        {"low-byte-first", VALUE_FLAG, FIELD(has_low_byte_first), 0},
        {"low-word-first", VALUE_FLAG, FIELD(has_low_word_first), 0},
        {"idioms", VALUE_IDIOMS, FIELD(idioms), 0},
        {"free-of", VALUE_FAULTS, FIELD(is_free_of), 0},
        {"rejects", VALUE_REJECTS, FIELD(rejects), 0},
        {"work-unit", VALUE_NUMBER, FIELD(work_unit), MOST_BYTES},
        {"work-for-size", VALUE_NUMBER, FIELD(work_for_size), MOST_PERCENT},
        {"short-reads", VALUE_SLOTS, FIELD(short_slots[0]), MOST_BYTES},
        {"short-writes", VALUE_SLOTS, FIELD(short_slots[1]), MOST_BYTES},
        {"static-frame-bytes", VALUE_NUMBER, FIELD(static_frame_bytes), MOST_BYTES},
        {"copies-double-results", VALUE_FLAG, FIELD(copies_double_results), 0},
        {"near-frame-bytes", VALUE_NUMBER, FIELD(near_frame_bytes), MOST_BYTES},
        {"near-branch-bytes", VALUE_NUMBER, FIELD(near_branch_bytes), MOST_BYTES},
        {"shift", VALUE_SHIFT, FIELD(shifts), MOST_COST},
        COST("move", COST_MOVE),
        COST("frame-read", COST_FRAME_READ),
        COST("frame-write", COST_FRAME_WRITE),
        COST("small-constant", COST_SMALL_CONSTANT),
        COST("large-constant", COST_LARGE_CONSTANT),
        COST("global-address", COST_GLOBAL_ADDRESS),
        COST("local-address", COST_LOCAL_ADDRESS),
        COST("global-access", COST_GLOBAL_ACCESS),
        COST("pointer-access", COST_POINTER_ACCESS),
        COST("index", COST_INDEX),
        COST("pointer-index", COST_POINTER_INDEX),
        COST("narrow-access", COST_NARROW_ACCESS),
        COST("add", COST_ADD),
        COST("shift", COST_SHIFT),
        COST("multiply", COST_MULTIPLY),
        COST("divide", COST_DIVIDE),
        COST("remainder", COST_REMAINDER),
        COST("extend", COST_EXTEND),
        COST("truth-value", COST_TRUTH_VALUE),
        COST("double-add", COST_DOUBLE_ADD),
        COST("double-multiply", COST_DOUBLE_MULTIPLY),
        COST("double-divide", COST_DOUBLE_DIVIDE),
        COST("float", COST_FLOAT),
        COST("branch", COST_BRANCH),
        COST("jump", COST_JUMP),
        COST("call", COST_CALL),
        COST("argument", COST_ARGUMENT),
        COST("pop", COST_POP),
        COST("entry", COST_ENTRY),
        COST("save", COST_SAVE),
        COST("case-jump", COST_CASE_JUMP),
        COST("case-entry", COST_CASE_ENTRY),
        COST("case-search", COST_CASE_SEARCH),
        COST("search-entry", COST_SEARCH_ENTRY),
        COST("element", COST_ELEMENT),
        COST("open-element", COST_OPEN_ELEMENT),
        COST("sized-access", COST_SIZED_ACCESS),
        COST("range-check", COST_RANGE_CHECK),
        COST("set-test", COST_SET_TEST),
        COST("block-move", COST_BLOCK_MOVE),
        COST("block-move-word", COST_BLOCK_MOVE_WORD),
        COST("block-access", COST_BLOCK_ACCESS),
        COST("line", COST_LINE),
        COST("next-line", COST_NEXT_LINE),
        COST("file", COST_FILE),
        COST("short-slot", COST_SHORT_SLOT),
        COST("far-slot", COST_FAR_SLOT),
        COST("static-read", COST_STATIC_READ),
        COST("static-write", COST_STATIC_WRITE),
        COST("displacement", COST_DISPLACEMENT),
        COST("increment", COST_INCREMENT),
        COST("subtract", COST_SUBTRACT),
        COST("logic", COST_LOGIC),
        COST("byte-multiply", COST_BYTE_MULTIPLY),
        COST("unsigned-divide", COST_UNSIGNED_DIVIDE),
        COST("double-logic", COST_DOUBLE_LOGIC),
        COST("double-compare", COST_DOUBLE_COMPARE),
        COST("branch-zero", COST_BRANCH_ZERO),
        COST("branch-equal", COST_BRANCH_EQUAL),
        COST("branch-unsigned", COST_BRANCH_UNSIGNED),
        COST("taken-branch", COST_TAKEN_BRANCH),
        COST("computed-jump", COST_COMPUTED_JUMP),
        COST("far-branch", COST_FAR_BRANCH),
};

/* A finer price that the table leaves out is the sum of these. */
typedef struct Likeness {
	CostKey key;
	int part_count;
	CostKey parts[2];
} Likeness;

static const Likeness LIKENESSES[] = {
        {COST_SHORT_SLOT, 1, {COST_FRAME_READ}},
        {COST_FAR_SLOT, 1, {COST_FRAME_READ}},
        {COST_STATIC_READ, 1, {COST_GLOBAL_ACCESS}},
        {COST_STATIC_WRITE, 1, {COST_GLOBAL_ACCESS}},
        {.key = COST_DISPLACEMENT},
        {COST_INCREMENT, 2, {COST_ADD, COST_SMALL_CONSTANT}},
        {COST_SUBTRACT, 1, {COST_ADD}},
        {COST_LOGIC, 1, {COST_ADD}},
        {COST_BYTE_MULTIPLY, 1, {COST_MULTIPLY}},
        {COST_UNSIGNED_DIVIDE, 1, {COST_DIVIDE}},
        {COST_DOUBLE_LOGIC, 1, {COST_DOUBLE_ADD}},
        {COST_DOUBLE_COMPARE, 1, {COST_DOUBLE_ADD}},
        {COST_BRANCH_ZERO, 1, {COST_BRANCH}},
        {COST_BRANCH_EQUAL, 1, {COST_BRANCH}},
        {COST_BRANCH_UNSIGNED, 1, {COST_BRANCH}},
        {.key = COST_TAKEN_BRANCH},
        {.key = COST_FAR_BRANCH},
        {COST_COMPUTED_JUMP, 1, {COST_CASE_JUMP}},
};

static const char *const FLAG_WORDS[] = {"no", "yes"};
static const char *const REACTION_WORDS[] = {"none", "trap", "signal", "unknown"};
static const char *const IDIOM_WORDS[IDIOM_COUNT] = {
        "positive-bounds",   "fresh-index",     "fresh-frame-index",      "operands-first",     "whole-tests",
        "spare-pointer",     "hidden-count",    "separate-test",          "positive-masks",     "shift-in-register",
        "own-copy",          "cut-reload",      "complement-in-register", "three-tests",        "padded-data",
        "nan-by-branch",     "displaced-index", "address-arithmetic",     "pop-by-ass",         "arithmetic-in-place",
        "narrow-comparison", "plain-counting",  "constants-last",         "test-by-difference", "test-by-branch",
        "byte-multiply",     "exact-registers", "binary-floats",          "register-pairs",     "final-form",
        "stack-scheduling",  "value-at-label",  "eager-accesses"};
static const char *const FAULT_WORDS[FAULT_COUNT] = {"overflowing-test", "constant-first",  "least-quotient",
                                                     "fused-float-test", "unrounded-float", "reused-flags",
                                                     "masked-test",      "far-offset"};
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
	for (int i = 0; i < LENGTH(KEYS); i++)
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

static Machine cautious_machine(void)
{
	Machine machine = {.name = "unnamed",
	                   .platforms = "",
	                   .on_overflow = REACTION_UNKNOWN,
	                   .on_divide_by_zero = REACTION_UNKNOWN,
	                   .on_array_bound = REACTION_UNKNOWN,
	                   .on_set_bound = REACTION_UNKNOWN,
	                   .on_range = REACTION_UNKNOWN,
	                   .takes_register_messages = true,
	                   .index_scale_limit = 1,
	                   .immediate_bits = 16,
	                   .hot_bytes = 2048,
	                   .readiness_to_grow = 32,
	                   .work_unit = 1,
	                   .work_for_size = 10};
	for (int key = 0; key < COST_KEY_COUNT; key++) {
		machine.costs[key][GOAL_TIME] = 2;
		machine.costs[key][GOAL_SIZE] = 4;
	}
	for (int i = 0; i < LENGTH(LIKENESSES); i++)
		machine.costs[LIKENESSES[i].key][GOAL_TIME] = NONE;
	return machine;
}

static void derive_missing_costs(Machine *machine)
{
	for (const Likeness *like = LIKENESSES; like < LIKENESSES + LENGTH(LIKENESSES); like++) {
		if (machine->costs[like->key][GOAL_TIME] != NONE)
			continue;
		for (int goal = GOAL_TIME; goal <= GOAL_SIZE; goal++) {
			int sum = 0;
			for (int i = 0; i < like->part_count; i++)
				sum += machine->costs[like->parts[i]][goal];
			machine->costs[like->key][goal] = sum < MOST_COST ? sum : MOST_COST;
		}
	}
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
	for (int i = 0; i < LENGTH(KEYS); i++) {
		if (KEYS[i].kind == VALUE_SHIFT) {
			print_shifts(out, KEYS[i].name, &machine->shifts);
			continue;
		}
		buffer_print(out, "%s =", KEYS[i].name);
		print_value(out, KEYS[i].kind, (const char *)machine + KEYS[i].offset);
		buffer_put_byte(out, '\n');
	}
}
