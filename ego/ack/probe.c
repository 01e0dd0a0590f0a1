#include "ego/ack/probe.h"

#include <stdlib.h>
#include <unistd.h>

#include "share/base/whole_file.h"

static const char RECORD_OPTION[] = "--record-arguments=";
static const char COPY_OPTION[] = "--record-input=";

/* A library of this name marks the place of the user's files, and shows where ack looks for libraries. */
static const char MARKER[] = "@ego-ack@";
/* ack finds its way through the passes only from a file with a suffix. */
static const char MARKER_OBJECT[] = "ego-ack-probe.o";

static Buffer join_arguments(Arena *arena, int count, char **words)
{
	Buffer record = {.arena = arena};
	for (int i = 1; i < count; i++)
		if (!has_prefix(words[i], RECORD_OPTION))
			buffer_put(&record, words[i], strlen(words[i]) + 1);
	return record;
}

/* The arguments of the C front end close with its input and its output. */
bool answer_probe(Arena *arena, int count, char **words)
{
	for (int i = 1; i < count; i++) {
		if (!has_prefix(words[i], RECORD_OPTION) && !has_prefix(words[i], COPY_OPTION))
			continue;
		Buffer record = has_prefix(words[i], RECORD_OPTION) ? join_arguments(arena, count, words)
		                                                    : read_file(arena, words[count - 2]);
		write_file(strchr(words[i], '=') + 1, &record);
		return true;
	}
	return false;
}

/* ack's -t would leave the probe's empty files in the user's folder. */
static Words start_probe(Job *job)
{
	Words usual = ack_command(job);
	Words command = {0};
	FOR_EACH (const char *, word, usual)
		add_word_if(job->arena, &command, strcmp(word, "-t") != 0, word);
	return command;
}

static void intercept_pass(Job *job, Words *command, const char *pass, const char *option, const char *record)
{
	PUSH(job->arena, *command, replace_pass(job, pass, arena_format(job->arena, "%s/ego-ack", job->bin)));
	PUSH(job->arena, *command, arena_format(job->arena, "-R%s%s%s", pass, option, record));
}

/* Returns the file that will hold the pass's arguments. */
static const char *record_pass(Job *job, Words *command, const char *pass)
{
	const char *record = fresh_path(job, pass, ".arguments");
	unlink(record);
	intercept_pass(job, command, pass, RECORD_OPTION, record);
	return record;
}

/* ack's warnings will come again with the real command. Its errors, such as an unknown platform, are shown now. */
static void run_probe(Job *job, Words command)
{
	run_or_stop(job, command, fresh_path(job, "probe", ".log"));
}

static void add_front_end_step(Job *job, Words *command, const char *source)
{
	const char *words[] = {"-c.k", "-o", fresh_path(job, "probe", ".k"), source};
	add_words(job->arena, command, WORDS(words));
}

/* ack -c.i writes into the current folder, whatever -o says. */
bool preprocess(Job *job, const char *source, const char *output)
{
	Words command = start_probe(job);
	intercept_pass(job, &command, "cem", COPY_OPTION, output);
	add_front_end_step(job, &command, source);
	return try_command(job, command, fresh_path(job, "probe", ".log")) == 0 && access(output, F_OK) == 0;
}

static Words read_record_of_pass(Arena *arena, const char *path)
{
	Words words = {0};
	if (access(path, F_OK) != 0)
		return words;
	Buffer record = read_file(arena, path);
	for (size_t at = 0; at < record.length; at += strlen(LAST(words)) + 1)
		PUSH(arena, words, (const char *)record.bytes + at);
	return words;
}

static const char *known_machine(Job *job, const char *name)
{
	return name && is_machine_name(job->arena, name, folder_of_tables(job)) ? name : NULL;
}

/* The preprocessor is given -D__ARCH -D__PLATFORM -D__ACK, in that order. */
static void ask_preprocessor(Job *job)
{
	const char *source = fresh_path(job, "probe", ".c");
	write_file(source, &(Buffer){0});
	Words command = start_probe(job);
	const char *record = record_pass(job, &command, "cpp");
	add_front_end_step(job, &command, source);
	run_probe(job, command);

	Words given = read_record_of_pass(job->arena, record);
	for (int i = 2; i < given.count; i++)
		if (strcmp(given.items[i], "-D__ACK") == 0) {
			job->machine = known_machine(job, after_prefix(given.items[i - 2], "-D__"));
			if (!job->platform)
				job->platform = after_prefix(given.items[i - 1], "-D__");
		}
	if (!job->platform)
		fail("cannot tell which platform ack compiles for; name it with -m");
}

void settle_platform(Job *job, const char *platform)
{
	job->platform = platform ? platform : getenv("ACKM");
	job->machine = known_machine(job, job->platform);
	if (!job->machine)
		ask_preprocessor(job);
}

static void sort_linker_arguments(Arena *arena, Surroundings *surroundings, Words words)
{
	for (int i = 0; i < words.count; i++) {
		const char *word = words.items[i];
		const char *marker = strstr(word, MARKER);
		bool has_next = i + 1 < words.count;
		if (strcmp(word, "-o") == 0 && has_next)
			surroundings->usual_output = words.items[++i];
		else if (strcmp(word, "-u") == 0 && has_next)
			PUSH(arena, surroundings->wanted, words.items[++i]);
		else if (marker)
			surroundings->library_prefix = arena_string(arena, word, (size_t)(marker - word));
		else if (word[0] == '-' || strcmp(word, MARKER_OBJECT) == 0)
			continue;
		else if (surroundings->library_prefix)
			PUSH(arena, surroundings->libraries, word);
		else
			PUSH(arena, surroundings->start_up, word);
	}
}

Surroundings probe_link(Job *job, Words run_time)
{
	Arena *arena = job->arena;
	Words command = start_probe(job);
	const char *linker_record = record_pass(job, &command, "led");
	const char *converter_record = record_pass(job, &command, "cv");
	add_words(arena, &command, run_time);
	add_option(arena, &command, "-l", MARKER);
	PUSH(arena, command, MARKER_OBJECT);
	run_probe(job, command);

	Surroundings surroundings = {0};
	sort_linker_arguments(arena, &surroundings, read_record_of_pass(arena, linker_record));
	Words conversion = read_record_of_pass(arena, converter_record);
	surroundings.converts = conversion.count > 0;
	if (surroundings.converts)
		surroundings.usual_output = LAST(conversion);
	if (!surroundings.library_prefix || !surroundings.usual_output)
		fail("ack does not link for %s with its linker, led; use ack -Rego=%s", job->platform,
		     path_of_ego(job));
	return surroundings;
}
