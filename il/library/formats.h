/* Finding every format that can reach a call of printf or scanf. */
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

#endif
