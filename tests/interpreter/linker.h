/* What the parts of the linker share. It goes over the modules twice: to place everything, then to fill it in. */
#ifndef EGO_INTERPRETER_LINKER_H
#define EGO_INTERPRETER_LINKER_H

#include "tests/interpreter/image.h"

typedef struct Datum {
	const char *name;
	bool is_external;
	uint64_t address;    /* 0 until it is defined */
	int64_t common_size; /* of a bss, which gives way to another definition; else NONE */
} Datum;

typedef struct Scope {
	NameMap data;
	NameMap routines;
} Scope;

typedef struct Linker {
	Image *image;
	VECTOR(Datum) data;
	NameMap external_data;
	Map labels; /* from a routine and a label's number to an index of the code */

	bool is_filling;
	const Module *module;
	Scope *scope;
	const Line *line;
	int routine; /* or NONE between procedures */
	uint64_t cursor;
	uint64_t hol_base;
	Opcode fragment;
} Linker;

_Noreturn void refuse(const Linker *linker, const char *cause, const char *name);
const Argument *argument(const Linker *linker, int index);

/* A name's first mention in a module decides whether it is external. */
int mention_datum(Linker *linker, const char *name, bool is_external);
int mention_routine(Linker *linker, const char *name, bool is_external);
uint64_t datum_address(Linker *linker, const Argument *reference);
int label_target(const Linker *linker, int64_t number);

void align_cursor(Linker *linker, int64_t size);
/* Moves the cursor over a con, rom, bss or hol, and on the second pass writes its bytes. */
void lay_out_data(Linker *linker);

#endif
