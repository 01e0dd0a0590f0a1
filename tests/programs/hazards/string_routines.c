/* Mistake: a string routine that is folded, written out or replaced differs from ACK's at some size, alignment or
 * overlap, or in the very number that a comparison returns. */
#include "say.h"

#if POINTER_SIZE <= _EM_WSIZE
typedef unsigned Size;
#else
typedef unsigned long Size;
#endif

void *memcpy(void *, const void *, Size), *memmove(void *, const void *, Size), *memset(void *, int, Size);
void *memchr(const void *, int, Size);
int memcmp(const void *, const void *, Size), strcmp(const char *, const char *);
int strncmp(const char *, const char *, Size);
Size strlen(const char *);
char *strcpy(char *, const char *), *strcat(char *, const char *), *strncpy(char *, const char *, Size);
char *strchr(const char *, int), *strrchr(const char *, int);

static char area[200];
static const char *const words[] = {"", "a", "ab", "abc", "abd", "b\377", "b\001", "banana"};
static const int sizes[] = {0, 1, 3, 4, 7, 8, 9, 17, 33, 70};
static const int distances[] = {0, 1, 2, 3, 4, 31, 32, 65};
static unsigned sum;

static void mix(int value)
{
	sum = (sum * 31 + value) & 0xffff;
}

static void renew(void)
{
	int i;
	for (i = 0; i < 150; i++) {
		mix(area[i]);
		area[i] = i & 127;
	}
}

static void blocks(void)
{
	int s, d;
	for (s = 0; s < 10; s++)
		for (d = 0; d < 8; d++) {
			char *low = area + (s + d) % 3, *high = low + distances[d];
			Size size = sizes[s];
			mix(memcpy(high, low, size) == high);
			memcpy(low + 1, high + 3, size);
			mix(memcmp(low, high, size));
			memmove(high + 2, low, size);
			mix(memmove(low, high + 1, size) == low);
			mix(memchr(low, 0x100 + d, size) != 0);
			mix(memset(high + 5, 0x180 + d, size / 2 + 1) == high + 5);
			renew();
		}
	say("blocks", sum);
}

static void strings(void)
{
	int i, j;
	for (i = 0; i < 8; i++)
		for (j = 0; j < 8; j++) {
			char *last = strrchr(words[i], words[j][0]), *first = strchr(words[i], words[j][0]);
			mix(strcmp(words[i], words[j]));
			mix(strncmp(words[i], words[j], (Size)(j & 3)));
			mix(first ? (int)strlen(first) : -1);
			mix(last ? (int)strlen(last) : -1);
			mix((int)strlen(strcat(strcpy(area, words[i]), words[j])));
			mix(strncpy(area + 20, words[i], (Size)j) == area + 20);
			mix(area[20] + area[22] + area[19 + j]);
		}
	say("strings", sum);
}

static void constants(int round)
{
	char line[12];
	mix((int)strlen("four"));
	mix(strcmp("abc", "abf") + 2 * strcmp("", "z") + 4 * strcmp("z\377", "z") + 8 * strcmp("\377", "a"));
	mix(strncmp("abc", "abf", (Size)2) + memcmp("a\0b", "a\0d", (Size)3));
	mix(strcmp(words[round], ""));
	mix(*strrchr("a/b/c", '/') + strchr("a/b/c", '/')[1] + (strchr("abc", 'x') != 0) + *strchr("abc", 0));
	mix(*strcpy(line, "seven!!"));
	memset(line + 1, 0x181, (Size)5);
	memset(line + 8, round, (Size)3);
	memcpy(area + round, line, (Size)11);
	memcpy(area + 41, area + 40, (Size)9);
	memmove(area + 61, area + 60, (Size)8);
	memmove(area + 80, line + 1, (Size)8);
	renew();
}

int main(void)
{
	int round;
	renew();
	blocks();
	strings();
	for (round = 0; round < 8; round++)
		constants(round);
	say("constants", sum);
	return 0;
}
