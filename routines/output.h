/* Output goes to one place at a time, the selected one: standard output, standard error, or the string of a sprintf.
 * Wherever it goes, a byte is stored at a pointer, and `spill` is called after a newline or at the limit. So the usual
 * path is a store and two tests, on variables with fixed addresses. */
#ifndef EGO_ROUTINES_OUTPUT_H
#define EGO_ROUTINES_OUTPUT_H

#include "console.h"
#include "file.h"

/* Where the program writes. The first two mean streams of ours. */
extern const int setting_standard_output, setting_standard_error, setting_to_strings;
/* The program may turn the buffering off. */
extern const int setting_unbuffers;
/* A write may fail, and the program can tell. */
extern const int setting_checks_errors;
/* The program uses the number of bytes that a routine has written. */
extern const int setting_counts;

/* No arithmetic: CF would take a shifted setting for a bit-field and load it apart, and the import not fold it. */
#define HAS_ONE_PLACE (setting_standard_output && !setting_standard_error && !setting_to_strings)
/* All streams are line-buffered, and stay so. */
#define BUFFERS_LINES (setting_console && !setting_unbuffers)

/* The optimizer makes the buffers, with room for one more than setting_buffer_bytes. */
extern Byte output_buffer[], error_buffer[];
extern File *selected, string_file;
/* The selected place's pointer and limit. With one place, the first pair starts out right and nothing is selected. */
extern Byte *only_next, *only_limit, *selected_next, *selected_limit;
/* A write has failed since the routine began: nothing more is put. Only with setting_checks_errors. */
extern int output_failed;

#define NEXT (*(HAS_ONE_PLACE ? &only_next : &selected_next))
#define LIMIT (!HAS_ONE_PLACE ? selected_limit : BUFFERS_LINES ? output_buffer + setting_buffer_bytes : only_limit)
#define SELECTED (HAS_ONE_PLACE ? &own_stdout : selected)

/* A routine may keep NEXT in a local of its own, and put bytes by this, if PUTS_IN_LINE. */
#define PUTS_IN_LINE (setting_quick && !setting_checks_errors && !setting_library_streams)
#define PUT_AT(next, c)                                                                                                \
	do {                                                                                                           \
		*(next)++ = (c);                                                                                       \
		if ((c) == '\n' || (next) == LIMIT)                                                                    \
			(next) = spill(next);                                                                          \
	} while (0)

/* Every routine that writes begins with one of these two. */
void begin_output(File *file);
void begin_string(Byte *string, Size room);
void put_byte(int c);
/* Returns the string's end. */
const Byte *put_string(const Byte *string);

/* Takes and gives the pointer to the next byte. */
Byte *spill(Byte *next);
/* Writes what waits in a stream. */
void flush_output(File *file);
/* The same for those that are line-buffered, as before input is read. */
void flush_lines(void);
void stop_buffering(File *file);

#endif
