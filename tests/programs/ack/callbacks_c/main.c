/* Each module enters the other again, by name and through pointers, and one keeps the address of a local. */
#include <stdio.h>

extern int turn;
void watch(void (*procedure)(int *), int *argument);
int each(int count, int (*visit)(int));

int total;
static int hidden, scratch;

static void bump(int *counter)
{
	++*counter;
	hidden += 2;
	scratch = 5;
}

static int inner(int i)
{
	turn += 10;
	return hidden + i;
}

static int outer(int i)
{
	scratch = i;
	each(2, inner);
	return scratch;
}

void report(int sum)
{
	hidden ^= sum;
}

int main(void)
{
	int counter, i;
	watch(bump, &counter);
	for (i = 0; i < 3; i++) {
		counter = hidden = i;
		total = 0;
		each(3, outer);
		printf("%d %d %d %d\n", counter, total, hidden, scratch);
	}
	return 0;
}
