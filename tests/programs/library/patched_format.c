/* A literal that is written to is not known.
 * remark: formatter not replaced: it may write to a format */
#include <stdio.h>

int main(int argc, char **argv)
{
	char *format = "%d\n";
	if (argc > 1)
		format[1] = 'x';
	printf(format, 255);
	return 0;
}
