/* The driver: from a command line to a list of commands, and from those to a finished run. */
#ifndef EGO_DRIVER_DRIVER_H
#define EGO_DRIVER_DRIVER_H

#include "ego/common/processes.h"

typedef struct Request {
	Words command; /* as it was given */
	Options options;
	Words inputs;
	const char *output;
	Words phases; /* all of them, from "ic" to "ca" */
	const char *phase_folder;
	const char *table_folder; /* NULL where the phases find it themselves */
	const char *keep_folder;
	const char *report; /* its file, "" for standard error, or NULL */
	bool keeps;
	bool is_verbose;
	bool wants_text;
} Request;

Request read_request(CommandLine *line);

/* The prefix of the files that a step writes, such as "FOLDER/03-cs". Steps count from 0 here, and from 1 in names. */
const char *prefix_of_step(Arena *arena, const Request *request, const char *folder, int step);
Words command_of_step(Arena *arena, const Request *request, const char *folder, int step);

/* Returns the exit status. Whatever happens, the files that were not asked for are gone afterwards. */
int run_phases(Arena *arena, const Request *request);

#endif
