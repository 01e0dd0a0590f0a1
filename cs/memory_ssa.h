/* Versions of memory, and the values that loads find in them. */
#ifndef EGO_CS_MEMORY_SSA_H
#define EGO_CS_MEMORY_SSA_H

#include "cs/values.h"
#include "share/pass/analyses.h"

typedef struct Memory Memory;

/* The version on entry to the procedure. */
enum { FIRST_MEMORY = 0 };

Memory *build_memory(Values *values, Analyses *analyses);

/* These two are for a statement that was there when the versions were built. */
int memory_before(const Memory *memory, const Statement *statement);
/* Whether memory may change while its operands are evaluated: it is volatile, or a trap's handler may return. */
bool is_unsteady(const Memory *memory, const Statement *statement);
/* Tells what a store puts where. `stored` is what a load would give back, or NO_VALUE. */
void note_store(Memory *memory, const Statement *store, int address, int stored);

/* The value of `bytes` bytes at a tree's address, which has the value `address`. */
int value_in_memory(Memory *memory, int version, const Node *tree, int address, int64_t bytes);
/* The earliest version in which all that the call reads is as it is when the call is made. */
int memory_read_by(Memory *memory, const Statement *call);
/* The order of the block that makes the version. */
int memory_birth(const Memory *memory, int version);

#endif
