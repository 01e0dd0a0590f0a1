/* The report of a trap, from a table that has only the messages which the program may need. */
#include "traps.h"

#include "digits.h"

/* Made for each program by il/library/trap_messages.c. */
extern const char trap_messages[];

static const char *end_of(const char *text)
{
	while (*text)
		text++;
	return text;
}

void report_text(const char *text)
{
	if (*text)
		write_all((const Byte *)text, (const Byte *)end_of(text), 2);
}

void report_number(int number)
{
	write_all(signed_digits(number), DIGITS_END, 2);
}

void report_trap(int trap)
{
	const char *entry;

	for (entry = trap_messages; *entry; entry = end_of(entry) + 1)
		if (*(const Byte *)entry - 1 == trap) {
			report_text(entry + 1);
			return;
		}
	report_text("error number ");
	report_number(trap);
}
