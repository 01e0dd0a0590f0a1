/* Where a procedure's pointers may lead, and what its statements do with them.
 *
 * An address is followed through variables, offsets and array elements. Any other use of it but a comparison, an
 * access or its distance from another in the same object is an escape; and whatever is loaded, returned or computed
 * may be any escaped address. */
#ifndef EGO_ALIAS_POINTS_TO_H
#define EGO_ALIAS_POINTS_TO_H

#include "share/ir/program.h"

enum { MAX_TARGETS = 3, TRACKED_WORDS = 32 };

/* Arguments, each by the word at which it starts. Those beyond TRACKED_WORDS escape. */
typedef uint32_t ArgumentSet;

#define ALL_ARGUMENTS UINT32_MAX

/* An object (by its leader) or a region of this frame. */
typedef struct Target {
	bool is_region;
	int id;
} Target;

/* Where a pointer may lead. Outside share/alias it is read only through the questions below. */
typedef struct PointsTo {
	bool is_unknown;       /* also to whatever has escaped */
	bool is_anywhere;      /* also to what has not */
	ArgumentSet arguments; /* also to where these led on entry: what has escaped or been lent, outside this frame */
	int count;
	Target targets[MAX_TARGETS];
	/* If is_bounded, there is one target and nothing else, and the pointer is at one of these offsets in it. */
	bool is_bounded;
	int64_t first;
	int64_t last;
} PointsTo;

typedef struct Pointers {
	Procedure *procedure;
	PointsTo *variables; /* whatever they hold anywhere in the procedure */
	int variable_count;
	bool trusts_descriptors;
	/* See address_arithmetic.h. */
	bool *holds_distance;       /* by variable; NULL if the procedure has no cross-object distances */
	ArgumentSet base_arguments; /* those that are indexed */
} Pointers;

typedef enum UseKind {
	USE_READ = 1 << 0,
	USE_WRITE = 1 << 1,
	USE_ARGUMENT = 1 << 2, /* of a direct call */
	USE_ESCAPE = 1 << 3,
	USE_MENTION = 1 << 4, /* of the address of a procedure, or of the parameters */
	USES_OF_VALUE = USE_READ | USE_WRITE | USE_ARGUMENT | USE_ESCAPE
} UseKind;

typedef struct PointerUse {
	UseKind kind;
	const Statement *statement;
	Node *address;
	PointsTo points_to;
	int64_t size;         /* of an access, or NONE if unknown */
	ArgumentSet argument; /* which one it is */
} PointerUse;

typedef void UseVisitor(const PointerUse *use, void *state);

typedef struct UseListener {
	unsigned kinds; /* those that it is told of */
	UseVisitor *visit;
	void *state;
} UseListener;

/* A descriptor bounds its index only if the program does not go on after a bad one. */
Pointers analyse_pointers(Procedure *procedure, bool trusts_descriptors, Arena *scratch);
/* The same, and it reports the uses that it comes across. One may be reported again, with a larger set. */
Pointers analyse_pointer_uses(Procedure *procedure, bool trusts_descriptors, UseListener listener, Arena *scratch);
PointsTo points_to(const Pointers *pointers, const Node *address);
/* Reports each access of the statement itself, and each known address that it passes to a direct call or lets go.
 * The escape of an argument is reported only once. */
void visit_pointer_uses(const Pointers *pointers, const Statement *statement, UseVisitor *visit, void *state);
/* The arguments of a call that are reported as USE_ARGUMENT. Any other may be any escaped address. */
ArgumentSet followed_arguments(const Pointers *pointers, const Statement *call);

typedef struct TargetIds {
	int count;
	int ids[MAX_TARGETS];
} TargetIds;

bool has_target(const PointsTo *points_to, Target target);
/* The objects, by leader, and the regions of this frame that it is known to lead to. */
TargetIds target_objects(const PointsTo *points_to);
TargetIds target_regions(const PointsTo *points_to);
/* Its objects, by leader, if it can lead nowhere else. Otherwise none. */
TargetIds only_objects(const PointsTo *points_to);
/* The arguments whose targets it may share. */
ArgumentSet source_arguments(const PointsTo *points_to);
/* If it has one target and stays between two offsets there, gives the bytes that an access of this size may cover.
 * The size may be 0, but not NONE. */
bool find_covered_bytes(const PointsTo *points_to, int64_t size, Span *covered);

/* The argument that starts this many bytes up, or none if it is not tracked. */
ArgumentSet argument_at(const Procedure *procedure, int64_t offset);
/* The greatest value of an index whose very form keeps it from being negative, or NONE. */
int64_t greatest_index(const Node *index);

/* Of the descriptor that an OP_ELEMENT reads: the lower bound, the span and the size of an element. */
enum { ARRAY_DESCRIPTOR_WORDS = 3 };

static inline int descriptor_bytes(const Node *element)
{
	return ARRAY_DESCRIPTOR_WORDS * element->kids[1]->size;
}

/* A store or a move, to the address that is its first operand. */
static inline bool stores_to_memory(const Statement *statement)
{
	return statement->kind >= ST_STORE && statement->kind <= ST_SIZED_MOVE;
}

/* Of such a statement; NONE if only the run tells. */
static inline int64_t stored_bytes(const Statement *store)
{
	return stores_known_size(store) ? store->number : NONE;
}

static inline bool is_address_step(const Node *node)
{
	return node->op == OP_OFFSET || node->op == OP_ELEMENT || node->op == OP_ARGUMENTS;
}

/* A step by an amount, its second operand, that is not constant. */
static inline bool is_indexing(const Node *node)
{
	return (node->op == OP_OFFSET || node->op == OP_ELEMENT) && node->kids[1]->op != OP_CONSTANT;
}

static inline const Node *origin_of(const Node *address)
{
	while (is_address_step(address))
		address = address->kids[0];
	return address;
}

#endif
