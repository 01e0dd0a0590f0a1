/* The progressions of a loop, sorted into families whose members differ by a constant, with what depends on what. */
#ifndef EGO_SR_FAMILIES_H
#define EGO_SR_FAMILIES_H

#include "sr/final_values.h"

enum { MAX_FAMILIES = 20, MAX_MEMBERS = 128, MAX_OLD_VARIABLES = 64 };

typedef uint64_t FamilySet;
typedef uint64_t OldVariableSet;

/* One variable could serve all members of a family. */
typedef struct Family {
	Evolution evolution; /* of that variable */
	int old;             /* the old variable that is one already, or NONE */
	int last_member;     /* or NONE */
	bool counts_down;
	bool is_redundant; /* its variable would be just what an old one is, so it is never chosen */
} Family;

/* Where a tree stands. The sets tell which choices take it away. */
typedef struct Place {
	Statement *statement;
	FamilySet within;      /* the families of the members that it is part of */
	OldVariableSet update; /* the variable that the statement updates, if any */
	bool is_in_test;       /* the counted one */
	bool is_address;
} Place;

/* A tree whose value is a progression. */
typedef struct Member {
	Node *node;
	Place place;
	int family;
	int64_t offset; /* from the family's variable */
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
	OldVariableSet old; /* the variable, if it is one of those */
	Place place;
	Traffic traffic;
} Read;

typedef struct Families {
	LoopSummary *summary;
	const TripCount *trips; /* NULL unless the loop is sure to end by its count */
	bool is_likely_unrolled;
	VECTOR(Family) families;
	VECTOR(Member) members; /* each before its parts */
	VECTOR(OldVariable) old_variables;
	VECTOR(Read) reads;
	OldVariableSet pinned; /* the old variables that are needed whatever is replaced */
	bool leaves_by_count;  /* the counted test is the only way out */
} Families;

Families *find_families(LoopSummary *summary);
/* The member's value in terms of a use of its family's variable. */
Node *member_value(const Families *families, const Member *member, Node *use);
/* The value of a tested family's variable when the loop is done, given its first. */
Node *final_value(const Families *families, const Family *family, Node *first);

/* The set of just this element; empty for NONE. */
static inline uint64_t set_of(int element)
{
	return element == NONE ? 0 : UINT64_C(1) << element;
}

#endif
