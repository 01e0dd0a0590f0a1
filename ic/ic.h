/* Intermediate code: modules and archives become one program, with a table of objects and one of procedures. */
#ifndef EGO_IC_IC_H
#define EGO_IC_IC_H

#include "share/ir/program.h"

typedef struct Name Name;
typedef struct Unit Unit;

typedef enum Visibility { VISIBILITY_OPEN, VISIBILITY_INTERNAL, VISIBILITY_EXTERNAL } Visibility;

/* A data label or a procedure, as one module knows it. */
struct Name {
	const char *text;
	bool is_procedure;
	Visibility visibility;
	const Unit *unit;
	const Line *definition; /* or NULL */
	const Line *first_use;  /* or NULL */
	bool is_mentioned;      /* by code or data, and not just by a message */
	int64_t common_size;    /* if it is defined as zeros, which another module may define too; else NONE */
	Name *meaning;          /* the one that stands for it in the program: its definition, if there is any */
	int index;              /* of a meaning, in the program's table */
};

/* A module on its way into the program. Until the tables are built, its arguments' symbols index its names. */
struct Unit {
	Module module;
	bool is_member; /* of an archive */
	bool is_linked;
	VECTOR(Name) names;
	VECTOR(const Line *) messages; /* less those about registers, which are many */
	VECTOR(Argument *) symbols;    /* the arguments that hold names */
};

typedef VECTOR(Unit *) Units;

/* The steps, in their order. */
void add_units(Arena *arena, Units *units, const char *file, const uint8_t *bytes, size_t length);
/* Fills a program that is empty but for its machine, is_whole and its directives. */
void link_units(Program *program, Units units);

void resolve_exc_and_hol(Arena *arena, Module *module);
void resolve_names(Arena *arena, Unit *unit);
/* The modules, and the members of archives that they need. */
Units choose_units(Arena *arena, Units units, bool is_whole);
void match_externals(Arena *arena, Units units);
void build_tables(Program *program, Units units);
void note_outside(Program *program, Units units);
/* Adds EM's names to the directives for those of the source, and may warn of the ones that match nothing. */
void match_listed_names(Program *program, bool warns);

/* Gathers one module's data into objects, for build_tables. */
typedef struct DataCutter {
	Program *program;
	const Unit *unit;
	int object;       /* the one being filled, or NONE */
	bool is_dropping; /* the next line is a common block for which another definition stands */
} DataCutter;

void add_data_label(DataCutter *cutter, const Line *line);
/* `owner` is the procedure whose instruction labels the line holds, or NONE. */
void add_data(DataCutter *cutter, const Line *line, int owner);
void finish_object(DataCutter *cutter);

static inline Name *name_in(const Unit *unit, const Argument *argument)
{
	return &unit->names.items[argument->symbol];
}

static inline bool is_exported(const Name *name)
{
	return name->definition && name->visibility == VISIBILITY_EXTERNAL;
}

/* What goes before the name in a message. */
static inline const char *sigil(const Name *name)
{
	return name->is_procedure ? "$" : "";
}

#endif
