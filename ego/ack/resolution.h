/* Symbol resolution as ACK's linker does it. Files are read in order. An object is always taken. An archive is searched
 * again and again for members that define a symbol which is undefined so far, and is then left for good. */
#ifndef EGO_ACK_RESOLUTION_H
#define EGO_ACK_RESOLUTION_H

#include "ego/ack/inputs.h"

/* What the link knows of one external symbol. */
typedef struct Binding {
	const char *name;
	SymbolKind kind;
	int section;     /* of its definition, or NONE */
	Part *definer;   /* or NULL */
	Part *duplicate; /* a second definer, which is an error, or NULL */
	Part *asker;     /* the first to need it; NULL if that was the command line, or nothing did */
} Binding;

typedef struct Taken {
	Part *part;
	int input;
	const char *cause; /* the symbol for which a member was taken; NULL for an object */
} Taken;

typedef struct Resolution {
	VECTOR(Taken) taken; /* in the order of the executable */
	VECTOR(Binding) bindings;
	NameMap binding_of_name;
} Resolution;

/* The symbols that are `wanted` are undefined from the start. */
Resolution resolve_symbols(Arena *arena, Inputs inputs, Words wanted);

/* NULL for a name that nothing in the link has. */
const Binding *find_binding(const Resolution *resolution, const char *name);
/* NULL for a name that nothing in the link defines. */
Part *definer_of(const Resolution *resolution, const char *name);
bool is_complete(const Resolution *resolution);

#endif
