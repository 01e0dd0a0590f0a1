/* One run of ego-ack: its folder of temporary files, and the programs that it calls. */
#ifndef EGO_ACK_JOB_H
#define EGO_ACK_JOB_H

#include "ego/ack/arguments.h"
#include "ego/common/processes.h"

typedef struct Job {
	Arena *arena;
	Arguments arguments;
	const char *bin;    /* where ego-ack and ego are */
	const char *folder; /* removed afterwards, whatever happens */
	Signals signals;
	NameMap uses_of_name; /* by fresh_path */
	int folder_count;
	int status;           /* of the first command that failed */
	const char *platform; /* for ack's -m */
	const char *machine;  /* for ego's, or NULL if no table fits */
} Job;

/* A new path in the job's folder. It keeps the name, which ack's messages show, and differs in a subfolder. */
const char *fresh_path(Job *job, const char *stem, const char *suffix);

/* Returns the command's state as waitpid gives it. `log` is as for spawn_command. An interruption ends the job. */
int try_command(Job *job, Words command, const char *log);
/* A failure ends the job with the command's status. The log, which may be NULL, is shown only then. */
void run_or_stop(Job *job, Words command, const char *log);
/* The same, but under -k a failure returns false, and the job goes on until stop_if_failed. */
bool run_command(Job *job, Words command);
void stop_if_failed(const Job *job);

/* ack with the platform and the user's flags. The caller adds what to make of what. */
Words ack_command(Job *job);
/* The same, for one file: `suffix` is that of -c, such as ".m" or "", or NULL to make an executable. */
Words ack_step(Job *job, const char *suffix, const char *input, const char *output);
/* The flag that makes ack run this program for one of its passes. */
const char *replace_pass(Job *job, const char *pass, const char *program);

const char *folder_of_tables(const Job *job);
const char *path_of_ego(Job *job);
/* ego's options for these settings, with the machine, and with what this command line asks to be shown. */
Words ego_options(Job *job, const Settings *settings);
/* The caller adds the inputs. */
Words ego_command(Job *job, const Settings *settings, const char *output);

/* Copies a finished file to where the user wants it, whole or not at all. */
void deliver(Job *job, const char *path, const char *output);

static inline bool warns(const Job *job)
{
	return !job->arguments.settings.options.is_quiet;
}

#endif
