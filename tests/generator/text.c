/* Writing EM text, and keeping count of what it will cost to run. */
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "tests/generator/generator.h"

enum { TEXT_LIMIT = 1024, PROCEDURE_BUDGET = 12000, MAIN_BUDGET = 60000, LONGEST_PHRASE = 400, RECENT_PHRASES = 12 };

static int size_named(const Generator *generator, char letter)
{
	switch (letter) {
	case 'W':
		return generator->word;
	case 'P':
		return generator->pointer;
	case 'D':
		return 2 * generator->word;
	case 'S':
		return generator->size;
	default:
		return 0;
	}
}

/* A piece that ends in a colon is a label. Returns how many lines it wrote. */
static int write_lines(const Generator *generator, Buffer *out, const char *text)
{
	int count = 0;
	for (; *text; count++) {
		size_t length = strcspn(text, ";");
		bool is_label = length > 0 && text[length - 1] == ':';
		if (!is_label)
			buffer_put_byte(out, ' ');
		for (size_t i = 0; i < length - is_label; i++) {
			int size = size_named(generator, text[i]);
			buffer_put_byte(out, (uint8_t)(size ? '0' + size : text[i]));
		}
		buffer_put_byte(out, '\n');
		text += length + strspn(text + length, "; ");
	}
	return count;
}

void emit(Generator *generator, const char *format, ...)
{
	char text[TEXT_LIMIT];
	va_list arguments;
	va_start(arguments, format);
	vsnprintf(text, sizeof text, format, arguments);
	va_end(arguments);
	generator->procedure->cost += generator->weight * write_lines(generator, &generator->procedure->body, text);
}

void emit_to(Generator *generator, Buffer *out, const char *format, ...)
{
	char text[TEXT_LIMIT];
	va_list arguments;
	va_start(arguments, format);
	vsnprintf(text, sizeof text, format, arguments);
	va_end(arguments);
	write_lines(generator, out, text);
}

int new_rom(Generator *generator, const char *format, ...)
{
	char text[TEXT_LIMIT];
	va_list arguments;
	va_start(arguments, format);
	vsnprintf(text, sizeof text, format, arguments);
	va_end(arguments);
	emit_to(generator, &generator->data, ".%d:; rom %s", ++generator->data_count, text);
	return generator->data_count;
}

int new_label(Generator *generator)
{
	generator->unrepeatable++;
	return ++generator->label_count;
}

void place_label(Generator *generator, int label)
{
	emit(generator, "%d:", label);
}

void push_constant(Generator *generator, int64_t value, int size)
{
	emit(generator, "%s %lld", size > generator->word ? "ldc" : "loc", (long long)wrapped(value, size));
}

bool can_afford(const Generator *generator, int64_t cost)
{
	const Procedure *procedure = generator->procedure;
	int64_t budget = procedure->number == 0 ? MAIN_BUDGET : PROCEDURE_BUDGET;
	return procedure->cost + generator->weight * cost < (procedure->is_recursive ? budget / 8 : budget);
}

void record_phrase(Generator *generator, void (*make)(Generator *generator), int size)
{
	const Procedure *procedure = generator->procedure;
	Phrase phrase = {.start = procedure->body.length, .size = size, .cost = procedure->cost};
	int unrepeatable = generator->unrepeatable;

	make(generator);
	phrase.length = procedure->body.length - phrase.start;
	phrase.cost = (procedure->cost - phrase.cost) / generator->weight;
	if (unrepeatable == generator->unrepeatable && phrase.cost > 1 && phrase.length < LONGEST_PHRASE)
		PUSH(generator->arena, generator->phrases, phrase);
}

bool repeat_phrase(Generator *generator, int size)
{
	Procedure *procedure = generator->procedure;
	int count = generator->phrases.count;
	int reach = count < RECENT_PHRASES || chance(generator, 30) ? count : RECENT_PHRASES;

	for (int i = count - 1 - below(generator, reach); i >= 0; i--) {
		Phrase phrase = generator->phrases.items[i];
		char text[LONGEST_PHRASE];
		if (phrase.size != size || (phrase.cost > LONGEST_PHRASE && !can_afford(generator, phrase.cost)))
			continue;
		memcpy(text, procedure->body.bytes + phrase.start, phrase.length);
		buffer_put(&procedure->body, text, phrase.length);
		procedure->cost += generator->weight * phrase.cost;
		return true;
	}
	return false;
}
