#ifndef EGO_CA_CA_H
#define EGO_CA_CA_H

#include "share/pass/phase.h"

/* What each object and procedure is called in the output, by index. */
typedef struct Names {
	const char **objects;
	const char **procedures;
} Names;

void spare_missing_arguments(const Context *context);
void share_slots(Procedure *procedure, const Context *context);
Names choose_names(const Program *program, Arena *arena);
Module assemble(const Program *program, const Names *names, Arena *arena);

#endif
