/* A linked program, ready to run: its instructions with every name resolved, and its memory. */
#ifndef EGO_INTERPRETER_IMAGE_H
#define EGO_INTERPRETER_IMAGE_H

#include <stdbool.h>

#include "share/base/map.h"
#include "share/em/module.h"

/* Memory, from the bottom up: nothing, so that a null pointer faults; the line and the file; data; heap; stack. */
enum { LINE_ADDRESS = 256, FILE_ADDRESS = LINE_ADDRESS + 4, DATA_ADDRESS = LINE_ADDRESS + 8 };

/* Between a frame's locals and its parameters lie the caller's local base and the return address. */
enum { SAVED_BASE = 0, SAVED_COUNTER = 4, FRAME_HEADER = 8 };

typedef struct Instruction {
	Opcode opcode;   /* EM_END after a procedure's last */
	bool pops_size;  /* its argument was left out, and is on the stack */
	int64_t operand; /* a number, an address, a distance from the local base, or an index of code or routines */
	int routine;
	int place;
} Instruction;

/* A slot with a register message. It lives beneath the locals, where no pointer into the frame finds it. */
typedef struct RegisterSlot {
	int64_t offset;
	int64_t size;
	int64_t home;
} RegisterSlot;

typedef struct Routine {
	const char *name;
	const char *module;
	int entry; /* NONE unless a module defines it */
	int64_t frame_size;
	VECTOR(RegisterSlot) registers;
	int64_t register_bytes;
} Routine;

typedef struct LinkOptions {
	bool is_big_endian;
	bool uses_registers; /* take register messages at their word, as a back end does */
	bool supplies_data;  /* external data that no module defines is zeroed memory */
} LinkOptions;

typedef struct Image {
	Arena *arena;
	LinkOptions options;
	int word_size;
	int pointer_size;
	VECTOR(Instruction) code;
	VECTOR(Routine) routines; /* a procedure pointer is the index here, plus one */
	NameMap external_routines;
	IntVector entries; /* an instruction pointer is the index here, plus one */

	bool swaps_bytes; /* the program's byte order is not the host's */
	uint8_t *bytes;
	uint8_t *unknown; /* for each byte, its undefined bits */
	bool *is_rom;     /* for each byte of the data */
	uint64_t data_end;
	uint64_t memory_size;
} Image;

Image link_modules(Arena *arena, Modules *modules, LinkOptions options);
void free_image(Image *image);

/* The external procedure of this name, added as undefined if need be. */
int external_routine(Image *image, const char *name);

#endif
