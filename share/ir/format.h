/* The records in the four files, which docs/files.md describes. The numbers here are stored: add at the end. */
#ifndef EGO_IR_FORMAT_H
#define EGO_IR_FORMAT_H

#include "share/ir/files.h"
#include "share/ir/record.h"

#define FILE_MAGIC "\211ego"

/* Where each field of a header starts. */
enum { AT_KIND = 4, AT_VERSION = 6, AT_LENGTH = 8, AT_CHECKSUM = 16, AT_MARK = 24, HEADER_BYTES = 32 };

typedef enum Tag {
	TAG_PROGRAM = 1, /* in .procs */
	TAG_MACHINE,
	TAG_PROCEDURE,
	TAG_OBJECT, /* in .objects */
	TAG_MESSAGE,
	TAG_BLOCKS, /* in .flow */
	TAG_LINES,  /* in .text */
	TAG_STATEMENTS,
	TAG_DIRECTIVES, /* in .procs */
	TAG_BUDGET
} Tag;

/* Most fields of a statement or a node are empty, so flags tell which ones follow. */
enum {
	WITH_VARIABLE = 1,
	WITH_NUMBER = 2,
	WITH_NEW_SOURCE_LINE = 4,
	STATEMENT_DEFERS_POP = 8,
	STATEMENT_VOLATILE = 16,
	STATEMENT_HAS_NUMBER = 32,
	WITH_INSTRUCTION = 64,
	WITH_KEPT_REGION = 128,
	WITH_TRAP_LINE = 256,
	WITH_TRAP_FILE = 512,
	STATEMENT_UNMARKED = 1024
};
enum { KID_COUNT_MASK = 3, DOMAIN_SHIFT = 2, DOMAIN_MASK = 3, WITH_ID = 16, WITH_VALUE = 32, WITH_PRIMITIVE = 64 };

/* The version goes up only if an older release would misread the files. A new record or a new last field does
 * not need that. */
enum { FIRST_FORMAT = 1, FORMAT_WITH_LANDINGS = 2, FORMAT_VERSION = 2 };

/* The word size is a power of two. */
static inline bool fills_words(const Procedure *procedure, int size)
{
	return size > 0 && !(size & (word_size(procedure) - 1));
}

/* These deal in what follows the headers. The first returns the oldest format that holds the program. */
int encode_program(Buffer files[FILE_COUNT], Program *program);
void decode_program(Program *program, Cursor files[FILE_COUNT]);

/* The parts of those two that deal in a procedure's blocks and statements. Decoding needs the tables. */
int encode_code(Buffer *flow, Buffer *text, const Procedure *procedure);
void decode_code(Cursor *flow, Cursor *text, Procedure *procedure);

/* The .flow and .text files have a record for each body that concerns them, in the order of the procedures. */
size_t begin_body(Buffer *file, Tag tag, const Procedure *procedure);
Cursor next_body(Cursor *file, Tag tag, const Procedure *procedure);

#endif
