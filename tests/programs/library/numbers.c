/* strtol and its kin, the classes of characters, and strtok.
 * remark: strtol replaced */
#include <ctype.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static char words[] = " one,, two";
static const char *const texts[] = {" -12x", "0x1fg", "017", "+", "2147483648", "-2147483648", "4294967296z!"};

int main(void)
{
	int i, spaces = 0, letters = 0;
	char *end;

	puts("strtol, its end, errno, strtoul");
	for (i = 0; i < 7; i++) {
		errno = 0;
		printf("%ld", strtol(texts[i], &end, 0));
		printf(" [%s] %d %lu\n", end, errno, strtoul(texts[i], 0, 16));
	}
	for (i = EOF; i < 256; i++) {
		spaces += isspace(i) != 0;
		letters += isalpha(i) != 0;
	}
	printf("%d %ld %d %d %c%c\n", atoi(" -42!"), atol("100000"), spaces, letters, toupper('q'), tolower('Q'));
	printf("%d %d %s\n", (int)strspn(words, "no "), (int)strcspn(words, ","), strpbrk(words, "tw"));
	for (end = strtok(words, ", "); end; end = strtok(0, ", "))
		puts(end);
	exit(0);
}
