/* ego-ack's command line, which is ack's, sorted into what is for ack, for ego, and for ego-ack itself. */
#ifndef EGO_ACK_ARGUMENTS_H
#define EGO_ACK_ARGUMENTS_H

#include "ego/common/paths.h"

/* How to optimize. Objects remember this for the link. */
typedef struct Settings {
	int level; /* or NONE */
	Options options;
	Words without; /* phases */
} Settings;

typedef struct Arguments {
	Words operands; /* files, and libraries such as -lm */
	/* These are NULL if they are not given. */
	const char *platform;
	const char *output;
	const char *stop_suffix; /* of -c, and "" if it has none */
	const char *run_time;    /* ".c" for -.c */
	const char *ego;         /* of -Rego= */
	const char *report;      /* a file, or "" for standard error */
	const char *bisect;
	const char *keep_folder;

	Settings settings;
	Words ack_flags; /* all the others, which every run of ack gets */
	Words ego_flags; /* what -EGO passes that means nothing to ego-ack */
	bool is_verbose;
	bool keeps;
	bool goes_on; /* -k */
} Arguments;

Arguments read_arguments(CommandLine *line);

/* The words that an object keeps, and back. */
Words spell_settings(Arena *arena, const Settings *settings);
Settings read_settings(Arena *arena, Words words);
/* A copy that shares no list with the old settings, and to which the words have been applied. */
Settings extend_settings(Arena *arena, const Settings *old, Words words);

/* The first three are compiled. */
typedef enum FileRole {
	ROLE_SOURCE,   /* ack can make a module of EM of it */
	ROLE_MODULE,   /* it is one */
	ROLE_ASSEMBLY, /* it is past that stage */
	ROLE_EM_ARCHIVE,
	ROLE_IMAGE, /* the linker's output */
	ROLE_FOR_LINKER
} FileRole;

FileRole role_of_file(const char *operand);
/* The suffix that names the run-time system which the operand needs, or NULL. */
const char *language_of_operand(const char *operand);

#endif
