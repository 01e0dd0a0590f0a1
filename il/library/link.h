/* What the program takes from ACK's libraries, and the plan for putting ego's own routines in its place.
 *
 * The linker takes whole members, and all that they mention. So a stand-in gains nothing while any other name keeps the
 * original in the link, and is wrong if the two would each have their own buffer or heap. A facility is such a part
 * of the library, which stays or goes as one. Lists of names are parted by spaces. */
#ifndef EGO_IL_LIBRARY_LINK_H
#define EGO_IL_LIBRARY_LINK_H

#include "share/transform/calls.h"
#include "share/transform/import.h"

typedef enum Facility {
	FACILITY_STREAMS = 1 << 0,
	FACILITY_FORMATTER = 1 << 1,
	FACILITY_SCANNER = 1 << 2,
	FACILITY_HEAP = 1 << 3,
	FACILITY_CLASSES = 1 << 4, /* the table of <ctype.h> */
	FACILITY_STRTOL = 1 << 5,
	FACILITY_CASES = 1 << 6, /* toupper */
	FACILITY_CLOSE = 1 << 7, /* a standard descriptor may come to mean something else */
	FACILITY_PASCAL_FILES = 1 << 8,
	FACILITY_IN_OUT = 1 << 9, /* these four are Modula-2's modules */
	FACILITY_CONVERSIONS = 1 << 10,
	FACILITY_STRINGS = 1 << 11,
	FACILITY_TRAPS = 1 << 12,
	FACILITY_FILE_NAMES = 1 << 13, /* on CP/M, reading them takes toupper, the classes and strtol */
	FACILITY_SPANS = 1 << 14,      /* strtok, and what it calls */
	EVERY_FACILITY = (1 << 15) - 1
} Facility;

/* As in routines/console.h. */
typedef enum Console { CONSOLE_NONE, CONSOLE_CPM, CONSOLE_PC } Console;

/* A name that the program mentions, and that ACK's libraries define. */
typedef struct Need {
	const char *name;
	int procedure;   /* or NONE */
	int object;      /* or NONE */
	bool is_leaving; /* a stand-in is planned, or its mentions are to go */
} Need;

typedef struct Link {
	Context *context;
	Program *program;
	Importer *importer;
	Calls *calls;            /* by procedure */
	int *procedure_mentions; /* in code and data; a call is one */
	int *object_mentions;
	VECTOR(Need) needs;
	NameMap need_index;
	NameMap user_names;     /* the externals that the program, or an object that it is linked with, defines */
	NameMap facility_index; /* from a name of ACK's to the facilities that it keeps */
	int kept_by_stand_ins;  /* the facilities that the planned routines use themselves */
	bool has_own_streams;
	bool serves_strtol;        /* ours is external, for ACK's routines to call */
	const char *prefix;        /* of the stand-ins' names, if it is not "own_" */
	const char *private_names; /* planned as externals only so that our other routines find them; or NULL */
	Console console;
	VECTOR(Procedure *) edited; /* the program's own procedures that are to be cleaned up */
} Link;

/* Whether the whole program is in sight, and its library is ACK's. */
bool is_link_known(const Program *program);
/* As far as the link shows. */
bool is_cpm(const Program *program);
Link survey_link(Context *context);

/* NULL unless the program mentions the name, and it is ACK's. */
Need *need_of(const Link *link, const char *name);
bool needs_any(const Link *link, const char *names);
/* The same for those that no stand-in is planned for. */
bool stays(const Link *link, const char *names);
/* The direct calls of all the names. */
Calls calls_of(const Link *link, const char *names);
/* The first of the names that is mentioned other than by a direct call, or NULL. */
const char *mentioned_indirectly(const Link *link, const char *names);
bool is_result_used(const Link *link, const char *names);
/* Whether the program, or an object that it is linked with, mentions the name. */
bool is_mentioned(const Link *link, const char *name);

/* A name that keeps one of the facilities in the link though `names` leave it, or that the user has defined in the
 * place of a part of one. NULL if there is none. */
const char *find_keeper(const Link *link, int facilities, const char *names);
/* The first of the names that the user has defined, so that ACK's routines would call that. NULL if there is none. */
const char *find_user_definition(const Link *link, const char *names);

/* Plans that own_NAME takes the place of each of the names that the program needs. */
void plan_stand_ins(Link *link, const char *names);
/* The same for a routine that ACK's start-up code or libraries call: ours is external, so that they find it. */
void plan_external(Link *link, const char *name);
void plan_external_data(Link *link, const char *name);

/* Brings in all that is planned. */
void finish_link(Link *link);

/* Steps through a list: returns its first name and moves past it, or NULL at its end. */
const char *next_name(const Link *link, const char **names);
bool is_among(const char *name, const char *names);

NameMap index_facilities(Arena *arena);

#endif
