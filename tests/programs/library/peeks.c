/* A program that looks into a FILE needs it as ACK's keep it.
 * remark: streams not replaced: the program looks into a FILE */
#include <stdio.h>

int main(void)
{
	getchar();
	return stdin->_count;
}
