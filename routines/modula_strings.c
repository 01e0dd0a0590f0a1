/* Modula-2's modules Strings and Conversions. */
#include "digits.h"
#include "modula.h"

void own_Strings_(void)
{
}

unsigned text_length(const Byte *text, unsigned high)
{
	const Byte *next = text, *end = text + high + 1;

	while (next != end && *next)
		next++;
	return (unsigned)(next - text);
}

unsigned own_Strings__Length(OPEN_ARRAY(text))
{
	return text_length(text, text_high);
}

/* As in ACK's, a text that leaves only the last element free gets no NUL. */
void own_Strings__Assign(OPEN_ARRAY(from), OPEN_ARRAY(to))
{
	Byte *last = to + to_high, *end = to + (from_high < to_high ? from_high : to_high) + 1;

	while (to != end && *from)
		*to++ = *from++;
	if (to < last)
		*to = 0;
}

/* The result may be either operand, so the second is moved first, and from its end. */
void own_Strings__Concat(OPEN_ARRAY(first), OPEN_ARRAY(second), OPEN_ARRAY(result))
{
	unsigned first_length = text_length(first, first_high < result_high ? first_high : result_high);
	unsigned length = first_length + text_length(second, second_high);
	Byte *middle = result + first_length, *to;

	if (length <= result_high)
		result[length] = 0;
	else
		length = result_high + 1;
	second += length - first_length;
	for (to = result + length; to != middle;)
		*--to = *--second;
	if (first != result)
		while (result != middle)
			*result++ = *first++;
}

/* Once it has begun within the text, it goes on past its NUL. */
void own_Strings__Copy(OPEN_ARRAY(text), unsigned start, unsigned count, OPEN_ARRAY(result))
{
	Byte *text_end = text + text_high + 1, *end = result + result_high + 1;

	if (text_length(text, text_high) <= start)
		return;
	for (text += start; result != end; count--) {
		if (!count || text == text_end) {
			*result = 0;
			return;
		}
		*result++ = *text++;
	}
}

void own_Strings__Delete(OPEN_ARRAY(text), unsigned start, unsigned count)
{
	unsigned length = text_length(text, text_high);

	if (!count || start >= length)
		return;
	for (; start + count < length; start++)
		text[start] = text[start + count];
	text[start] = 0;
}

/* Like ACK's, it overruns a text that is too short for both. The part may be the text itself, whose tail has then
 * moved. */
void own_Strings__Insert(OPEN_ARRAY(part), OPEN_ARRAY(text), unsigned start)
{
	unsigned count = text_length(part, part_high), length = text_length(text, text_high), i;

	if (!count)
		return;
	if (start > length)
		start = length;
	for (i = length + count - 1 > text_high ? text_high : length; i > start; i--)
		text[i + count - 1] = text[i - 1];
	for (i = 0; i < count; i++) {
		if (start + i > text_high)
			return;
		text[start + i] = part[part == text && i >= start ? i + count : i];
	}
	if (length + count <= text_high)
		text[length + count] = 0;
}

unsigned own_Strings__Pos(OPEN_ARRAY(part), OPEN_ARRAY(text))
{
	unsigned count = text_length(part, part_high), length = text_length(text, text_high), start, i;

	for (start = 0; start + count <= length; start++) {
		for (i = 0; i != count && text[start + i] == part[i];)
			i++;
		if (i == count)
			return start;
	}
	return text_high + 1;
}

int own_Strings__CompareStr(OPEN_ARRAY(first), OPEN_ARRAY(second))
{
	const Byte *first_end = first + first_high + 1, *second_end = second + second_high + 1;
	unsigned a, b;

	do {
		a = first == first_end ? 0 : *first++;
		b = second == second_end ? 0 : *second++;
	} while (a == b && a);
	return a == b ? 0 : a < b ? -1 : 1;
}

void own_Conversions_(void)
{
}

/* What does not fit is cut from the left, and the rest of the array is cleared. */
static void place_digits(const Byte *first, unsigned width, Byte *text, unsigned high)
{
	Byte *end = text + high + 1;
	unsigned count = (unsigned)(DIGITS_END - first);

	if (width > high)
		width = high + 1;
	if (count > high)
		first = DIGITS_END - high - 1;
	for (; width > count; width--)
		*text++ = ' ';
	while (text != end)
		*text++ = first == DIGITS_END ? 0 : *first++;
}

void own_Conversions__ConvertCardinal(unsigned value, unsigned width, OPEN_ARRAY(text))
{
	place_digits(word_digits(value, 'd'), width, text, text_high);
}

void own_Conversions__ConvertInteger(int value, unsigned width, OPEN_ARRAY(text))
{
	place_digits(signed_digits(value), width, text, text_high);
}

void own_Conversions__ConvertOctal(unsigned value, unsigned width, OPEN_ARRAY(text))
{
	place_digits(word_digits(value, 'o'), width, text, text_high);
}

void own_Conversions__ConvertHex(unsigned value, unsigned width, OPEN_ARRAY(text))
{
	place_digits(word_digits(value, 'X'), width, text, text_high);
}
