/* The routines of <stdio.h> that read and write plain bytes, on the streams of files.c. A program gets either these
 * or those of stdio_input.c and stdio_output.c. */
#include "file.h"

extern File file_stdin, file_stdout;

int file_fputc(int c, File *file)
{
	return --file->count >= 0 ? (*file->next++ = c) : __flushbuf(c, file);
}

int file_putc(int c, File *file)
{
	return file_fputc(c, file);
}

int file_putchar(int c)
{
	return file_fputc(c, &file_stdout);
}

int file_fputs(const char *string, File *file)
{
	const char *next;

	for (next = string; *next; next++)
		if (file_fputc(*(const Byte *)next, file) == END_OF_FILE)
			return END_OF_FILE;
	return (int)(next - string);
}

int file_puts(const char *string)
{
	int count = file_fputs(string, &file_stdout);

	return count == END_OF_FILE || file_putchar('\n') == END_OF_FILE ? END_OF_FILE : count + 1;
}

Size file_fwrite(const Byte *bytes, Size size, Size count, File *file)
{
	Size done, left;

	if (!size)
		return 0;
	for (done = 0; done != count; done++)
		for (left = size; left; left--)
			if (file_fputc(*bytes++, file) == END_OF_FILE)
				return done;
	return done;
}

int file_fgetc(File *file)
{
	return --file->count >= 0 ? *file->next++ : __fillbuf(file);
}

int file_getc(File *file)
{
	return file_fgetc(file);
}

int file_getchar(void)
{
	return file_fgetc(&file_stdin);
}

Byte *file_fgets(Byte *line, int room, File *file)
{
	Byte *end = line;
	int c = 0;

	while (c != '\n' && --room > 0 && (c = file_fgetc(file)) != END_OF_FILE)
		*end++ = c;
	if (c == END_OF_FILE && (end == line || !(file->flags & FILE_ENDED)))
		return 0;
	*end = '\0';
	return line;
}

Size file_fread(Byte *bytes, Size size, Size count, File *file)
{
	Size done, left;
	int c;

	if (!size)
		return 0;
	for (done = 0; done != count; done++)
		for (left = size; left; left--) {
			if ((c = file_fgetc(file)) == END_OF_FILE)
				return done;
			*bytes++ = c;
		}
	return done;
}

int file_ungetc(int c, File *file)
{
	if (c == END_OF_FILE || !(file->flags & FILE_IS_READING))
		return END_OF_FILE;
	if (file->next != file->buffer)
		file->next--;
	else if (file->count)
		return END_OF_FILE;
	file->count++;
	*file->next = c;
	return c;
}
