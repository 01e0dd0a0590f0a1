/* The first byte tells compact EM from text. */
#include "share/em/module.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "share/base/plain_text.h"
#include "share/em/foreign.h"
#include "share/em/syntax.h"

Module read_module(Arena *arena, const char *name, const uint8_t *bytes, size_t length)
{
	Module module = {.name = name, .is_text = !length || bytes[0] != COMPACT_MAGIC};
	if (!module.is_text) {
		read_compact(arena, &module, bytes, length);
	} else if (length) {
		const char *kind = binary_file_kind(bytes, length);
		if (kind)
			fail("%s: this is %s, not a module of EM", name, kind);
		const char *text = plain_text(arena, name, (const char *)bytes, length);
		read_text(arena, &module, (const uint8_t *)text, strlen(text));
	}
	return module;
}

_Noreturn void fail_at(const Module *module, int place, const char *format, ...)
{
	char spelt[sizeof ": byte -2147483648: "];
	snprintf(spelt, sizeof spelt, "%s%d: ", module->is_text ? ":" : ": byte ", place);
	va_list arguments;
	va_start(arguments, format);
	fail_in(module->name, spelt, format, arguments);
}
