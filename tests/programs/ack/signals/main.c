/* Handlers of signals see the stores before a call or a division, and what they write is read afterwards. */
#include <setjmp.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>

static volatile sig_atomic_t arrived;
static int plain, seen, zero, step;
static jmp_buf place;

static void count(int number)
{
	arrived++;
	seen = plain;
	plain += 100;
}

static void leave(int number)
{
	seen = step;
	longjmp(place, 1);
}

static void say_goodbye(void)
{
	printf("%d\n", plain);
}

static int divide(int a, int b)
{
	int quotient;
	step = 1;
	quotient = a / b;
	step = 2;
	return quotient;
}

int main(void)
{
	int i;
	atexit(say_goodbye);
	signal(SIGTERM, count);
	for (i = 0; i < 3; i++) {
		plain = i;
		raise(SIGTERM);
		printf("%d %d %d\n", arrived, seen, plain);
	}
	signal(SIGFPE, leave);
	if (!setjmp(place))
		printf("%d\n", divide(7, zero));
	printf("%d\n", seen);
	plain = 9;
	exit(0);
}
