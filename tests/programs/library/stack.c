/* Prints how deep the stack has been in one use of the library, chosen by USE. Compiled with -DPROBE, it is the part
 * that looks at the stack, which ego must not see. */
#include <stdio.h>
#include <stdlib.h>

void paint(void);
void print_depth(char *top);

#ifdef PROBE

#include <unistd.h>

enum { ROOM = 200 * sizeof(int), PAINT = 0x5a };

static char *painted;

void paint(void)
{
	char room[ROOM];
	int i;

	for (i = 0; i < ROOM; i++)
		room[i] = PAINT;
	painted = room;
}

void print_depth(char *top)
{
	static char digits[] = "depth ....\n";
	int depth, i;

	while (*painted == PAINT)
		painted++;
	for (depth = top - painted, i = 9; i > 5; i--, depth /= 10)
		digits[i] = '0' + depth % 10;
	write(1, digits, sizeof digits - 1);
}

#else

static char text[40] = "31 word";
static int numbers[] = {5, 3, 9, 1, 7, 2, 8, 6, 4, 0};

static int compare(const void *a, const void *b)
{
	return *(const int *)a - *(const int *)b;
}

int main(int argc, char **argv)
{
	paint();
	if (USE == 1)
		printf("%d\n", argc);
	if (USE == 2)
		fprintf(stderr, "%-8s|%5ld|%04x\n", text, (long)argc, sprintf(text + 20, "%d", argc));
	if (USE == 3)
		sscanf(text, "%d %s", numbers, text + 20);
	if (USE == 4)
		qsort(numbers, 10, sizeof *numbers, compare);
	if (USE == 5)
		puts(malloc(strtol(text, 0, 0)) ? text : "");
	if (USE == 6)
		fprintf(fopen("/no/such", "r") ? stderr : stdout, "%d\n", argc);
	print_depth((char *)&argc);
	return numbers[0] == 100;
}

#endif
