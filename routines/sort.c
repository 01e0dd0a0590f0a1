/* qsort. The order of equal elements is not defined, but programs show it, so this makes the comparisons and the moves
 * that ACK's makes: a quicksort that gathers the elements equal to the middle one round it. In the program it becomes
 * a sort for one size of element, which calls its comparison directly. */
#include "common.h"

typedef int Comparison(const void *a, const void *b);

static void exchange(char *a, char *b, Size size)
{
	char *end = a + size;

	if (setting_quick && !(((Size)a | size) % sizeof(int))) {
		for (; a != end; a += sizeof(int), b += sizeof(int)) {
			int word = *(int *)a;
			*(int *)a = *(int *)b;
			*(int *)b = word;
		}
		return;
	}
	for (; a != end; a++, b++) {
		int byte = *(Byte *)a;
		*a = *b;
		*b = byte;
	}
}

/* The elements before `left` are smaller, those from `low` to `high` equal, and those after `right` greater. */
static void sort(char *first, char *last, Size size, Comparison *compare)
{
	char *left, *low, *high, *right;
	int order;

	for (; first < last; first = high + size) {
		left = first;
		right = last;
		low = high = first + ((Size)(last - first) + size) / (2 * size) * size;
		for (;;) {
			while (left != low && (order = compare(left, low)) <= 0)
				if (order)
					left += size;
				else
					exchange(left, low -= size, size);
			while (right != high && (order = compare(right, high)) >= 0)
				if (order)
					right -= size;
				else
					exchange(right, high += size, size);

			/* An element at which a scan stopped is on the wrong side. Two are exchanged; one alone goes
			 * round the equal ones, which move along by one. */
			if (left != low && right != high) {
				exchange(left, right, size);
				left += size;
				right -= size;
			} else if (right != high) {
				exchange(high += size, right, size);
				exchange(left, high, size);
				left = low += size;
			} else if (left != low) {
				exchange(low -= size, left, size);
				exchange(right, low, size);
				right = high -= size;
			} else {
				break;
			}
		}
		if (low != first)
			sort(first, low - size, size, compare);
	}
}

void own_qsort(char *base, Size count, Size size, Comparison *compare)
{
	if (count)
		sort(base, base + (count - 1) * size, size, compare);
}
