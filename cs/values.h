/* Value numbers. Two trees with one number give the same value, wherever the one dominates the other. */
#ifndef EGO_CS_VALUES_H
#define EGO_CS_VALUES_H

#include "share/flow/ssa.h"
#include "share/pass/phase.h"

typedef enum Form {
	FORM_OPERATOR,  /* a node's operator on the kids */
	FORM_UNKNOWN,   /* equal only to itself */
	FORM_DISPLACED, /* kid 0, which is no constant and not displaced, + `number` */
	FORM_PLACE,     /* `number` bytes at kid 0 */
	FORM_CONTENTS,  /* of the place kid 0, in memory version `id` */
	FORM_LIST,      /* kid 0, and then kid 1 */
	FORM_STATEMENT  /* what a statement of kind `variant` makes of the list kid 0, in memory version `id` */
} Form;

/* What makes a value the one that it is. Unused kids are 0, which is the number of no value. */
typedef struct Key {
	Form form : 8;
	Op op : 8;
	unsigned variant : 16; /* the domain where it matters, or a primitive's opcode */
	int size;
	int id;
	int kids[MAX_KIDS];
	int64_t number;
} Key;

enum { NO_VALUE = 0 };

typedef struct Value {
	Key key;
	int birth; /* the order of the last block that defines something in it */
	/* But for its displacement, it is `root`, or 0 if there is none, plus a multiple of `stride`. */
	int root;
	int stride; /* a power of two */
	int next_in_bucket;

	/* For numbering.c; they start as NONE. */
	int first_instance;
	int last_instance;
	int newest_holder; /* the last version that was given it */
} Value;

typedef struct Values {
	const Context *context;
	Procedure *procedure;
	VECTOR(Value) all; /* its room serves one procedure after another */
	int *buckets;
	int bucket_count; /* a power of two */
	int *of_version;  /* NO_VALUE until the walk comes to it */
} Values;

/* A value as base + offset. A constant has no base. */
typedef struct Displaced {
	int base;
	int64_t offset;
} Displaced;

/* Empties the table, which is zeroed at first. */
void restart_values(Values *values, Procedure *procedure, const Ssa *ssa, const Context *context);

/* The value is born no earlier than its kids, nor than `birth`. */
int value_of_key(Values *values, const Key *key, int birth);
/* NO_VALUE if the key was never seen. */
int find_key(const Values *values, Key key);
int unknown_value(Values *values, int size, const Block *birth);
/* For any node but a variable or a load. There are MAX_KIDS kids. */
int value_of_operator(Values *values, const Node *node, const int *kids);
/* What a load gives back after the low bytes of a word were stored. */
int value_of_low_bytes(Values *values, int value, int bytes);
/* NO_VALUE if the tree reads memory, or a version that has no number yet. */
int value_if_known(Values *values, const Node *tree);

Displaced split_value(const Values *values, int value);
/* A new tree for a constant or a fixed address, or NULL. */
Node *fixed_tree(const Values *values, int value);

static inline Value *value_at(const Values *values, int value)
{
	return &values->all.items[value];
}

#endif
