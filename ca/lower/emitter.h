/* What the parts of lowering share. */
#ifndef EGO_CA_LOWER_EMITTER_H
#define EGO_CA_LOWER_EMITTER_H

#include "ca/errata/errata.h"
#include "ca/errata/stale_operands.h"
#include "ca/lower/frame.h"
#include "share/alias/effects.h"
#include "share/base/map.h"
#include "share/cost/shift_plan.h"
#include "share/flow/liveness.h"

typedef struct SharedTrap {
	const Statement *check;
	int label;
} SharedTrap;

typedef struct Emitter {
	Procedure *procedure;
	const Machine *machine;
	const Effects *effects;
	Arena *scratch;
	int word;
	Statement **stacked; /* see cost/stack_results.h */
	Frame frame;
	Sites site; /* the block at hand, by which time is weighed against bytes */

	Lines *out;
	int block_start; /* where in those the statements of the block at hand begin */
	Lines cold;      /* what goes after the last block */
	int label_count;
	VECTOR(SharedTrap) traps;
	Map shared_traps; /* from a hash to a place in traps */

	Recollection recollection;
	int values_beneath; /* operands that wait under what is being evaluated */
	int junk;           /* bytes of old arguments, under those */
	bool may_defer;
	const Statement *main_return; /* whose ret other returns may share, or NULL */
	int exit_label;
	int jump_descriptor;   /* the object that computed jumps go by, or NONE */
	IntVector descriptors; /* objects of the input that have been given a label */
} Emitter;

/* Idioms make the EM longer and harder to read, so they wait until RA has shown that the best code is wanted. */
static inline bool prefers(const Emitter *emitter, Idiom idiom)
{
	return emitter->procedure->is_allocated && emitter->machine->idioms[idiom];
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

/* emit.c: single lines. */
Line make_line(Program *program, Opcode opcode, int argument_count, const Argument *arguments);
Argument number_argument(int64_t value);
Argument label_argument(int label);
/* An integer of one word or more, as data. */
Argument integer_argument(Program *program, int64_t value, int size);
/* A new object of constants; `owner` is NONE unless they hold labels. */
int add_rom(Program *program, int owner, int argument_count, const Argument *arguments);
void emit(Emitter *emitter, Opcode opcode);
void emit_with(Emitter *emitter, Opcode opcode, Argument argument);
void emit_number(Emitter *emitter, Opcode opcode, int64_t number);
void emit_label(Emitter *emitter, Opcode opcode, int label);
void emit_conversion(Emitter *emitter, Opcode opcode, int64_t from, int64_t to);
/* Instructions that leave the word on top of the stack as it is and become no code, but hide it from em_opt2. */
void emit_barrier(Emitter *emitter);
/* Instructions that only make the back end put the value on top of the stack into a register. */
void emit_fetch(Emitter *emitter, int size);
/* Instructions that only make the back end put all pending values on the real stack. */
void emit_flush(Emitter *emitter);
int new_label(Emitter *emitter);
/* `keeps_result`: an lfr is to follow. */
void emit_pop(Emitter *emitter, int bytes, bool keeps_result);
bool is_in_register(const Emitter *emitter, const Node *node, RegisterClass register_class);
/* The same by the slot's register message, which it has without RA too. The ways round faults ask this. */
bool may_be_in_register(const Emitter *emitter, const Node *node, RegisterClass register_class);
/* Whether the back end has the tree's value in a scratch register, not as an operand that it has yet to fetch. */
bool is_computed(const Emitter *emitter, const Node *tree);

/* memory.c */
void emit_variable_access(Emitter *emitter, int variable, bool is_store);
void emit_frame_access(Emitter *emitter, int64_t offset, int64_t bytes, bool is_store);
void emit_address(Emitter *emitter, Node *address);
/* aar, lar or sar. */
void emit_element(Emitter *emitter, Node *element, Opcode opcode);
void emit_load(Emitter *emitter, Node *load);
void emit_sized_load(Emitter *emitter, Node *load);
void emit_volatile_load(Emitter *emitter, Node *load);
void emit_store(Emitter *emitter, const Statement *store);
void emit_sized_store(Emitter *emitter, const Statement *store);
void emit_sized_move(Emitter *emitter, const Statement *move);

/* value.c */
void emit_constant(Emitter *emitter, int64_t value, int size);
void emit_value(Emitter *emitter, Node *tree);
/* The same, with `beneath` operands already pushed for the same instruction. */
void emit_above(Emitter *emitter, Node *tree, int beneath);
/* Leaves `second` on top of `first`, whichever is evaluated first. */
void emit_pair(Emitter *emitter, Node *first, Node *second);
/* The same, for an instruction that takes its operands from any registers. */
void emit_in_best_order(Emitter *emitter, Node *first, Node *second);
/* The instruction for an arithmetic or logical operator. */
Opcode opcode_for(const Emitter *emitter, const Node *node);
/* Whether evaluating the node's right operand first is needed, or better. */
bool is_better_swapped(const Emitter *emitter, const Node *node);
void swap_kids(Node *node);

/* pairs.c, pair_reloads.c and pair_steps.c: for IDIOM_REGISTER_PAIRS. */
/* Whether two operands of a word each are better evaluated the other way round. */
bool is_better_second_first(const Emitter *emitter, const Node *first, const Node *second);
/* The same for the operands of a commutative operator or a comparison. */
bool is_better_swapped_in_pairs(const Emitter *emitter, const Node *node);
void suit_bound_to_pairs(const Emitter *emitter, Node *comparison);
/* Whether the back end has the value as a byte, not yet widened. */
bool is_byte_value(const Emitter *emitter, const Node *tree);
/* Emits a better form of some lines from `line` on, and returns how many they were; or 0. */
int spare_reload(Emitter *emitter, const Line *line, const Line *end);
/* Emits all the lines again. */
void step_pairs(Emitter *emitter, const Lines *lines);

/* conversions.c */
void emit_extension(Emitter *emitter, Node *node);
void emit_low_word(Emitter *emitter, Node *truncation);

/* shifts.c */
/* Shifts what is on top of the stack. */
void emit_shift(Emitter *emitter, Shift shift);
/* A value that agrees with the tree's in the wanted bits. */
void emit_bits(Emitter *emitter, Node *tree, uint64_t wanted);
/* Returns false if it has emitted nothing. */
bool emit_half(Emitter *emitter, Node *truncation);

/* long_counts.c: returns false if it has emitted nothing. */
bool emit_long_count(Emitter *emitter, const Statement *store);
/* islands.c: for a machine with near and far branches. */
typedef struct Stretch {
	Lines lines;
	int64_t bytes;
	Sites site;
	int taken_percent; /* of its last conditional branch; any other is a check */
} Stretch;

void emit_with_islands(Emitter *emitter, const Stretch *stretches, int count);

/* computed_jumps.c */
void plan_computed_jumps(Emitter *emitter);
bool is_computed_jump(const Emitter *emitter, const Block *block);
/* For the start of the procedure. */
void emit_jump_descriptor(Emitter *emitter);
/* Takes the value of the block's switch, and returns the branch that is to be taken if the table lacks it. */
Opcode emit_case_test(Emitter *emitter, const Block *block);
/* Goes by this rom, which holds the labels from the first case to the last. */
void emit_computed_jump(Emitter *emitter, int table);

/* address_register.c: for IDIOM_ONE_ADDRESS_REGISTER. */
/* Comes between two operands. */
void free_address_register(Emitter *emitter, const Node *waiting, const Node *next, bool is_next_an_address);
/* Leaves the operands of a test for equality for a branch. Returns false if it has emitted nothing. */
bool emit_compared_bytes(Emitter *emitter, const Node *comparison);

/* multiply.c */
void emit_constant_multiply(Emitter *emitter, Node *node);
void emit_negation(Emitter *emitter, Domain domain, int size);

/* comparison.c */
/* Leaves a word that compares with 0 as the operands do with each other; or, for a branch that can compare them
 * itself, both operands. Returns whether it left both. The comparison may be turned round. */
bool emit_compared(Emitter *emitter, Node *comparison, bool is_for_branch);
/* Evaluates a condition, and returns the branch to be taken if its truth is `wanted`. */
Opcode emit_condition(Emitter *emitter, Node *condition, bool wanted);
bool is_against_zero(const Emitter *emitter, const Node *comparison);
/* Makes a signed order of words unsigned: with their top bits flipped, the numbers are in that order. */
void flip_signs(Emitter *emitter, Node *comparison);

/* truth_values.c */
void emit_truth_value(Emitter *emitter, Node *comparison);
/* Whether the tree is a comparison whose 0 or 1 is best found by a branch. */
bool is_better_branched(const Emitter *emitter, const Node *tree);
/* Adds `step`, 1 or -1, to the word on top of the stack if the comparison holds. */
void emit_conditional_step(Emitter *emitter, Node *comparison, int step);
/* Branches round the store of `x = x + (a < b)`. Returns false if it has emitted nothing. */
bool emit_conditional_count(Emitter *emitter, const Statement *store);
/* Whether the last instruction emitted makes a truth value. */
bool ends_in_test(const Emitter *emitter);

/* update.c: `x = x op y` where that is one instruction. These return false if they have emitted nothing. */
bool emit_variable_update(Emitter *emitter, int variable, Node *value);
/* Leaves the value for the store to take. */
bool emit_memory_update(Emitter *emitter, const Statement *store);

/* auto_increment.c: joins `p += size` to the access through p before it, where the machine does both at once. */
void fuse_steps(Emitter *emitter, Block *block);
/* The `value` of a variable's use that the step has moved into. That of any other use is 0. */
enum { STEPPED = 1 };

/* stack_scheduling.c: leaves short-lived values on the stack, in the lines of each block. */
void schedule_stack(Emitter *emitter, const Liveness *liveness, Lines *code);

/* landings.c */
/* Adds the statements that carry variables across each landing. */
void prepare_landings(Procedure *procedure, Arena *scratch);
void emit_landing(Emitter *emitter, const Statement *landing);
/* Writes register messages for unused slots, if the procedure must save every register. Returns false if that takes
 * mes 11 instead. */
bool claim_all_registers(Emitter *emitter);

/* A branch that may go either way, and so becomes a jump to successor 1. */
static inline bool is_idle_branch(const Statement *statement)
{
	return statement->kind == ST_BRANCH && statement->operands[0]->op == OP_UNDEFINED;
}

/* lower.c */
void emit_register_message(Emitter *emitter, int64_t offset, int size, RegisterClass register_class, int score);

/* statement.c */
/* The instruction that calls the target, once so many arguments are pushed. */
void emit_callee(Emitter *emitter, Node *target, int beneath);
void emit_statement(Emitter *emitter, Statement *statement);
/* A statement with a result, which is left on the stack. */
void emit_result(Emitter *emitter, Statement *statement);
/* A read of a variable that has no slot. */
void emit_stacked(Emitter *emitter, int variable);

/* line_numbers.c: emits all the lines again. */
void choose_line_instructions(Emitter *emitter, const Lines *lines);

#endif
