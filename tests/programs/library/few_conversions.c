/* Only what the formats need is linked.
 * remark: formatter replaced
 * lacks: \(null\)|long_tens|sixteens */
#include <stdio.h>
#include <stdlib.h>

int main(void)
{
	printf("hello %d\n", 42);
	exit(0);
}
