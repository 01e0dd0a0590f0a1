/* Each of these plans the stand-ins for one part of ACK's libraries, if that part then leaves the link. */
#ifndef EGO_IL_LIBRARY_PLANS_H
#define EGO_IL_LIBRARY_PLANS_H

#include "il/library/features.h"
#include "il/library/link.h"

/* Returns the features of the scanner's formats, or 0 if that is not replaced. */
Features plan_stdio(Link *link);
/* The first asks `rewrite`; on a yes, the second must follow. */
bool may_replace_files(const Link *link);
void plan_files(Link *link);
void plan_stdlib(Link *link, Features scanned);
void plan_pascal(Link *link);
void plan_modula(Link *link);

/* This one goes last, and changes the code at once. */
void replace_class_table(Link *link);

/* Asks `rewrite`, and on a yes lets the growth budget have the room of the instructions that leave the link. */
bool may_replace(const Link *link, const char *what, int instructions);
/* Replaces the names if nothing else needs the facility, if any, that they make up. */
bool plan_group(Link *link, const char *what, const char *names, Facility facility, int instructions);
/* The most that waits in a line-buffered stream. */
int line_bytes(const Program *program);
/* Of an average instruction. */
int instruction_bytes(const Machine *machine);

#endif
