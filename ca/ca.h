/* The last steps of CA, which make one module of the lowered program. */
#ifndef EGO_CA_CA_H
#define EGO_CA_CA_H

#include "share/pass/phase.h"

/* What each object and procedure is called in the output, by index. */
typedef struct Names {
	const char **objects;
	const char **procedures;
} Names;

Names choose_names(const Program *program, Arena *arena);
Module assemble(const Program *program, Names names, Arena *arena);
bool is_any_allocated(const Program *program);

#endif
