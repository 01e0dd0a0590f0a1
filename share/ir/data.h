/* What an object holds when the program starts. */
#ifndef EGO_IR_DATA_H
#define EGO_IR_DATA_H

#include "share/ir/program.h"

/* Notes in each line's `place` where it starts, which lets initial_value search long data quickly; whoever changes
 * an object's lines calls this again. Returns their size in whole words, or NONE if no machine could hold them. */
int64_t lay_out_data(const Program *program, Lines *data);
/* Writes out the zeros that EM implies between an object's last item and the next word. */
void fill_last_word(Program *program, Object *object);

/* Whether all of the object is rom. */
bool is_read_only(const Object *object);

/* The first value of `bytes` bytes at a global address, as a load would give it: a constant or an address. NULL if
 * it is unknown, or depends on the order of bytes. Whether it is still there is the caller's concern. */
Node *initial_value(Procedure *procedure, int object, int64_t offset, int bytes);

/* The same for one byte, or NONE. */
int initial_byte(const Program *program, int object, int64_t offset);
/* The length of the string that starts there. NONE unless it is all known, and shorter than the limit. */
int64_t initial_length(const Program *program, int object, int64_t offset, int64_t limit);
/* That string, or NULL. */
const char *initial_string(const Program *program, int object, int64_t offset, Arena *arena);

/* Visits each item with its offset in the object. The item that fills a bss comes once, with NONE. */
typedef void ItemVisitor(const Argument *item, int64_t offset, int64_t size, void *state);
void visit_items(const Program *program, const Object *object, ItemVisitor *visit, void *state);

/* Reads the first `count` words of an array or range descriptor, if the address is that of constants in rom. */
bool read_descriptor(Procedure *procedure, const Node *address, int64_t *words, int count);

/* A new internal object of that many bytes, with no first value. */
int add_bss(Program *program, const char *name, int64_t size);
/* A new read-only object of these bytes and a NUL. */
int add_text(Program *program, const char *name, const char *bytes, int length);

#endif
