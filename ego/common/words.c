#include "ego/common/words.h"

#include <stdio.h>

const char *after_prefix(const char *word, const char *prefix)
{
	return has_prefix(word, prefix) ? word + strlen(prefix) : NULL;
}

bool has_word_in(Words words, const char *word)
{
	FOR_EACH (const char *, listed, words)
		if (strcmp(listed, word) == 0)
			return true;
	return false;
}

void add_word_if(Arena *arena, Words *words, bool is_wanted, const char *word)
{
	if (is_wanted)
		PUSH(arena, *words, word);
}

void add_word_once(Arena *arena, Words *words, const char *word)
{
	add_word_if(arena, words, !has_word_in(*words, word), word);
}

void add_words(Arena *arena, Words *words, Words more)
{
	FOR_EACH (const char *, word, more)
		PUSH(arena, *words, word);
}

void add_option(Arena *arena, Words *words, const char *option, const char *value)
{
	if (value)
		PUSH(arena, *words, arena_format(arena, "%s%s", option, value));
}

static void put_quoted(Buffer *out, const char *word)
{
	static const char harmless[] = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-+=.,/:@";
	if (*word && !word[strspn(word, harmless)]) {
		buffer_put_string(out, word);
		return;
	}
	buffer_put_byte(out, '\'');
	for (; *word; word++)
		if (*word == '\'')
			buffer_put_string(out, "'\\''");
		else
			buffer_put_byte(out, (uint8_t)*word);
	buffer_put_byte(out, '\'');
}

void print_command(const char *indentation, Words command)
{
	Buffer line = {0};
	for (int i = 0; i < command.count; i++) {
		buffer_put_string(&line, i ? " " : indentation);
		put_quoted(&line, command.items[i]);
	}
	fprintf(stderr, "%s\n", buffer_text(&line));
	buffer_free(&line);
}
