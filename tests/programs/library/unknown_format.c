/* A format that is made at run time keeps ACK's formatter, and ours is not added.
 * remark: pad.*formatter not replaced: the format of this call of printf is not known
 * has: cal .printf
 * lacks: put_formatted */
#include <stdio.h>

void pad(int width)
{
	char format[9];
	sprintf(format, "%%%dd", width);
	printf(format, 1);
}

int main(int argc, char **argv)
{
	pad(argc);
	return 0;
}
