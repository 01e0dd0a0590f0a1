/* The link. A trial resolution finds the parts of the program. Those that carry EM are absorbed: ego optimizes them as
 * one, with the names that the other parts mention as roots. The result then takes their place in a real link. */
#ifndef EGO_ACK_LINK_H
#define EGO_ACK_LINK_H

#include "ego/ack/probe.h"
#include "ego/ack/resolution.h"

typedef struct Link {
	Job *job;
	Words run_time; /* the flags that choose the start-up code and the libraries */
	Surroundings surroundings;
	Inputs inputs;        /* all that the linker reads, in order */
	NameMap acks_symbols; /* all that ACK's files among them define, taken or not */
	Resolution trial;
	Parts absorbed;
	Words modules;     /* the files with their EM */
	Settings settings; /* with the roots */
	const char *output;
} Link;

/* What one run of the optimizer and the linker has made. */
typedef struct Linked {
	Part *whole;           /* the object of the optimized program; NULL if nothing is absorbed */
	const char *optimized; /* the file with its EM */
	const char *phases;    /* the folder with the files of each phase, or NULL if they are not kept */
	Resolution resolution;
	const char *image;      /* the linker's output */
	const char *executable; /* the same in the platform's own format */
} Linked;

/* Reads and, where they are sources, compiles the operands, and finds the parts. A failure ends the job. */
Link plan_link(Job *job);

/* The level, the goal and the directives: the command line's, and else those that the objects were compiled with. */
Settings settings_of_link(const Link *link);
/* Adds what the trial shows of the world to the link's directives. */
void add_roots(Link *link);
/* The optimized program may need other library members than the trial took, and they may mention names of the program.
 * Adds those that the optimizer has not kept, and says whether there were any. */
bool add_lost_roots(Link *link, const Linked *linked);

/* `log` is for ego's messages, as in try_command. A failure ends the job. */
Linked optimize_and_link(Link *link, const char *log);
/* ego-ack --bisect. Prints the rewrite that it finds, and fails if there is none. */
void bisect(const Link *link);

static inline bool is_defined_by_ack(const Link *link, const char *symbol)
{
	return name_get(&link->acks_symbols, symbol) != NONE;
}

#endif
