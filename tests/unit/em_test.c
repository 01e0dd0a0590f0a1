/* The instruction table, and the readers and writers of compact EM, text and archives. */
#include "share/em/archive.h"
#include "share/em/instruction.h"
#include "tests/unit/support/failure.h"

#include <stdarg.h>
#include <string.h>

#include <cmocka.h>

typedef struct Input {
	const char *bytes;
	size_t length;
	Arena arena;
	Module module;
	Modules members;
} Input;

#define BYTES(literal) (literal), sizeof(literal) - 1

/* The example in EM's definition. */
static const char example_text[] = "2\n1\n loc 10\n loc -10\n loc 300\n bra *19\n300\n.3\n con 4,9,*2,$foo\n con .35\n";
static const uint8_t example_compact[] = {173, 0,   182, 181, 69,  130, 69,  110, 69,  245, 44,  1,
                                          18,  139, 241, 44,  1,   242, 3,   151, 124, 129, 240, 2,
                                          249, 123, 102, 111, 111, 255, 151, 242, 35,  255};

static const char every_form[] = " mes 2,4,4\n exa a\na\n bss 8,0,1\n hol 4,1.5F4,0\n.300\n"
                                 " rom 119,120,-120,-121,32767,32768,-2147483648,2147483648,-9223372036854775808\n"
                                 " con -5I1,7U2,-1.5e-3F8,'a\\'\\\\\\n\\000\\377;\"',a+4,.300-200,*256,''\n"
                                 " pro $f\n59\n60\n adi\n adi 4\n lae 8\n zeq *32767\n nop\n exc 1,2\n end\n"
                                 " pro $g,4\n end 4\n";

static void read_input(void *state)
{
	Input *input = state;
	const uint8_t *bytes = (const uint8_t *)input->bytes;
	if (is_archive(bytes, input->length))
		input->members = read_archive(&input->arena, "in", bytes, input->length);
	else
		input->module = read_module(&input->arena, "in", bytes, input->length);
}

static Buffer convert(const void *bytes, size_t length, void (*write)(Buffer *out, const Module *module))
{
	Input input = {.bytes = bytes, .length = length};
	Buffer out = {0};
	read_input(&input);
	write(&out, &input.module);
	arena_free(&input.arena);
	return out;
}

static void assert_reads_as(const void *bytes, size_t length, const char *wanted)
{
	Buffer text = convert(bytes, length, write_text);
	assert_string_equal(buffer_text(&text), wanted);
	buffer_free(&text);
}

static void assert_bad(const char *bytes, size_t length, const char *message)
{
	Input input = {.bytes = bytes, .length = length};
	assert_refused(read_input, &input, message);
	arena_free(&input.arena);
}

static void every_mnemonic_is_found(void **state)
{
	(void)state;
	for (int opcode = EM_AAR; opcode <= EM_ROM; opcode++)
		if (opcode <= EM_ZRL || opcode >= EM_BSS)
			assert_int_equal(find_opcode(mnemonic_of((Opcode)opcode), 3), opcode);
	assert_int_equal(find_opcode(BYTES("LoC")), 69);
	assert_int_equal(find_opcode(BYTES("lox")), EM_INVALID);
	assert_int_equal(find_opcode(BYTES("lock")), EM_INVALID);
}

static void stack_effects_follow_the_sizes(void **state)
{
	(void)state;
	assert_int_equal(stack_bytes(instructions[EM_STI].pops, 1, 2, 4), 6);
	assert_int_equal(stack_bytes(instructions[EM_SDF].pops, 0, 2, 4), 8);
	assert_int_equal(stack_bytes(instructions[EM_DUP].pushes, 8, 4, 4), 16);
	assert_int_equal(stack_bytes(instructions[EM_LAR].pushes, 4, 4, 4), UNKNOWN_BYTES);
	assert_int_equal(stack_bytes(instructions[EM_ASP].pops, -4, 4, 4), UNKNOWN_BYTES);
}

static void compact_form_is_as_defined(void **state)
{
	(void)state;
	Buffer compact = convert(BYTES(example_text), write_compact);
	assert_int_equal(compact.length, sizeof example_compact);
	assert_memory_equal(compact.bytes, example_compact, sizeof example_compact);
	assert_reads_as(example_compact, sizeof example_compact, example_text);
	buffer_free(&compact);
}

static void every_form_survives_both_spellings(void **state)
{
	(void)state;
	Buffer compact = convert(BYTES(every_form), write_compact);
	assert_reads_as(compact.bytes, compact.length, every_form);
	buffer_free(&compact);
}

static void expressions_are_evaluated(void **state)
{
	(void)state;
	assert_reads_as(BYTES(" con 2+3*4, (2+3)*4, 7-2-1, -7/2, 7%4, - 4, 1--1, 010\n"),
	                " con 14,20,4,-3,3,-4,2,10\n");
	assert_reads_as(BYTES(" con a+2*4-1, a-(4+2), .007, +5I(1+1), 3 U 4\n"), " con a+7,a-6,.7,5I2,3U4\n");
	assert_reads_as(BYTES(" con -9223372036854775808/-1\n adi ?\n"), " con -9223372036854775808\n adi\n");
}

static void a_typed_number_takes_a_word_unless_it_says_more(void **state)
{
	(void)state;
	assert_reads_as(BYTES(" mes 2,2,4\n con 5I, - 6I4, 7U ; a word\n"), " mes 2,2,4\n con 5I2,-6I4,7U2\n");
	assert_reads_as(BYTES(" mes 2,4,4\n con 1.5F\n"), " mes 2,4,4\n con 1.5F4\n");
	assert_bad(BYTES(" con 5I\n"), "expected a number");
}

/* em_opt2 takes every such name for .0. */
static void only_a_number_follows_a_period(void **state)
{
	(void)state;
	assert_bad(BYTES(".one\n con 1\n"), "in:1: a data label that starts with a period must be a number");
	assert_bad(BYTES("\255\0\364\172.x"), "in: byte 3: a name");
}

static void only_double_quotes_add_a_nul(void **state)
{
	(void)state;
	assert_reads_as(BYTES(" con \"a;\\t\\q\\1012\",'a' ; 'comment\n"), " con 'a;\\011qA2\\000','a'\n");
}

static void text_may_be_saved_in_many_ways(void **state)
{
	(void)state;
	assert_reads_as(BYTES("\xef\xbb\xbf"
	                      "a \t\r\n\tCON 1 ; caf\xc3\xa9 caf\xe9\r\n\r\n# 3 \"x.e\"\r nop"),
	                "a\n con 1\n nop\n");
	assert_reads_as(BYTES(""), "");
	assert_reads_as(BYTES("\255\0"), "");
}

static void bad_text_is_explained(void **state)
{
	(void)state;
	assert_bad(BYTES("\r\n\r\n lox 4\r\n"), "in:3: 'lox' is no instruction");
	assert_bad(BYTES("loc 4\n"), "in:1: an instruction must not start in the first column");
	assert_bad(BYTES("a con 4\n"), "a label must stand alone");
	assert_bad(BYTES(" 12\n"), "a label must start in the first column");
	assert_bad(BYTES(" loc\n"), "loc takes a constant");
	assert_bad(BYTES(" nop 1\n"), "nop takes no argument");
	assert_bad(BYTES(" cal f\n"), "cal takes a procedure");
	assert_bad(BYTES(" bra 1\n"), "bra takes an instruction label");
	assert_bad(BYTES(" bss 4,0\n"), "bss takes a size, a value and a flag");
	assert_bad(BYTES(" con 1 2\n"), "expected a comma or the end of the line, found '2'");
	assert_bad(BYTES(" con 1,\n"), "expected an argument before the end");
	assert_bad(BYTES(" con 'abc\\'\n"), "no closing quote");
	assert_bad(BYTES(" con 1/0\n"), "divided by zero");
	assert_bad(BYTES(" con (1\n"), "expected ')'");
	assert_bad(BYTES(" con 1.5\n"), "needs a size");
	assert_bad(BYTES(" con 1.5I4\n"), "malformed number");
	assert_bad(BYTES(" con 1I0\n"), "impossible size");
	assert_bad(BYTES(" con 18446744073709551616\n"), "does not fit in 64 bits");
	assert_bad(BYTES(" con a-4+2\n"), "parentheses");
	assert_bad(BYTES(" loc\xc2\xa0"
	                 "4\n"),
	           "byte 194");
}

static void deep_expressions_are_refused(void **state)
{
	(void)state;
	char text[10000] = " loc ";
	memset(text + strlen(text), '(', sizeof text - strlen(text));
	assert_bad(text, sizeof text, "nested more than");
}

static void other_files_are_named_for_what_they_are(void **state)
{
	(void)state;
	assert_bad(BYTES("\xff\xfe \0n\0o\0p\0"), "UTF-16");
	assert_bad(BYTES("\177ELF\1\1\1\0"), "ELF object file");
	assert_bad(BYTES("\1\2\0\0"), "ACK object file");
	assert_bad(BYTES("#include <stdio.h>\nint main(void) {}\n"), "looks like C source");
	assert_bad(BYTES("program p(output);\n"), "Pascal");
	assert_bad(BYTES("#define W 4\n loc W\n"), "preprocessor");
}

static void bad_compact_em_is_explained(void **state)
{
	(void)state;
	assert_bad(BYTES("\255\1"), "in: byte 0: this is not compact EM");
	assert_bad(BYTES("\255\0\105"), "in: byte 3: the file is cut off");
	assert_bad(BYTES("\255\0\214"), "in: byte 2: code 140 is no instruction");
	assert_bad(BYTES("\255\0\255\0"), "second module");
	assert_bad(BYTES("\255\0\105\376"), "in: byte 3: expected a constant");
	assert_bad(BYTES("\255\0\227\372\366\377\377\377\177"), "a string of 2147483647 bytes does not fit");
	assert_bad(BYTES("\255\0\24\371\171 "), "a name");
	assert_bad(BYTES("\255\0\22\167"), "label that is out of range");
}

static void no_cut_or_changed_byte_is_a_fault(void **state)
{
	(void)state;
	Buffer compact = convert(BYTES(every_form), write_compact);
	int refusals = 0;
	for (size_t i = 0; i < 2 * compact.length; i++) {
		uint8_t *byte = &compact.bytes[i / 2];
		uint8_t change = i % 2 ? 0x81 : 0;
		Input input = {.bytes = (const char *)compact.bytes, .length = change ? compact.length : i / 2};
		Catcher catcher;
		*byte ^= change;
		int status = status_of(read_input, &input, &catcher);
		*byte ^= change;
		assert_in_range(status, STATUS_DONE, STATUS_BAD_INPUT);
		refusals += status == STATUS_BAD_INPUT;
		arena_free(&input.arena);
	}
	assert_true(refusals > (int)compact.length / 2);
	buffer_free(&compact);
}

static void put_member(Buffer *archive, const char *name, const char *contents)
{
	uint8_t header[26] = {[24] = (uint8_t)strlen(contents)};
	memcpy(header, name, strlen(name));
	buffer_put(archive, header, sizeof header);
	buffer_put(archive, contents, strlen(contents) + strlen(contents) % 2);
}

static void archives_yield_their_members(void **state)
{
	(void)state;
	Buffer archive = {0};
	buffer_put_string(&archive, "\x2c\xff");
	put_member(&archive, "__.SYMDEF", "not EM");
	put_member(&archive, "odd.e", " nop\n");
	put_member(&archive, "fourteen_chars", " nop\n nop\n");
	Input input = {.bytes = (const char *)archive.bytes, .length = archive.length};
	read_input(&input);
	assert_int_equal(input.members.count, 2);
	assert_string_equal(input.members.items[0].name, "in(odd.e)");
	assert_string_equal(input.members.items[1].name, "in(fourteen_chars)");
	assert_int_equal(input.members.items[1].lines.count, 2);

	assert_bad(input.bytes, 20, "in: byte 2: the archive is cut off");
	assert_bad(input.bytes, input.length - 1, "member fourteen_chars has 10 bytes");
	put_member(&archive, "x.o", "\1\2");
	assert_bad((const char *)archive.bytes, archive.length, "in(x.o): this is an ACK object file");
	arena_free(&input.arena);
	buffer_free(&archive);
}

static void write_high_label(void *out)
{
	Argument label = {.kind = ARG_LABEL, .value = LAST_LABEL + 1};
	Line line = {.opcode = EM_BRA, .argument_count = 1, .arguments = &label};
	write_compact(out, &(Module){.lines = {&line, 1, 1}});
}

static void a_label_past_the_last_is_not_written(void **state)
{
	(void)state;
	Buffer out = {0};
	assert_refused(write_high_label, &out, "label 32768 is past 32767");
	buffer_free(&out);
}

int main(void)
{
	const struct CMUnitTest tests[] = {
	        cmocka_unit_test(every_mnemonic_is_found),
	        cmocka_unit_test(stack_effects_follow_the_sizes),
	        cmocka_unit_test(compact_form_is_as_defined),
	        cmocka_unit_test(every_form_survives_both_spellings),
	        cmocka_unit_test(expressions_are_evaluated),
	        cmocka_unit_test(a_typed_number_takes_a_word_unless_it_says_more),
	        cmocka_unit_test(only_a_number_follows_a_period),
	        cmocka_unit_test(only_double_quotes_add_a_nul),
	        cmocka_unit_test(text_may_be_saved_in_many_ways),
	        cmocka_unit_test(bad_text_is_explained),
	        cmocka_unit_test(deep_expressions_are_refused),
	        cmocka_unit_test(other_files_are_named_for_what_they_are),
	        cmocka_unit_test(bad_compact_em_is_explained),
	        cmocka_unit_test(no_cut_or_changed_byte_is_a_fault),
	        cmocka_unit_test(archives_yield_their_members),
	        cmocka_unit_test(a_label_past_the_last_is_not_written),
	};
	return cmocka_run_group_tests(tests, NULL, NULL);
}
