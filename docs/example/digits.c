#include <stdio.h>

#include "text.h"

void put_two_digits(unsigned number)
{
	putchar((int)('0' + number / 10 % 10));
	putchar((int)('0' + number % 10));
}
