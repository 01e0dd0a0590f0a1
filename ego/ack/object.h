/* ACK's object files, as ack.out(5) describes them. The linker's output has the same form. */
#ifndef EGO_ACK_OBJECT_H
#define EGO_ACK_OBJECT_H

#include "share/base/vector.h"
#include "share/ir/record.h"

Bytes read_bytes(Arena *arena, const char *path);
void write_bytes(const char *path, Bytes bytes);

/* In the order of strength: of two symbols with one name, the linker keeps the stronger. */
typedef enum SymbolKind { SYMBOL_UNDEFINED, SYMBOL_COMMON, SYMBOL_DEFINED } SymbolKind;

typedef struct Symbol {
	const char *name; /* as the assembler spells it: EM's names have a _ in front */
	SymbolKind kind;
	bool is_external;
	int section;    /* or NONE */
	uint32_t value; /* its offset or address; for a common block, the size */
} Symbol;

typedef VECTOR(Symbol) Symbols;

/* The first four sections, as all of ACK's back ends number them. */
enum { SECTION_TEXT, SECTION_ROM, SECTION_DATA, SECTION_BSS };

typedef struct Section {
	uint32_t base;
	uint32_t size;  /* as the linker has it: rounded up to the alignment */
	Bytes contents; /* the rest of the section is zeros */
} Section;

/* A place that the linker is to fill with an address. */
typedef struct Relocation {
	int section;
	uint32_t offset;
	int symbol;       /* or NONE for a plain number */
	bool is_distance; /* from the place itself */
} Relocation;

typedef struct ObjectFile {
	VECTOR(Section) sections;
	Symbols symbols; /* a section's own symbol, and a debugger's, have the name "" */
	VECTOR(Relocation) relocations;
	size_t length; /* the linker ignores what follows */
} ObjectFile;

bool is_object_file(Bytes bytes);
/* Damage is a failure that names the file. The result points into the bytes. */
ObjectFile read_object_file(Arena *arena, const char *name, Bytes bytes);

#endif
