/* Memory and the stack, with a check on every access. */
#ifndef EGO_INTERPRETER_MEMORY_H
#define EGO_INTERPRETER_MEMORY_H

#include "tests/interpreter/run.h"

static inline Value known(uint64_t bits)
{
	return (Value){bits, 0};
}

static inline Value undefined(void)
{
	return (Value){0, UINT64_MAX};
}

/* The bits of a value on which `what` depends. */
static inline uint64_t need(Run *run, Value value, const char *what)
{
	if (value.unknown != 0)
		complain(run, "%s depends on an undefined value", what);
	return value.bits;
}

/* Sums of addresses wrap round at the size of a pointer. */
static inline uint64_t displace(const Run *run, uint64_t address, int64_t distance)
{
	return (address + (uint64_t)distance) & all_ones(run->pointer);
}

void check_below_stack(Run *run, uint64_t address, uint64_t size, bool writes);

static inline void check_access(Run *run, uint64_t address, uint64_t size, bool writes)
{
	if (address < run->stack_pointer || address > run->image.memory_size || size > run->image.memory_size - address)
		check_below_stack(run, address, size, writes);
}

static inline Value peek(const Run *run, uint64_t address, int size)
{
	const Image *image = &run->image;
	return (Value){get_bytes(image->bytes + address, size, image->swaps_bytes),
	               get_bytes(image->unknown + address, size, image->swaps_bytes)};
}

static inline void poke(Run *run, uint64_t address, Value value, int size)
{
	put_bytes(run->image.bytes + address, value.bits, size, run->image.swaps_bytes);
	put_bytes(run->image.unknown + address, value.unknown, size, run->image.swaps_bytes);
}

static inline Value load(Run *run, uint64_t address, int size)
{
	check_access(run, address, (uint64_t)size, false);
	return peek(run, address, size);
}

static inline void store(Run *run, uint64_t address, Value value, int size)
{
	check_access(run, address, (uint64_t)size, true);
	poke(run, address, value, size);
}

/* These two move the stack pointer, and return the address of the bytes gained or given up. */
static inline uint64_t grow_stack(Run *run, uint64_t size)
{
	if (size > run->stack_pointer - run->heap_pointer)
		complain(run, "the stack overflows");
	return run->stack_pointer -= size;
}

static inline uint64_t shrink_stack(Run *run, uint64_t size)
{
	if (size > run->image.memory_size - run->stack_pointer)
		complain(run, "more is popped than was pushed");
	run->stack_pointer += size;
	return run->stack_pointer - size;
}

static inline void push(Run *run, Value value, int size)
{
	poke(run, grow_stack(run, (uint64_t)size), value, size);
}

static inline Value pop(Run *run, int size)
{
	return peek(run, shrink_stack(run, (uint64_t)size), size);
}

static inline uint64_t pop_address(Run *run)
{
	return need(run, pop(run, run->pointer), "an address");
}

static inline int64_t pop_size(Run *run, int size)
{
	return (int64_t)need(run, pop(run, size), "a size");
}

uint64_t load_address(Run *run, uint64_t address);
/* Complains unless the size is whole words. */
uint64_t whole_words(Run *run, int64_t size);
/* Objects of whole words, or of a size that divides a word. */
void push_object(Run *run, uint64_t address, int64_t size);
void pop_object(Run *run, uint64_t address, int64_t size);
void copy_memory(Run *run, uint64_t to, uint64_t from, uint64_t size);
void forget(Run *run, uint64_t address, uint64_t size);
/* Pops this many bytes, or pushes undefined ones. */
void adjust_stack(Run *run, int64_t size);
void set_stack_pointer(Run *run, uint64_t address);
void set_heap_pointer(Run *run, uint64_t address);

#endif
