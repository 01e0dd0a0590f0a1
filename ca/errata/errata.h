/* The ways round faults of em_opt2 and of the back ends, by file. Those of a back end apply only where the machine's
 * table has the fault; docs/machines.md lists them. */
#ifndef EGO_CA_ERRATA_ERRATA_H
#define EGO_CA_ERRATA_ERRATA_H

#include "share/alias/effects.h"

typedef struct Emitter Emitter;
typedef struct IndexedOperand IndexedOperand;

/* register_contents.c: what the back end may believe that its registers hold, since the last label or call. */
typedef struct RegisterContents {
	VECTOR(IndexedOperand) operands;
	bool has_overflowed;
	VECTOR(const Statement *) uncut_stores;
} RegisterContents;

void forget_contents(Emitter *emitter);
void inherit_contents(Emitter *emitter, const RegisterContents *contents);
/* Notes a load, and returns whether the back end might take an old value for it. */
bool note_load(Emitter *emitter, const Node *address);
/* Whether the back end might take a variable's register for a copy of what is stored there next. It would then leave
 * out that store, or a later move or test of the variable. */
bool may_be_held(const Emitter *emitter, const Node *address);
/* Whether the back end might hand a narrow load all of the value whose low bytes were last stored. */
bool may_be_uncut(const Emitter *emitter, const Node *load);
/* After a move between a variable and memory, either way. */
void note_holder(Emitter *emitter, const Node *address, int variable);
/* After a store or a move. */
void note_write(Emitter *emitter, const Statement *statement);
void note_assignment(Emitter *emitter, int variable);

/* comparisons.c */
void avoid_faulty_order(Emitter *emitter, Node *comparison);
bool was_just_stepped(const Emitter *emitter, const Node *operand);
/* Returns whether FAULT_CONSTANT_FIRST would strike a branch on the two. */
bool emit_both_operands(Emitter *emitter, const Node *comparison);
/* Comes between a comparison and its branch. */
void keep_nan_greater(Emitter *emitter, Opcode branch);
/* Whether FAULT_MASKED_TEST would strike the operator, whose operands have been emitted. */
bool may_mask_test(const Emitter *emitter, const Node *node);

/* operands.c */
void add_large_subtrahend(const Emitter *emitter, Node *node);
bool may_have_old_flags(const Emitter *emitter, const Node *word);
bool may_fold_extension(const Emitter *emitter, const Node *node, int first);
/* Comes between a value and its store to the variable. */
void protect_operands(Emitter *emitter, int variable, const Node *value);
/* Emits the node if it is an inn that FAULT_SET_OVERRUN may strike, and returns whether it was. */
bool emit_padded_set_test(Emitter *emitter, Node *node);
bool may_cross_halves(const Emitter *emitter, const Node *result);

/* stores.c: the last three come between a value and its store to memory. */
/* Whether the back end would take the flags that a narrow store sets for a test of the whole variable stored. */
bool spoils_test(const Emitter *emitter, const Statement *store);
void protect_stored_value(Emitter *emitter, const Statement *store);
void keep_shift_in_register(Emitter *emitter);
void emit_low_bytes(Emitter *emitter, int64_t bytes);

/* spoilt_register.c */
bool may_spoil_last_register(const Procedure *procedure, const Effects *effects, RegisterClass register_class);
/* Such a procedure keeps nothing in registers, and saves them all. */
bool may_spoil_all_registers(const Procedure *procedure, const Effects *effects);
/* To be called before the frame is laid out. */
void leave_spoilt_registers(Procedure *procedure, const Effects *effects, Arena *scratch);

/* unlinked_return.c: comes after all procedures are lowered, and the unused ones removed. */
void keep_one_return(Program *program);

/* sequences.c */
/* Comes after the block's label. */
void anchor_case_label(Emitter *emitter, const Block *block);
/* Whether em_opt2 may show the back end a constant for the value that was emitted last. */
bool ends_in_constant(const Emitter *emitter);
/* A pass over all the lines. */
void avoid_faulty_sequences(Emitter *emitter);

#endif
