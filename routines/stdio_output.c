/* The routines of <stdio.h> that write plain bytes, for a program whose only streams are the standard ones. */
#include "output.h"

/* The macro putc is given a stream through a pointer, so it still counts down. */
extern const int setting_hidden_streams;

extern int errno;
char *strerror(int number);
void abort(void);

#define UNLESS_FAILED(result) (setting_checks_errors && output_failed ? END_OF_FILE : (result))

int own_fputc(int c, File *file)
{
	c = (Byte)c;
	begin_output(file);
	put_byte(c);
	return UNLESS_FAILED(c);
}

int own_flushbuf(int c, File *file)
{
	if (setting_hidden_streams)
		file->count = 0;
	return own_fputc(c, file);
}

int own_putc(int c, File *file)
{
	return own_fputc(c, file);
}

int own_putchar(int c)
{
	return own_fputc(c, &own_stdout);
}

int own_fputs(const Byte *string, File *file)
{
	const Byte *end;

	begin_output(file);
	end = put_string(string);
	return UNLESS_FAILED(setting_counts ? (int)(end - string) : 0);
}

int own_puts(const Byte *string)
{
	int count = own_fputs(string, &own_stdout);

	put_byte('\n');
	return UNLESS_FAILED(setting_counts ? count + 1 : 0);
}

Size own_fwrite(const Byte *bytes, Size size, Size count, File *file)
{
	Size done, left;

	if (!size)
		return 0;
	begin_output(file);
	for (done = 0; done != count; done++) {
		left = size;
		do
			put_byte(*bytes++);
		while (--left);
		if (setting_checks_errors && output_failed)
			break;
	}
	return done;
}

static int flush_all(void)
{
	int result = 0;

	if (setting_standard_output) {
		flush_output(&own_stdout);
		result = UNLESS_FAILED(0);
	}
	if (setting_standard_error) {
		flush_output(&own_stderr);
		result = UNLESS_FAILED(result);
	}
	return result;
}

int own_fflush(File *file)
{
	if (!file)
		return flush_all();
	flush_output(file);
	return UNLESS_FAILED(0);
}

/* The start-up code calls it too. */
void own_exit(int status)
{
	flush_all();
	_exit(status);
}

/* Only the calls that turn the buffering off come to these two. */

void own_setbuf(File *file)
{
	stop_buffering(file);
}

int own_setvbuf(File *file)
{
	stop_buffering(file);
	return 0;
}

void own_perror(const Byte *subject)
{
	if (subject && *subject) {
		own_fputs(subject, &own_stderr);
		own_fputs((const Byte *)": ", &own_stderr);
	}
	own_fputs((const Byte *)strerror(errno), &own_stderr);
	own_fputc('\n', &own_stderr);
}

void own_bad_assertion(const Byte *message)
{
	own_fputs(message, &own_stderr);
	abort();
}
