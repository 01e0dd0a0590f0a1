/* Operands of any number of words, and the instructions that take a descriptor of bounds. */
#include "tests/interpreter/memory.h"

/* The address of `count` groups on top of the stack, which stay there. */
static uint64_t top_groups(Run *run, int64_t size, int count)
{
	uint64_t bytes = whole_words(run, size);
	for (int i = 0; i < count; i++)
		shrink_stack(run, bytes);
	return grow_stack(run, bytes * (uint64_t)count);
}

void combine_groups(Run *run, Opcode opcode, int64_t size)
{
	uint64_t top = top_groups(run, size, 2);
	uint64_t second = top + (uint64_t)size;
	for (uint64_t i = 0; i < (uint64_t)size; i += (uint64_t)run->word) {
		Value left = peek(run, second + i, run->word);
		poke(run, second + i, compute(run, opcode, left, peek(run, top + i, run->word), run->word), run->word);
	}
	run->stack_pointer = second;
}

void complement_group(Run *run, int64_t size)
{
	uint64_t top = top_groups(run, size, 1);
	for (uint64_t i = 0; i < (uint64_t)size; i++)
		run->image.bytes[top + i] ^= 0xff;
}

void compare_groups(Run *run, int64_t size)
{
	uint64_t top = top_groups(run, size, 2);
	Value result = known(0);
	for (uint64_t i = top; i < top + (uint64_t)size; i++)
		result = compute(run, EM_IOR, result, differs(peek(run, i, 1), peek(run, i + (uint64_t)size, 1)), 1);
	adjust_stack(run, 2 * size);
	push(run, result, run->word);
}

void exchange_groups(Run *run, int64_t size)
{
	uint64_t top = top_groups(run, size, 2);
	for (uint64_t i = top; i < top + (uint64_t)size; i++) {
		Value byte = peek(run, i, 1);
		poke(run, i, peek(run, i + (uint64_t)size, 1), 1);
		poke(run, i + (uint64_t)size, byte, 1);
	}
}

void push_zeros(Run *run, int64_t size)
{
	for (uint64_t left = whole_words(run, size); left > 0; left -= (uint64_t)run->word)
		push(run, known(0), run->word);
}

/* A set is an array of words, whatever the byte order. */
static uint64_t member_word(const Run *run, uint64_t set, uint64_t member)
{
	return set + member / (8 * (uint64_t)run->word) * (uint64_t)run->word;
}

static int member_bit(const Run *run, uint64_t member)
{
	return (int)(member % (8 * (uint64_t)run->word));
}

static Value pop_member(Run *run)
{
	Value member = pop(run, run->word);
	if (run->target.on_set_bound != REACTION_NONE)
		need(run, member, "the trap of a set instruction");
	return member;
}

void test_member(Run *run, int64_t size)
{
	Value member = pop_member(run);
	uint64_t set = shrink_stack(run, whole_words(run, size));
	Value result = known(0);

	if (member.unknown != 0) {
		result.unknown = 1;
	} else if (member.bits >= 8 * (uint64_t)size) {
		react(run, run->target.on_set_bound, TRAP_SET_BOUND);
	} else {
		Value word = peek(run, member_word(run, set, member.bits), run->word);
		int bit = member_bit(run, member.bits);
		result = (Value){word.bits >> bit & 1, word.unknown >> bit & 1};
	}
	push(run, result, run->word);
}

void add_member(Run *run, uint64_t set, int64_t size, uint64_t member)
{
	if (member >= 8 * (uint64_t)size) {
		react(run, run->target.on_set_bound, TRAP_SET_BOUND);
		return;
	}
	uint64_t place = member_word(run, set, member);
	Value bit = known(UINT64_C(1) << member_bit(run, member));
	store(run, place, compute(run, EM_IOR, load(run, place, run->word), bit, run->word), run->word);
}

void make_singleton(Run *run, int64_t size)
{
	Value member = pop_member(run);
	push_zeros(run, size);
	if (member.unknown != 0)
		forget(run, run->stack_pointer, (uint64_t)size);
	else
		add_member(run, run->stack_pointer, size, member.bits);
}

static uint64_t descriptor_field(Run *run, uint64_t descriptor, int field, int size)
{
	return need(run, load(run, descriptor + (uint64_t)field * (uint64_t)size, size), "a descriptor");
}

void access_element(Run *run, Opcode opcode, int size)
{
	uint64_t descriptor = pop_address(run);
	Value index = pop(run, size);
	Value array = pop(run, run->pointer);
	uint64_t distance = (index.bits - descriptor_field(run, descriptor, 0, size)) & all_ones(size);
	uint64_t element_size = descriptor_field(run, descriptor, 2, size);
	bool is_outside = distance > descriptor_field(run, descriptor, 1, size);

	if (run->target.on_array_bound != REACTION_NONE)
		need(run, index, "the trap of an array index");
	if (is_outside) {
		react(run, run->target.on_array_bound, TRAP_ARRAY_BOUND);
		distance = (uint64_t)as_signed(distance, size);
	}
	Value element = known((array.bits + distance * element_size) & all_ones(run->pointer));
	if ((index.unknown | array.unknown) != 0)
		element = undefined();

	if (opcode == EM_AAR)
		push(run, element, run->pointer);
	else if (opcode == EM_LAR)
		push_object(run, need(run, element, "an address"), (int64_t)element_size);
	else
		pop_object(run, need(run, element, "an address"), (int64_t)element_size);
}

void check_range(Run *run, int size)
{
	uint64_t descriptor = pop_address(run);
	int64_t value = as_signed(need(run, load(run, run->stack_pointer, size), "a range check"), size);
	if (value < as_signed(descriptor_field(run, descriptor, 0, size), size) ||
	    value > as_signed(descriptor_field(run, descriptor, 1, size), size))
		react(run, run->target.on_range, TRAP_RANGE);
}

/* Word by word from the lowest, as the definition has it. */
void move_words(Run *run, int64_t size)
{
	uint64_t to = pop_address(run);
	uint64_t from = pop_address(run);
	uint64_t bytes = whole_words(run, size);
	for (uint64_t i = 0; i < bytes; i += (uint64_t)run->word)
		store(run, to + i, load(run, from + i, run->word), run->word);
}
