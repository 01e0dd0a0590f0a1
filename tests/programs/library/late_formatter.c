/* The first run of IL leaves ACK's formatter to work on our streams. The second finds the float gone and replaces the
 * formatter, but not the streams again.
 * remark: formatter not replaced: "%f" of fprintf needs floating point
 * remark: formatter replaced */
#include <stdio.h>
#include <stdlib.h>

static int is_verbose;

int main(void)
{
	fputs("before ", stdout);
	if (is_verbose)
		fprintf(stdout, "%f", 1.5);
	fprintf(stdout, "%d", 12);
	fputs(" after\n", stdout);
	exit(0);
}
