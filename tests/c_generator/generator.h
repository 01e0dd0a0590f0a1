/* The generator of C programs, for the real back ends. A program prints the same whether int has 16 bits or 32, if
 * signed sums wrap, and it fits CP/M's stack. It has up to three modules, which may be compiled apart. */
#ifndef EGO_C_GENERATOR_GENERATOR_H
#define EGO_C_GENERATOR_GENERATOR_H

#include <stdbool.h>

#include "share/base/buffer.h"
#include "share/base/vector.h"

enum { MODULE_COUNT = 3, MAX_FUNCTIONS = 7, MAX_PARAMETERS = 3, MAX_LOCALS = 3 };

/* Expressions have one of the first four types; variables, any. */
typedef enum Type { TYPE_I16, TYPE_U16, TYPE_I32, TYPE_U32, TYPE_I8, TYPE_U8, TYPE_COUNT } Type;

typedef struct Function {
	int module;
	bool is_static;
	bool is_pure; /* it writes only its own locals, so that an expression may call it */
	Type result;
	int parameter_count;
	Type parameters[MAX_PARAMETERS];
	bool takes_pointer; /* to four words */
	bool takes_record;
	bool has_array;
	int height; /* of the chains of calls under it, recursion aside */
	int cost;   /* about the statements that a call runs */
} Function;

typedef struct Generator {
	uint64_t state;
	Function functions[MAX_FUNCTIONS];
	int function_count;
	int module_count;
	bool has_longs;
	bool has_recursion;
	bool has_long_jumps;
	bool uses_library;

	Buffer *out;
	Function *function; /* that is being written */
	Type type;          /* of the expression that is */
	int depth;          /* how much deeper it may grow */
	int loops;          /* around the statement; their counters are i0 and up */
	int nesting;
	int weight; /* how often it may run in a call */
} Generator;

extern const char *const type_names[TYPE_COUNT];

int below(Generator *generator, int limit);
bool chance(Generator *generator, int percent);
Type any_type(Generator *generator);

/* Writes the text, with something random in the place of each $ and letter; grammar.c lists them. */
void expand(Generator *generator, const char *text);

#endif
