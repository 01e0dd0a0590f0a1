/* What the symbols and relocations of a program say of its code: where procedures start, whose address is taken,
 * and where the tables of case jumps lead. */
#ifndef EGO_ACK_CODE_CODE_MAP_H
#define EGO_ACK_CODE_CODE_MAP_H

#include "ego/ack/code/instruction_set.h"
#include "ego/ack/image.h"

/* Code that is called in EM's way: it leaves the stack and the frame pointer as it found them. */
typedef struct Entry {
	const char *name;
	uint16_t address;
	const Part *part;
	bool is_taken_by_program; /* its address is */
	bool is_taken_by_library;
	bool is_trap; /* EM's trp */
} Entry;

typedef struct CodeMap {
	Rom rom;
	AddressRange code;
	VECTOR(Entry) entries; /* the first is where the program starts */
	Map entry_of_address;
	Map ends_of_compiled_code; /* the address after each procedure that is not the user's assembly */
	Map loaded_addresses;      /* of data, by the code */
	Map table_of_address;
	VECTOR(IntVector) tables; /* the labels in each */
} CodeMap;

CodeMap map_code(Arena *arena, const InstructionSet *set, const Image *image, const Part *whole);

#endif
