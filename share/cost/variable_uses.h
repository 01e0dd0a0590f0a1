/* How often each variable is used, and as what. EM has no types, but its roles tell which kind of register suits it. */
#ifndef EGO_COST_VARIABLE_USES_H
#define EGO_COST_VARIABLE_USES_H

#include "share/ir/program.h"

/* Copying, passing, storing and comparing a value say nothing of it. */
typedef enum Role {
	ROLE_NONE = 0,
	ROLE_POINTER = 1 << 0, /* an address, or what an offset is added to */
	ROLE_INDEX = 1 << 1,   /* that offset */
	ROLE_INTEGER = 1 << 2,
	ROLE_FLOAT = 1 << 3
} Role;

Role role_of_kid(const Node *parent, int kid);
Role role_of_operand(const Statement *statement, int operand);

typedef struct VariableUse {
	int reads;
	int assignments;
	int writes; /* the assignments that become code: all but those of an undefined value */
	unsigned roles;
} VariableUse;

/* By variable. */
VariableUse *find_variable_uses(const Procedure *procedure, Arena *scratch);

static inline int count_mentions(VariableUse use)
{
	return use.reads + use.writes;
}

RegisterClass natural_class(unsigned roles);
/* Whether the back ends can be trusted with such a variable in such a register. */
bool fits_class(const Procedure *procedure, int size, unsigned roles, RegisterClass register_class);

#endif
