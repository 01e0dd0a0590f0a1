/* ACK's printf calls the program's vfprintf, so it stays.
 * remark: formatter not replaced: vfprintf may need
 * has: cal .printf */
#include <stdio.h>

int vfprintf(FILE *file, const char *format, char *arguments)
{
	return 0;
}

int main(void)
{
	return printf("%d", 1);
}
