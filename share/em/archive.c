/* An archive is a magic number, and then for each member a header and its bytes, padded to an even length. */
#include "share/em/archive.h"

#include <string.h>

enum { MAGIC = 0xff2c, OLD_MAGIC = 0xff65, MAGIC_BYTES = 2 };
enum { NAME_BYTES = 14, SIZE_FIELD = 22, HEADER_BYTES = 26 };

static uint32_t two_bytes(const uint8_t *bytes)
{
	return bytes[0] | (uint32_t)bytes[1] << 8;
}

/* In the order of the PDP-11: the high half first. */
static uint32_t four_bytes(const uint8_t *bytes)
{
	return two_bytes(bytes) << 16 | two_bytes(bytes + 2);
}

bool is_archive(const uint8_t *bytes, size_t length)
{
	return length >= MAGIC_BYTES && (two_bytes(bytes) == MAGIC || two_bytes(bytes) == OLD_MAGIC);
}

static const char *member_name(Arena *arena, const uint8_t *header)
{
	char *name = arena_string(arena, (const char *)header, NAME_BYTES);
	for (char *c = name; *c; c++)
		if ((uint8_t)*c < ' ')
			*c = '?';
	return name;
}

Members list_members(Arena *arena, const char *name, const uint8_t *bytes, size_t length)
{
	Members members = {0};
	for (size_t at = MAGIC_BYTES; at < length;) {
		if (length - at < HEADER_BYTES)
			fail("%s: byte %zu: the archive is cut off in a member's header", name, at);
		const char *member = member_name(arena, bytes + at);
		size_t size = four_bytes(bytes + at + SIZE_FIELD);
		if (size > length - at - HEADER_BYTES)
			fail("%s: byte %zu: member %s has %zu bytes, but the archive ends sooner", name, at, member,
			     size);
		at += HEADER_BYTES;
		if (strcmp(member, "__.SYMDEF") != 0)
			PUSH(arena, members, ((Member){member, bytes + at, size}));
		at += size + size % 2;
	}
	return members;
}

Modules read_archive(Arena *arena, const char *name, const uint8_t *bytes, size_t length)
{
	Members members = list_members(arena, name, bytes, length);
	Modules modules = {0};
	FOR_EACH (Member, member, members) {
		const char *full_name = arena_format(arena, "%s(%s)", name, member.name);
		PUSH(arena, modules, read_module(arena, full_name, member.bytes, member.length));
	}
	return modules;
}
