/* What a phase tells of its work: the lines of --explain, and its row in the table of -Q. */
#ifndef EGO_PASS_REMARKS_H
#define EGO_PASS_REMARKS_H

#include "share/pass/options.h"
#include "share/pass/phase.h"

typedef struct Tally {
	const char *what;
	int64_t count;
} Tally;

struct Remarks {
	const char *phase;
	const Options *options;
	Arena arena;
	VECTOR(Tally) tallies;
	int64_t instructions_before;
	int64_t rewrites_in_visits; /* of this run: those made within for_each_procedure */
};

void start_remarks(Remarks *remarks, const char *phase, const Options *options, const Program *program);
/* Prints the row, if -Q asked for it. */
void finish_remarks(Remarks *remarks, const Program *program);

/* The head of the table. */
void print_report_heading(void);

#endif
