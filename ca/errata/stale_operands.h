/* Some back ends remember that a scratch register holds an indexed operand, and forget to forget it at a store:
 * after `a[i] = x; *p = 0;` they take x for a[i], and another `a[i] = x` for needless. This follows what they may
 * remember, so that such an access can be written in a form that they do not recognise. */
#ifndef EGO_CA_ERRATA_STALE_OPERANDS_H
#define EGO_CA_ERRATA_STALE_OPERANDS_H

#include "share/ir/program.h"

/* Base and index are variables in registers, or NONE for whatever a scratch register may hold. */
typedef struct IndexedOperand {
	Op base_op; /* OP_GLOBAL, OP_LOCAL, or OP_VARIABLE for any pointer */
	int base;
	int index;
	int64_t displacement;
	bool is_stale;
	bool is_held; /* by a variable's register */
} IndexedOperand;

enum { REMEMBERED_STORES = 16 };

/* Since the last label or call. */
typedef struct Recollection {
	Arena *arena;
	VECTOR(IndexedOperand) operands;
	bool has_overflowed;
	/* See narrow_reload.c. The count goes on rising when the array is full. */
	const Statement *uncut_stores[REMEMBERED_STORES];
	int uncut_store_count;
} Recollection;

void forget_all(Recollection *recollection);
Recollection copy_recollection(const Recollection *recollection);

/* Notes a load, and returns whether the back end might take an old value for it. */
bool note_load(Recollection *recollection, const Procedure *procedure, const Node *address);
/* Whether the back end might take a variable's register for a copy of what is stored there next. It would then leave
 * out that store, or a later move or test of the variable. */
bool may_be_held(const Recollection *recollection, const Procedure *procedure, const Node *address);
/* After a move between a variable and memory, either way. */
void note_holder(Recollection *recollection, const Procedure *procedure, const Node *address, int variable);
/* `address` is NULL if it is not known. */
void note_stale_operands(Recollection *recollection, const Procedure *procedure, const Node *address);
void note_assignment(Recollection *recollection, int variable);

#endif
