/* The program as a whole: its traits, its data, the fixed procedures that show results, and the code outside it. */
#include "tests/generator/generator.h"

static void choose_traits(Generator *generator)
{
	generator->language =
	        chance(generator, 55) ? LANGUAGE_C : (Language)between(generator, LANGUAGE_PASCAL, LANGUAGE_MODULA);
	generator->has_lines = chance(generator, generator->language == LANGUAGE_C ? 15 : 85);
	generator->has_handler = chance(generator, generator->language == LANGUAGE_C ? 12 : 35);
	generator->survives_traps = generator->has_handler || chance(generator, 3);
	generator->has_unknown_code = chance(generator, 35);
	generator->has_long_jumps = generator->language == LANGUAGE_C && chance(generator, 8);
	generator->walks_frames = chance(generator, 3);
	generator->odds_against_traps = chance(generator, generator->has_lines ? 50 : 15) ? 6 : 120;
	generator->long_size = generator->word * (chance(generator, generator->word == 2 ? 70 : 35) ? 2 : 1);
	generator->avoids_overflow = generator->machine.on_overflow != REACTION_NONE &&
	                             (!generator->survives_traps || chance(generator, 40));
}

static void add_global(Generator *generator, Type type, int size, bool is_rom)
{
	declare(generator, new_global(generator, type, size, is_rom));
}

/* The first two are the arrays into which the global pointer leads. Some are never assigned, though they could be. */
static void add_globals(Generator *generator)
{
	int word = generator->word;
	add_global(generator, TYPE_BLOCK, 3 * ARRAY_WORDS * word, false);
	add_global(generator, TYPE_BLOCK, (ARRAY_WORDS + 4) * word, false);
	add_global(generator, TYPE_BLOCK, ARRAY_WORDS * word, chance(generator, 70));
	add_global(generator, TYPE_BLOCK, 4 * word, false);
	add_global(generator, TYPE_FLOAT, FLOAT_SIZE, false);
	add_global(generator, TYPE_INTEGER, generator->long_size, false);
	add_global(generator, TYPE_INTEGER, 1, false);

	generator->global_pointer = new_global(generator, TYPE_POINTER, generator->pointer, false);
	generator->global_pointer.reach = ARRAY_WORDS * word;
	emit_to(generator, &generator->data, "con g%d+W", generator->scope.items[1].offset);
	declare(generator, generator->global_pointer);

	add_global(generator, TYPE_INTEGER, word, chance(generator, 30));
	LAST(generator->scope).is_locked = true;
	for (int count = between(generator, 2, 4); count > 0; count--)
		add_global(generator, TYPE_INTEGER, word, false);
	emit_to(generator, &generator->data,
	        "sum:; con 1; device:; con 0; armed:; con 0; context:; bss 32,0,1; file1:; rom 'one\\000'; "
	        "file2:; rom 'two\\000'");
}

static void add_printing(Generator *generator)
{
	int digits = 2 * generator->word;
	emit_to(generator, &generator->data, "digits:; rom '0123456789abcdef'; text:; con '........\\n'");
	emit_to(generator, &generator->code,
	        "pro $print,W; mes 3,0,W,0,3; mes 3,-W,W,1,4; mes 3; mes 9,W; loc 7; stl -W; "
	        "1:; lae digits; lol 0; loc 15; and W; ads W; loi 1; lae text; lol -W; ads W; sti 1; "
	        "lol 0; loc 4; sru W; stl 0; del -W; lol -W; loc %d; bge *1; "
	        "loc %d; lae text+%d; loc 1; cal $write; asp W+P+W; ret 0; end W",
	        8 - digits, digits + 1, 8 - digits);
}

static void add_digest(Generator *generator)
{
	emit_to(generator, &generator->code,
	        "pro $digest,0; mes 3; 1:; del P; lal 0; loi P; lol P; loc W; mli W; ads W; loi W; "
	        "loe sum; loc 31; mlu W; adu W; ste sum; lol P; zne *1; ret 0; end 0");
}

/* It sees the trap, the line, the file and two globals, and may change one. */
static void add_handler(Generator *generator, int seen, int changed)
{
	Buffer *out = &generator->code;
	emit_to(generator, out, "pro $handler,0; mes 3; mes 9,W; loe sum; loc 33; mlu W; lol 0; adu W; loe g%d; xor W",
	        seen);
	emit_to(generator, out, "loe g%d+W; adu W", generator->scope.items[0].offset);
	if (chance(generator, 70))
		emit_to(generator, out, "loe 0; adu W; lae 4; loi P; lae file2; cmp; teq; adu W");
	emit_to(generator, out, "ste sum");
	if (chance(generator, 70))
		emit_to(generator, out, "loe g%d; loc 5; adu W; ste g%d", changed, changed);
	if (generator->has_lines && chance(generator, 25))
		emit_to(generator, out, "lin 9999");
	emit_to(generator, out, "lpi $handler; sig; asp P; rtt; end 0");
}

static void add_callback(Generator *generator, int changed)
{
	emit_to(generator, &generator->code,
	        "exp $_callback; pro $_callback,0; mes 3; mes 9,0; loe g%d; loe sum; xor W; ste g%d; ret 0; end 0",
	        changed, changed);
}

void write_program(Generator *generator, Buffer *out)
{
	static const char *const suffixes[] = {[LANGUAGE_C] = "c", [LANGUAGE_PASCAL] = "p", [LANGUAGE_MODULA] = "mod"};

	choose_traits(generator);
	add_globals(generator);
	int last = LAST(generator->scope).offset;
	add_digest(generator);
	add_frame_helpers(generator);
	add_hazard_helpers(generator);
	if (generator->has_unknown_code)
		add_callback(generator, last);
	else
		add_printing(generator);
	if (generator->has_handler)
		add_handler(generator, last - below(generator, 2), last);
	for (int count = between(generator, 1, 5); count > 0; count--)
		make_procedure(generator, NULL);
	make_main(generator);

	emit_to(generator, out, "mes 2,W,P; mes 4,%d,'generated.%s\\000'", generator->line,
	        suffixes[generator->language]);
	buffer_put(out, generator->data.bytes, generator->data.length);
	buffer_put(out, generator->code.bytes, generator->code.length);
	buffer_free(&generator->data);
	buffer_free(&generator->code);
}

/* $outside writes through its argument and through the pointer that $keep was given, and calls back. */
void write_library(Generator *generator, Buffer *out)
{
	emit_to(generator, out, "mes 2,W,P");
	if (!generator->has_unknown_code)
		return;
	emit_to(generator, out,
	        "kept:; bss P,0,1; exp $keep; pro $keep,0; lal 0; loi P; lae kept; sti P; ret 0; end 0; "
	        "exp $outside; pro $outside,0; lil 0; lae kept; loi P; lof W; adu W; dup W; sil 0; "
	        "loc 7; xor W; lae kept; loi P; stf W; cal $_callback; zer P; lal 0; sti P; ret 0; end 0");
}
