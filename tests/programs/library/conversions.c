/* Every conversion, flag and size that ego's formatter has.
 * remark: formatter replaced
 * remark: streams replaced */
#include <stdio.h>
#include <stdlib.h>

int main(void)
{
	int count;
	long long_count;

	printf("%d %i %u %d %d|%o %x %X|%c%s%%\n", 0, -1, 40000U, 32767, -32767 - 1, 8, 0xbeefU, 0xbeefU, 'c', "text");
	printf("[%5d] [%-5d] [%05d] [%+d] [% d] [%+ d] [%-05d] [%+05d]\n", 42, 42, -42, 42, 42, 42, 42, 0);
	printf("[%.3d] [%8.3d] [%08.3d] [%.0d] [%+.0d] [%.*d]\n", 7, -7, 7, 0, 0, -1, 0);
	printf("[%#o] [%#o] [%#x] [%#X] [%#x] [%#.0o]\n", 8, 0, 255, 255, 0, 0);
	printf("[%*d] [%*d] [%.2s] [%-6.*s] [%05s] [%3c] [%s]\n", 4, 1, -4, 1, "abc", 3, "abcd", "ab", 'z', (char *)0);
	printf("%ld %ld %lu %lx %lo %hd %hu\n", 100000L, -2147483647L - 1, 4294967295UL, 0x1234abcdL, 65536L, -2, -2);
	printf("%p %p abc%n%ln", (void *)0, (void *)0x1234, &count, &long_count);
	printf(" %d %ld", count, long_count);
	count = printf(" %4s\n", "ab");
	printf("%d\n", count);
	exit(0);
}
