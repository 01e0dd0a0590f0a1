/* The routines of <string.h>, with the results that ACK's give. They go byte by byte, upwards but for memmove. */
#include "tests/interpreter/library.h"

static int byte_at(Call *call, uint64_t address)
{
	return (int)need(call->run, load(call->run, address, 1), "a string routine");
}

static uint64_t length_of(Call *call, uint64_t string)
{
	uint64_t length = 0;
	while (byte_at(call, string + length))
		length++;
	return length;
}

static void give_pointer(Call *call, uint64_t pointer)
{
	spoil_parameters(call);
	set_result(call->run, known(pointer), call->run->pointer);
}

static void give_word(Call *call, int number)
{
	spoil_parameters(call);
	set_result(call->run, known((uint64_t)number & (UINT64_MAX >> (64 - 8 * call->size))), call->size);
}

static void copy_upwards(Call *call, uint64_t to, uint64_t from, uint64_t count)
{
	for (uint64_t i = 0; i < count; i++)
		store(call->run, to + i, load(call->run, from + i, 1), 1);
}

static void copy_counted(Call *call)
{
	uint64_t to = take_address(call), from = take_address(call);
	copy_upwards(call, to, from, take_address(call));
	give_pointer(call, to);
}

static void move_memory(Call *call)
{
	uint64_t to = take_address(call), from = take_address(call), count = take_address(call);
	if (to <= from)
		copy_upwards(call, to, from, count);
	for (; to > from && count; count--)
		copy_upwards(call, to + count - 1, from + count - 1, 1);
	give_pointer(call, to);
}

static void set_memory(Call *call)
{
	uint64_t to = take_address(call), byte = take_unsigned(call, call->size) & UINT8_MAX,
	         count = take_address(call);
	for (uint64_t i = 0; i < count; i++)
		store(call->run, to + i, known(byte), 1);
	give_pointer(call, to);
}

static void compare_up_to(Call *call, bool has_count, bool ends_at_nul)
{
	uint64_t left = take_address(call), right = take_address(call);
	uint64_t count = has_count ? take_address(call) : UINT64_MAX;
	int a = 0, b = 0;
	for (uint64_t i = 0; i < count && a == b && (a || !i || !ends_at_nul); i++) {
		a = byte_at(call, left + i);
		b = byte_at(call, right + i);
	}
	give_word(call, ends_at_nul && (!a || !b) ? (a != 0) - (b != 0) : a - b);
}

static void compare_memory(Call *call)
{
	compare_up_to(call, true, false);
}

static void compare_strings(Call *call)
{
	compare_up_to(call, false, true);
}

static void compare_prefixes(Call *call)
{
	compare_up_to(call, true, true);
}

static void search(Call *call, bool has_count, bool wants_last)
{
	uint64_t start = take_address(call), wanted = take_unsigned(call, call->size) & UINT8_MAX, found = 0;
	uint64_t count = has_count ? take_address(call) : length_of(call, start) + 1;
	for (uint64_t i = 0; i < count && (wants_last || !found); i++)
		if ((uint64_t)byte_at(call, start + i) == wanted)
			found = start + i;
	give_pointer(call, found);
}

static void search_memory(Call *call)
{
	search(call, true, false);
}

static void search_first(Call *call)
{
	search(call, false, false);
}

static void search_last(Call *call)
{
	search(call, false, true);
}

static void measure_string(Call *call)
{
	give_pointer(call, length_of(call, take_address(call)));
}

static void copy_string(Call *call)
{
	uint64_t to = take_address(call), from = take_address(call);
	copy_upwards(call, to, from, length_of(call, from) + 1);
	give_pointer(call, to);
}

static void append_string(Call *call)
{
	uint64_t to = take_address(call), from = take_address(call);
	copy_upwards(call, to + length_of(call, to), from, length_of(call, from) + 1);
	give_pointer(call, to);
}

static void copy_padded(Call *call)
{
	uint64_t to = take_address(call), from = take_address(call), count = take_address(call);
	for (uint64_t i = 0; i < count; i++) {
		copy_upwards(call, to + i, from, 1);
		from += byte_at(call, from) != 0;
	}
	give_pointer(call, to);
}

const Builtin string_builtins[] = {
        {"memcpy", copy_counted, false},      {"memmove", move_memory, false},
        {"memset", set_memory, false},        {"memcmp", compare_memory, false},
        {"memchr", search_memory, false},     {"strlen", measure_string, false},
        {"strcpy", copy_string, false},       {"strcat", append_string, false},
        {"strncpy", copy_padded, false},      {"strcmp", compare_strings, false},
        {"strncmp", compare_prefixes, false}, {"strchr", search_first, false},
        {"strrchr", search_last, false},      {NULL, NULL, false},
};
