/* The progressions of a loop, sorted into families whose members differ by a constant, with what depends on what. */
#ifndef EGO_SR_FAMILIES_H
#define EGO_SR_FAMILIES_H

#include "sr/final_values.h"

enum { MAX_FAMILIES = 20, MAX_MEMBERS = 128, MAX_OLD_VARIABLES = 64 };

/* One variable could serve all members of a family. */
typedef struct Family {
	Evolution evolution; /* of that variable */
	int old;             /* the old variable that is one already, or NONE */
	int last_member;     /* or NONE */
	bool counts_down;
} Family;

/* A tree whose value is a progression. */
typedef struct Member {
	Node *node;
	Statement *statement;
	int family;
	int64_t offset; /* from the family's variable */
	int parent;     /* the member that it is part of, or NONE */
	bool is_address;
	int64_t saving; /* if it is replaced */
} Member;

/* A variable that the loop assigns a progression. Those assignments are its updates, which go if nothing needs it. */
typedef struct OldVariable {
	const Usage *usage;
	int64_t update_cost;
	int64_t update_weight;
	bool is_used_after_loop;
} OldVariable;

/* A read of a variable that a rewrite may take away. */
typedef struct Read {
	const Usage *usage;
	int old;    /* or NONE */
	int member; /* the innermost that holds it, or NONE */
	const Statement *statement;
	Traffic traffic;
} Read;

typedef struct Families {
	LoopSummary *summary;
	const Evolutions *evolutions;
	bool is_counted;
	bool is_likely_unrolled;
	TripCount trips;
	VECTOR(Family) families;
	VECTOR(Member) members; /* each before its parts */
	VECTOR(OldVariable) old_variables;
	VECTOR(Read) reads;
	int *updated_variable; /* by statement: the old variable that it updates, or NONE */
	uint64_t pinned;       /* the old variables that are needed whatever is replaced */
	bool leaves_by_count;  /* the counted test is the only way out */
} Families;

Families *find_families(LoopSummary *summary);
/* The member's value in terms of a use of its family's variable. */
Node *member_value(const Families *families, const Member *member, Node *use);

#endif
