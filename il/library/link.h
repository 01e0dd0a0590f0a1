/* What the program takes from ACK's libraries, and how a routine of ego's own is put in its place. Replacements are
 * only noted at first, so that their settings can still be given: finish_link brings them all in. */
#ifndef EGO_IL_LIBRARY_LINK_H
#define EGO_IL_LIBRARY_LINK_H

#include "il/library/parts.h"
#include "share/transform/calls.h"
#include "share/transform/import.h"

/* As in routines/console.h. */
typedef enum Console { CONSOLE_NONE, CONSOLE_CPM, CONSOLE_PC } Console;

/* A name that the program mentions, and that ACK's libraries define. */
typedef struct Need {
	const char *name;
	int procedure; /* or NONE */
	int object;    /* or NONE */
	bool is_replaced;
} Need;

typedef struct Link {
	Context *context;
	Program *program;
	Arena *arena;
	Importer *importer;
	Calls *calls;            /* by procedure */
	int *procedure_mentions; /* in code and data; a call is one */
	int *object_mentions;
	VECTOR(Need *) needs;
	NameMap user_names; /* the externals that the program, or an object that it is linked with, defines */
	NameMap parts;      /* see index_parts */
	bool is_cpm;        /* as far as the link shows */
	Console console;

	/* The decisions so far. */
	int kept_by_ours; /* the parts that our routines use themselves */
	bool has_own_streams;
	bool supplies_strtol;       /* ours is external, for ACK's routines to call */
	const char *prefix;         /* our routine for NAME is this and NAME, less its leading underscores */
	const char *private_names;  /* supplied as externals only so that our other routines find them */
	VECTOR(Procedure *) edited; /* the program's own procedures that are to be cleaned up */
} Link;

#define USUAL_PREFIX "own_"

/* Whether the whole program is in sight, and its library is ACK's. */
bool is_link_known(const Program *program);
Link survey_link(Context *context);

/* The first need that has one of the names, or NULL. */
Need *find_need(const Link *link, const char *names);
/* Whether some such need has not been replaced. */
bool stays(const Link *link, const char *names);
/* The direct calls of all the names. */
Calls calls_of(const Link *link, const char *names);
/* The first of the names that is mentioned other than by a direct call, or NULL. */
const char *mentioned_indirectly(const Link *link, const char *names);
bool is_result_used(const Link *link, const char *names);

/* Whether ACK's start-up code or libraries mention one of the names in this link; and whether any other object does. */
bool is_used_by_library(const Link *link, const char *names);
bool is_used_by_object(const Link *link, const char *names);
/* Whether an earlier run of IL has supplied the routine. */
bool is_supplied(const Link *link, const char *name);
/* The first of the names that the user has defined, so that ACK's routines would call that. NULL if there is none. */
const char *find_user_definition(const Link *link, const char *names);
/* A name that would keep one of the parts in the link even if `names` were replaced, or that the user has defined in
 * the place of a member of one. NULL if there is none. */
const char *what_keeps(const Link *link, int parts, const char *names);

/* Ours take the place of those of the names that the program needs, and are internal. */
void replace_names(Link *link, const char *names);
void replace_by(Link *link, Need *need, const char *ours);
/* The same for names that ACK's start-up code or libraries use: ours are external, so that they find them. */
void supply_routines(Link *link, const char *names);
void supply_data(Link *link, const char *names);
void finish_link(Link *link);

/* The external of this name, which is added if the program has none. */
int declare_procedure(Program *program, const char *name);
int declare_object(Program *program, const char *name);

static inline bool needs_any(const Link *link, const char *names)
{
	return find_need(link, names) != NULL;
}

#endif
