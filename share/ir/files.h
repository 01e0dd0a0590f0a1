/* The four files that pass between phases: PREFIX.text, .procs, .objects and .flow. */
#ifndef EGO_IR_FILES_H
#define EGO_IR_FILES_H

#include "share/ir/program.h"

/* The numbers are stored in the files. */
typedef enum FileKind { FILE_PROCS, FILE_OBJECTS, FILE_FLOW, FILE_TEXT, FILE_COUNT } FileKind;

const char *file_path(Arena *arena, const char *prefix, FileKind kind);

/* Fills a zeroed program. A file that is foreign, stale, cut off or damaged is a failure that says so. */
void load_program(Program *program, const char *prefix);
/* Borrows from the program's arena, and changes nothing. */
void save_program(Program *program, const char *prefix);

#endif
