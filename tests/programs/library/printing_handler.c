/* A handler that prints needs streams that are as safe from it as ACK's.
 * remark: streams not replaced: handle may interrupt them */
#include <signal.h>
#include <stdio.h>

static void handle(int number)
{
	fputs("interrupted\n", stderr);
}

int main(void)
{
	signal(SIGINT, handle);
	printf("%d\n", 1);
	return 0;
}
