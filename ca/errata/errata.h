/* The ways round faults of em_opt2 and of the back ends, by file. Each applies only where the machine's table has the
 * fault; docs/machines.md lists them. */
#ifndef EGO_CA_ERRATA_ERRATA_H
#define EGO_CA_ERRATA_ERRATA_H

#include "share/alias/effects.h"

typedef struct Emitter Emitter;

/* case_labels.c: comes after the block's label. */
void anchor_case_label(Emitter *emitter, const Block *block);

/* extensions.c */
bool may_have_old_flags(const Emitter *emitter, const Node *word);
bool may_fold_extension(const Emitter *emitter, const Node *node, int first);

/* comparisons.c */
void avoid_faulty_order(Emitter *emitter, Node *comparison);
bool was_just_stepped(const Emitter *emitter, const Node *operand);
/* Returns whether FAULT_CONSTANT_FIRST would strike a branch on the two. */
bool emit_both_operands(Emitter *emitter, const Node *comparison);
/* Comes between a comparison and its branch. */
void keep_nan_greater(Emitter *emitter, Opcode branch);

/* narrow_flags.c: whether the back end would take the flags that a narrow store sets for a test of the whole
 * variable stored. */
bool spoils_test(const Emitter *emitter, const Statement *store);

/* narrow_reload.c: whether the back end might hand a narrow load all of the value whose low bytes were last
 * stored. */
void note_narrow_store(Emitter *emitter, const Statement *store);
bool may_be_uncut(const Emitter *emitter, const Node *load);

/* spoilt_register.c: to be called before the frame is laid out. */
void leave_spoilt_registers(Procedure *procedure, const Effects *effects, Arena *scratch);
/* Without RA: the most variables of the class that may ask for a register, or NONE if any number may. */
int count_safe_registers(const Procedure *procedure, const Effects *effects, RegisterClass register_class);

/* overwritten_operands.c */
/* Comes between a value and its store to the variable. */
void protect_operands(Emitter *emitter, int variable, const Node *value);
bool may_cross_halves(const Emitter *emitter, const Node *result);

/* sequences.c */
/* Emits all the lines again. */
void avoid_faulty_sequences(Emitter *emitter, const Lines *lines);
/* Whether em_opt2 may show the back end a constant for the value that was emitted last. */
bool ends_in_constant(const Emitter *emitter);

/* stores.c: these come between a value and its store to memory. */
void protect_stored_value(Emitter *emitter, const Statement *store);
void keep_shift_in_register(Emitter *emitter);
void emit_low_bytes(Emitter *emitter, int64_t bytes);

#endif
