/* The routines that are built in. One serves a call only if no module defines its name. */
#ifndef EGO_INTERPRETER_LIBRARY_H
#define EGO_INTERPRETER_LIBRARY_H

#include "tests/interpreter/memory.h"

/* A call in progress. Parameters are taken one by one from the first. */
typedef struct Call {
	Run *run;
	uint64_t next;
	int size; /* of the routine's integers: a word, or a long */
} Call;

struct Builtin {
	const char *name;
	void (*serve)(Call *call);
	bool takes_longs;
};

/* Pascal's encaps in progress: where its parameters are, and what it replaced. */
typedef struct Capsule {
	struct Capsule *outer;
	uint64_t outer_handler;
	uint64_t parameters;
} Capsule;

struct Library {
	uint64_t capsule_handler; /* the procedure pointers of the libraries' own trap handlers */
	uint64_t modula_handler;
	uint64_t fatal_handler;
	Capsule *capsule;
	uint64_t main_frame;      /* Pascal's */
	uint64_t program_handler; /* Modula-2's */
	uint64_t open_array;      /* the descriptor of the one being copied */
};

void open_library(Run *run);
void call_builtin(Run *run, int routine);
void call_monitor(Run *run);

/* Each list ends with a NULL name. */
extern const Builtin string_builtins[];
extern const Builtin pascal_builtins[];
extern const Builtin modula_builtins[];

Value take_value(Call *call, int size);
uint64_t take_unsigned(Call *call, int size);
int64_t take_signed(Call *call, int size);
uint64_t take_address(Call *call);
/* Makes the parameters taken so far undefined, as the real routine assigns to them. */
void spoil_parameters(Call *call);

void write_memory(Run *run, uint64_t address, uint64_t length);
void write_padding(int64_t count);
void do_nothing(Call *call);
void absolute_value(Call *call);
void exit_with_status(Call *call);

#endif
