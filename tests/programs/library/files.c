/* A program that opens files gets streams that are whole.
 * remark: streams not replaced: fopen may need
 * remark: files replaced */
#include <stdio.h>
#include <stdlib.h>

int main(void)
{
	static char line[20];
	FILE *file = fopen("scratch", "w");
	int i, c;

	for (i = 0; i < 300; i++)
		fprintf(file, "%d\n", i);
	fclose(file);
	file = fopen("scratch", "a");
	fwrite("end", 1, 3, file);
	fclose(file);
	file = fopen("scratch", "r");
	for (i = 0; i < 299; i++)
		fgets(line, sizeof line, file);
	fputs(line, stdout);
	ungetc('>', file);
	while ((c = getc(file)) != EOF)
		putchar(c);
	printf(" %d %d %d", feof(file), fputc('x', file), !fopen("/no/such", "r"));
	printf(" %d\n", fclose(file));
	exit(0);
}
