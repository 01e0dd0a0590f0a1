/* With only plain texts there is no formatter at all.
 * remark: plain text written: by putchar
 * remark: plain text written: by fputs
 * no-remark: formatter */
#include <stdio.h>
#include <stdlib.h>

char name[] = "name";

int main(void)
{
	printf("a line\n");
	printf("%c", '<');
	printf("%s", name);
	printf("> ");
	fprintf(stdout, "!");
	printf("%s\n", name);
	exit(0);
}
