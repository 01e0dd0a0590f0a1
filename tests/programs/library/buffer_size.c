/* A file's buffer has the platform's BUFSIZ: a larger one would take the heap that a program on CP/M counts on.
 * remark: files replaced */
#include <stdio.h>
#include <unistd.h>

int main(void)
{
	FILE *file = fopen("scratch", "w");
	int i;

	for (i = 0; i < 1400; i++)
		putc('x', file);
	printf("%ld\n", (long)lseek(fileno(file), 0L, SEEK_CUR));
	return fflush(stdout);
}
