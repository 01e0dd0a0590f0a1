/* A grammar of C that has no undefined behaviour but signed overflow. Every operand is cast to the type of its
 * expression and so is every result, which hides the width of int. In a production:
 *
 *     $t  picks another type    $T  its name        $e  an expression    $E  one of any type    $b  a condition
 *     $c  a constant            $d  a divisor       $k  a shift count    $n  1 to 7             $i  an index, 0 to 3
 *     $v  a variable to read    $w  one to write    $p  four words       $f  a pure call        $F  any call
 *     $s  statements            $l  a loop's body   $j  its counter      $R  a guarded call of any function
 *     $(a|b)  one of these
 */
#include <inttypes.h>
#include <string.h>

#include "share/base/map.h"
#include "tests/c_generator/generator.h"

enum { MAX_HEIGHT = 2, MAX_COST = 600, MAX_LOOPS = 2, LOOP_WEIGHT = 6, MAX_NESTING = 3 };

const char *const type_names[TYPE_COUNT] = {"i16", "u16", "i32", "u32", "i8", "u8"};

static const char *const expressions[] = {
        "$e $(+|-|+|-|*|&|^) $e",
        "$e $(+|-|*|&|^) $c",
        "$c $(-|&|+) $e",
        "$e * $n",
        "$e | $e",
        "$e $(<<|>>) $k",
        "$e $(<<|>>) $k",
        "$e $(<<|>>) ($E & 15)",
        "$e $(/|%) $d",
        "$e $(/|%) $d",
        "$e $(/|%) ($T)(($e | 1) & ~2)",
        "$e $(/|%) ($T)(($e & $(7|255|32766)) + 1)",
        "$(-|~|!)$e",
        "$b ? $e : $e",
        "$b",
        "$E",
        "($(u8|i8|u16|i16))$E",
        "($T)($(u8|i8|u16|i16))$v * ($T)($(u8|u16|i16))$v",
        "rotate$(16|32)($v, $n)",
        "$f",
        "$f",
};

static const char *const conditions[] = {
        "$e $(<|<=|>|>=|==|!=) $e",
        "$e $(<|<=|>|>=|==|!=) $c",
        "$e $(<|>=|>|==) 0",
        "($T)$v $(<|>|==|!=) ($T)$v",
        "(u8)$v $(==|!=|<|>=) $(10|'a'|128|255)",
        "(i8)$v $(==|<|>) $(-1|' '|'0'|-100)",
        "($e >> $k & 1) != 0",
        "($e & $c) == 0",
        "($b) && ($b)",
        "!($b) || ($b)",
};

/* These suit a pure function too. */
static const char *const plain_statements[] = {
        "$w = $E;",
        "$w = $E;",
        "$w $(+|-|^|&)= $E;",
        "$w$(++|--);",
        "if ($b) {$s}",
        "if ($b) {$s} else {$s}",
        "if ($b) return $E;",
        "switch ($E & $(7|15|255)) { case 0: $s case 1: case 2: $s break; case $(3|4|9): $s break; default: $s }",
        "switch (($T)$v) { case 0: $s break; case $(1|100): case 1000: $s break; case $(7|32767|256): $s }",
        "switch ((i16)$v % 20) { case -1: case 1: case 3: case 5: $s break; case 7: case 9: case 11: case 16: $s }",
        "switch (($T)$v & ($T)0x30007UL) { case 0: case 2: case 4: $s break; case 1: case 3: case 5: case 6: $s }",
};

static const char *const loops[] = {
        "for ($j = 0; $j < $(4|$n); $j++) {$l}",     "for ($j = $n; $j $(>|!=) 0; $j--) {$l}",
        "for ($j = $i; $j <= 5; $j += $(1|2)) {$l}", "for ($j = 3; $j >= 0 && ($b); $j--) {$l}",
        "$j = $i; do {$l} while (++$j < 4);",        "for ($j = 0; $j < 4; $j++) { if ($b) $(break|continue); $l}",
};

static const char *const statements_with_effects[] = {
        "a0 = $F;",
        "$F;",
        "$F;",
        "$R",
        "$R",
        "mix($E);",
        "mix($E);",
        "records[$i & 1] = $(record|bumped(record, $v));",
        "record = records[$i & 1];",
        "words[count++ & 3] = $E;",
        "swap($p + $i, $p + $i);",
        "port = $E; mix(port);",
        "mix(sum_of(2, (int)(i16)$E, (int)(i16)$E));",
        "for (count = 0; count < $(4|8|$n); count++) bytes[count] = $(0|(u8)a0|bytes[count + 8]|bytes[count + 1]);",
        "for (count = 0; count < 4; count++) $p[count] = $(0|-1|$p[count]);",
};

static const char *const library_calls[] = {
        "memset($(bytes|bytes + $n), (u8)$v, $($n|8|$i));",
        "memset($p, 0, 4 * sizeof(i16));",
        "memcpy(bytes + $i, $(bytes + 8|text|\"literal!\"), $(1|2|4|5|$i));",
        "memmove(bytes + $n, bytes + $n, $($n|$i));",
        "mix(sign(memcmp(bytes, $(bytes + 8|text), $($n|$i))));",
        "strcpy(text, $(\"\"|\"a\"|\"word\"|\"several words\"|names[$i]));",
        "if (strlen(text) < 12) strcat(text, $(\"x\"|names[$i]));",
        "strncpy(text, names[$i], $n); text[12] = 0;",
        "mix(strlen($(text|names[$i]|\"four\")));",
        "mix(sign($(strcmp(text, names[$i])|strcmp(text, \"word\")|strncmp(names[$i], text, $n))));",
        "mix($(strchr|strrchr)(text, $('o'|0|'x')) != 0);",
        "if (!active) { sprintf(text, \"%$(|5|-6|04|.3|+)$(d|u|x|o|X)\", (int)($E & 32767)); mix_text(); }",
        "if (!active) { sprintf(text, \"%$(|11|-9|08)ld\", (long)(i32)$E); mix_text(); }",
        "if (!active) printf(\"%$(|6|-7)d %s%c\", (int)(i16)$E, names[$i], '\\n');",
        "if (!active) qsort($p, 4, sizeof(i16), compare);",
};

static uint64_t draw(Generator *generator)
{
	generator->state += UINT64_C(0x632be59bd9b4e019);
	return mix_hash(mix_hash(generator->state, 1), generator->state >> 17) >> 16;
}

int below(Generator *generator, int limit)
{
	return (int)(draw(generator) % (uint64_t)limit);
}

bool chance(Generator *generator, int percent)
{
	return below(generator, 100) < percent;
}

static Type expression_type(Generator *generator)
{
	return (Type)below(generator, generator->has_longs ? TYPE_U32 + 1 : TYPE_U16 + 1);
}

Type any_type(Generator *generator)
{
	return chance(generator, 20) ? (Type)(TYPE_I8 + below(generator, 2)) : expression_type(generator);
}

static int bits_of(Type type)
{
	return type == TYPE_I32 || type == TYPE_U32 ? 32 : 16;
}

#define EXPAND_ONE_OF(generator, productions) expand(generator, (productions)[below(generator, LENGTH(productions))])

static uint32_t edge_value(Generator *generator)
{
	if (chance(generator, 40))
		return (uint32_t)below(generator, 14) - 2;
	if (chance(generator, 30))
		return (uint32_t)draw(generator);
	uint32_t power = UINT32_C(1) << below(generator, bits_of(generator->type));
	uint32_t near = power + (uint32_t)below(generator, 3) - 1;
	return chance(generator, 20) ? -near : near;
}

static void write_constant(Generator *generator, bool is_divisor)
{
	uint32_t value = edge_value(generator);
	if (is_divisor && ((uint16_t)(value + 1) <= 1 || chance(generator, 30)))
		value = chance(generator, 50) ? 10 : 3 + (uint32_t)below(generator, 1000);
	if (bits_of(generator->type) == 16)
		value &= UINT16_MAX;
	buffer_print(generator->out, "(%s)0x%" PRIx32 "UL", type_names[generator->type], value);
}

static void write_expression(Generator *generator)
{
	expand(generator, "($T)(");
	generator->depth--;
	if (generator->depth < 0 || chance(generator, 25))
		expand(generator, "$($v|$v|$v|$v|$c)");
	else
		EXPAND_ONE_OF(generator, expressions);
	generator->depth++;
	expand(generator, ")");
}

static void write_condition(Generator *generator)
{
	generator->depth--;
	expand(generator, "$t");
	if (generator->depth < 0)
		expand(generator, conditions[3]);
	else
		EXPAND_ONE_OF(generator, conditions);
	generator->depth++;
}

static void write_variable(Generator *generator, bool is_written)
{
	const Function *function = generator->function;
	int kind = below(generator, is_written && function->is_pure ? 6 : 11);
	if (kind == 0 && function->has_array)
		expand(generator, "array[$i]");
	else if (kind == 1 && function->takes_record)
		expand(generator, "given.$(tag|word|wide)");
	else if (kind == 2 && generator->loops && !is_written)
		buffer_print(generator->out, "i%d", below(generator, generator->loops));
	else if (kind < 4 && function->parameter_count)
		buffer_print(generator->out, "p%d", below(generator, function->parameter_count));
	else if (kind < 6)
		buffer_print(generator->out, "a%d", below(generator, MAX_LOCALS));
	else if (kind < 8)
		buffer_print(generator->out, "g_%s", type_names[any_type(generator)]);
	else
		expand(generator, "$($p[$i]|$p[$i]|bytes[$i]|$(record|records[$i & 1]).$(tag|word|wide))");
}

static void write_index(Generator *generator)
{
	if (generator->loops && chance(generator, 50))
		buffer_print(generator->out, "(i%d & 3)", below(generator, generator->loops));
	else
		expand(generator, "$(0|1|2|3|(int)(a0 & 3)|(int)(a1 & 3))");
}

static void write_pointer(Generator *generator)
{
	if (generator->function->takes_pointer && chance(generator, 50))
		expand(generator, "pointer");
	else if (generator->function->has_array && chance(generator, 60))
		expand(generator, "array");
	else
		expand(generator, "$(words|words|(words + 2)|cursor)");
}

static bool is_in_sight(const Generator *generator, const Function *callee)
{
	return !callee->is_static || callee->module == generator->function->module;
}

static void write_call_of(Generator *generator, const Function *callee)
{
	const char *comma = "";
	buffer_print(generator->out, "f%d(", (int)(callee - generator->functions));
	for (int i = 0; i < callee->parameter_count + callee->takes_pointer + callee->takes_record; i++) {
		expand(generator, comma);
		comma = ", ";
		if (i < callee->parameter_count)
			expand(generator, "$E");
		else
			expand(generator, callee->takes_pointer && i == callee->parameter_count ? "$p" : "record");
	}
	expand(generator, ")");
}

/* Only an earlier function is called freely, so these calls make no cycle. */
static void write_call(Generator *generator, bool must_be_pure)
{
	Function *caller = generator->function;
	for (int attempt = 0; attempt < 4 && caller > generator->functions; attempt++) {
		const Function *callee = &generator->functions[below(generator, (int)(caller - generator->functions))];
		if (!is_in_sight(generator, callee) || (must_be_pure && !callee->is_pure) ||
		    callee->height >= MAX_HEIGHT || caller->cost + generator->weight * callee->cost > MAX_COST)
			continue;
		caller->cost += generator->weight * callee->cost;
		if (caller->height <= callee->height)
			caller->height = callee->height + 1;
		write_call_of(generator, callee);
		return;
	}
	expand(generator, "filters[$i]((i16)$v)");
}

/* `active` bounds the stack, and `fuel` the time. */
static void write_guarded_call(Generator *generator)
{
	const Function *callee = chance(generator, 50)
	                                 ? generator->function
	                                 : &generator->functions[below(generator, generator->function_count)];
	if (generator->has_long_jumps && chance(generator, 40)) {
		expand(generator, "if (is_armed && ($b)) longjmp(landing, $n);");
	} else if (generator->has_recursion && is_in_sight(generator, callee)) {
		expand(generator, "if (!active && fuel > 0) { active++; fuel--; a1 = ");
		write_call_of(generator, callee);
		expand(generator, "; active--; }");
	} else {
		expand(generator, "cursor = words + $(0|1|2);");
	}
}

static void write_statement(Generator *generator)
{
	generator->function->cost += generator->weight;
	generator->depth = 1 + below(generator, 3);
	buffer_print(generator->out, "\n%*s", 2 * generator->nesting, "");
	expand(generator, "$t");
	if (!generator->function->is_pure && chance(generator, 40)) {
		if (generator->uses_library && chance(generator, 40))
			EXPAND_ONE_OF(generator, library_calls);
		else
			EXPAND_ONE_OF(generator, statements_with_effects);
	} else if (generator->nesting >= MAX_NESTING) {
		expand(generator, plain_statements[below(generator, 4)]);
	} else if (generator->loops < MAX_LOOPS && chance(generator, 25)) {
		EXPAND_ONE_OF(generator, loops);
	} else {
		EXPAND_ONE_OF(generator, plain_statements);
	}
}

static void write_statements(Generator *generator)
{
	generator->nesting++;
	for (int count = 1 + below(generator, generator->nesting == 1 ? 5 : 2); count > 0; count--)
		write_statement(generator);
	generator->nesting--;
}

static void write_loop_body(Generator *generator)
{
	generator->loops++;
	generator->weight *= LOOP_WEIGHT;
	write_statements(generator);
	generator->weight /= LOOP_WEIGHT;
	generator->loops--;
}

/* Takes the text after "$(", and returns what follows the matching ")". */
static const char *expand_choice(Generator *generator, const char *text)
{
	enum { MAX_CHOICES = 8 };
	const char *starts[MAX_CHOICES + 1] = {text};
	int count = 0;
	for (int open = 1; open; text++) {
		open += (*text == '(') - (*text == ')');
		if (!open || (open == 1 && *text == '|'))
			starts[++count] = text + 1;
	}
	int chosen = below(generator, count);
	Buffer choice = {0};
	buffer_put(&choice, starts[chosen], (size_t)(starts[chosen + 1] - 1 - starts[chosen]));
	expand(generator, buffer_text(&choice));
	buffer_free(&choice);
	return text;
}

static void expand_letter(Generator *generator, char letter)
{
	Type type = generator->type;
	switch (letter) {
	case 't':
		generator->type = expression_type(generator);
		return;
	case 'T':
		buffer_put_string(generator->out, type_names[type]);
		break;
	case 'e':
		write_expression(generator);
		break;
	case 'E':
		expand(generator, "$t$e");
		break;
	case 'b':
		write_condition(generator);
		break;
	case 'c':
	case 'd':
		write_constant(generator, letter == 'd');
		break;
	case 'k':
		buffer_print(generator->out, "%d", below(generator, bits_of(type)));
		break;
	case 'n':
		buffer_print(generator->out, "%d", 1 + below(generator, 7));
		break;
	case 'i':
		write_index(generator);
		break;
	case 'j':
		buffer_print(generator->out, "i%d", generator->loops);
		break;
	case 'v':
	case 'w':
		write_variable(generator, letter == 'w');
		break;
	case 'p':
		write_pointer(generator);
		break;
	case 'f':
	case 'F':
		write_call(generator, letter == 'f');
		break;
	case 'R':
		write_guarded_call(generator);
		break;
	case 's':
		write_statements(generator);
		break;
	default:
		write_loop_body(generator);
	}
	generator->type = type;
}

void expand(Generator *generator, const char *text)
{
	while (*text) {
		if (*text != '$') {
			buffer_put_byte(generator->out, (uint8_t)*text++);
		} else if (text[1] == '(') {
			text = expand_choice(generator, text + 2);
		} else {
			expand_letter(generator, text[1]);
			text += 2;
		}
	}
}
