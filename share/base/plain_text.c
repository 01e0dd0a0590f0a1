/* Editors add byte-order marks and line ends of their own, and some save UTF-16 unasked. */
#include "share/base/plain_text.h"

#include <stdbool.h>
#include <string.h>

#include "share/base/diagnostic.h"
#include "share/base/text.h"

char *plain_text(Arena *arena, const char *file, const char *bytes, size_t length)
{
	static const char UTF8_MARK[] = "\xef\xbb\xbf";
	bool has_wide_characters = length >= 4 && ((!bytes[1] && !bytes[3] && bytes[0] && bytes[2]) ||
	                                           (!bytes[0] && !bytes[2] && bytes[1] && bytes[3]));
	if (starts_with(bytes, length, "\xff\xfe") || starts_with(bytes, length, "\xfe\xff") || has_wide_characters)
		fail("%s:1: this is UTF-16 text; save it as UTF-8 or ASCII", file);
	const char *nul = length ? memchr(bytes, '\0', length) : NULL;
	if (nul)
		fail("%s: byte %zu: this is a binary file, where text was expected", file, (size_t)(nul - bytes));
	size_t skipped = starts_with(bytes, length, UTF8_MARK) ? strlen(UTF8_MARK) : 0;
	char *text = arena_string(arena, bytes + skipped, length - skipped);
	for (char *end = strchr(text, '\r'); end; end = strchr(end + 1, '\r'))
		if (end[1] != '\n')
			*end = '\n';
	return text;
}
