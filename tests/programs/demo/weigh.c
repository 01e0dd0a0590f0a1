/* The program of `make demo`: a small call, a multiply and a global in a loop. */
#include "say.h"

#define COUNT 500

static int samples[COUNT], total;

static int square(int x)
{
	return x * x;
}

void weigh(int n, int bias)
{
	int i;

	for (i = 0; i < n; i++)
		total += samples[i] * square(bias + 1);
}

int main(void)
{
	int i;

	for (i = 0; i < COUNT; i++)
		samples[i] = i % 8;
	for (i = 0; i < 20; i++)
		weigh(COUNT - i, i);
	say("total", total);
	return 0;
}
