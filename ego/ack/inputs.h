/* What a link is made of: files, each of which holds one part or, as an archive, many. */
#ifndef EGO_ACK_INPUTS_H
#define EGO_ACK_INPUTS_H

#include "ego/ack/attachment.h"

/* An object, a member of an archive, or EM that has no object yet. */
typedef struct Part {
	const char *name; /* for messages: "main.o", "lib.a(sort.o)" */
	const char *stem; /* "sort" */
	Bytes bytes;      /* of the object; none for bare EM */
	ObjectFile object;
	Attachment attachment;
	const char *problem; /* why the attachment cannot be used, or NULL */
	Symbols externals;   /* what the part defines and mentions */
	int64_t relocations; /* about as many as its EM can lead to; set with the externals of that */
	bool has_externals_of_em;
	bool is_acks;     /* it lies among the platform's own files */
	bool is_absorbed; /* its EM goes into the whole program, and its object stays out of the link */
} Part;

typedef VECTOR(Part *) Parts;

typedef struct Input {
	const char *operand; /* how ack is told of it; NULL for one that ack adds by itself */
	bool is_archive;
	bool is_acks;
	bool is_searched_last; /* an archive of EM serves the files before and after it alike */
	Parts parts;
} Input;

typedef VECTOR(Input) Inputs;

/* An object or an archive. Damage is a failure that names the file. */
Input read_link_input(Arena *arena, const char *name, Bytes bytes, bool is_acks);
/* The same for a file that is not ACK's, which messages call by this name. */
Input read_operand(Arena *arena, const char *name, const char *path);
Input input_of_em(Arena *arena, const char *name, const Attachment *attachment);

/* Adds what the part's EM defines and mentions to its externals. Optimizing the object may have removed a call, and
 * the whole program may keep it. */
void add_externals_of_em(Arena *arena, Part *part);

/* Its code, constants and initialized data. */
int64_t bytes_in_file(const Part *part);

/* The name in EM that a symbol stands for, or NULL if EM cannot name it. */
const char *em_name_of(const char *symbol);

static inline bool has_em(const Part *part)
{
	return part->attachment.modules.count > 0;
}

static inline bool has_object(const Part *part)
{
	return part->bytes.length > 0;
}

#endif
