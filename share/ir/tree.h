/* Expression trees. A tree has no side effect but a trap, and no node belongs to two trees.
 *
 * Every value fills whole words. Integer operators work on one word or two, and wrap round or trap. */
#ifndef EGO_IR_TREE_H
#define EGO_IR_TREE_H

#include <stdbool.h>
#include <stdint.h>

#include "share/base/vector.h"
#include "share/em/opcode.h"

typedef struct Procedure Procedure;

/* The numbers are stored in files: add at the end. */
typedef enum Op {
	OP_CONSTANT,  /* value, sign-extended from size */
	OP_UNDEFINED, /* any bytes: room made by a negative asp */
	OP_VARIABLE,  /* variable id */
	OP_GLOBAL,    /* the address of object id, + value */
	OP_LOCAL,     /* the address of frame region id, + value */
	OP_PROCEDURE, /* the address of procedure id */
	OP_FRAME,     /* this frame as a static link (lxl 0); it leads to both of the source's regions */

	OP_LOAD,       /* `value` bytes at (address), zero-extended to a word */
	OP_SIZED_LOAD, /* (address, bytes): los; the bytes round up to the node's size */
	OP_ELEMENT,    /* (array, index, descriptor): aar; reads the descriptor, and traps where bounds are checked */
	OP_ARGUMENTS,  /* the address of the parameters of (static link): lpb */
	OP_OFFSET,     /* (pointer, integer): ads or adp; the result points into what the pointer does */
	OP_DIFFERENCE, /* (pointer, pointer): sbs */
	OP_PAIR,       /* two values as one: (the part at the lower address, the part above it) */

	/* In the signed domain these five trap on a machine that checks overflow; elsewhere the domain is idle. */
	OP_ADD,
	OP_SUBTRACT,
	OP_MULTIPLY,
	OP_NEGATE,
	OP_SHIFT_LEFT, /* the count of a shift is one word */

	OP_SHIFT_RIGHT, /* these three are signed or unsigned */
	OP_DIVIDE,
	OP_REMAINDER,
	OP_AND,
	OP_OR,
	OP_XOR,
	OP_COMPLEMENT,
	OP_EXTEND,   /* the low `value` bytes of (x), signed or unsigned, at the node's size */
	OP_TRUNCATE, /* the low word of a double word */

	/* A word, 0 or 1, from two operands of one size in any domain. Pointers are ordered as unsigned. */
	OP_EQUAL,
	OP_NOT_EQUAL,
	OP_LESS,
	OP_LESS_EQUAL,
	OP_GREATER,
	OP_GREATER_EQUAL,

	/* Any other instruction whose result depends only on its operands: floats, large sets, rotations, a
	 * three-way comparison. Kids are in the order pushed; `value` is the instruction's argument. A conversion
	 * has one kid, `value` is the size it comes from and `id` the size it goes to. */
	OP_PRIMITIVE,
	OP_COUNT
} Op;

typedef enum Domain { DOMAIN_UNSIGNED, DOMAIN_SIGNED, DOMAIN_POINTER } Domain;

/* Rewrites build no tree deeper than TREE_DEPTH_WANTED where a temporary would do, so recursion on trees is safe. */
enum { MAX_KIDS = 3, TREE_DEPTH_WANTED = 48 };

typedef struct Node Node;

struct Node {
	Op op : 8;
	Domain domain : 8;
	Opcode opcode : 8; /* of a primitive */
	signed int kid_count : 8;
	int size; /* of the value, in bytes */
	int id;
	int version; /* of a variable: see flow/ssa.h */
	int64_t value;
	Node *kids[MAX_KIDS];
};

/* These build just what is asked for. To have it folded too, see algebra/simplify.h. */
Node *new_node(Procedure *procedure, Op op, int size);
Node *new_unary(Procedure *procedure, Op op, Domain domain, int size, Node *operand);
Node *new_binary(Procedure *procedure, Op op, Domain domain, int size, Node *left, Node *right);
Node *new_constant(Procedure *procedure, int64_t value, int size);
Node *new_word(Procedure *procedure, int64_t value);
Node *new_use(Procedure *procedure, int variable);
/* OP_GLOBAL, OP_LOCAL or OP_PROCEDURE. */
Node *new_address(Procedure *procedure, Op op, int id, int64_t offset);
Node *new_load(Procedure *procedure, Node *address, int bytes);
Node *new_pair(Procedure *procedure, Node *lower, Node *upper);
/* The low `bytes` of the value, extended to `size`. */
Node *new_extension(Procedure *procedure, Domain domain, int size, Node *value, int64_t bytes);
/* Puts a copy of `value` in the place of each use of the variable, and returns the tree. */
Node *replace_uses(Procedure *procedure, Node *tree, int variable, const Node *value);
Node *copy_tree(Procedure *procedure, const Node *tree);

bool is_equality(Op op);
/* A sum, difference or offset whose right operand is a constant. */
bool is_constant_step(const Node *tree);
/* Zero, at any size. */
bool is_all_zeros(const Node *tree);

/* The comparison that holds when this one does not, and the one that means the same with its operands swapped. */
Op negated_comparison(Op op);
Op swapped_comparison(Op op);

/* Alike in form: whether the variables and memory in them are still the same is the caller's concern. */
bool nodes_alike(const Node *a, const Node *b);
bool trees_alike(const Node *a, const Node *b);
uint64_t hash_node(const Node *node);
uint64_t hash_tree(const Node *tree);

int tree_depth(const Node *tree);
int count_nodes(const Node *tree);
int count_uses(const Node *tree, int variable);
bool tree_has(const Node *tree, Op op);
bool tree_reads_memory(const Node *tree);

/* Calls `visit` on the place that holds each node, kids first, so that it may replace the node. */
typedef void NodeVisitor(Node **place, void *state);
void visit_tree(Node **place, NodeVisitor *visit, void *state);

static inline bool is_comparison(Op op)
{
	return op >= OP_EQUAL && op <= OP_GREATER_EQUAL;
}

static inline bool is_commutative(Op op)
{
	return op == OP_ADD || op == OP_MULTIPLY || op == OP_AND || op == OP_OR || op == OP_XOR || op == OP_EQUAL ||
	       op == OP_NOT_EQUAL;
}

static inline bool is_constant(const Node *node, int64_t value)
{
	return node->op == OP_CONSTANT && node->value == value;
}

static inline bool is_use_of(const Node *node, int variable)
{
	return node->op == OP_VARIABLE && node->id == variable;
}

/* A constant or an address that is the same throughout the procedure. */
static inline bool is_fixed(const Node *node)
{
	return node->op == OP_CONSTANT || node->op == OP_GLOBAL || node->op == OP_LOCAL || node->op == OP_PROCEDURE ||
	       node->op == OP_FRAME;
}

#endif
