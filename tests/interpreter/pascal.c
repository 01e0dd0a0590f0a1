/* The routines of Pascal's library that programs without input or files need. Every file is standard output. */
#include <stdio.h>

#include "tests/interpreter/library.h"

enum { TRAP_MODULUS = 71, TRAP_UNASSIGNED_FUNCTION = 74, TRAP_WIDTH = 75 };

static void initialize(Call *call)
{
	Run *run = call->run;
	call->next += 2 * (uint64_t)run->pointer + (uint64_t)run->word;
	run->library->main_frame = take_address(call);
	run->trap_handler = run->library->fatal_handler;
}

static int take_width(Call *call)
{
	int width = (int)take_signed(call, call->run->word);
	if (width < 0)
		raise_trap(call->run, TRAP_WIDTH);
	return width < 0 ? 0 : width;
}

static void write_integer_in_width(Call *call)
{
	int width = take_width(call);
	printf("%*lld", width, (long long)take_signed(call, call->size));
}

static void write_integer(Call *call)
{
	printf("%*lld", call->size == 2 ? 6 : 11, (long long)take_signed(call, call->size));
}

static void write_character(Call *call)
{
	Value character = take_value(call, call->size);
	putchar((int)need(call->run, (Value){character.bits & 0xff, character.unknown & 0xff}, "the output"));
}

static void write_character_in_width(Call *call)
{
	int width = take_width(call);
	write_padding(width - 1);
	if (width > 0)
		write_character(call);
}

static void write_string(Call *call)
{
	uint64_t length = (uint64_t)take_width(call);
	write_memory(call->run, take_address(call), length);
}

static void write_string_in_width(Call *call)
{
	int width = take_width(call);
	int length = take_width(call);
	write_padding(width - length);
	write_memory(call->run, take_address(call), (uint64_t)(length < width ? length : width));
}

static void write_truth(Call *call, int width)
{
	printf("%*.*s", width, width, take_unsigned(call, call->size) ? "true" : "false");
}

static void write_boolean(Call *call)
{
	write_truth(call, 5);
}

static void write_boolean_in_width(Call *call)
{
	write_truth(call, take_width(call));
}

static void write_line(Call *call)
{
	(void)call;
	putchar('\n');
}

/* It divides magnitudes as unsigned numbers, so the least integer divided by -1 is itself. */
static void quotient(Call *call)
{
	Run *run = call->run;
	Value divisor = take_value(call, call->size);
	Value dividend = take_value(call, call->size);

	spoil_parameters(call);
	if (divisor.unknown == 0 && divisor.bits == all_ones(call->size))
		set_result(run, compute(run, EM_SBU, known(0), dividend, call->size), call->size);
	else
		set_result(run, compute(run, EM_DVI, dividend, divisor, call->size), call->size);
}

static void modulus(Call *call)
{
	Run *run = call->run;
	uint64_t divisor = take_unsigned(call, call->size);
	Value dividend = take_value(call, call->size);

	spoil_parameters(call);
	if (as_signed(divisor, call->size) <= 0)
		raise_trap(run, TRAP_MODULUS);
	Value result = compute(run, EM_RMI, dividend, known(divisor), call->size);
	if (as_signed(result.bits, call->size) < 0)
		result = compute(run, EM_ADU, result, known(divisor), call->size);
	set_result(run, result, call->size);
}

static void check_index(Call *call)
{
	Call descriptor = {.run = call->run, .next = take_address(call)};
	int64_t index = take_signed(call, call->size);
	int64_t lowest = take_signed(&descriptor, call->size);
	int64_t highest = as_signed((uint64_t)lowest + take_unsigned(&descriptor, call->size), call->size);
	if (index < lowest || index > highest)
		raise_trap(call->run, TRAP_ARRAY_BOUND);
}

static void check_assigned(Call *call)
{
	if (take_unsigned(call, call->size) == 0)
		raise_trap(call->run, TRAP_UNASSIGNED_FUNCTION);
}

static void compare_strings(Call *call)
{
	Run *run = call->run;
	int64_t length = take_signed(call, call->size);
	uint64_t right = take_address(call);
	uint64_t left = take_address(call);
	Value order = known(0);

	for (int64_t i = 0; i < length && order.bits == 0 && order.unknown == 0; i++) {
		Value byte = load(run, left++, 1);
		order = compare(byte, load(run, right++, 1), 1, false);
	}
	set_result(run, order, call->size);
}

/* The set lies above the parameters, and stays there. */
static void add_range(Call *call)
{
	int64_t size = take_signed(call, call->size);
	int64_t highest = take_signed(call, call->size);
	int64_t lowest = take_signed(call, call->size);

	spoil_parameters(call);
	for (int64_t member = lowest; member <= highest; member++)
		add_member(call->run, call->next, size, (uint64_t)member);
}

static void allocate(Call *call)
{
	Run *run = call->run;
	uint64_t size = take_unsigned(call, call->size);
	uint64_t cell = run->heap_pointer;

	set_heap_pointer(run, cell + (size / (uint64_t)run->word + 1) * (uint64_t)run->word);
	store(run, take_address(call), known(cell), run->pointer);
}

static void dispose(Call *call)
{
	(void)take_value(call, call->size);
	store(call->run, take_address(call), known(0), call->run->pointer);
}

/* The descriptor holds the label, and the offset of the local in which its procedure saved the stack pointer. */
static void go_to(Call *call)
{
	Run *run = call->run;
	uint64_t frame = take_address(call);
	Call descriptor = {.run = run, .next = take_address(call)};
	Value entry = take_value(&descriptor, run->pointer);

	if (frame == 0)
		frame = run->library->main_frame;
	uint64_t saved = displace(run, frame, take_signed(&descriptor, run->word));
	jump_out(run, entry, load(run, saved, run->pointer), known(frame));
}

static void trap(Call *call)
{
	raise_trap(call->run, (int)take_signed(call, call->size));
}

/* A procedure as a parameter is its pointer and its static link, which is passed on unless it is 0. */
static void call_parameter(Run *run, uint64_t parameter)
{
	uint64_t link = load_address(run, parameter + (uint64_t)run->pointer);
	if (link != 0)
		push(run, known(link), run->pointer);
	call_and_wait(run, routine_at(run, load(run, parameter, run->pointer)));
	if (link != 0)
		adjust_stack(run, run->pointer);
}

static void enter_capsule(Run *run, Capsule *capsule)
{
	run->library->capsule = capsule;
	run->trap_handler = run->library->capsule_handler;
}

static void leave_capsule(Run *run, const Capsule *capsule)
{
	run->library->capsule = capsule->outer;
	run->trap_handler = capsule->outer_handler;
}

/* Calls its first parameter, with its second as the handler of traps. */
static void encapsulate(Call *call)
{
	Run *run = call->run;
	Capsule *capsule = NEW(run->image.arena, Capsule);

	*capsule = (Capsule){run->library->capsule, run->trap_handler, call->next};
	enter_capsule(run, capsule);
	call_parameter(run, capsule->parameters);
	leave_capsule(run, capsule);
}

static void handle_in_capsule(Call *call)
{
	Run *run = call->run;
	Capsule *capsule = run->library->capsule;

	if (!capsule)
		complain(run, "the handler of an encaps that has returned");
	leave_capsule(run, capsule);
	call_parameter(run, capsule->parameters + 2 * (uint64_t)run->pointer);
	enter_capsule(run, capsule);
}

const Builtin pascal_builtins[] = {
        {"_ini", initialize, false},
        {"_hlt", exit_with_status, false},
        {"_wsi", write_integer_in_width, false},
        {"_wsl", write_integer_in_width, true},
        {"_wri", write_integer, false},
        {"_wrl", write_integer, true},
        {"_wrc", write_character, false},
        {"_wsc", write_character_in_width, false},
        {"_wrs", write_string, false},
        {"_wss", write_string_in_width, false},
        {"_wrb", write_boolean, false},
        {"_wsb", write_boolean_in_width, false},
        {"_wln", write_line, false},
        {"_abi", absolute_value, false},
        {"_abl", absolute_value, true},
        {"_dvi", quotient, false},
        {"_dvil", quotient, true},
        {"_mdi", modulus, false},
        {"_mdil", modulus, true},
        {"_mdl", modulus, true},
        {"_rcka", check_index, false},
        {"_nfa", check_assigned, false},
        {"_bcp", compare_strings, false},
        {"_bts", add_range, false},
        {"_new", allocate, false},
        {"_dis", dispose, false},
        {"_gto", go_to, false},
        {"_trp", trap, false},
        {"trap", trap, false},
        {"encaps", encapsulate, false},
        {"(capsule handler)", handle_in_capsule, false},
        {NULL, NULL, false},
};
