/* Writing to a string, between the pieces of a line. A string that does not fit gets no NUL, as with ACK's.
 * remark: formatter replaced */
#include <stdio.h>
#include <stdlib.h>

int main(void)
{
	static char text[20];
	int count;

	printf("before ");
	count = sprintf(text, "%d\n%s", 123, "abcdef");
	printf("%d %s ", count, text);
	count = snprintf(text, 3, "%5d", 98765U / 10);
	printf("%d [%s] ", count, text);
	printf("%d\n", snprintf(0, 0, "%s", "measured"));
	exit(0);
}
