/* The routines of <stdio.h> that read plain bytes, for a program that reads no stream but standard input. They take
 * no notice of the stream that they are given. */
#include "output.h"

/* ACK's scanner reads by the macro getc, which counts down. */
extern const int setting_hidden_input;

File own_stdin = {0};

/* A console gives one byte at a time. */
static Byte input_buffer[BUFFER_SIZE], input_byte[1];
/* Both are null before the first read and after one that failed, when nothing can be put back. */
Byte *input_next;
static Byte *input_end;

#define INPUT_BUFFER (setting_console ? input_byte : input_buffer)
#define HAS_ENDED (!setting_console && (own_stdin.flags & FILE_ENDED))

static int refill(void)
{
	int count;

	if (HAS_ENDED)
		return END_OF_FILE;
	flush_lines();
	count = read_some(INPUT_BUFFER, setting_console ? sizeof input_byte : sizeof input_buffer);
	if (!setting_console && count <= 0) {
		own_stdin.flags |= count ? FILE_FAILED : FILE_ENDED;
		input_next = input_end = count ? 0 : input_buffer;
		return END_OF_FILE;
	}
	input_next = INPUT_BUFFER + 1;
	input_end = INPUT_BUFFER + count;
	return *INPUT_BUFFER;
}

int own_getchar(void)
{
	return input_next == input_end ? refill() : *input_next++;
}

int own_fillbuf(void)
{
	if (setting_hidden_input)
		own_stdin.count = 0;
	return own_getchar();
}

int own_getc(void)
{
	return own_getchar();
}

int own_fgetc(void)
{
	return own_getchar();
}

int own_ungetc(int c)
{
	if (c == END_OF_FILE || !input_next)
		return END_OF_FILE;
	if (input_next != INPUT_BUFFER)
		input_next--;
	else if (input_end == input_next)
		input_end++;
	else
		return END_OF_FILE;
	*input_next = c;
	return c;
}

/* The result of gets and fgets, which stopped at the character `c`. */
static Byte *finish_line(Byte *line, Byte *end, int c)
{
	if (!setting_console && c == END_OF_FILE && (end == line || !HAS_ENDED))
		return 0;
	*end = '\0';
	return line;
}

Byte *own_fgets(Byte *line, int room)
{
	Byte *end = line;
	int c = 0;

	while (c != '\n' && --room > 0 && (c = own_getchar()) != END_OF_FILE)
		*end++ = c;
	return finish_line(line, end, c);
}

Byte *own_gets(Byte *line)
{
	Byte *end = line;
	int c;

	while ((c = own_getchar()) != END_OF_FILE && c != '\n')
		*end++ = c;
	return finish_line(line, end, c);
}

Size own_fread(Byte *bytes, Size size, Size count)
{
	Size done, left;
	int c;

	if (!size)
		return 0;
	for (done = 0; done != count; done++)
		for (left = size; left; left--) {
			if ((c = own_getchar()) == END_OF_FILE)
				return done;
			*bytes++ = c;
		}
	return done;
}
