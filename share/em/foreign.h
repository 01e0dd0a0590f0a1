/* Files that people give us by mistake, known by their first bytes. */
#ifndef EGO_EM_FOREIGN_H
#define EGO_EM_FOREIGN_H

#include <stddef.h>
#include <stdint.h>

/* What a file is that is not plain text, as in "this is ...": "an ELF object file". NULL for text. */
const char *binary_file_kind(const uint8_t *bytes, size_t length);

/* What a text looks like that did not read as EM: "C source". NULL if nothing comes to mind. */
const char *source_file_kind(const uint8_t *bytes, size_t length);

/* How many bytes a UTF-8 byte-order mark takes at the start. */
size_t byte_order_mark_length(const uint8_t *bytes, size_t length);

#endif
