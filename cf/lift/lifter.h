/* The state of one procedure's lifting, and what the lifter's files offer one another.
 *
 * Lifting is symbolic execution: the code is run on a stack of trees. An instruction that computes pushes a bigger
 * tree; one that acts emits a statement. */
#ifndef EGO_CF_LIFT_LIFTER_H
#define EGO_CF_LIFT_LIFTER_H

#include "cf/lift/survey.h"
#include "share/algebra/operators.h"

/* The numbers of lor and str. */
enum { LOCAL_BASE, STACK_POINTER, HEAP_POINTER };

typedef enum Home {
	HOME_STACK,    /* the value is a tree that has yet to be evaluated */
	HOME_KEPT,     /* a call left it in a region, and the tree loads it from there */
	HOME_ADDRESSED /* the same, because the code took its address from the stack pointer */
} Home;

/* A value on the stack. */
typedef struct Item {
	Node *tree;
	Home home;
	Node *unsized; /* the OP_SIZED_LOAD that it came from, until its consumer tells its size */
} Item;

typedef VECTOR(Item) Items;

/* The most items that may be carried along an edge, or beneath a call that reaches them: each is copied every time. */
enum { CARRIED_LIMIT = 64 };

/* What holds between two instructions. */
typedef struct State {
	Items stack;
	int settled;     /* no statement can change the items below this index */
	int line;        /* what lin last set, or NONE if a call or another path may have changed it */
	int result_line; /* the index of the lfr that the last call's result is on its way to, or NONE */
} State;

/* An edge whose target has not been lifted yet. */
typedef struct Arrival {
	Block *block; /* takes the assignments that the edge needs; NULL if it can need none */
	State state;
} Arrival;

/* A run of lines that is entered only at its start. */
typedef struct Segment {
	int start;
	int end;
	int edge_count; /* that lead here, or NONE if there is no telling */
	VECTOR(Arrival) arrivals;
	bool is_lifted;
	State entry;   /* once lifted */
	Blocks blocks; /* its own, then those on the edges that leave it */
	int copy;      /* the same lines again, for edges that bring a stack of another depth; 0 if there is none */
} Segment;

/* A slot of the frame with a register message. */
typedef struct Slot {
	int64_t offset;
	int64_t size;
	int variable; /* NONE if the message does not hold */
} Slot;

typedef struct Lifter {
	Procedure *procedure;
	Survey *survey;
	Arena *scratch;
	const char *obstacle; /* why the procedure must pass through, or NULL */
	int word;
	int pointer;

	VECTOR(Slot) slots;       /* ascending */
	const Slot **named_slots; /* by line: the one that it accesses as a whole, or NULL */

	VECTOR(Segment) segments;
	int segment_limit;
	bool moves_stack; /* by amounts known only at run time */
	Map label_lines;
	Map label_segments;
	IntVector reached; /* segments, in the order of their first edges */

	IntVector goto_descriptors; /* those that have no landing yet */
	int setjmp_count;           /* the calls that are passed their own label, less the uses of such labels */
	Map shared_switches;        /* by case table: the block that serves all its jumps */

	Segment *segment;
	Block *block; /* NULL once it has its terminator */
	int index;    /* of the line at hand */
	int source_line;
	State state;

	Map results;          /* the variable of each lfr, by line */
	Map element_sizes;    /* as inferred, by the offset of a descriptor among the parameters */
	bool has_inferred;    /* some size, so the stack must balance to prove it */
	bool has_junk;        /* some end of the procedure leaves values on the stack */
	bool has_guessed;     /* some size, with no consumer in sight */
	bool has_sized_store; /* which would hide a wrong guess */

	Node *accessed[2];            /* the addresses of the last access, for a mark that follows it */
	VECTOR(const Node *) origins; /* by variable: what a temporary's address is based on, or NULL */
} Lifter;

/* lift.c. After giving up, the lifter finishes the line at hand with whatever it has, and throws it all away. */
void give_up(Lifter *lifter, const char *obstacle);
/* A number from the code that must be a positive number of whole words. */
int checked_size(Lifter *lifter, int64_t size);

/* stack.c */
void push(Lifter *lifter, Node *tree);
void push_item(Lifter *lifter, Item item);
/* The top value, split or joined to have this size. */
Node *pop(Lifter *lifter, int size);
/* For a value that was just popped: the same as a tree that may be copied, and costs nothing to evaluate again. */
Node *as_leaf(Lifter *lifter, Node *tree);
/* The top item whole, or as much of it as the limit allows. */
Item pop_item(Lifter *lifter, int limit);
/* Pops a word that must be a constant. */
int64_t pop_constant(Lifter *lifter);
/* The top item's tree, or NULL. */
Node *peek(const Lifter *lifter);
int64_t pending_bytes(const State *state);
void drop(Lifter *lifter, int bytes);
void duplicate(Lifter *lifter, int size);
void exchange(Lifter *lifter, int size);
/* Tells an item its size, if it has none yet. */
void give_size(Lifter *lifter, Item *item, int size);
void give_size_to_top(Lifter *lifter, int size);
/* Stores the top bytes in a new region, and returns it. They are on the stack again afterwards, with that home. */
int move_to_region(Lifter *lifter, int bytes, Home home);
Node *load_from_region(Lifter *lifter, int region, int64_t offset, int size);
Node *add_offset(Lifter *lifter, Node *address, int64_t offset);
Node *new_zero(Lifter *lifter, int size);

/* order.c */
/* Appends the statement, after saving the pending values that it could change or must not overtake. */
void emit_statement_in_order(Lifter *lifter, Statement *statement);
/* The same for a new statement with up to two operands. Those that it lacks are NULL. */
void emit_new(Lifter *lifter, StatementKind kind, Node *first, Node *second);
/* Evaluates an item now, into a new temporary. */
void spill(Lifter *lifter, int index);
/* Leaves only leaves on the stack, and values that live in regions. */
void spill_all(Lifter *lifter);
bool may_trap_somewhere(const Node *tree);

/* slots.c */
void find_slots(Lifter *lifter);
/* The variable that the line accesses, or NONE. */
int slot_variable(const Lifter *lifter, const Line *line);

/* Each of these lifts the line at hand if it is of its kind, and returns whether it was. `size` is the line's
 * number, be it written or popped. */
bool lift_access(Lifter *lifter, const Line *line, int64_t size);    /* memory.c */
bool lift_array(Lifter *lifter, const Line *line, int64_t size);     /* arrays.c */
bool lift_operator(Lifter *lifter, const Line *line, int64_t size);  /* operators.c */
bool lift_call(Lifter *lifter, const Line *line, int64_t size);      /* calls.c */
bool lift_transfer(Lifter *lifter, const Line *line, int64_t size);  /* branches.c */
bool lift_stack_use(Lifter *lifter, const Line *line, int64_t size); /* machine_state.c */

/* memory.c */
void push_load(Lifter *lifter, Node *address, int64_t bytes);
/* Pops the value. */
void lift_store(Lifter *lifter, Node *address, int64_t bytes);
/* Lifts a dup and a store to a variable together, if that is what follows: the variable then holds the copy. */
bool keep_in_variable(Lifter *lifter, int size);
/* The address that the line's argument names. */
Node *global_address(Lifter *lifter, const Line *line);

/* arrays.c */
/* Records that the sized load gives a value of this size, for later ones by the same descriptor. */
void note_element_size(Lifter *lifter, const Node *load, int size);

/* operators.c */
/* Adds 1 to the top word, or subtracts it. */
void step_top(Lifter *lifter, Op op);
/* Pops what a test or a conditional branch looks at, and returns its condition. */
Node *pop_condition(Lifter *lifter, Opcode opcode);

/* calls.c */
/* NULL unless the callee is a known routine of the library. */
const Routine *routine_of(const Lifter *lifter, const Node *callee);
/* Emits a return or a stop. The result may be NULL. */
void end_procedure(Lifter *lifter, StatementKind kind, Node *result);

/* segments.c */
void find_segments(Lifter *lifter);
/* Whether the line is a conditional branch over nothing but a trap. */
bool skips_trap(const Procedure *procedure, int index);
/* Whether the line copies an array to the stack, to stay there, as Pascal does. */
bool grows_stack(const Procedure *procedure, int index);
Segment *segment_at_label(Lifter *lifter, int64_t label);
/* The target, or a copy of it if the stack at hand is not as deep as on its other edges. Only a segment that ends the
 * procedure has copies: Basic's exits for errors are entered with whatever was pending. */
Segment *segment_for_depth(Lifter *lifter, Segment *target);

/* edges.c */
Block *add_block(Lifter *lifter, Segment *segment);
/* Ends the block at hand with a jump. */
void jump_to(Lifter *lifter, Segment *target);
/* One of several ways out of the block at hand, after spill_all. Returns the block to name as the successor. */
Block *branch_to(Lifter *lifter, Segment *target);
/* Makes the segment's block and entry state the ones at hand. */
void enter_segment(Lifter *lifter, Segment *segment);

/* cases.c */
void lift_case_jump(Lifter *lifter, Opcode opcode, int size);

/* landings.c */
/* Whether the tree is the address of a SETJMP_LABEL of this procedure. */
bool names_setjmp_label(const Lifter *lifter, const Node *tree);
/* Counts the call at hand if it is passed the label that follows it. `popped` is what its caller pops. */
void note_setjmp(Lifter *lifter, const Statement *call, int64_t popped);
/* Emits the landings of Pascal's labels, if the line at hand has saved the stack pointer for them. */
void lift_goto_landings(Lifter *lifter);
/* Gives up unless every label in data has become a landing. */
void check_landings(Lifter *lifter);

/* marks.c */
/* Notes an access, for a mark that may follow, and returns whether it is volatile. */
bool note_access(Lifter *lifter, Node *address, Node *other_address);
void note_temporary(Lifter *lifter, int variable, const Node *value);
void mark_last_access(Lifter *lifter);
/* For a procedure that cannot be lifted: marks the objects that the lines before its marks name. */
void mark_objects_before_marks(const Procedure *procedure);

static inline bool is_leaf(const Node *tree)
{
	return tree->kid_count == 0;
}

#endif
