/* ACK's FILE, whose layout the macros of <stdio.h> have compiled into the program. */
#ifndef EGO_ROUTINES_FILE_H
#define EGO_ROUTINES_FILE_H

#include "common.h"

enum { BUFFER_SIZE = 1024 };
enum { FILE_UNBUFFERED = 0x04, FILE_ENDED = 0x10, FILE_FAILED = 0x20 };

/* In a stream of ours the count is 0, so that getc and putc always call; `limit` takes the place of the size. */
typedef struct File {
	int count;
	int descriptor;
	int flags;
	int limit;
	Byte *buffer;
	Byte *next;
} File;

extern File own_stdin, own_stdout, own_stderr;
extern File __stdin, __stdout;

int __flushbuf(int c, File *file);
int __fillbuf(File *file);
int ungetc(int c, File *file);

/* Standard input and output are ACK's, and a File may be any stream. */
extern const int setting_library_streams;

#endif
