/* What the phases printed under --explain, read back for the report and for --bisect. */
#ifndef EGO_COMMON_REMARK_LOG_H
#define EGO_COMMON_REMARK_LOG_H

#include "share/pass/options.h"

/* "life.c:41: sr: step: load hoisted [12]". */
typedef struct Remark {
	const char *line;
	const char *place; /* "life.c:41", or "" */
	const char *phase;
	const char *procedure; /* as the source names it, or NULL */
	const char *text;
	int64_t number; /* of a rewrite that was made, or 0 for one that was declined */
} Remark;

typedef VECTOR(Remark) RemarkList;

typedef struct RemarkLog {
	RemarkList remarks;
	Words other_lines; /* warnings, and the table of -Q */
} RemarkLog;

/* Adds the lines of the file. */
void add_to_remark_log(Arena *arena, RemarkLog *log, const char *path);
/* Prints on standard error what would have come there without the log: the remarks too if `explains`. */
void replay_remark_log(const RemarkLog *log, bool explains);

#endif
