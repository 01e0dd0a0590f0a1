/* Every format that can reach a call of printf or scanf, and what those ask of routines/format.c and scan.c. */
#ifndef EGO_IL_LIBRARY_FORMATS_H
#define EGO_IL_LIBRARY_FORMATS_H

#include "il/library/link.h"

typedef struct Format {
	const char *text;
	Call call; /* the first that it was found for */
} Format;

typedef VECTOR(Format) Formats;

/* Returns false if some format cannot be known; `blamed` is then the call to blame, or has no statement and names a
 * procedure that writes to a format. */
bool find_formats(const Link *link, const Calls *calls, Formats *formats, Call *blamed);

/* The names of the settings that some format turns on. */
typedef NameMap FormatSettings;

/* Each adds the format's settings. If ours cannot do what ACK's does with the format, it returns why; else NULL. */
typedef const char *FormatReader(const Link *link, const char *format, FormatSettings *settings);
FormatReader read_print_format, read_scan_format;

static inline bool has_setting(const FormatSettings *settings, const char *name)
{
	return name_get(settings, name) != NONE;
}

#endif
