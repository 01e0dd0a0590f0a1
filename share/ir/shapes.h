/* What operands each operator and each kind of statement takes. There is a letter for each value: w a word, p a
 * pointer, i an integer of one word or two, = the size of the result, and * any size. */
#ifndef EGO_IR_SHAPES_H
#define EGO_IR_SHAPES_H

#include "share/ir/code.h"

/* The result's letter, then those of the kids. A primitive has the shape of its instruction. */
static const char NODE_SHAPES[OP_COUNT][MAX_KIDS + 2] = {
        [OP_CONSTANT] = "i",     [OP_UNDEFINED] = "*",      [OP_VARIABLE] = "*",     [OP_GLOBAL] = "p",
        [OP_LOCAL] = "p",        [OP_PROCEDURE] = "p",      [OP_FRAME] = "p",        [OP_LOAD] = "*p",
        [OP_SIZED_LOAD] = "*pw", [OP_ELEMENT] = "ppwp",     [OP_ARGUMENTS] = "pp",   [OP_OFFSET] = "ppi",
        [OP_DIFFERENCE] = "ipp", [OP_PAIR] = "***",         [OP_ADD] = "i==",        [OP_SUBTRACT] = "i==",
        [OP_MULTIPLY] = "i==",   [OP_NEGATE] = "i=",        [OP_SHIFT_LEFT] = "i=w", [OP_SHIFT_RIGHT] = "i=w",
        [OP_DIVIDE] = "i==",     [OP_REMAINDER] = "i==",    [OP_AND] = "i==",        [OP_OR] = "i==",
        [OP_XOR] = "i==",        [OP_COMPLEMENT] = "i=",    [OP_EXTEND] = "ii",      [OP_TRUNCATE] = "wi",
        [OP_EQUAL] = "wii",      [OP_NOT_EQUAL] = "wii",    [OP_LESS] = "wii",       [OP_LESS_EQUAL] = "wii",
        [OP_GREATER] = "wii",    [OP_GREATER_EQUAL] = "wii"};

enum { MOST_FIXED_OPERANDS = 3, VARYING = '?' };

static const char STATEMENT_SHAPES[STATEMENT_KIND_COUNT][MOST_FIXED_OPERANDS + 1] = {
        [ST_ASSIGN] = "*",       [ST_STORE] = "p*",   [ST_SIZED_STORE] = "p*w", [ST_BLOCK_MOVE] = "pp",
        [ST_SIZED_MOVE] = "ppw", [ST_EVALUATE] = "*", [ST_PROBE] = "p",         [ST_RANGE_CHECK] = "ip",
        [ST_CHECK] = "ww",       [ST_SET_LINE] = "",  [ST_SET_FILE] = "p",      [ST_CALL] = {VARYING},
        [ST_OPAQUE] = {VARYING}, [ST_JUMP] = "",      [ST_BRANCH] = "w",        [ST_SWITCH] = "i",
        [ST_RETURN] = {VARYING}, [ST_STOP] = ""};

static inline bool has_due_successors(const Block *block)
{
	StatementKind kind = block->last->kind;
	int count = block->successors.count;
	return kind == ST_SWITCH ? count > 0 : count == (kind == ST_BRANCH ? 2 : kind == ST_JUMP);
}

#endif
