/* qsort leaves equal elements as ACK's does, and blocks of the heap are used again.
 * remark: heap replaced
 * remark: library routine replaced */
#include <stdio.h>
#include <stdlib.h>

typedef struct { char key, name; } Record;

static int by_key(const void *a, const void *b) { return ((const Record *)a)->key - ((const Record *)b)->key; }

int main(void)
{
	Record *records = calloc(10, sizeof *records);
	char *first = malloc(100), *again;
	int i;

	printf("%d\n", records[9].key);
	for (i = 0; i < 26; i++) {
		if (i == 10)
			records = realloc(records, 26 * sizeof *records);
		records[i].key = i * 7 % 5;
		records[i].name = 'a' + i;
	}
	qsort(records, 26, sizeof *records, by_key);
	for (i = 0; i < 26; i++)
		putchar(records[i].name);
	for (i = 0; i < 200; i++) {
		again = malloc(30000);
		free(again);
	}
	printf(" %d\n", again && first && !malloc(-1));
	exit(0);
}
