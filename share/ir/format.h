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

enum {
	PROGRAM_LIFTED = 1,
	PROGRAM_WALKS_FRAMES = 2,
	PROGRAM_WHOLE = 4,
	PROGRAM_FOR_SIZE = 8 /* older files may have 16, which means nothing now */
};
enum {
	PROCEDURE_EXTERNAL = 1,
	PROCEDURE_REMOVED = 2,
	PROCEDURE_PASSES_THROUGH = 4,
	PROCEDURE_ALLOCATED = 8,
	PROCEDURE_UNMENTIONED = 16
};
enum { OBJECT_EXTERNAL = 1, OBJECT_DEFINED = 2, OBJECT_REMOVED = 4, OBJECT_VOLATILE = 8 };
enum { DIRECTIVE_LINKED = 1, DIRECTIVE_FREESTANDING = 2, DIRECTIVE_NO_VOLATILE = 4 };
enum { VARIABLE_MAY_OVERWRITE = 1 };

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
int encode_program(Buffer files[FILE_COUNT], const Program *program);
void decode_program(Program *program, Cursor files[FILE_COUNT]);

/* The part of decode_program that reads a procedure's code. The tables are complete by then. */
void decode_blocks(Cursor *in, Procedure *procedure);
void decode_statements(Cursor *in, Procedure *procedure);

#endif
