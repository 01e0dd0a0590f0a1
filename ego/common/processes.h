/* Running other programs, and clearing up after them. Signals that would end us are blocked and waited for instead, so
 * that there is always time to stop the child and remove the temporary files before dying of them. */
#ifndef EGO_COMMON_PROCESSES_H
#define EGO_COMMON_PROCESSES_H

#include <signal.h>
#include <sys/types.h>

#include "share/pass/options.h"

typedef struct Signals {
	sigset_t awaited;
	sigset_t usual_mask;
	int interruption; /* the signal that came while a child ran, or 0 */
} Signals;

void hold_signals(Signals *signals);
/* Dies of the interruption, if there was one. */
void release_signals(const Signals *signals);

/* Starts a command, which is sought in the PATH if it has no slash. Its standard error goes to the
 * file `log`, unless that is NULL. Returns 0 or an errno. */
int spawn_command(Arena *arena, const Signals *signals, Words command, const char *log, pid_t *child);
/* Returns the child's state, as waitpid gives it. An interruption is passed on to the child. */
int await_child(Signals *signals, pid_t child);
/* "failed with status 2", or "died of signal 11 (Segmentation fault)". */
const char *describe_ending(Arena *arena, int state);

/* The words of an array. */
#define WORDS(array) ((Words){(array), LENGTH(array), LENGTH(array)})

bool has_word_in(Words words, const char *word);
void add_word_once(Arena *arena, Words *words, const char *word);
void add_words(Arena *arena, Words *command, Words more);
/* On standard error, in a form that can be pasted into a shell. */
void print_command(const char *indentation, Words command);

/* So that no program takes the path for an option. */
const char *plain_path(Arena *arena, const char *path);
const char *without_folder(const char *path);
bool are_one_file(const char *first, const char *second);
/* Fails if the output, which may be NULL, is an ordinary file that is also an input. */
void refuse_to_overwrite(const char *output, Words inputs);

/* With the folders that lead to it. */
void make_folder(Arena *arena, const char *folder);
/* In TMPDIR. */
const char *make_temporary_folder(Arena *arena);
/* With all that is in it. */
void remove_folder(Arena *arena, const char *folder);

#endif
