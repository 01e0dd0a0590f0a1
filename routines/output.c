/* The buffers are written at the same moments as ACK's. A line-buffered stream is written after a newline, or when it
 * is full. A fully buffered one is written when a byte comes for which there is no room: so it has room for one more,
 * and that byte is held back. Standard output is one or the other, as isatty says at its first byte. */
#include "output.h"

/* Limits. */
enum { UNDECIDED = 1, ONE_BYTE = 1, FULLY = BUFFER_SIZE + 1 };
#define A_LINE setting_buffer_bytes

static Byte overflow[1];

File own_stdout = {0, 1, 0, UNDECIDED, output_buffer, output_buffer};
File own_stderr = {0, 2, 0, UNDECIDED, error_buffer, error_buffer};
File string_file;
File *selected = &string_file;

Byte *only_next = output_buffer, *only_limit = output_buffer + UNDECIDED;
Byte *selected_next, *selected_limit;
int output_failed;

#define BUFFER (setting_standard_error ? selected->buffer : output_buffer)
#define DESCRIPTOR (setting_standard_error ? selected->descriptor : 1)
#define HAS_STREAMS (setting_standard_output || setting_standard_error)

static void select_file(File *file)
{
	selected->next = selected_next;
	selected = file;
	selected_next = file->next;
	selected_limit = BUFFER + (BUFFERS_LINES ? A_LINE : file->limit);
}

void begin_output(File *file)
{
	if (setting_library_streams)
		selected = file;
	else if (!HAS_ONE_PLACE && (!setting_quick || selected != file))
		select_file(file);
	if (setting_checks_errors)
		output_failed = 0;
}

void begin_string(Byte *string, Size room)
{
	if (HAS_STREAMS || setting_library_streams)
		begin_output(&string_file);
	if (!room) {
		string = overflow;
		room = sizeof overflow;
	}
	selected_next = string;
	selected_limit = string + room;
}

static void send(const Byte *end)
{
	if (write_all(BUFFER, end, DESCRIPTOR) && setting_checks_errors) {
		SELECTED->flags |= FILE_FAILED;
		output_failed = 1;
	}
}

static void set_limit(int limit)
{
	if (HAS_ONE_PLACE) {
		only_limit = output_buffer + limit;
	} else {
		selected->limit = limit;
		selected_limit = BUFFER + limit;
	}
}

/* What does not fit a string goes to a byte that nothing reads. */
static Byte *spill_string(Byte *next)
{
	if (next != selected_limit)
		return next;
	selected_limit = overflow + sizeof overflow;
	return overflow;
}

Byte *spill(Byte *next)
{
	Byte *buffer;
	int held;

	if (!HAS_STREAMS || (setting_to_strings && selected == &string_file))
		return spill_string(next);
	buffer = BUFFER;
	if (BUFFERS_LINES) {
		send(next);
		return buffer;
	}
	if (LIMIT == buffer + UNDECIDED && !(setting_unbuffers && (SELECTED->flags & FILE_UNBUFFERED)))
		set_limit(setting_console || DESCRIPTOR == 2 || isatty(1) ? A_LINE : FULLY);
	held = !setting_console && LIMIT == buffer + FULLY;
	if (next != LIMIT && (held || next[-1] != '\n'))
		return next;
	send(next - held);
	*buffer = next[-1];
	return buffer + held;
}

/* As the macro putc has it. */
static void put_in_library_stream(int c, File *file)
{
	if (--file->count >= 0)
		*file->next++ = c;
	else
		__flushbuf(c, file);
}

void put_byte(int c)
{
	Byte *next;

	if (setting_checks_errors && output_failed)
		return;
	if (setting_library_streams && (!setting_to_strings || selected != &string_file)) {
		put_in_library_stream(c, selected);
		return;
	}
	next = NEXT;
	PUT_AT(next, c);
	NEXT = next;
}

const Byte *put_string(const Byte *string)
{
	Byte *next;
	int c;

	if (!PUTS_IN_LINE) {
		for (; *string; string++)
			put_byte(*string);
		return string;
	}
	next = NEXT;
	for (; (c = *string) != 0; string++)
		PUT_AT(next, c);
	NEXT = next;
	return string;
}

void flush_output(File *file)
{
	begin_output(file);
	if (NEXT != BUFFER)
		send(NEXT);
	NEXT = BUFFER;
}

void flush_lines(void)
{
	if (setting_standard_output &&
	    (setting_console || (HAS_ONE_PLACE ? only_limit == output_buffer + A_LINE : own_stdout.limit == A_LINE)))
		flush_output(&own_stdout);
	if (setting_standard_error)
		flush_output(&own_stderr);
}

/* As in ACK's setvbuf, what waits in the buffer is lost. */
void stop_buffering(File *file)
{
	begin_output(file);
	SELECTED->flags |= FILE_UNBUFFERED;
	set_limit(ONE_BYTE);
	NEXT = BUFFER;
}
