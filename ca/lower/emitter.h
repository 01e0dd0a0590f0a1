/* What the parts of lowering share. Where an emit_ function returns a bool and says nothing of it, false means that
 * the form does not apply and that nothing was emitted. */
#ifndef EGO_CA_LOWER_EMITTER_H
#define EGO_CA_LOWER_EMITTER_H

#include "ca/errata/errata.h"
#include "ca/lower/frame.h"
#include "ca/lower/lower.h"
#include "share/base/map.h"
#include "share/cost/selection.h"
#include "share/cost/stack_results.h"
#include "share/flow/liveness.h"

typedef struct SharedTrap {
	const Statement *check;
	int label;
} SharedTrap;

/* What has been made of a block. */
typedef struct BlockCode {
	int first; /* of its lines */
	int count;
	int unpopped;              /* as it starts, or NONE until an edge has decided */
	RegisterContents contents; /* as it ends */
	/* For islands.c. */
	int64_t bytes;
	Sites site;
	int taken_percent; /* of its last conditional branch; any other is a check */
} BlockCode;

typedef struct Emitter {
	Procedure *procedure;
	const Machine *machine;
	const Effects *effects;
	Arena *scratch;
	int word;
	Statement **stacked; /* see cost/stack_results.h */
	Frame frame;
	Sites site; /* the block at hand, by which time is weighed against bytes */

	LineBuffers *buffers;
	Lines *out;      /* the main or the cold one of those */
	BlockCode *code; /* by block, and one more for the cold lines */
	int block_start; /* the line at which the statements of the block at hand begin */
	int label_count;
	bool sets_line_numbers;
	VECTOR(SharedTrap) traps;
	Map shared_traps; /* from a hash to a place in traps */

	RegisterContents contents;
	int values_beneath; /* operands that wait under what is being evaluated */
	int unpopped;       /* bytes of old arguments, under those */
	bool may_defer;
	bool may_abandon;             /* what the block at hand leaves unpopped can wait for the return */
	const Statement *main_return; /* whose ret other returns may share, or NULL */
	int exit_label;
	int jump_descriptor;   /* the object that computed jumps go by, or NONE */
	IntVector descriptors; /* objects of the input that have been given a label */
} Emitter;

/* What lor and str name. */
enum { LOCAL_BASE, STACK_POINTER };

/* The `value` of a variable's use into which auto_increment.c has moved a step. That of any other use is 0. */
enum { STEPPED = 1 };

static inline bool has_idiom(const Emitter *emitter, Idiom idiom)
{
	return emitter->machine->idioms[idiom];
}

/* Idioms make the EM longer and harder to read, so they wait until RA has shown that the best code is wanted. */
static inline bool prefers(const Emitter *emitter, Idiom idiom)
{
	return emitter->procedure->is_allocated && has_idiom(emitter, idiom);
}

static inline bool checks_overflow(const Emitter *emitter)
{
	return emitter->machine->on_overflow != REACTION_NONE;
}

static inline bool has_nop(const Emitter *emitter)
{
	return can_translate(emitter->machine, EM_NOP, emitter->word);
}

/* For code that could do without. */
static inline bool has_label_to_spare(const Emitter *emitter)
{
	return emitter->label_count < LAST_LABEL / 2;
}

/* Whether a volatile access needs no nop: neither em_opt2 nor the back end would drop it or move it. */
static inline bool omits_volatile_marks(const Emitter *emitter)
{
	return prefers(emitter, IDIOM_EAGER_ACCESSES) && prefers(emitter, IDIOM_FINAL_FORM);
}

static inline bool avoids_short_pops(const Emitter *emitter)
{
	return prefers(emitter, IDIOM_POP_BY_ASS) && emitter->machine->goal == GOAL_TIME;
}

static inline bool avoids_counting(const Emitter *emitter)
{
	return prefers(emitter, IDIOM_PLAIN_COUNTING) && emitter->machine->goal == GOAL_SIZE;
}

static inline bool holds_stacked(const Emitter *emitter, const Node *tree)
{
	return holds_stacked_result(emitter->stacked, tree);
}

/* Whether the node is a variable whose slot asks for such a register. */
static inline bool may_be_in_register(const Emitter *emitter, const Node *node, RegisterClass register_class)
{
	return node->op == OP_VARIABLE && emitter->frame.slots[node->id].score &&
	       emitter->frame.slots[node->id].register_class == register_class;
}

static inline bool is_in_register(const Emitter *emitter, const Node *node, RegisterClass register_class)
{
	return emitter->frame.are_claims_granted && may_be_in_register(emitter, node, register_class);
}

/* The tree that is emitted for this one: that of a stacked assignment stands in the place of its variable. */
static inline const Node *emitted_tree(const Emitter *emitter, const Node *tree)
{
	while (tree->op == OP_VARIABLE && emitter->stacked[tree->id] && emitter->stacked[tree->id]->kind == ST_ASSIGN)
		tree = emitter->stacked[tree->id]->operands[0];
	return tree;
}

/* A branch that may go either way, and so becomes a jump to successor 1. */
static inline bool is_idle_branch(const Statement *statement)
{
	return statement->kind == ST_BRANCH && statement->operands[0]->op == OP_UNDEFINED;
}

/* There is always one, as all code starts with a label. */
static inline const Line *last_line(const Emitter *emitter)
{
	return &LAST(*emitter->out);
}

/* The number, the label or the offset from a symbol. */
static inline int64_t number_of(const Line *line)
{
	return line->arguments[0].value;
}

static inline bool is_line(const Line *line, Opcode opcode, int64_t number)
{
	return line->opcode == opcode && number_of(line) == number;
}

static inline void emit_line(Emitter *emitter, Line line)
{
	PUSH(emitter->buffers->arena, *emitter->out, line);
}

/* emit.c: single lines, and short fixed sequences. */
Line make_line(Program *program, Opcode opcode, Argument argument);
Argument label_argument(int label);
/* An integer of one word or more, as data. */
Argument integer_argument(Program *program, int64_t value, int size);
/* A new object of constants; `owner` is NONE unless they hold labels. */
int add_rom(Program *program, int owner, int argument_count, const Argument *arguments);
bool arguments_alike(const Line *a, const Line *b);
void emit(Emitter *emitter, Opcode opcode);
void emit_number(Emitter *emitter, Opcode opcode, int64_t number);
void emit_label(Emitter *emitter, Opcode opcode, int label);
void emit_data(Emitter *emitter, Opcode opcode, int object, int64_t offset);
void emit_procedure(Emitter *emitter, Opcode opcode, int procedure);
void emit_copies(Emitter *emitter, const Line *first, int count);
/* An instruction on two words, of which the second is this constant. */
void emit_with_constant(Emitter *emitter, Opcode opcode, int64_t constant);
void emit_conversion(Emitter *emitter, Opcode opcode, int64_t from, int64_t to);
/* Keeps the low bytes of the word on top of the stack. */
void emit_mask(Emitter *emitter, int64_t bytes);
/* Instructions that leave the word on top of the stack as it is and become no code, but hide it from em_opt2. */
void emit_barrier(Emitter *emitter);
/* Instructions that become no code, but keep em_opt2 from seeing that a jump or a return comes next. */
void emit_filler(Emitter *emitter);
/* Instructions that only make the back end put the value on top of the stack into a register. */
void emit_fetch(Emitter *emitter, int size);
/* Instructions that only make the back end put all pending values on the real stack. */
void emit_flush(Emitter *emitter);
/* `keeps_result`: an lfr is to follow. */
void emit_pop(Emitter *emitter, int bytes, bool keeps_result);
int new_label(Emitter *emitter);
/* What is emitted between these two goes after the last block, at the label that the first returns. */
int begin_cold_code(Emitter *emitter);
void end_cold_code(Emitter *emitter);
/* For a pass that emits all the lines again. They start with a message, and are followed by so many of EM_INVALID that
 * a pattern need not watch for either end. */
const Line *take_lines(Emitter *emitter);
/* Whether the back end has the tree's value in a scratch register, not as an operand that it has yet to fetch. */
bool is_computed(const Emitter *emitter, const Node *tree);

/* lower.c */
void emit_register_message(Emitter *emitter, int64_t offset, int size, RegisterClass register_class, int score);

/* blocks.c */
const Statement *find_main_return(const Procedure *procedure);
void emit_block(Emitter *emitter, Block *block);
/* For a branch: the target's own label, or that of a detour which adjusts the stack. */
int label_for(Emitter *emitter, const Block *target);

/* switches.c */
int plan_computed_jumps(const Emitter *emitter);
/* For the start of the procedure. */
void emit_jump_descriptor(Emitter *emitter);
void emit_switch(Emitter *emitter, const Block *block);

/* statement.c */
void emit_statement(Emitter *emitter, Statement *statement);
/* A statement with a result, which is left on the stack. */
void emit_result(Emitter *emitter, Statement *statement);
/* A read of a variable that has no slot. */
void emit_stacked(Emitter *emitter, int variable);
/* The arguments, on top of so many others, and the instruction that calls. */
void emit_arguments_and_call(Emitter *emitter, const Statement *call, int beneath);

/* value.c */
void emit_constant(Emitter *emitter, int64_t value, int size);
void emit_value(Emitter *emitter, Node *tree);
/* The same, with `beneath` operands already pushed for the same instruction. */
void emit_above(Emitter *emitter, Node *tree, int beneath);
void emit_in_turn(Emitter *emitter, Node *const *trees, int count);
/* Leaves `second` on top of `first`, whichever is evaluated first. */
void emit_pair(Emitter *emitter, Node *first, Node *second);
/* The instruction for an arithmetic or logical operator. */
Opcode opcode_for(const Emitter *emitter, Op op, Domain domain);
void emit_operator(Emitter *emitter, const Node *node);
/* Whether evaluating the node's right operand first is needed, or better. */
bool is_better_swapped(const Emitter *emitter, const Node *node);
void swap_kids(Node *node);

/* memory.c */
void emit_variable_access(Emitter *emitter, int variable, bool is_store);
void emit_frame_access(Emitter *emitter, int64_t offset, int64_t bytes, bool is_store);
void emit_address(Emitter *emitter, Node *address);
/* aar, lar or sar. */
void emit_element(Emitter *emitter, Node *element, Opcode opcode);
void emit_load(Emitter *emitter, Node *load);
void emit_volatile_load(Emitter *emitter, Node *load);
void emit_store(Emitter *emitter, const Statement *store);
/* los or sts, or what stands for them. */
void emit_sized_access(Emitter *emitter, Node *address, Node *bytes, bool is_store);

/* bits.c */
/* Shifts what is on top of the stack. */
void emit_shift(Emitter *emitter, Shift shift);
/* A value that agrees with the tree's in the wanted bits. */
void emit_bits(Emitter *emitter, Node *tree, uint64_t wanted);
void emit_extension(Emitter *emitter, Node *node);
void emit_low_word(Emitter *emitter, Node *value);

/* multiply.c */
void emit_constant_multiply(Emitter *emitter, Node *node);
void emit_negation(Emitter *emitter, Domain domain, int size);

/* comparison.c */
/* Evaluates a condition, and returns the branch to be taken if its truth is `wanted`. */
Opcode emit_condition(Emitter *emitter, Node *condition, bool wanted);
void emit_truth_value(Emitter *emitter, Node *comparison);
/* `x + (a < b)` or `x - (a < b)`, by a branch round an increment. */
bool emit_conditional_sum(Emitter *emitter, Node *sum);

/* counts.c: a store that adds to a counter at a fixed address. */
bool emit_count_in_memory(Emitter *emitter, const Statement *store);

/* update.c: `x = x op y` where that is one instruction. */
bool emit_variable_update(Emitter *emitter, int variable, Node *value);
/* Leaves the value for the store to take. */
bool emit_memory_update(Emitter *emitter, const Statement *store);

/* pairs.c: for IDIOM_REGISTER_PAIRS. */
/* Whether two operands of a word each are better evaluated the other way round. */
bool is_better_second_first(const Emitter *emitter, const Node *first, const Node *second);
/* The same for the operands of a commutative operator or a comparison. */
bool is_better_swapped_in_pairs(const Emitter *emitter, const Node *node);
void suit_bound_to_pairs(const Emitter *emitter, Node *comparison);
/* Whether the back end has the value as a byte, not yet widened. */
bool is_byte_value(const Emitter *emitter, const Node *tree);

/* address_register.c: comes between two operands. */
void free_address_register(Emitter *emitter, const Node *waiting, const Node *next, bool is_next_an_address);

/* auto_increment.c: joins `p += size` to the access through p before it, where the machine does both at once. */
void fuse_steps(Emitter *emitter, Block *block);

/* landings.c */
/* Adds the statements that carry variables across each landing. */
void prepare_landings(Procedure *procedure, Arena *scratch);
void emit_landing(Emitter *emitter, const Statement *landing);
/* For a procedure with a landing: writes register messages for unused slots, so that it saves every register. Returns
 * false if that takes mes 11 instead. */
bool claim_all_registers(Emitter *emitter);

/* stack_scheduling.c: emits the lines of one block again, with short-lived values left on the stack. */
typedef struct Scheduler Scheduler;
/* Before the trees are lowered. NULL if there is nothing to be gained. */
Scheduler *new_scheduler(Emitter *emitter);
void emit_scheduled(Scheduler *scheduler, const Block *block, const Line *lines, int count);

/* line_numbers.c */
void emit_line_number(Emitter *emitter, int64_t number);

/* Passes over all the lines: islands.c, pair_peephole.c and line_numbers.c. */
void add_islands(Emitter *emitter);
void suit_lines_to_pairs(Emitter *emitter);
void choose_line_instructions(Emitter *emitter);

#endif
