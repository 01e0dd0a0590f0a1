/* From sources to modules of EM, and from those to objects. */
#ifndef EGO_ACK_COMPILE_H
#define EGO_ACK_COMPILE_H

#include "ego/ack/attachment.h"
#include "ego/ack/job.h"

/* Whether the command line has ego work on this operand. */
bool is_optimized(const Job *job, const char *operand);

/* These return an exit status. The first puts the EM of the operands, and the job's settings, in an attachment. */
int translate_to_em(Job *job, Words operands, Attachment *attachment);
/* ack alone makes an object of the operand. */
int compile_plainly(Job *job, const char *operand, const char **object);
/* The same for what ego has written. */
int compile_optimized(Job *job, const char *operand, const char **object);

/* Optimizes the EM on its own, and makes an object with the attachment after it. */
int compile_attachment(Job *job, const Attachment *attachment, const char *stem, const char **object);

/* Writes each module to a file, and adds the paths to the list. */
void write_modules(Job *job, const Attachment *attachment, const char *stem, Words *paths);

/* ego-ack -c. */
int compile_operands(Job *job);

#endif
