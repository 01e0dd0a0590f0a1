/* Writes the program of a seed: a header, the fixed helpers, random functions, and a main that prints checksums. */
#include <stdio.h>
#include <stdlib.h>

#include "share/base/diagnostic.h"
#include "share/base/whole_file.h"
#include "tests/c_generator/generator.h"

static const char USAGE[] = "usage: c_generator SEED FOLDER\n"
                            "Writes FOLDER/program.h, m0.c, m1.c and m2.c.\n";

static const char HEADER[] =
        "#include <setjmp.h>\n#include <stdarg.h>\n#include <stdio.h>\n#include <stdlib.h>\n#include <string.h>\n"
        "typedef signed char i8; typedef unsigned char u8; typedef short i16; typedef unsigned short u16;\n"
        "#ifdef __ACK\ntypedef long i32; typedef unsigned long u32;\n"
        "#else\ntypedef int i32; typedef unsigned u32;\n#endif\n"
        "#define rotate16(x, n) ((u16)((u16)(x) << n | (u16)(x) >> (16 - n)))\n"
        "#define rotate32(x, n) ((u32)((u32)(x) << n | (u32)(x) >> (32 - n)))\n"
        "struct record { u8 tag; i16 word; i32 wide; };\n"
        "extern struct record record, records[2];\n"
        "extern i8 g_i8; extern u8 g_u8, bytes[16]; extern i16 g_i16, words[6], *cursor;\n"
        "extern u16 g_u16, count, checksum; extern i32 g_i32; extern u32 g_u32;\n"
        "extern int active, fuel, is_armed; extern char text[24]; extern const char *const names[4];\n"
        "extern i16 (*const filters[4])(i16); extern jmp_buf landing;\n"
        "void mix(u32); void mix_text(void); int sign(int); void swap(i16 *, i16 *); u16 sum_of(int, ...);\n"
        "int compare(const void *, const void *); struct record bumped(struct record, u8);\n";

/* Each goes into some module. */
static const char *const FIXED_PARTS[] = {
        "struct record record = {1, -2, 70000}, records[2];",
        "i8 g_i8 = -$n; u8 g_u8 = 200, bytes[16] = {$n, 255, 128, 0, 'a'}; u16 count, checksum;",
        "$t i16 g_i16 = (i16)$c, words[6] = {(i16)$c, (i16)$c, -$n, $n}, *cursor = words; u16 g_u16 = (u16)$c;",
        "$t i32 g_i32 = (i32)$c; u32 g_u32 = (u32)$c; int active, fuel, is_armed;",
        "char text[24] = \"to\"; const char *const names[4] = {\"one\", \"word\", \"\", \"to\"};",
        "void mix(u32 value) { checksum = (u16)((u16)(checksum << 5) - checksum + (u16)value + (u16)(value >> 16)); }",
        "void mix_text(void) { const char *p = text; while (*p) mix((u8)*p++); }",
        "int sign(int n) { return n < 0 ? 2 : n > 0; }",
        "void swap(i16 *a, i16 *b) { i16 t = *a; *a = *b; *b = t; }",
        "u16 sum_of(int n, ...) { u16 sum = 0; va_list list; va_start(list, n);\n"
        "  while (n--) sum += va_arg(list, int);\n  va_end(list); return sum; }",
        "int compare(const void *a, const void *b)\n"
        "{ i16 x = *(const i16 *)a, y = *(const i16 *)b; if (x < y) return -1; if (y < x) return 1; return 0; }",
        "struct record bumped(struct record r, u8 n) { r.tag ^= n; r.wide += r.word; return r; }",
        "static i16 half(i16 x) { return x / 2; }\nstatic i16 ones(i16 x) { return x & 7 ? 1 + ones((x & 7) / 2) : 0; "
        "}\n"
        "static i16 clamp(i16 x) { i16 low = -$n; if (x < low) return low; return half(x) + 1; }\n"
        "i16 (*const filters[4])(i16) = {half, ones, clamp, half};",
};

static const char MAIN[] =
        "static void show(void)\n{\n  int i;\n"
        "  mix(g_i8); mix(g_u8); mix(g_i16); mix(g_u16); mix(g_i32); mix(g_u32); mix(count); mix_text();\n"
        "  mix(record.tag + records[0].tag); mix(record.word); mix(records[1].word); mix(record.wide);\n"
        "  for (i = 0; i < 6; i++) { mix(words[i]); mix(bytes[i]); mix(bytes[i + 6]); }\n"
        "  for (i = 12; i >= 0; i -= 4) putchar(\"0123456789abcdef\"[checksum >> i & 15]);\n"
        "  putchar('\\n');\n}\n"
        "int main(void)\n{\n  int round;\n"
        "  for (round = 0; round < $(1|3); round++) { fuel = 4; start(); show(); g_i16 += checksum; }\n"
        "  puts(\"done\");\n  return 0;\n}\n";

static void plan_function(Generator *generator, Function *function)
{
	function->module = below(generator, generator->module_count);
	function->is_static = chance(generator, 30);
	function->is_pure = chance(generator, function < generator->functions + 2 ? 70 : 20);
	function->result = any_type(generator);
	function->parameter_count = below(generator, MAX_PARAMETERS + 1);
	for (int i = 0; i < function->parameter_count; i++)
		function->parameters[i] = any_type(generator);
	function->takes_pointer = chance(generator, 40);
	function->takes_record = chance(generator, 12);
	function->has_array = chance(generator, 35);
}

static void write_head(Generator *generator, int index)
{
	const Function *function = &generator->functions[index];
	Buffer *out = generator->out;
	buffer_print(out, "%s%s f%d(", function->is_static ? "static " : "", type_names[function->result], index);
	size_t start = out->length;
	for (int i = 0; i < function->parameter_count; i++)
		buffer_print(out, "%s p%d,", type_names[function->parameters[i]], i);
	buffer_print(out, "%s%s", function->takes_pointer ? "i16 *pointer," : "",
	             function->takes_record ? "struct record given," : "");
	if (out->length == start)
		buffer_put_string(out, "void,");
	out->bytes[out->length - 1] = ')';
}

static void write_function(Generator *generator, int index)
{
	generator->function = &generator->functions[index];
	write_head(generator, index);
	expand(generator, "\n{\n  int i0, i1;");
	for (int i = 0; i < MAX_LOCALS; i++) {
		buffer_print(generator->out, " %s a%d = ", type_names[any_type(generator)], i);
		expand(generator, "$t$($c|g_i16|g_u32|g_u8);");
	}
	if (generator->function->has_array)
		expand(generator, " i16 array[4];\n  array[0] = a0; array[1] = a1; array[2] = $n; array[3] = g_i16;");
	expand(generator, "$s\n  return $t($T)($e + ($T)a0 + ($T)a1);\n}\n");
}

/* start() calls each function that it can see, and is where a longjmp lands. */
static void write_start(Generator *generator)
{
	expand(generator, generator->has_long_jumps ? "jmp_buf landing;\n" : "");
	expand(generator, "static void start(void)\n{\n");
	for (int i = 0; i < generator->function_count; i++) {
		const Function *function = &generator->functions[i];
		if (function->is_static && function->module)
			continue;
		if (generator->has_long_jumps)
			expand(generator, "  is_armed = 1; active = 0;\n  if (setjmp(landing)) mix(9); else");
		buffer_print(generator->out, "  mix(f%d(", i);
		size_t start = generator->out->length;
		for (int j = 0; j < function->parameter_count; j++)
			expand(generator, "$t$($c|g_i16|g_i32|checksum),");
		buffer_print(generator->out, "%s%s", function->takes_pointer ? "words," : "",
		             function->takes_record ? "records[1]," : "");
		generator->out->length -= generator->out->length > start;
		expand(generator, "));\n");
	}
	expand(generator, "  is_armed = active = 0;\n}\n");
}

static void write_program(Generator *generator, Buffer *header, Buffer *modules)
{
	generator->module_count = 1 + below(generator, MODULE_COUNT);
	generator->has_longs = chance(generator, 60);
	generator->has_recursion = chance(generator, 50);
	generator->has_long_jumps = chance(generator, 15);
	generator->uses_library = chance(generator, 50);
	generator->function_count = 3 + below(generator, MAX_FUNCTIONS - 2);

	buffer_put_string(header, HEADER);
	buffer_put_string(header, chance(generator, 25) ? "extern volatile i16 port;\n#define PORT volatile i16\n"
	                                                : "extern i16 port;\n#define PORT i16\n");
	for (int m = 0; m < MODULE_COUNT; m++)
		buffer_put_string(&modules[m], m ? "#include \"program.h\"\n" : "#include \"program.h\"\nPORT port;\n");
	for (int i = 0; i < LENGTH(FIXED_PARTS); i++) {
		generator->out = &modules[below(generator, generator->module_count)];
		expand(generator, FIXED_PARTS[i]);
		expand(generator, "\n");
	}
	for (int i = 0; i < generator->function_count; i++) {
		Function *function = &generator->functions[i];
		plan_function(generator, function);
		generator->out = function->is_static ? &modules[function->module] : header;
		write_head(generator, i);
		expand(generator, ";\n");
	}
	for (int i = 0; i < generator->function_count; i++) {
		generator->out = &modules[generator->functions[i].module];
		write_function(generator, i);
	}
	generator->out = &modules[0];
	write_start(generator);
	expand(generator, MAIN);
}

int main(int argc, char **argv)
{
	Arena arena = {0};
	Buffer header = {0};
	Buffer modules[MODULE_COUNT] = {0};
	char *end = NULL;
	uint64_t seed = argc == 3 ? strtoull(argv[1], &end, 10) : 0;

	set_program_name("c_generator");
	if (!end || *end != '\0' || end == argv[1]) {
		fputs(USAGE, stderr);
		return STATUS_BAD_USAGE;
	}
	write_program(&(Generator){.state = seed << 20, .weight = 1}, &header, modules);
	write_file(arena_format(&arena, "%s/program.h", argv[2]), &header);
	buffer_free(&header);
	for (int m = 0; m < MODULE_COUNT; m++) {
		write_file(arena_format(&arena, "%s/m%d.c", argv[2], m), &modules[m]);
		buffer_free(&modules[m]);
	}
	arena_free(&arena);
	return STATUS_DONE;
}
