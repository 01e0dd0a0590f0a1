/* The routines of <string.h> that look for the characters of a set. */
#include "common.h"

/* Each returns where its run of characters ends: at the string's NUL at the latest. */

static Byte *skip_members(Byte *string, const Byte *set)
{
	const Byte *member = set;

	while (*member)
		if (*member++ == *string) {
			string++;
			member = set;
		}
	return string;
}

static Byte *skip_others(Byte *string, const Byte *set)
{
	const Byte *member;
	int c, other;

	for (; (c = *string) != 0; string++)
		for (member = set; (other = *member) != 0; member++)
			if (other == c)
				return string;
	return string;
}

Size own_strspn(Byte *string, const Byte *set)
{
	return skip_members(string, set) - string;
}

Size own_strcspn(Byte *string, const Byte *set)
{
	return skip_others(string, set) - string;
}

Byte *own_strpbrk(Byte *string, const Byte *set)
{
	string = skip_others(string, set);
	return *string ? string : 0;
}

Byte *own_strtok(Byte *string, const Byte *separators)
{
	static Byte *rest;
	Byte *end;

	if (!string && (string = rest) == 0)
		return 0;
	string = skip_members(string, separators);
	end = skip_others(string, separators);
	rest = *end ? end + 1 : 0;
	if (*end)
		*end = '\0';
	return end == string ? 0 : string;
}
