/* The routines of Modula-2's library that compiled code calls, and those of InOut and Traps that print and catch. */
#include <stdio.h>

#include "tests/interpreter/library.h"

enum { TRAP_CARDINAL_OVERFLOW = 67, TRAP_CARDINAL_UNDERFLOW = 69 };

static void halt(Call *call)
{
	end_with_exit(call->run, known(0));
}

static void write_character(Call *call)
{
	Value character = take_value(call, call->size);
	putchar((int)need(call->run, (Value){character.bits & 0xff, character.unknown & 0xff}, "the output"));
}

static void write_line(Call *call)
{
	(void)call;
	putchar('\n');
}

static void write_number(Call *call, int64_t number)
{
	int64_t width = (int64_t)take_unsigned(call, call->size);
	write_padding(width - snprintf(NULL, 0, "%lld", (long long)number));
	printf("%lld", (long long)number);
}

static void write_integer(Call *call)
{
	write_number(call, take_signed(call, call->size));
}

static void write_cardinal(Call *call)
{
	write_number(call, (int64_t)take_unsigned(call, call->size));
}

/* An open array is its address and a descriptor: a lower bound, the highest index, and the size of an element. */
typedef struct OpenArray {
	uint64_t address;
	uint64_t bytes;
} OpenArray;

static OpenArray read_open_array(Run *run, uint64_t place)
{
	Call fields = {.run = run, .next = place};
	uint64_t address = take_address(&fields);
	(void)take_value(&fields, run->word);
	uint64_t count = take_unsigned(&fields, run->word) + 1;
	return (OpenArray){address, count * take_unsigned(&fields, run->word)};
}

static void write_string(Call *call)
{
	OpenArray string = read_open_array(call->run, call->next);
	for (uint64_t i = 0; i < string.bytes; i++) {
		uint64_t character = need(call->run, load(call->run, string.address + i, 1), "the output");
		if (character == 0)
			break;
		putchar((int)character);
	}
}

/* The caller moves its stack pointer by the result, and then has the array copied there. */
static void measure_open_array(Call *call)
{
	Run *run = call->run;
	uint64_t word = (uint64_t)run->word;
	run->library->open_array = take_address(call);
	uint64_t bytes = read_open_array(run, run->library->open_array).bytes;
	set_result(run, known(-((bytes + word - 1) / word * word)), run->pointer);
}

static void copy_open_array(Call *call)
{
	Run *run = call->run;
	uint64_t from = take_address(call);
	copy_memory(run, call->next, from, read_open_array(run, run->library->open_array).bytes);
	store(run, run->library->open_array, known(call->next), run->pointer);
}

static void assign_string(Call *call)
{
	uint64_t room = take_unsigned(call, call->size);
	uint64_t length = take_unsigned(call, call->size);
	uint64_t to = take_address(call);
	copy_memory(call->run, to, take_address(call), length);
	if (room > length)
		store(call->run, to + length, known(0), 1);
}

static void move_bytes(Call *call)
{
	uint64_t length = take_address(call);
	uint64_t to = take_address(call);
	uint64_t from = take_address(call);
	for (uint64_t i = 0; i < length; i++)
		copy_memory(call->run, to + i, from + i, 1);
}

/* These two move a value of an odd size to and from the stack above their parameters. */
static void load_bytes(Call *call)
{
	uint64_t length = take_address(call);
	uint64_t from = take_address(call);
	copy_memory(call->run, call->next, from, length);
}

static void store_bytes(Call *call)
{
	uint64_t length = take_address(call);
	uint64_t to = take_address(call);
	copy_memory(call->run, to, call->next, length);
}

static void capitalize(Call *call)
{
	uint64_t character = take_unsigned(call, call->size);
	if (character >= 'a' && character <= 'z')
		store(call->run, call->run->stack_pointer, known(character - 'a' + 'A'), call->size);
}

static void add_range(Call *call)
{
	uint64_t highest = take_unsigned(call, call->size);
	uint64_t lowest = take_unsigned(call, call->size);
	(void)take_value(call, call->size);
	int64_t size = take_signed(call, call->size);
	uint64_t base = take_unsigned(call, call->size);
	uint64_t last = (highest - base) & all_ones(call->size);

	for (uint64_t member = (lowest - base) & all_ones(call->size); member <= last; member++)
		add_member(call->run, call->next, size, member);
}

static bool signs_differ(Value one, Value other, int size)
{
	return ((one.bits ^ other.bits) & sign_bit(size)) != 0;
}

static Value take_divisor(Call *call)
{
	uint64_t divisor = take_unsigned(call, call->size);
	if (divisor == 0)
		raise_trap(call->run, TRAP_DIVIDE);
	return known(divisor);
}

/* Rounds down by adding to the dividend's magnitude, which wraps round near the ends of the range. */
static void quotient(Call *call)
{
	Run *run = call->run;
	int size = call->size;
	Value divisor = take_divisor(call);
	Value dividend = take_value(call, size);

	spoil_parameters(call);
	if (!signs_differ(dividend, divisor, size)) {
		set_result(run, compute(run, EM_DVI, dividend, divisor, size), size);
		return;
	}
	Value *negative = as_signed(dividend.bits, size) < 0 ? &dividend : &divisor;
	*negative = compute(run, EM_SBU, known(0), *negative, size);
	Value raised = compute(run, EM_SBU, compute(run, EM_ADU, dividend, divisor, size), known(1), size);
	set_result(run, compute(run, EM_SBU, known(0), compute(run, EM_DVI, raised, divisor, size), size), size);
}

static void modulus(Call *call)
{
	Run *run = call->run;
	Value divisor = take_divisor(call);
	Value dividend = take_value(call, call->size);
	bool is_zero = dividend.bits == 0 && dividend.unknown == 0;
	Value result = is_zero ? dividend : compute(run, EM_RMI, dividend, divisor, call->size);

	if (result.bits != 0 && signs_differ(dividend, divisor, call->size))
		result = compute(run, EM_ADU, result, divisor, call->size);
	set_result(run, result, call->size);
}

static void check_sum(Call *call)
{
	uint64_t right = take_unsigned(call, call->size);
	if (take_unsigned(call, call->size) + right > all_ones(call->size))
		raise_trap(call->run, TRAP_CARDINAL_OVERFLOW);
}

static void check_product(Call *call)
{
	uint64_t right = take_unsigned(call, call->size);
	if (take_unsigned(call, call->size) * right > all_ones(call->size))
		raise_trap(call->run, TRAP_CARDINAL_OVERFLOW);
}

static void check_difference(Call *call)
{
	uint64_t right = take_unsigned(call, call->size);
	if (take_unsigned(call, call->size) < right)
		raise_trap(call->run, TRAP_CARDINAL_UNDERFLOW);
}

/* Flipping the sign bit with `bias` orders signed numbers as unsigned ones. */
static void check_bounds(Call *call, uint64_t bias)
{
	Call descriptor = {.run = call->run, .next = take_address(call)};
	uint64_t value = take_unsigned(call, call->size) ^ bias;
	uint64_t lowest = take_unsigned(&descriptor, call->size) ^ bias;
	if (value < lowest || value > (take_unsigned(&descriptor, call->size) ^ bias))
		raise_trap(call->run, TRAP_RANGE);
}

static void check_signed_range(Call *call)
{
	check_bounds(call, sign_bit(call->size));
}

static void check_unsigned_range(Call *call)
{
	check_bounds(call, 0);
}

static void check_index(Call *call)
{
	Call descriptor = {.run = call->run, .next = take_address(call) + (uint64_t)call->size};
	int64_t index = take_signed(call, call->size);
	if (index < 0 || index > take_signed(&descriptor, call->size))
		raise_trap(call->run, TRAP_ARRAY_BOUND);
}

static void install_handler(Call *call)
{
	Run *run = call->run;
	set_result(run, known(run->library->program_handler), run->pointer);
	run->library->program_handler = take_address(call);
	run->trap_handler = run->library->modula_handler;
}

/* The program's handler serves once, unless it installs itself again. */
static void handle_trap(Call *call)
{
	Run *run = call->run;
	int handler = routine_at(run, known(run->library->program_handler));
	run->trap_handler = run->library->modula_handler;
	run->library->program_handler = run->library->fatal_handler;
	call_and_wait(run, handler);
}

static void trap(Call *call)
{
	raise_trap(call->run, (int)take_signed(call, call->size));
}

const Builtin modula_builtins[] = {
        {"killbss", do_nothing, false},
        {"halt", halt, false},
        {"_InOut_", do_nothing, false},
        {"_InOut__Write", write_character, false},
        {"_InOut__WriteLn", write_line, false},
        {"_InOut__WriteInt", write_integer, false},
        {"_InOut__WriteCard", write_cardinal, false},
        {"_InOut__WriteString", write_string, false},
        {"new_stackptr", measure_open_array, false},
        {"copy_array", copy_open_array, false},
        {"StringAssign", assign_string, false},
        {"blockmove", move_bytes, false},
        {"load", load_bytes, false},
        {"store", store_bytes, false},
        {"cap", capitalize, false},
        {"LtoUset", add_range, false},
        {"absi", absolute_value, false},
        {"absl", absolute_value, true},
        {"dvi", quotient, false},
        {"dvil", quotient, true},
        {"rmi", modulus, false},
        {"rmil", modulus, true},
        {"adduchk", check_sum, false},
        {"addulchk", check_sum, true},
        {"muluchk", check_product, false},
        {"mululchk", check_product, true},
        {"subuchk", check_difference, false},
        {"subulchk", check_difference, true},
        {"rcki", check_signed_range, false},
        {"rckil", check_signed_range, true},
        {"rcku", check_unsigned_range, false},
        {"rckul", check_unsigned_range, true},
        {"rcka", check_index, false},
        {"_Traps_", do_nothing, false},
        {"_Traps__InstallTrapHandler", install_handler, false},
        {"_Traps__Trap", trap, false},
        {"(Modula-2 handler)", handle_trap, false},
        {NULL, NULL, false},
};
