#ifndef EGO_CA_CA_H
#define EGO_CA_CA_H

#include "share/pass/phase.h"

/* What each object and procedure is called in the output, by index. */
typedef struct Names {
	const char **objects;
	const char **procedures;
} Names;

/* Whether the source gave the object only a number, or no label at all. */
bool is_anonymous(const Object *object);

void spare_missing_arguments(const Context *context);
void move_huge_frames(const Context *context);
void drop_unused_constants(const Context *context);
Names choose_names(const Program *program, Arena *arena);
Module assemble(const Program *program, const Names *names, Arena *arena);

#endif
