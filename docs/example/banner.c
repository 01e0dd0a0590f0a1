/* Nothing calls this, so the link leaves it in the library. */
#include <stdio.h>

#include "text.h"

void put_banner(const char *text)
{
	printf("*** %s ***\n", text);
}
