#include "tests/bench/models/model.h"

#include <inttypes.h>
#include <stdarg.h>
#include <stdlib.h>
#include <unistd.h>

_Noreturn void fail(int status, const char *format, ...)
{
	va_list arguments;
	va_start(arguments, format);
	fflush(stdout);
	fprintf(stderr, "%s: ", model_name);
	vfprintf(stderr, format, arguments);
	fputc('\n', stderr);
	va_end(arguments);
	exit(status);
}

Files read_command_line(int argc, char **argv, const char *letters)
{
	Files files = {0};
	int letter = 0;
	while ((letter = getopt(argc, argv, letters)) != -1 && letter != '?')
		*(letter == 'c' ? &files.counts : letter == 'p' ? &files.profile : &files.depth) = optarg;
	if (letter == '?' || optind != argc - 1)
		fail(STATUS_UNSUPPORTED, "usage: %s %s", model_name, model_usage);
	files.program = argv[optind];
	return files;
}

FILE *open_file(const char *path, const char *mode)
{
	FILE *file = fopen(path, mode);
	if (!file)
		fail(STATUS_UNSUPPORTED, "cannot open %s", path);
	return file;
}

void close_file(FILE *file, const char *path)
{
	if (ferror(file) || fclose(file))
		fail(STATUS_UNSUPPORTED, "cannot read or write %s", path);
}

void write_number(const char *path, uint64_t number)
{
	if (!path)
		return;
	FILE *file = open_file(path, "w");
	fprintf(file, "%" PRIu64 "\n", number);
	close_file(file, path);
}

void write_clocks(const Files *files, const uint64_t clocks_at[ADDRESS_COUNT])
{
	FILE *profile = files->profile ? open_file(files->profile, "w") : NULL;
	uint64_t total = 0;
	for (unsigned at = 0; at < ADDRESS_COUNT; at++) {
		total += clocks_at[at];
		if (profile && clocks_at[at])
			fprintf(profile, "%04x %" PRIu64 "\n", at, clocks_at[at]);
	}
	if (profile)
		close_file(profile, files->profile);
	write_number(files->counts, total);
}
