/* Shows how long the machine has been running, by a timer that interrupts fifty times a second. */
#include <stdio.h>

#include "text.h"

enum { TICKS_A_SECOND = 50 };

void start_timer(void);
void tick(void);

static volatile unsigned ticks;

void tick(void)
{
	ticks++;
}

int main(void)
{
	unsigned seconds;

	start_timer();
	seconds = ticks / TICKS_A_SECOND;
	put_two_digits(seconds / 60);
	putchar(':');
	put_two_digits(seconds % 60);
	putchar('\n');
	return 0;
}
