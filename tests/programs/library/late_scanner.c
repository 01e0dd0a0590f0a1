/* The first run of IL leaves ACK's scanner to work on our streams. The second finds the float gone and replaces the
 * scanner, but not the streams again.
 * remark: scanner not replaced: "%f" of fscanf needs floating point
 * remark: scanner replaced */
#include <stdio.h>
#include <stdlib.h>

static int is_real;

int main(void)
{
	float real;
	int number = 0;

	fputc(fgetc(stdin), stdout);
	if (is_real)
		fscanf(stdin, "%f", &real);
	fscanf(stdin, "%d", &number);
	fputc('a' + number, stdout);
	fputc(fgetc(stdin), stdout);
	fputs("end\n", stdout);
	exit(0);
}
