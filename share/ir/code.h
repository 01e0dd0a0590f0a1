/* Statements and blocks. The stack is empty between statements, and each evaluates all its operands before it acts. */
#ifndef EGO_IR_CODE_H
#define EGO_IR_CODE_H

#include "share/ir/tree.h"

typedef struct Block Block;
typedef struct Loop Loop;
typedef struct Statement Statement;
typedef VECTOR(Block *) Blocks;
typedef VECTOR(Statement *) Statements;

/* Operands are in brackets. The numbers are stored in files: add at the end. */
typedef enum StatementKind {
	ST_ASSIGN,      /* variable = (value) */
	ST_STORE,       /* the low `number` bytes of the value go to the address: (address, value) */
	ST_SIZED_STORE, /* (address, value, bytes): sts */
	ST_BLOCK_MOVE,  /* `number` bytes, whole words: (to, from), by blm, whose order of moves is the machine's */
	ST_SIZED_MOVE,  /* (to, from, bytes): los and sts, so all is read before any is written */
	ST_EVALUATE,    /* (value), for its trap or, if volatile, its access */
	ST_PROBE,       /* (address): reads a byte, for the fault that a bad pointer gives */
	ST_RANGE_CHECK, /* (value, descriptor): rck */
	ST_CHECK,       /* (condition, trap number): traps unless the condition is 0; see trap_line */
	ST_SET_LINE,    /* lin `number` */
	ST_SET_FILE,    /* fil (global address) */
	ST_CALL,        /* [variable =] (procedure, arguments from the lowest address up); see kept_region */
	ST_OPAQUE,      /* [variable =] `opcode number` on (operands in the order pushed); may do anything */

	/* Each block ends in exactly one of these. */
	ST_JUMP,   /* to successor 0 */
	ST_BRANCH, /* (word): to successor 0 unless it is 0, else to successor 1 */
	ST_SWITCH, /* (value): to successor i + 1 if it is the block's cases[i], else to successor 0 */
	ST_RETURN, /* () or (result) */
	ST_STOP,   /* never reached: the end of a procedure that does not return */
	STATEMENT_KIND_COUNT
} StatementKind;

struct Statement {
	StatementKind kind;
	int variable; /* the one it assigns, or NONE */
	int operand_count;
	Opcode opcode;
	Node **operands;
	int64_t number;
	bool has_number; /* an opaque instruction has an argument */

	/* The statement's one access to memory is volatile: a store, a move, or a load that is its whole operand. */
	bool is_volatile;
	/* The source did not mark this volatile access: CF has only presumed it to be one. */
	bool is_unmarked;
	/* A call's arguments may stay on the stack, to be popped with later ones. It never changes the meaning. */
	bool defers_pop;
	/* A callee may write to its last arguments, and the caller use them. They are then saved in this region. */
	int kept_region;
	/* A check that traps first sets the file and the line to these, unless they are NULL and NONE. */
	Node *trap_file;
	int trap_line;

	int source_line; /* for remarks; 0 if unknown */

	Block *block;
	Statement *previous;
	Statement *next;
	int version; /* of the variable assigned: see flow/ssa.h */
	int index;   /* its place in the layout, after number_statements */
};

struct Block {
	int index; /* in the procedure's blocks, whose order is the layout */
	Statement *first;
	Statement *last;
	Blocks successors;
	int64_t *cases; /* of a switch: ascending, sign-extended, no two equal */

	/* Filled by analyse_flow, and stale once an edge changes. */
	Blocks predecessors; /* each once */
	int order;           /* its place in Flow.order */
	Block *dominator;    /* the nearest; NULL for the entry */
	int dominator_entry; /* the dominator tree's numbering, by which `dominates` takes constant time */
	int dominator_exit;
	Loop *loop;        /* the innermost, or NULL */
	int64_t frequency; /* an estimate of its runs in FREQUENCY_UNIT calls; at least 1 */
};

/* The body may remove or move the statement at hand, and does not see what it inserts beside it. */
#define FOR_EACH_STATEMENT(s, block)                                                                                   \
	for (Statement *s = (block)->first, *s##_next = NULL; (s) && (s##_next = (s)->next, true); (s) = s##_next)
#define FOR_EACH_STATEMENT_BACKWARDS(s, block)                                                                         \
	for (Statement *s = (block)->last, *s##_next = NULL; (s) && (s##_next = (s)->previous, true); (s) = s##_next)

/* A new statement is in no block yet. */
Statement *new_statement(Procedure *procedure, StatementKind kind, int operand_count);
Statement *new_assignment(Procedure *procedure, int variable, Node *value);
Statement *new_store(Procedure *procedure, Node *address, Node *value, int bytes);
Statement *new_check(Procedure *procedure, Node *condition, int trap);
Statement *copy_statement(Procedure *procedure, const Statement *statement);

/* An inserted statement that has no source line takes its neighbour's. */
void insert_before(Statement *place, Statement *statement);
void insert_after(Statement *place, Statement *statement);
void append_statement(Block *block, Statement *statement);
void remove_statement(Statement *statement);
/* Assigns the tree at `place` to a new variable before `before`, and leaves a use of it there. Returns the variable. */
int move_to_temporary(Procedure *procedure, Node **place, Statement *before);

/* An assignment of OP_UNDEFINED: it becomes no code, and only says that the old value is dead. */
bool is_undefining(const Statement *statement);
bool statements_alike(const Statement *a, const Statement *b);
int statement_uses(const Statement *statement, int variable);
int argument_bytes(const Statement *call);
void visit_operands(Statement *statement, NodeVisitor *visit, void *state);
void visit_nodes(Procedure *procedure, NodeVisitor *visit, void *state);
/* `renamed` has each variable's new index. A copy of a variable to itself is removed. */
void rename_variables(Procedure *procedure, int *renamed);

/* A new block is empty, and last in the layout. */
Block *new_block(Procedure *procedure);
/* The copy has the same successors. */
Block *copy_block(Procedure *procedure, const Block *block);
/* These replace the block's terminator, if it has one. */
void end_with_jump(Procedure *procedure, Block *block, Block *target);
void end_with_branch(Procedure *procedure, Block *block, Node *condition, Block *if_true, Block *if_false);
void end_with_stop(Procedure *procedure, Block *block);
/* Sends every edge from `block` to `target` to `replacement` instead. */
void redirect_edges(Block *block, const Block *target, Block *replacement);
/* Moves `statement` and all after it to a new block, to which the old one then jumps. Returns the new one. */
Block *split_block(Procedure *procedure, Statement *statement);
/* Puts a new block on the edges from one block to another, and returns it. */
Block *split_edge(Procedure *procedure, Block *from, Block *to);

/* Makes each block's index true after procedure->blocks was rearranged. */
void number_blocks(Procedure *procedure);
/* Numbers the statements in layout order, and returns how many there are. */
int number_statements(Procedure *procedure);
void remove_unreachable_blocks(Procedure *procedure, Arena *scratch);

static inline bool is_terminator(const Statement *statement)
{
	return statement->kind >= ST_JUMP && statement->kind <= ST_STOP;
}

/* It writes `number` bytes at its first operand. */
static inline bool stores_known_size(const Statement *statement)
{
	return statement->kind == ST_STORE || statement->kind == ST_BLOCK_MOVE;
}

/* An assignment of one variable to another. */
static inline bool is_copy(const Statement *statement)
{
	return statement->kind == ST_ASSIGN && statement->operands[0]->op == OP_VARIABLE;
}

#endif
