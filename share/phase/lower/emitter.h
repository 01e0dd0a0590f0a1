/* What the parts of lowering share. */
#ifndef EGO_PHASE_LOWER_EMITTER_H
#define EGO_PHASE_LOWER_EMITTER_H

#include "share/analysis/effects.h"
#include "share/base/map.h"
#include "share/phase/lower/frame.h"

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
	Statement **stacked; /* see analysis/stacked.h */
	Frame frame;

	Lines *out;
	Lines cold; /* what goes after the last block */
	int label_count;
	VECTOR(SharedTrap) traps;
	Map shared_traps; /* from a hash to a place in traps */

	int values_beneath; /* operands that wait under what is being evaluated */
	int junk;           /* bytes of old arguments, under those */
	bool may_defer;
} Emitter;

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
int new_label(Emitter *emitter);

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
void emit_value(Emitter *emitter, Node *tree);
/* The same, with `beneath` operands already pushed for the same instruction. */
void emit_above(Emitter *emitter, Node *tree, int beneath);
/* Leaves `second` on top of `first`, whichever is evaluated first. */
void emit_pair(Emitter *emitter, Node *first, Node *second);
/* The instruction for an arithmetic or logical operator. */
Opcode opcode_for(const Emitter *emitter, const Node *node);
/* Evaluates a condition, and returns the branch to be taken if its truth is `wanted`. */
Opcode emit_condition(Emitter *emitter, Node *condition, bool wanted);

/* update.c: `x = x op y` where that is one instruction. These return false if they have emitted nothing. */
bool emit_variable_update(Emitter *emitter, int variable, Node *value);
/* Leaves the value for the store to take. */
bool emit_memory_update(Emitter *emitter, const Statement *store);

/* statement.c */
void emit_statement(Emitter *emitter, Statement *statement);
/* A statement with a result, which is left on the stack. */
void emit_result(Emitter *emitter, Statement *statement);

/* polish.c: emits the lines again, as they are to be written. */
void polish(Emitter *emitter, const Lines *lines);

#endif
