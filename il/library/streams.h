/* How a program uses the three standard streams, and whether ours can take their place. */
#ifndef EGO_IL_LIBRARY_STREAMS_H
#define EGO_IL_LIBRARY_STREAMS_H

#include "il/library/link.h"

typedef enum Stream { STREAM_INPUT, STREAM_OUTPUT, STREAM_ERROR, STREAM_COUNT } Stream;

typedef struct StreamUse {
	const char *obstacle; /* why ACK's must stay, or NULL */
	bool is_used[STREAM_COUNT];
	bool is_hidden;    /* the address of an output stream goes where it cannot be followed */
	bool reads_flags;  /* of an output stream, as ferror does */
	bool may_unbuffer; /* by setbuf or setvbuf */
} StreamUse;

/* The names that go with the streams, but for the formatter's and the scanner's. */
#define STREAM_NAMES                                                                                                   \
	"__stdin __stdout __stderr __fillbuf __flushbuf __bad_assertion fflush fgetc fgets fputc fputs fread fwrite "  \
	"getc getchar gets perror putc putchar puts setbuf setvbuf ungetc"

StreamUse survey_streams(const Link *link);

/* Makes the macros getc and putc find the count used up, so that only their call is left. */
void bypass_buffers(Link *link);

#endif
