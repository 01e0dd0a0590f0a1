/* Reading and writing descriptors: on a console, by the system's calls for one character. */
#include "console.h"

void cpm_conout(int c);
Byte cpm_conin(void);
void _sys_rawwrite(int c);

/* The two systems put the carriage return on different sides of the newline. */
static void write_to_console(const Byte *next, const Byte *end)
{
	do {
		if (setting_console == CONSOLE_CPM) {
			if (*next == '\n')
				cpm_conout('\r');
			cpm_conout(*next);
		} else {
			_sys_rawwrite(*next);
			if (*next == '\n')
				_sys_rawwrite('\r');
		}
	} while (++next != end);
}

int write_all(const Byte *first, const Byte *end, int descriptor)
{
	int written;

	if (setting_console) {
		write_to_console(first, end);
		return 0;
	}
	do {
		written = write(descriptor, first, end - first);
		if (written <= 0)
			return 1;
		first += written;
	} while (first != end);
	return 0;
}

int read_some(Byte *buffer, int room)
{
	if (setting_console != CONSOLE_CPM)
		return read(0, buffer, room);
	*buffer = cpm_conin();
	return 1;
}

/* These three are for CP/M, in a program that opens no file. It has no signals. */

int own_write(int descriptor, const Byte *bytes, Size count)
{
	if (count)
		write_all(bytes, bytes + count, descriptor);
	return (int)count;
}

int own_read(int descriptor, Byte *buffer, Size room)
{
	return room ? read_some(buffer, 1) : 0;
}

void own_abort(void)
{
	enum { ABORTED = 128 + 6 };
	static const Byte message[] = "abort!\n";

	write_all(message, message + sizeof message - 1, 2);
	_exit(ABORTED);
}
