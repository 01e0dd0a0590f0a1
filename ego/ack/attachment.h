/* What ego-ack appends to an object file, so that the link can optimize it again: its EM, and how it was compiled. */
#ifndef EGO_ACK_ATTACHMENT_H
#define EGO_ACK_ATTACHMENT_H

#include "ego/ack/object.h"
#include "share/pass/options.h"

typedef struct Attachment {
	const char *platform; /* NULL for EM that came in a file of its own */
	Words languages;      /* the suffixes that name their run-time systems, such as ".c" */
	Words options;        /* ego's */
	VECTOR(Bytes) modules;
} Attachment;

void append_attachment(Buffer *object, const Attachment *attachment);
/* Its last step. */
void append_checksum(Buffer *file);

/* Reads what follows the first `object_length` bytes of the file. With no attachment there, or none that can be used,
 * the result has no modules; in the second case `problem` is set too, to a phrase such as "is damaged". */
Attachment read_attachment(Arena *arena, Bytes file, size_t object_length, const char **problem);

#endif
