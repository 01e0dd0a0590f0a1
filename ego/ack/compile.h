/* From sources to modules of EM, and from those to objects. */
#ifndef EGO_ACK_COMPILE_H
#define EGO_ACK_COMPILE_H

#include "ego/ack/attachment.h"
#include "ego/ack/job.h"

/* Whether the command line has ego work on this operand. */
bool is_optimized(const Job *job, const char *operand);

/* The next four return NULL after a failure under -k. The first gives the operands' EM, with the job's settings. */
const Attachment *translate_to_em(Job *job, Words operands);
/* Optimizes the EM on its own, and returns the path of an object that has the attachment after it. */
const char *compile_attachment(Job *job, const Attachment *attachment, const char *stem);
/* ack alone makes an object: of one of the user's files, or of what ego has written. */
const char *compile_plainly(Job *job, const char *operand);
const char *run_back_end(Job *job, const char *operand, bool runs_peephole);

/* Writes each module to a file, and adds the paths to the list. */
void write_modules(Job *job, const Attachment *attachment, const char *stem, Words *paths);

/* ego-ack -c. */
void compile_operands(Job *job);

#endif
