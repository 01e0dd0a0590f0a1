/* Lists of words, such as commands. */
#ifndef EGO_COMMON_WORDS_H
#define EGO_COMMON_WORDS_H

#include "share/base/text.h"
#include "share/pass/options.h"

/* The words of an array. */
#define WORDS(array) ((Words){(array), LENGTH(array), LENGTH(array)})

/* The rest of the word, or NULL if it does not start so. */
const char *after_prefix(const char *word, const char *prefix);
bool has_word_in(Words words, const char *word);
void add_word_if(Arena *arena, Words *words, bool is_wanted, const char *word);
void add_word_once(Arena *arena, Words *words, const char *word);
void add_words(Arena *arena, Words *words, Words more);
/* Adds the two as one word, such as -mcpm; or nothing if the value is NULL. */
void add_option(Arena *arena, Words *words, const char *option, const char *value);
/* On standard error, in a form that can be pasted into a shell. */
void print_command(const char *indentation, Words command);

#endif
