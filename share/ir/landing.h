/* Landings: the places where a non-local jump enters a procedure.
 *
 * A landing is a statement that may return more than once, as setjmp does. When it returns again, the variables are as
 * they were at its last run, memory is as the jump left it, and its result is not 0. To a pass that is just an opaque
 * statement with an unknown result, and the flow graph needs no edge for the jump. CF puts in memory what the source
 * expects to have changed by then, and CA saves and restores the variables that are live across the statement.
 *
 * The opcode is gto, and `number` tells two kinds apart:
 *
 *	NONE		a call of setjmp: (procedure, arguments from the lowest address up). CA passes one more
 *			argument, the label that follows the call.
 *	an object	a label of Pascal's: (the object's address, the frame). CA puts the label in the first word of
 *			the object, so this kind must never be copied, nor its procedure. */
#ifndef EGO_IR_LANDING_H
#define EGO_IR_LANDING_H

#include "share/ir/program.h"

static inline bool is_landing(const Statement *statement)
{
	return statement->kind == ST_OPAQUE && statement->opcode == EM_GTO;
}

static inline bool is_setjmp(const Statement *statement)
{
	return is_landing(statement) && statement->number == NONE;
}

static inline bool has_landing(const Procedure *procedure)
{
	return any_statement(procedure, is_landing);
}

Statements find_landings(const Procedure *procedure, Arena *scratch);

#endif
