/* ACK's ftell counts the bytes that wait in a FILE's buffer, so it needs streams that keep them there.
 * remark: streams not replaced: ftell may need ACK's
 * remark: files replaced */
#include <stdio.h>

int main(void)
{
	fputs("abc", stdout);
	return (int)ftell(stdout);
}
