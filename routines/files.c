/* Streams for a program that needs all of them: files, buffers of its own, or output from a handler. These keep a FILE
 * as ACK's routines do, so the macros and any of those routines that stay work on them. They are about half the size.
 * A routine named file_NAME replaces NAME. */
#include "console.h"
#include "file.h"

/* Some stream may be opened to append, or to both read and write. */
extern const int setting_appends, setting_updates;
/* It could be seen that a flush of a stream that is being read moves its position. */
extern const int setting_flush_seeks;

enum { MOST_FILES = 20, ANYONE_MAY_USE = 0666, FROM_HERE = 1, FROM_END = 2 };
enum { READ_ONLY, WRITE_ONLY, READ_AND_WRITE };

void *malloc(Size size);
void free(void *memory);
int open(const char *name, int access, ...);
int creat(const char *name, int permissions);
int close(int descriptor);
long lseek(int descriptor, long offset, int origin);

File file_stdin = {0, 0, FILE_READS};
File file_stdout = {0, 1, FILE_WRITES};
File file_stderr = {0, 2, FILE_WRITES | FILE_BY_LINES};
File *file_iotab[MOST_FILES] = {&file_stdin, &file_stdout, &file_stderr};

static int fail(File *file)
{
	file->flags |= FILE_FAILED;
	return END_OF_FILE;
}

/* Returns 0 or EOF. */
static int send(File *file, const Byte *first, const Byte *end)
{
	if (first == end)
		return 0;
	if (setting_appends && (file->flags & FILE_APPENDS) && lseek(file->descriptor, 0L, FROM_END) == -1)
		return fail(file);
	return write_all(first, end, file->descriptor) ? fail(file) : 0;
}

static int empty_buffer(File *file, const Byte *end)
{
	file->count = 0;
	return send(file, file->next = file->buffer, end);
}

/* Without memory, the stream is unbuffered. */
static void allocate_buffer(File *file)
{
	file->next = file->buffer = malloc(setting_buffer_bytes);
	file->limit = setting_buffer_bytes;
	file->flags |= file->buffer ? FILE_OWNS_BUFFER : FILE_UNBUFFERED;
}

static int flush(File *file)
{
	int flags = file->flags;

	if (!file->buffer)
		return 0;
	if (flags & FILE_IS_READING) {
		if (setting_flush_seeks)
			lseek(file->descriptor, (long)(flags & FILE_UNBUFFERED ? 0 : file->count), FROM_HERE);
		if (setting_updates && (flags & FILE_WRITES))
			file->flags &= ~(FILE_IS_READING | FILE_IS_WRITING);
		file->count = 0;
		file->next = file->buffer;
		return 0;
	}
	if ((flags & (FILE_IS_WRITING | FILE_UNBUFFERED)) != FILE_IS_WRITING)
		return 0;
	if (setting_updates && (flags & FILE_READS))
		file->flags &= ~FILE_IS_WRITING;
	return file->next == file->buffer ? 0 : empty_buffer(file, file->next);
}

/* Those that have all of the flags. */
static int flush_those(int flags)
{
	File **slot;
	int result = 0;

	for (slot = file_iotab; slot != file_iotab + MOST_FILES; slot++)
		if (*slot && ((*slot)->flags & flags) == flags)
			result |= flush(*slot);
	return result;
}

int file_fflush(File *file)
{
	return file ? flush(file) : flush_those(0);
}

void file_exit(int status)
{
	flush_those(FILE_IS_WRITING);
	_exit(status);
}

/* ACK's setvbuf calls it. */
void file_register_stdio_cleanup(void)
{
}

int file_flushbuf(int c, File *file)
{
	int flags = file->flags, result;
	Byte byte = c;

	if (!(flags & FILE_WRITES) || (setting_updates && (flags & (FILE_IS_READING | FILE_ENDED)) == FILE_IS_READING))
		return END_OF_FILE;
	file->flags = (setting_updates ? flags & ~FILE_IS_READING : flags) | FILE_IS_WRITING;
	if (!(flags & FILE_UNBUFFERED) && !file->buffer) {
		if (file == &file_stdout && isatty(file->descriptor))
			file->flags |= FILE_BY_LINES;
		allocate_buffer(file);
		file->count = -1;
		flags = file->flags;
	}
	if (flags & FILE_UNBUFFERED) {
		file->count = 0;
		result = send(file, &byte, &byte + 1);
	} else if (flags & FILE_BY_LINES) {
		/* It counts its bytes downwards from 0, so that putc calls this for each. */
		*file->next++ = c;
		result = c == '\n' || !(file->count + file->limit) ? empty_buffer(file, file->buffer - file->count) : 0;
	} else {
		result = empty_buffer(file, file->next);
		*file->next++ = c;
		file->count = file->limit - 1;
	}
	return result | (Byte)c;
}

int file_fillbuf(File *file)
{
	static Byte single_bytes[MOST_FILES];
	int flags = file->flags, count;

	file->count = 0;
	if (flags & FILE_ENDED)
		return END_OF_FILE;
	if ((flags & (FILE_READS | FILE_IS_WRITING)) != FILE_READS)
		return fail(file);
	file->flags = flags | FILE_IS_READING;
	if (!(flags & FILE_UNBUFFERED) && !file->buffer)
		allocate_buffer(file);
	flush_those(FILE_BY_LINES | FILE_IS_WRITING);
	if (!file->buffer) {
		file->buffer = single_bytes + file->descriptor;
		file->limit = 1;
	}
	file->count = count = read(file->descriptor, file->next = file->buffer, file->limit);
	if (count > 0) {
		file->count = count - 1;
		return *file->next++;
	}
	file->flags |= count ? FILE_FAILED : FILE_ENDED;
	return END_OF_FILE;
}

/* The place of a stream in the table, or of none; null if there is no such place. */
static File **slot_of(const File *file)
{
	File **slot;

	for (slot = file_iotab; slot != file_iotab + MOST_FILES; slot++)
		if (*slot == file)
			return slot;
	return 0;
}

static int has_plus(const char *mode)
{
	while (*++mode == 'b')
		continue;
	return *mode == '+';
}

/* It uses only what Version 7 of Unix has: open with no flags, and creat. */
File *file_fopen(const char *name, const char *mode)
{
	File **slot = slot_of(0), *file;
	int kind = *mode, appends = setting_appends && kind == 'a', updates = setting_updates && has_plus(mode);
	int access = updates ? READ_AND_WRITE : kind == 'r' ? READ_ONLY : WRITE_ONLY, descriptor;

	if (!slot || (kind != 'r' && kind != 'w' && !appends))
		return 0;
	if (kind == 'w' || ((descriptor = open(name, access)) < 0 && appends)) {
		descriptor = creat(name, ANYONE_MAY_USE);
		if (updates && descriptor >= 0) {
			close(descriptor);
			descriptor = open(name, access);
		}
	}
	if (descriptor < 0)
		return 0;
	if ((file = malloc(sizeof *file)) == 0) {
		close(descriptor);
		return 0;
	}
	file->count = 0;
	file->descriptor = descriptor;
	file->flags = updates       ? FILE_READS | FILE_WRITES
	              : kind == 'r' ? FILE_READS | FILE_IS_READING
	                            : FILE_WRITES | FILE_IS_WRITING;
	if (appends)
		file->flags |= FILE_APPENDS;
	file->buffer = 0;
	return *slot = file;
}

int file_fclose(File *file)
{
	File **slot = slot_of(file);
	int result;

	if (!slot || !file)
		return END_OF_FILE;
	*slot = 0;
	result = flush(file);
	if (close(file->descriptor))
		result = END_OF_FILE;
	if (file->flags & FILE_OWNS_BUFFER)
		free(file->buffer);
	if (file != &file_stdin && file != &file_stdout && file != &file_stderr)
		free(file);
	return result;
}
