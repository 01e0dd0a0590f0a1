/* The program's own write and putc are kept, and printf may be entered again from within itself.
 * remark: formatter replaced
 * remark: streams not replaced: ACK's call the program's write */
#include <stdio.h>
#include <stdlib.h>

int _syscall(int call, int descriptor, const void *bytes, int count);

static int depth;

int write(int descriptor, const void *bytes, size_t count)
{
	_syscall(4, 1, bytes, count);
	if (!depth++)
		fprintf(stderr, "inner %s %-3d|\n", "call", 7);
	return count;
}

int (putc)(int c, FILE *file)
{
	return write(1, "own putc\n", 9);
}

int main(void)
{
	fprintf(stderr, "outer\n%s %d\n", "goes on", 42);
	(putc)('x', stderr);
	exit(0);
}
