#include "share/base/location.h"

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "share/base/diagnostic.h"

static const char *search_path(Arena *arena, const char *command)
{
	const char *path = getenv("PATH");
	while (path) {
		int length = (int)strcspn(path, ":");
		const char *file = arena_format(arena, "%.*s%s%s", length, path, length ? "/" : "", command);
		struct stat status;
		if (stat(file, &status) == 0 && S_ISREG(status.st_mode) && access(file, X_OK) == 0)
			return file;
		path = path[length] ? path + length + 1 : NULL;
	}
	return command;
}

const char *executable_folder(Arena *arena, const char *command)
{
	/* Where the system tells, believe it: ack starts us under the name of the pass, not of the file. */
	char *real = realpath("/proc/self/exe", NULL);
	if (!real)
		real = realpath(strchr(command, '/') ? command : search_path(arena, command), NULL);
	if (!real)
		fail("cannot find the executable '%s' itself; start it by its full path", command);
	const char *folder = arena_string(arena, real, (size_t)(strrchr(real, '/') - real));
	free(real);
	return folder;
}
