/* Asking ack what it would do, so that nothing in its description files is repeated here. ack is told to run ego-ack
 * in the place of a pass, and that ego-ack only writes down its arguments. */
#ifndef EGO_ACK_PROBE_H
#define EGO_ACK_PROBE_H

#include "ego/ack/job.h"

/* If this process runs in the place of a pass, does its work and says so. */
bool answer_probe(Arena *arena, int count, char **words);

/* Sets the job's platform and machine. `platform` is NULL for ack's default. */
void settle_platform(Job *job, const char *platform);

/* Writes the text that the C front end would be given for the source. Returns false if that fails. */
bool preprocess(Job *job, const char *source, const char *output);

/* What ack adds to the user's files at a link. */
typedef struct Surroundings {
	Words start_up;             /* the files before them */
	Words libraries;            /* and after them */
	Words wanted;               /* symbols that are undefined from the start */
	const char *library_prefix; /* -lNAME stands for this and NAME */
	const char *usual_output;   /* without -o */
	bool converts;              /* a pass after the linker makes the executable */
} Surroundings;

/* `run_time` holds flags such as -.c. */
Surroundings probe_link(Job *job, Words run_time);

#endif
