/* Bytes come out in the order that the buffering gives, beside standard error and write. _exit loses what waits.
 * remark: streams replaced */
#include <stdio.h>
#include <unistd.h>

int main(void)
{
	int i;

	printf("out %d\n", 1);
	fputs("error ", stderr);
	write(1, "direct\n", 7);
	putchar('c');
	putc('\n', stderr);
	fflush(stdout);
	for (i = 0; i < 110; i++) {
		printf("%9d%c", i, i % 20 == 19 ? '\n' : ' ');
		if (i == 102)
			write(1, "|", 1);
	}
	fprintf(stderr, "last %d\n", 2);
	_exit(0);
}
