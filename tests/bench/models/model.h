/* What the models of the small machines share: their command line, and the files that get their counts. */
#ifndef EGO_TESTS_BENCH_MODELS_MODEL_H
#define EGO_TESTS_BENCH_MODELS_MODEL_H

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

enum { ADDRESS_COUNT = 0x10000 };
enum { STATUS_ENDED, STATUS_TRAPPED, STATUS_UNSUPPORTED };

/* Each model defines these for its messages. */
extern const char model_name[];
extern const char model_usage[];

/* The files that the command line names. All but the first may be NULL. */
typedef struct Files {
	const char *program;
	const char *counts;  /* -c: the clocks of the whole run */
	const char *profile; /* -p: a line "hexaddress clocks" for each instruction that ran */
	const char *depth;   /* -s */
} Files;

/* `letters` are the options that the model has. */
Files read_command_line(int argc, char **argv, const char *letters);
_Noreturn void fail(int status, const char *format, ...);

FILE *open_file(const char *path, const char *mode);
void close_file(FILE *file, const char *path);
/* These pass over a file that is not named. */
void write_number(const char *path, uint64_t number);
void write_clocks(const Files *files, const uint64_t clocks_at[ADDRESS_COUNT]);

#endif
