/* <ctype.h> without its table of 257 bytes. */
#include "common.h"

/* The bits of ACK's table. */
enum { UPPER = 1, LOWER = 2, DIGIT = 4, SPACE = 8, PUNCTUATION = 16, CONTROL = 32, HEXADECIMAL_LETTER = 64 };

/* The bits that the program looks at. */
extern const int setting_classes;

#define IS_WITHIN(c, first, last) ((unsigned)((c) - (first)) <= (last) - (first))
#define WANTS(classes) (setting_classes & (classes))

/* The table's entry for a character or EOF, right in the bits that the program looks at. */
int character_classes(int c)
{
	int letter = WANTS(HEXADECIMAL_LETTER) && IS_WITHIN(c | ' ', 'a', 'f') ? HEXADECIMAL_LETTER : 0;

	if (WANTS(LOWER | PUNCTUATION) && IS_WITHIN(c, 'a', 'z'))
		return LOWER | letter;
	if (WANTS(UPPER | PUNCTUATION) && IS_WITHIN(c, 'A', 'Z'))
		return UPPER | letter;
	if (WANTS(DIGIT | PUNCTUATION) && IS_DIGIT(c))
		return DIGIT;
	if (WANTS(SPACE) && c == ' ')
		return SPACE;
	if (WANTS(SPACE) && IS_WITHIN(c, '\t', '\r'))
		return SPACE | CONTROL;
	if (WANTS(PUNCTUATION) && IS_WITHIN(c, '!', '~'))
		return PUNCTUATION;
	if (WANTS(CONTROL) && (IS_WITHIN(c, 0, 31) || c == 127))
		return CONTROL;
	return letter;
}

int own_toupper(int c)
{
	return IS_WITHIN(c, 'a', 'z') ? c - ('a' - 'A') : c;
}

int own_tolower(int c)
{
	return IS_WITHIN(c, 'A', 'Z') ? c + ('a' - 'A') : c;
}
