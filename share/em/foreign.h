/* Files that people give us by mistake, known by their first bytes. */
#ifndef EGO_EM_FOREIGN_H
#define EGO_EM_FOREIGN_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* What its magic number says that a file is, as in "this is ...": "an ACK object file". NULL if it has none. */
const char *binary_file_kind(const uint8_t *bytes, size_t length);

/* What a text looks like that is neither EM nor a table: "C source". NULL if nothing comes to mind. */
const char *source_file_kind(const uint8_t *bytes, size_t length);
bool needs_preprocessor(const uint8_t *bytes, size_t length);

#endif
