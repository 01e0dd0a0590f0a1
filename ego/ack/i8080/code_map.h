/* What the symbols and relocations of an 8080 program say of its code: where procedures start, whose address is taken,
 * and where the tables of case jumps lead. */
#ifndef EGO_ACK_I8080_CODE_MAP_H
#define EGO_ACK_I8080_CODE_MAP_H

#include "ego/ack/i8080/processor.h"
#include "ego/ack/image.h"

/* Code that is called in EM's way: it leaves the stack and BC as it found them. */
typedef struct Entry {
	const char *name;
	uint16_t address;
	const Part *part;
	bool is_taken_by_program; /* its address is */
	bool is_taken_by_library;
	bool is_trap; /* EM's trp */
} Entry;

typedef struct CodeMap {
	const uint8_t *memory;
	AddressRange code;
	AddressRange constants;
	VECTOR(Entry) entries; /* the first is where the program starts */
	Map entry_of_address;
	Map table_of_address;
	VECTOR(IntVector) tables; /* the labels in each */
} CodeMap;

CodeMap map_8080_code(Arena *arena, const Image *image, const Part *whole);

#endif
