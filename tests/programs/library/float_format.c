/* Floating point keeps ACK's formatter; a plain line goes to puts, which is linked anyway.
 * remark: formatter not replaced: "%f" of printf needs floating point
 * remark: plain text written: by puts
 * lacks: put_formatted */
#include <stdio.h>

int main(void)
{
	puts("first");
	printf("second\n");
	printf("%f", 1.5);
	return 0;
}
