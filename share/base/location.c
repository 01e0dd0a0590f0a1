/* The system is asked first; where it cannot tell, the command is looked up as a shell would. */
#include "share/base/location.h"

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "share/base/diagnostic.h"

enum { LONGEST_PATH = 4096 };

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

static const char *folder_of(Arena *arena, const char *path)
{
	return arena_string(arena, path, (size_t)(strrchr(path, '/') - path));
}

const char *executable_folder(Arena *arena, const char *command)
{
	/* Where the system tells, believe it: ack starts us under the name of the pass, not of the file. */
	char link[LONGEST_PATH] = "";
	ssize_t length = readlink("/proc/self/exe", link, sizeof link);
	if (length > 0 && length < LONGEST_PATH && link[0] == '/')
		return folder_of(arena, link);
	char *real = realpath(strchr(command, '/') ? command : search_path(arena, command), NULL);
	if (!real)
		fail("cannot find the executable '%s' itself; start it by its full path", command);
	const char *folder = folder_of(arena, real);
	free(real);
	return folder;
}
