/* Accesses to memory that are not of one number. */
#include "tests/interpreter/memory.h"

void check_below_stack(Run *run, uint64_t address, uint64_t size, bool writes)
{
	if (size == 0)
		return;
	if (address < LINE_ADDRESS || address > run->heap_pointer || size > run->heap_pointer - address)
		end_with_fault(run, "bad address");
	for (uint64_t byte = address; writes && byte < address + size && byte < run->image.data_end; byte++)
		if (run->image.is_rom[byte])
			complain(run, "a store into rom");
}

uint64_t load_address(Run *run, uint64_t address)
{
	return need(run, load(run, address, run->pointer), "an address");
}

uint64_t whole_words(Run *run, int64_t size)
{
	if (size < 0 || (size & (run->word - 1)) != 0)
		complain(run, "%lld bytes are not whole words", (long long)size);
	return (uint64_t)size;
}

static bool divides_word(const Run *run, int64_t size)
{
	return size == 1 || size == 2 || size == run->word;
}

static void copy_unchecked(Run *run, uint64_t to, uint64_t from, uint64_t size)
{
	if (size == 0)
		return;
	memmove(run->image.bytes + to, run->image.bytes + from, size);
	memmove(run->image.unknown + to, run->image.unknown + from, size);
}

void push_object(Run *run, uint64_t address, int64_t size)
{
	if (divides_word(run, size)) {
		push(run, load(run, address, (int)size), run->word);
		return;
	}
	uint64_t bytes = whole_words(run, size);
	check_access(run, address, bytes, false);
	copy_unchecked(run, grow_stack(run, bytes), address, bytes);
}

void pop_object(Run *run, uint64_t address, int64_t size)
{
	if (divides_word(run, size)) {
		store(run, address, pop(run, run->word), (int)size);
		return;
	}
	uint64_t bytes = whole_words(run, size);
	uint64_t from = shrink_stack(run, bytes);
	check_access(run, address, bytes, true);
	copy_unchecked(run, address, from, bytes);
}

void copy_memory(Run *run, uint64_t to, uint64_t from, uint64_t size)
{
	check_access(run, from, size, false);
	check_access(run, to, size, true);
	copy_unchecked(run, to, from, size);
}

void forget(Run *run, uint64_t address, uint64_t size)
{
	memset(run->image.unknown + address, 0xff, size);
}

void adjust_stack(Run *run, int64_t size)
{
	if (size >= 0) {
		shrink_stack(run, whole_words(run, size));
		return;
	}
	uint64_t bytes = whole_words(run, size == INT64_MIN ? size : -size);
	forget(run, grow_stack(run, bytes), bytes);
}

void set_stack_pointer(Run *run, uint64_t address)
{
	adjust_stack(run, (int64_t)address - (int64_t)run->stack_pointer);
}

void set_heap_pointer(Run *run, uint64_t address)
{
	if (address < run->image.data_end || address > run->stack_pointer)
		complain(run, "the heap overflows");
	if (address > run->heap_pointer)
		forget(run, run->heap_pointer, address - run->heap_pointer);
	run->heap_pointer = address;
}
