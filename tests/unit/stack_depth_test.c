/* The stack that machine code takes. Most of the programs are the 8080's, in octal, which spells out the fields. */
#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>

#include "ego/ack/code/follow.h"

/* After ours, for it makes a macro of "fail". */
#include <cmocka.h>

/* Each routine has a page of the code to itself, so that its address is easy to write. */
enum { PAGE = 0x100, START = 1, MAIN, OTHER, HELPER, TABLE, PAGE_COUNT = TABLE };

enum { PUSH_B = 0305, PUSH_D = 0325, PUSH_H = 0345, POP_B = 0301, POP_D = 0321, POP_H = 0341 };
enum { LXI_D = 0021, LXI_H = 0041, LXI_SP = 0061, MVI_A = 0076, DCR_A = 0075, DAD_SP = 0071, LHLD = 0052 };
enum { JMP = 0303, JNZ = 0302, CALL = 0315, RET = 0311, PCHL = 0351, SPHL = 0371, XCHG = 0353, RST_0 = 0307 };
enum { MOV_E_M = 0136, MVI_D = 0026, INX_H = 0043, ORA_A = 0267, Z80_PREFIX = 0355 };

typedef struct Sample {
	Arena arena;
	uint8_t bytes[PAGE_COUNT * PAGE];
	const InstructionSet *set;
	Part part;
	StackGraph graph;
} Sample;

#define PUT(sample, page, ...)                                                                                         \
	memcpy((sample)->bytes + (size_t)((page)-START) * PAGE, (uint8_t[]){__VA_ARGS__},                              \
	       sizeof(uint8_t[]){__VA_ARGS__})

static int set_up(void **state)
{
	Sample *sample = test_calloc(1, sizeof *sample);
	PUT(sample, START, LXI_SP, 0, 0x80, CALL, 0, MAIN, RST_0);
	PUT(sample, OTHER, PUSH_H, PUSH_H, POP_H, POP_H, RET);
	sample->set = &intel_8080;
	sample->part = (Part){.name = "sample.o", .stem = "sample"};
	*state = sample;
	return 0;
}

static int tear_down(void **state)
{
	arena_free(&((Sample *)*state)->arena);
	test_free(*state);
	return 0;
}

/* The place holds the address of something on that page. */
static void relocate(Sample *sample, int section, uint32_t offset, int page)
{
	PUSH(&sample->arena, sample->part.object.relocations, ((Relocation){section, offset, page - MAIN, false}));
}

static StackBound bound_of(Sample *sample, CallKind last_kind)
{
	static const char *const names[] = {[MAIN] = "_main", [OTHER] = "_other", [HELPER] = ".helper", [TABLE] = "_1"};
	Arena *arena = &sample->arena;
	ObjectFile *file = &sample->part.object;
	size_t code = (size_t)(TABLE - START) * PAGE;
	PUSH(arena, file->sections, ((Section){START * PAGE, (uint32_t)code, {sample->bytes, code}}));
	PUSH(arena, file->sections, ((Section){TABLE * PAGE, PAGE, {sample->bytes + code, PAGE}}));
	for (int page = MAIN; page <= TABLE; page++)
		PUSH(arena, file->symbols,
		     ((Symbol){names[page], SYMBOL_DEFINED, true, page == TABLE, (uint32_t)page * PAGE}));
	Resolution resolution = {0};
	PUSH(arena, resolution.taken, ((Taken){&sample->part, 0, NULL}));
	Image image = map_image(arena, *file, &resolution);
	sample->graph = follow_code(arena, sample->set, &image, &sample->part);
	return bound_stack(arena, &sample->graph, last_kind);
}

static const char *doubt_of_main(const Sample *sample)
{
	assert_string_equal(sample->graph.nodes.items[1].name, "main");
	return sample->graph.nodes.items[1].doubt;
}

static void a_chain_adds_up_pushes_and_return_addresses(void **state)
{
	Sample *sample = *state;
	PUT(sample, MAIN, PUSH_D, CALL, 0, OTHER, POP_D, RET);
	Chain chain = bound_of(sample, CALL_DIRECT).deepest;
	assert_int_equal(chain.bytes, 2 + 4 + 4);
	assert_int_equal(chain.steps.count, 3);
	assert_string_equal(sample->graph.nodes.items[chain.steps.items[2].node].name, "other");
	assert_null(doubt_of_main(sample));
}

static void both_ways_of_a_branch_count(void **state)
{
	Sample *sample = *state;
	PUT(sample, MAIN, ORA_A, JNZ, 5, MAIN, RET, JMP, 0, OTHER);
	assert_int_equal(bound_of(sample, CALL_DIRECT).deepest.bytes, 2 + 4);
}

static void a_helper_makes_a_frame_of_the_size_after_its_call(void **state)
{
	Sample *sample = *state;
	PUT(sample, MAIN, CALL, 0, HELPER, (uint8_t)-100, CALL, 0, OTHER, LXI_H, 100, 0, DAD_SP, SPHL, RET);
	PUT(sample, HELPER, POP_H, MOV_E_M, MVI_D, 0xff, INX_H, XCHG, DAD_SP, SPHL, XCHG, PCHL);
	assert_int_equal(bound_of(sample, CALL_DIRECT).deepest.bytes, 2 + 100 + 2 + 4);
	assert_null(doubt_of_main(sample));
}

static void a_counted_loop_pushes_so_many_times(void **state)
{
	Sample *sample = *state;
	PUT(sample, MAIN, MVI_A, 16, PUSH_D, DCR_A, JNZ, 2, MAIN, RST_0);
	assert_int_equal(bound_of(sample, CALL_DIRECT).deepest.bytes, 2 + 32 + 2);
	assert_null(doubt_of_main(sample));
}

static void a_loop_with_an_unknown_count_is_doubted(void **state)
{
	Sample *sample = *state;
	PUT(sample, MAIN, PUSH_D, DCR_A, JNZ, 0, MAIN, RST_0);
	bound_of(sample, CALL_DIRECT);
	assert_non_null(doubt_of_main(sample));
}

static void so_is_an_unknown_stack_pointer_but_the_calls_after_it_count(void **state)
{
	Sample *sample = *state;
	PUT(sample, MAIN, LHLD, 0, 0x70, SPHL, CALL, 0, OTHER, RET);
	assert_int_equal(bound_of(sample, CALL_DIRECT).deepest.bytes, 2 + 2 + 4);
	assert_non_null(doubt_of_main(sample));
}

static void so_is_an_instruction_of_the_z80(void **state)
{
	Sample *sample = *state;
	PUT(sample, MAIN, Z80_PREFIX, 0, RET);
	bound_of(sample, CALL_DIRECT);
	assert_non_null(doubt_of_main(sample));
}

static void a_case_jump_reaches_the_labels_in_its_table(void **state)
{
	Sample *sample = *state;
	PUT(sample, MAIN, LXI_D, 0, TABLE, JMP, 0, HELPER, RET, PUSH_B, CALL, 0, OTHER, POP_B, RET);
	PUT(sample, HELPER, LHLD, 0, 0x70, PCHL);
	PUT(sample, TABLE, 6, MAIN, 7, MAIN);
	relocate(sample, SECTION_ROM, 0, MAIN);
	relocate(sample, SECTION_ROM, 2, MAIN);
	relocate(sample, SECTION_TEXT, (MAIN - START) * PAGE + 1, TABLE);
	assert_int_equal(bound_of(sample, CALL_DIRECT).deepest.bytes, 2 + 4 + 4);
	assert_null(doubt_of_main(sample));
}

static void a_pointer_reaches_the_procedures_whose_address_is_taken(void **state)
{
	Sample *sample = *state;
	PUT(sample, MAIN, LHLD, 0, 0x70, CALL, 0, HELPER, RET);
	PUT(sample, HELPER, PCHL);
	PUT(sample, TABLE, 0, OTHER);
	relocate(sample, SECTION_ROM, 0, OTHER);
	assert_int_equal(bound_of(sample, CALL_BY_POINTER).deepest.bytes, 2 + 2 + 4);
	assert_int_equal(bound_stack(&sample->arena, &sample->graph, CALL_DIRECT).deepest.bytes, 2 + 2);
}

static void a_recursion_counts_once_and_its_round_is_measured(void **state)
{
	Sample *sample = *state;
	PUT(sample, MAIN, PUSH_D, CALL, 0, OTHER, POP_D, RET);
	PUT(sample, OTHER, ORA_A, JNZ, 5, OTHER, RET, CALL, 0, MAIN, RET);
	StackBound bound = bound_of(sample, CALL_DIRECT);
	assert_int_equal(bound.deepest.bytes, 2 + 4 + 2);
	assert_int_equal(bound.cycles.count, 1);
	assert_int_equal(bound.cycles.items[0].bytes, 4 + 2);
}

/* The 8086's calls go by distances: from the end of the instruction to the next page or the one after. */
static void start_8086(Sample *sample)
{
	sample->set = &intel_8086;
	PUT(sample, START, 0xbc, 0, 0, 0xe8, 0xfa, 0, 0xcd, 0x20); /* mov sp, 0; call main; int 0x20 */
	PUT(sample, OTHER, 0x50, 0x50, 0x83, 0xc4, 4, 0xc3);       /* push ax; push ax; add sp, 4; ret */
}

static void an_8086_frame_is_made_and_left_by_bp(void **state)
{
	Sample *sample = *state;
	start_8086(sample);
	/* push bp; mov bp, sp; sub sp, 300; call other; mov sp, bp; pop bp; ret */
	PUT(sample, MAIN, 0x55, 0x89, 0xe5, 0x81, 0xec, 44, 1, 0xe8, 0xf6, 0, 0x89, 0xec, 0x5d, 0xc3);
	assert_int_equal(bound_of(sample, CALL_DIRECT).deepest.bytes, 2 + 2 + 300 + 2 + 4);
	assert_null(doubt_of_main(sample));
}

static void an_8086_helper_pops_by_a_string_move(void **state)
{
	Sample *sample = *state;
	start_8086(sample);
	/* sub sp, 20; mov cx, 20; call helper; call other; ret */
	PUT(sample, MAIN, 0x83, 0xec, 20, 0xb9, 20, 0, 0xe8, 0xf7, 1, 0xe8, 0xf4, 0, 0xc3);
	/* pop bx; sar cx, 1; mov si, sp; rep movs; mov sp, si; jmp bx */
	PUT(sample, HELPER, 0x5b, 0xd1, 0xf9, 0x89, 0xe6, 0xf3, 0xa5, 0x89, 0xf4, 0xff, 0xe3);
	assert_int_equal(bound_of(sample, CALL_DIRECT).deepest.bytes, 2 + 20 + 2);
	assert_null(doubt_of_main(sample));
}

static void a_call_of_the_8086s_system_is_doubted(void **state)
{
	Sample *sample = *state;
	start_8086(sample);
	PUT(sample, MAIN, 0xcd, 0x10, 0xc3); /* int 0x10; ret */
	assert_int_equal(bound_of(sample, CALL_DIRECT).deepest.bytes, 2 + 6);
	assert_non_null(doubt_of_main(sample));
}

#define SAMPLE_TEST(name) cmocka_unit_test_setup_teardown(name, set_up, tear_down)

int main(void)
{
	const struct CMUnitTest tests[] = {
	        SAMPLE_TEST(a_chain_adds_up_pushes_and_return_addresses),
	        SAMPLE_TEST(both_ways_of_a_branch_count),
	        SAMPLE_TEST(a_helper_makes_a_frame_of_the_size_after_its_call),
	        SAMPLE_TEST(a_counted_loop_pushes_so_many_times),
	        SAMPLE_TEST(a_loop_with_an_unknown_count_is_doubted),
	        SAMPLE_TEST(so_is_an_unknown_stack_pointer_but_the_calls_after_it_count),
	        SAMPLE_TEST(so_is_an_instruction_of_the_z80),
	        SAMPLE_TEST(a_case_jump_reaches_the_labels_in_its_table),
	        SAMPLE_TEST(a_pointer_reaches_the_procedures_whose_address_is_taken),
	        SAMPLE_TEST(a_recursion_counts_once_and_its_round_is_measured),
	        SAMPLE_TEST(an_8086_frame_is_made_and_left_by_bp),
	        SAMPLE_TEST(an_8086_helper_pops_by_a_string_move),
	        SAMPLE_TEST(a_call_of_the_8086s_system_is_doubted),
	};
	return cmocka_run_group_tests(tests, NULL, NULL);
}
