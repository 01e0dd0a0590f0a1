/* ACK's FILE, whose layout the macros of <stdio.h> have compiled into the program. */
#ifndef EGO_ROUTINES_FILE_H
#define EGO_ROUTINES_FILE_H

#include "common.h"

/* BUFSIZ: the most that it is on any platform, and what it is on this one. */
enum { BUFFER_SIZE = 1024 };
extern const int setting_buffer_bytes;

enum {
	FILE_READS = 0x001,
	FILE_WRITES = 0x002,
	FILE_UNBUFFERED = 0x004,
	FILE_OWNS_BUFFER = 0x008,
	FILE_ENDED = 0x010,
	FILE_FAILED = 0x020,
	FILE_BY_LINES = 0x040,
	FILE_IS_READING = 0x080,
	FILE_IS_WRITING = 0x100,
	FILE_APPENDS = 0x200
};

/* `count` is how many bytes getc or putc may move without a call. It stays 0 in the streams of output.c and
 * stdio_input.c. `limit` is the size of the buffer. */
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

/* Where the streams are ours: the byte that was just read from standard input may be put back by stepping this back. */
extern Byte *input_next;
int own_getchar(void);

/* Standard input and output are ACK's, and a File may be any stream. */
extern const int setting_library_streams;

#endif
