/* What the libFuzzer harnesses share. Input may be refused as bad; any other failure is a finding. */
#ifndef EGO_FUZZ_HARNESS_H
#define EGO_FUZZ_HARNESS_H

#include "share/ir/format.h"

/* One input, and the memory that is freed after it, however it ends. */
typedef struct Trial {
	const uint8_t *bytes;
	size_t length;
	Program program;
	Program copy;
	Arena scratch;
	Buffer text;
	Buffer text_again;
	Buffer files[FILE_COUNT];
	bool must_succeed; /* the input was accepted, and what follows reads only what we wrote */
} Trial;

/* Each harness defines this. */
void try_input(Trial *trial);

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length);

/* Takes the bytes as a module: its text must read as the same module, and IC must link it or refuse it. */
void try_module(Trial *trial);
/* The four files of the trial's program must be read again. */
void store_and_restore(Trial *trial);
/* The printed table of the trial's machine must read as the same machine. */
void print_and_parse_machine(Trial *trial);

#endif
