#include "ego/ack/code/processor.h"

#include "share/base/integer.h"

static bool is_same(Known a, Known b)
{
	return a.what == b.what && a.value == b.value && a.is_high_byte == b.is_high_byte;
}

int32_t compute(int32_t a, char operation, int32_t b)
{
	switch (operation) {
	case '+':
		return a + b;
	case '-':
		return a - b;
	case '&':
		return a & b;
	case '|':
		return a | b;
	default:
		return a ^ b;
	}
}

Known add_known(Known a, Known b)
{
	if (a.what == KNOWN_NUMBER && b.what == KNOWN_NUMBER)
		return known_number(a.value + b.value);
	if ((a.what == KNOWN_IN_STACK && b.what == KNOWN_NUMBER) ||
	    (a.what == KNOWN_NUMBER && b.what == KNOWN_IN_STACK))
		return (Known){KNOWN_IN_STACK, (int32_t)as_signed((uint64_t)a.value + (uint64_t)b.value, 2), false};
	return nothing_known();
}

Known offset_known(Known word, int32_t amount)
{
	return add_known(word, known_number(amount));
}

Known byte_of(Known word, bool is_high)
{
	if (word.what == KNOWN_NUMBER)
		return known_number(is_high ? word.value >> 8 : word.value & 0xff);
	return word.what == NOT_KNOWN ? nothing_known() : (Known){word.what, word.value, is_high};
}

Known word_of(Known high, Known low)
{
	if (high.what == KNOWN_NUMBER && low.what == KNOWN_NUMBER)
		return known_number(high.value << 8 | low.value);
	return !low.is_high_byte && low.what != KNOWN_NUMBER && is_same(high, byte_of(low, true)) ? low
	                                                                                          : nothing_known();
}

static void drop_word(Processor *processor, int index)
{
	processor->word_count--;
	for (int i = index; i < processor->word_count; i++)
		processor->words[i] = processor->words[i + 1];
}

/* A store through an unknown pointer is taken to miss all that matters here: saved pointers and return addresses. */
void forget_byte(Processor *processor, Known address)
{
	for (int i = processor->word_count - 1; i >= 0; i--)
		if (is_same(processor->words[i].address, address) ||
		    is_same(offset_known(processor->words[i].address, 1), address))
			drop_word(processor, i);
}

/* If there is no room, the oldest number makes way, as addresses matter more. */
void store_known_word(Processor *processor, Known address, Known word)
{
	forget_byte(processor, address);
	forget_byte(processor, offset_known(address, 1));
	if (word.what == NOT_KNOWN || (address.what != KNOWN_NUMBER && address.what != KNOWN_IN_STACK))
		return;
	if (processor->word_count == MOST_KNOWN_WORDS) {
		int oldest = 0;
		while (oldest < MOST_KNOWN_WORDS - 1 && processor->words[oldest].contents.what != KNOWN_NUMBER)
			oldest++;
		drop_word(processor, oldest);
	}
	processor->words[processor->word_count++] = (KnownWord){address, word};
}

static Known remembered_word(const Processor *processor, Known address)
{
	for (int i = 0; i < processor->word_count; i++)
		if (is_same(processor->words[i].address, address))
			return processor->words[i].contents;
	return nothing_known();
}

Known load_known_byte(const Processor *processor, const Rom *rom, Known address)
{
	if (address.what == KNOWN_NUMBER && is_within(rom->operands, address.value))
		return known_number(rom->code[address.value]);
	if (address.what == KNOWN_NUMBER && is_within(rom->constants, address.value))
		return known_number(rom->data[address.value]);
	Known word = remembered_word(processor, address);
	return word.what != NOT_KNOWN ? byte_of(word, false)
	                              : byte_of(remembered_word(processor, offset_known(address, -1)), true);
}

Known load_known_word(const Processor *processor, const Rom *rom, Known address)
{
	return word_of(load_known_byte(processor, rom, offset_known(address, 1)),
	               load_known_byte(processor, rom, address));
}

void push_known(Processor *processor, Known word)
{
	processor->sp = offset_known(processor->sp, -2);
	store_known_word(processor, processor->sp, word);
}

Known top_of_stack(const Processor *processor)
{
	return remembered_word(processor, processor->sp);
}

Known pop_known(Processor *processor)
{
	Known word = top_of_stack(processor);
	forget_byte(processor, processor->sp);
	processor->sp = offset_known(processor->sp, 2);
	return word;
}

void forget_scratch(Processor *processor, unsigned kept_registers)
{
	for (int r = 0; r < REGISTER_COUNT; r++)
		if (!(kept_registers & 1U << r))
			processor->registers[r] = nothing_known();
	processor->known_flags = 0;
}

void forget_variables(Processor *processor)
{
	for (int i = processor->word_count - 1; i >= 0; i--)
		if (processor->words[i].address.what == KNOWN_NUMBER)
			drop_word(processor, i);
}

void forget_popped(Processor *processor)
{
	for (int i = processor->word_count - 1; i >= 0; i--)
		if (processor->words[i].address.what == KNOWN_IN_STACK &&
		    processor->words[i].address.value < processor->sp.value)
			drop_word(processor, i);
}

void forget_numbers(Processor *processor)
{
	for (int i = processor->word_count - 1; i >= 0; i--)
		if (processor->words[i].contents.what == KNOWN_NUMBER)
			drop_word(processor, i);
}

bool meet_processors(Processor *into, const Processor *other)
{
	uint8_t agreed = into->known_flags & other->known_flags & (uint8_t) ~(into->flags ^ other->flags);
	bool has_changed = agreed != into->known_flags;
	into->known_flags = agreed;
	for (int r = 0; r < REGISTER_COUNT; r++)
		if (into->registers[r].what != NOT_KNOWN && !is_same(into->registers[r], other->registers[r])) {
			into->registers[r] = nothing_known();
			has_changed = true;
		}
	for (int i = into->word_count - 1; i >= 0; i--)
		if (!is_same(into->words[i].contents, remembered_word(other, into->words[i].address))) {
			drop_word(into, i);
			has_changed = true;
		}
	return has_changed;
}

void set_flag(Processor *processor, uint8_t flag, bool is_known, bool is_set)
{
	processor->known_flags = (uint8_t)(is_known ? processor->known_flags | flag : processor->known_flags & ~flag);
	processor->flags = (uint8_t)(is_set ? processor->flags | flag : processor->flags & ~flag);
}

Known fetch_byte(Processor *processor, const Rom *rom)
{
	return known_number(rom->code[processor->pc++]);
}

Known fetch_word(Processor *processor, const Rom *rom)
{
	Known low = fetch_byte(processor, rom);
	return word_of(fetch_byte(processor, rom), low);
}

Certainty test_flag(const Processor *processor, uint8_t flag, bool wanted)
{
	if (!(processor->known_flags & flag))
		return PERHAPS;
	return ((processor->flags & flag) != 0) == wanted ? SURELY : SURELY_NOT;
}
