/* A file is replaced by writing a temporary one beside it and renaming that, so a failure leaves the old one whole. */
#include "share/base/whole_file.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <sys/stat.h>
#include <unistd.h>

#include "share/base/integer.h"
#include "share/base/text.h"

/* Places in a file are ints, so no file may be longer than this. */
enum { LARGEST_FILE = 1 << 30, READ_STEP = 64 * 1024 };
enum { TEMPORARY_NAME_TRIES = 100, KEPT_ENDING = 4, MOST_LINKS = 40, LONGEST_LINK = 4096 };

static bool is_standard_stream(const char *path)
{
	return strcmp(path, "-") == 0;
}

const char *input_name(const char *path)
{
	return is_standard_stream(path) ? "standard input" : path;
}

/* The functions that touch a file return 0 or an errno. */
static int read_all(int file, Buffer *buffer)
{
	struct stat status;
	if (fstat(file, &status) != 0)
		return errno;
	if (S_ISDIR(status.st_mode))
		return EISDIR;
	if (status.st_size > LARGEST_FILE)
		return EFBIG;
	buffer_reserve(buffer, S_ISREG(status.st_mode) ? (size_t)status.st_size + 1 : READ_STEP);
	while (buffer->length <= LARGEST_FILE) {
		buffer_reserve(buffer, 1);
		ssize_t count = read(file, buffer->bytes + buffer->length, buffer->capacity - buffer->length);
		if (count == 0)
			return 0;
		if (count > 0)
			buffer->length += (size_t)count;
		else if (errno != EINTR)
			return errno;
	}
	return EFBIG;
}

Buffer read_file(Arena *arena, const char *path)
{
	Buffer buffer = {.arena = arena};
	int file = is_standard_stream(path) ? STDIN_FILENO : open(path, O_RDONLY);
	int error = file < 0 ? errno : read_all(file, &buffer);
	if (file >= 0 && !is_standard_stream(path))
		close(file);
	if (error) {
		buffer_free(&buffer);
		fail("%s: cannot read: %s", input_name(path), strerror(error));
	}
	buffer_text(&buffer);
	return buffer;
}

static int write_all(int file, const Buffer *buffer)
{
	for (size_t done = 0; done < buffer->length;) {
		ssize_t count = write(file, buffer->bytes + done, buffer->length - done);
		if (count >= 0)
			done += (size_t)count;
		else if (errno != EINTR)
			return errno;
	}
	return 0;
}

static int write_and_close(int file, const Buffer *buffer)
{
	if (file < 0)
		return errno;
	int error = write_all(file, buffer);
	return close(file) != 0 && !error ? errno : error;
}

/* A file on its way: the new contents wait in a temporary file beside the one that they are to replace. */
typedef struct Replacement {
	Buffer target;
	Buffer temporary; /* its name, while there is one */
} Replacement;

static int folder_length(const char *path)
{
	return (int)(base_name(path) - path);
}

/* Where symbolic links lead, though nothing may be there yet. */
static const char *follow_links(Buffer *target, const char *path)
{
	char link[LONGEST_LINK];
	buffer_put_string(target, path);
	for (int i = 0; i < MOST_LINKS; i++) {
		ssize_t length = readlink(buffer_text(target), link, sizeof link);
		if (length <= 0)
			break;
		target->length = link[0] == '/' ? 0 : (size_t)folder_length(buffer_text(target));
		buffer_put(target, link, (size_t)length);
	}
	return buffer_text(target);
}

/* It has only the end of the file's own name, which may already be as long as the system allows. */
static const char *name_temporary(Buffer *name, const char *path, long writer, int attempt)
{
	const char *ending = path + larger(folder_length(path), (int64_t)strlen(path) - KEPT_ENDING);
	name->length = 0;
	buffer_print(name, "%.*s.ego-%ld-%d%s", folder_length(path), path, writer, attempt, ending);
	return buffer_text(name);
}

static int create_beside(const char *path, Buffer *name)
{
	int file = -1;
	errno = EEXIST;
	for (int i = 0; file < 0 && errno == EEXIST && i < TEMPORARY_NAME_TRIES; i++)
		file = open(name_temporary(name, path, getpid(), i), O_WRONLY | O_CREAT | O_EXCL, 0666);
	if (file < 0)
		name->length = 0;
	return file;
}

/* A device or a pipe is written to as it is, and may take for ever, so signals are let through meanwhile. */
static int write_in_place(const char *path, const Buffer *buffer, const sigset_t *usual_mask)
{
	sigset_t mask;
	sigprocmask(SIG_SETMASK, usual_mask, &mask);
	int error = is_standard_stream(path) ? write_all(STDOUT_FILENO, buffer)
	                                     : write_and_close(open(path, O_WRONLY | O_TRUNC), buffer);
	sigprocmask(SIG_SETMASK, &mask, NULL);
	return error;
}

static bool is_same_file(const struct stat *a, const struct stat *b)
{
	return a->st_dev == b->st_dev && a->st_ino == b->st_ino;
}

/* /dev/stdout and /dev/fd/3 may lead to a file that has lost its name, or to which others are writing too. */
static int prepare(Replacement *replacement, const char *path, const Buffer *buffer, const sigset_t *usual_mask)
{
	struct stat old;
	struct stat other;
	if (is_standard_stream(path))
		return write_in_place(path, buffer, usual_mask);
	const char *target = follow_links(&replacement->target, path);
	if (stat(path, &old) != 0)
		return errno == ENOENT ? write_and_close(create_beside(target, &replacement->temporary), buffer)
		                       : errno;
	if (S_ISREG(old.st_mode) && fstat(STDOUT_FILENO, &other) == 0 && is_same_file(&old, &other))
		return write_in_place("-", buffer, usual_mask);
	if (!S_ISREG(old.st_mode) || stat(target, &other) != 0 || !is_same_file(&old, &other))
		return write_in_place(path, buffer, usual_mask);
	if (access(target, W_OK) != 0)
		return errno;
	int file = create_beside(target, &replacement->temporary);
	if (file >= 0)
		fchmod(file, old.st_mode & (S_IRWXU | S_IRWXG | S_IRWXO));
	return write_and_close(file, buffer);
}

static int finish(Replacement *replacement, bool is_wanted)
{
	int error = 0;
	if (replacement->temporary.length) {
		const char *temporary = buffer_text(&replacement->temporary);
		if (is_wanted && rename(temporary, buffer_text(&replacement->target)) != 0)
			error = errno;
		if (!is_wanted || error)
			unlink(temporary);
	}
	buffer_free(&replacement->temporary);
	buffer_free(&replacement->target);
	return error;
}

/* Signals wait until the temporary files have gone, one way or the other. `culprit` is set on an error. */
static int replace_files(const char *const *paths, const Buffer *buffers, int count, const char **culprit)
{
	sigset_t all;
	sigset_t usual_mask;
	sigfillset(&all);
	sigprocmask(SIG_BLOCK, &all, &usual_mask);
	Replacement replacements[MOST_FILES_AT_ONCE] = {0};
	int error = 0;
	for (int i = 0; i < count && !error; i++) {
		*culprit = paths[i];
		error = prepare(&replacements[i], paths[i], &buffers[i], &usual_mask);
	}
	for (int i = 0; i < count; i++) {
		int late_error = finish(&replacements[i], !error);
		if (late_error) {
			*culprit = paths[i];
			error = late_error;
		}
	}
	sigprocmask(SIG_SETMASK, &usual_mask, NULL);
	return error;
}

void write_files(const char *const *paths, const Buffer *buffers, int count)
{
	REQUIRE(count <= MOST_FILES_AT_ONCE);
	/* A closed pipe and a limit on the size of files are failed writes, not reasons to die without a word. */
	void (*on_closed_pipe)(int) = signal(SIGPIPE, SIG_IGN);
	void (*on_size_limit)(int) = signal(SIGXFSZ, SIG_IGN);
	const char *culprit = NULL;
	int error = replace_files(paths, buffers, count, &culprit);
	signal(SIGPIPE, on_closed_pipe);
	signal(SIGXFSZ, on_size_limit);
	if (error)
		fail("%s: cannot write: %s", is_standard_stream(culprit) ? "standard output" : culprit,
		     strerror(error));
}

void write_file(const char *path, const Buffer *buffer)
{
	write_files(&path, buffer, 1);
}

void remove_unfinished_file(const char *path, long writer)
{
	Replacement left = {0};
	name_temporary(&left.temporary, follow_links(&left.target, path), writer, 0);
	finish(&left, false);
}
