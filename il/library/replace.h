/* The replacement of each part of ACK's libraries, which is made only if that part then leaves the link. */
#ifndef EGO_IL_LIBRARY_REPLACE_H
#define EGO_IL_LIBRARY_REPLACE_H

#include "il/library/formats.h"

/* Returns the settings of the scanner: none if that is not replaced. */
FormatSettings replace_stdio(Link *link);
/* The first asks `rewrite`; on a yes, the second must follow. */
bool may_replace_files(const Link *link);
void replace_files(Link *link);
void replace_stdlib(Link *link, const FormatSettings *scanned);
void replace_pascal(Link *link);
void replace_modula(Link *link);
/* This one goes last, as it imports a routine and changes the code at once. */
void replace_class_table(Link *link);

/* Asks `rewrite`, and on a yes lets the growth budget have the room of the instructions that leave the link. */
bool may_replace(const Link *link, const char *what, int instructions);
/* Replaces the names, unless they make up a part that something else keeps. `part` may be 0. */
bool replace_group(Link *link, const char *what, const char *names, LibraryPart part, int instructions);
/* Whether there is a `keeper`, a name for whose sake ACK's routines stay. If so, tells --explain. */
bool is_kept_by(const Link *link, const char *keeper, const char *refusal);
/* Gives Pascal's or Modula-2's routines their `trap_messages`, with those of the traps that this program may raise. */
void give_trap_messages(const Link *link, Language language);

/* Whether an earlier run of IL has replaced the streams, and left ACK's formatter or scanner to work on them. Those
 * may have become replaceable since, but a second set of streams would have buffers of its own. */
static inline bool has_supplied_streams(const Link *link)
{
	return is_supplied(link, "__flushbuf") || is_supplied(link, "__fillbuf") || is_supplied(link, "exit");
}

/* Of an average instruction. */
static inline int instruction_bytes(const Link *link)
{
	return link->program->word_size == 2 ? 3 : 4;
}

/* The platform's BUFSIZ. */
static inline int buffer_bytes(const Link *link)
{
	return link->is_cpm ? 256 : 1024;
}

#endif
