/* Formats are found through wrappers, conditions, tables, results and global pointers. Each has a conversion of its own.
 * remark: formatter replaced */
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

static int total;
static const struct { const char *format; int *value; } rows[] = {{"%o\n", &total}, {"%+d\n", &total}};
static const char *const names[] = {"%c\n", "%-3u|\n"};
static const char array[] = "%03d\n";
static const char *chosen = "%d\n";

static void say(const char *format, va_list arguments) { vprintf(format, arguments); }

static void error(int code, const char *format, ...)
{
	va_list arguments;
	va_start(arguments, format);
	say(format, arguments);
	va_end(arguments);
	total += code;
}

static const char *format_for(int n) { return n ? "%#x\n" : "%%\n"; }

int main(int argc, char **argv)
{
	int i;

	error(9, "%s\n", "wrapped");
	for (i = 0; i < 2; i++) {
		printf(i ? "%ld\n" : "%lX\n", 70000L);
		printf(rows[i].format, *rows[i].value);
		printf(names[i], 65);
		printf(format_for(i), 255);
		printf(chosen, 5);
		chosen = "%.2d\n";
	}
	printf(array, 7);
	exit(0);
}
