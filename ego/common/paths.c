#include "ego/common/paths.h"

#include <dirent.h>
#include <errno.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

const char *plain_path(Arena *arena, const char *path)
{
	return path[0] == '-' ? arena_format(arena, "./%s", path) : path;
}

const char *stem_of(Arena *arena, const char *path)
{
	const char *name = base_name(path);
	const char *dot = strrchr(name, '.');
	return arena_string(arena, name, dot ? (size_t)(dot - name) : strlen(name));
}

bool are_one_file(const char *first, const char *second)
{
	struct stat one;
	struct stat other;
	return stat(first, &one) == 0 && stat(second, &other) == 0 && one.st_dev == other.st_dev &&
	       one.st_ino == other.st_ino;
}

void refuse_to_overwrite(const char *output, Words inputs)
{
	struct stat status;
	if (!output || stat(output, &status) != 0 || !S_ISREG(status.st_mode))
		return;
	FOR_EACH (const char *, input, inputs)
		if (are_one_file(output, input))
			fail_usage("%s: the output would overwrite this input", input);
}

void make_folder(Arena *arena, const char *folder)
{
	char *path = arena_format(arena, "%s/", folder);
	for (char *slash = strchr(path + 1, '/'); slash; slash = strchr(slash + 1, '/')) {
		struct stat status;
		*slash = '\0';
		int error = mkdir(path, 0777) == 0 ? 0 : errno;
		if (error && (stat(path, &status) != 0 || !S_ISDIR(status.st_mode)))
			fail("%s: cannot make this folder: %s", path, strerror(error));
		*slash = '/';
	}
}

const char *make_temporary_folder(Arena *arena)
{
	const char *parent = getenv("TMPDIR");
	if (!parent || !*parent)
		parent = "/tmp";
	char *folder = arena_format(arena, "%s%s/ego-XXXXXX", *parent == '-' ? "./" : "", parent);
	if (!mkdtemp(folder))
		fail("%s: cannot make a temporary folder there (TMPDIR names another place): %s", parent,
		     strerror(errno));
	return folder;
}

static void empty_folder(Arena *arena, const char *folder)
{
	DIR *entries = opendir(folder);
	for (const struct dirent *entry; entries && (entry = readdir(entries));) {
		if (strcmp(entry->d_name, ".") == 0 || strcmp(entry->d_name, "..") == 0)
			continue;
		const char *path = arena_format(arena, "%s/%s", folder, entry->d_name);
		struct stat status;
		if (lstat(path, &status) == 0 && S_ISDIR(status.st_mode))
			remove_folder(arena, path);
		else
			unlink(path);
	}
	if (entries)
		closedir(entries);
}

/* A pass that outlives an interrupted ack may make one more file while the folder is being emptied. */
void remove_folder(Arena *arena, const char *folder)
{
	enum { TRIES = 5 };
	for (int i = 0; i < TRIES; i++) {
		empty_folder(arena, folder);
		if (rmdir(folder) == 0)
			return;
	}
}
