/* What ego knows of the world outside its input: which other code may run, when, and which names it may use. This is
 * decided here alone. docs/effects.md says it in a user's words. */
#ifndef EGO_RUNTIME_WORLD_H
#define EGO_RUNTIME_WORLD_H

#include "share/runtime/library_names.h"
#include "share/runtime/routines.h"

typedef enum Degree {
	WORLD_OPEN,           /* any external may be used at any time, by an interrupt too */
	WORLD_LOOKS_COMPLETE, /* a main program that needs only ACK's routines; or -a */
	WORLD_KNOWN           /* the link has been seen */
} Degree;

/* Who outside the input may use a name. Each allows what those before it do. */
typedef enum Exposure {
	EXPOSED_TO_NONE,
	EXPOSED_AT_START,    /* the main program */
	EXPOSED_TO_STAND_IN, /* a module that is compiled apart may replace a routine such as write, and use it there */
	EXPOSED_TO_LIBRARY,  /* ACK's libraries use it */
	EXPOSED_ALWAYS       /* unseen code does, at any moment */
} Exposure;

typedef struct World {
	const Program *program;
	Degree degree;
	LanguageSet languages;
	const Routine **routines; /* by procedure index: NULL unless it is undefined, and believed to be ACK's */
	bool has_strangers;       /* code that is neither the input's nor ACK's is known to be there */
	bool has_stand_ins;       /* a routine that the input calls may turn out to be such code, or to call it */
	bool has_common_blocks;   /* that another module may define */
	bool has_own_heap;        /* a stand-in for malloc may hand out parts of an external array of the input */
	bool replaces_library;    /* the input defines a procedure that the libraries call */
	bool installs_handler;    /* in the input itself */
	bool has_handlers;        /* of traps, signals or interrupts; whoever installs them */
	bool jumps;               /* the input does: out of one procedure into another, as longjmp and coroutines do */
} World;

/* The program may be lines or statements. */
const World *judge_world(const Program *program, Arena *arena);

/* Whether an external of this name must stay defined, whether or not the input uses it. */
bool is_root(const Program *program, const char *name);

Exposure procedure_exposure(const World *world, const Procedure *procedure);
Exposure object_exposure(const World *world, const Object *object);
/* Whether the object is a common block that another module may define, with a value that leads to any external. */
bool may_be_defined_elsewhere(const World *world, const Object *object);

/* Whether the procedure is ACK's routine of this name, beyond reasonable doubt. Unless the world is known, what that
 * routine calls in its turn may have been replaced. */
bool is_acks_routine(const World *world, int procedure, const char *name);

#endif
