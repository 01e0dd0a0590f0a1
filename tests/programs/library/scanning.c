/* The scanner, on strings and on standard input, beside the routines that read plain bytes.
 * remark: scanner replaced
 * remark: streams replaced */
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>

static char word[20], rest[20];

int main(void)
{
	int a = 0, b = 0, c = 0, n = 0, count;
	long big;

	count = scanf("%d%d %i %[a-z],%n", &a, &b, &c, word, &n);
	printf("%d: %d %d %d %s %d\n", count, a, b, c, word, n);
	ungetc(getchar() - 32, stdin);
	fputs(fgets(rest, sizeof rest, stdin), stdout);
	count = sscanf("12345 ff 17 abc", "%3d%*d %x %o %2s%c", &a, &b, &c, word, rest);
	printf("%d: %d %d %d %s %c\n", count, a, b, c, word, *rest);
	printf("%d %d %d\n", sscanf("  ", "%d", &a), sscanf("-x", "%d", &a), sscanf("5%6", "%d%%%d", &a, &b));
	count = sscanf("-99999999999", "%ld", &big);
	printf("%d %ld %d\n", count, big, errno == ERANGE);
	exit(0);
}
