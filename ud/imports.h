/* The last steps of UD on a machine that multiplies, divides and shifts in software. They add routines and data to the
 * program, after which its effects must be found again. */
#ifndef EGO_UD_IMPORTS_H
#define EGO_UD_IMPORTS_H

#include "ud/ud.h"

typedef enum LongJob {
	JOB_MULTIPLY,
	JOB_DIVIDE,
	JOB_DIVIDE_BY_NARROW,
	JOB_DIVIDE_BY_WIDE,
	JOB_DIVIDE_BY_CONSTANT
} LongJob;

/* One of routines/long_arithmetic.c, made for its job. */
typedef struct LongRoutine {
	LongJob job;
	int64_t divisor; /* of JOB_DIVIDE_BY_CONSTANT */
	int procedure;
	int results; /* the object that it leaves them in */
} LongRoutine;

struct Imports {
	VECTOR(LongRoutine) routines;
	int bit_table;     /* an object, or NONE */
	int long_products; /* that shifts would not do, in code that is for time */
};

bool is_long_product(const Procedure *procedure, const Node *node);
void call_long_routines(Round *round);
bool may_use_bit_table(const Procedure *procedure, Node *node);
void look_up_bits(Round *round);

#endif
