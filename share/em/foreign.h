/* Files that people give us by mistake, known by their first bytes. */
#ifndef EGO_EM_FOREIGN_H
#define EGO_EM_FOREIGN_H

#include <stddef.h>
#include <stdint.h>

/* What its magic number says that a file is, as in "this is ...": "an ACK object file". NULL if it has none. */
const char *binary_file_kind(const uint8_t *bytes, size_t length);

/* What a text looks like that did not read as EM: "C source". NULL if nothing comes to mind. */
const char *source_file_kind(const uint8_t *bytes, size_t length);

#endif
