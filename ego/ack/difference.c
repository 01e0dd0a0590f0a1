/* Myers's algorithm ("An O(ND) Difference Algorithm and Its Variations"): for each number of edits in turn, how far
 * each diagonal of the edit graph can be followed. */
#include "ego/ack/difference.h"

#include "share/base/integer.h"
#include "share/base/whole_file.h"
#include "share/em/syntax.h"

enum { MOST_EDITS = 2000, CONTEXT_LINES = 3, MOST_LINES_SHOWN = 80 };

typedef struct TextLine {
	const char *text;
	const char *key;       /* what is compared */
	const char *procedure; /* that it stands in, or NULL */
} TextLine;

typedef VECTOR(TextLine) Text;

typedef struct Edit {
	char sign; /* '-', '+', or ' ' for a line that stays */
	const TextLine *line;
} Edit;

typedef VECTOR(Edit) Edits;

/* CA numbers labels in order, so one more or less would make all that follow look changed. */
static const char *without_label_numbers(Arena *arena, const Line *line)
{
	Line bare = *line;
	bare.arguments = arena_copy(arena, line->arguments, (size_t)line->argument_count * sizeof(Argument));
	for (int i = 0; i < line->argument_count; i++) {
		Argument *argument = &bare.arguments[i];
		if (argument->kind == ARG_LABEL)
			argument->value = 0;
		if (argument->kind == ARG_DATA && data_label_number(argument->text) != NONE)
			argument->text = ".0";
	}
	Buffer key = {.arena = arena};
	write_text_line(&key, &bare);
	return buffer_text(&key);
}

static Text read_as_text(Arena *arena, const char *path)
{
	Buffer file = read_file(arena, path);
	Module module = read_module(arena, path, file.bytes, file.length);
	Text text = {0};
	const char *procedure = NULL;
	FOR_EACH (Line, line, module.lines) {
		Buffer spelt = {.arena = arena};
		write_text_line(&spelt, &line);
		if (line.opcode == EM_PRO)
			procedure = line.arguments[0].text;
		PUSH(arena, text, ((TextLine){buffer_text(&spelt), without_label_numbers(arena, &line), procedure}));
		if (line.opcode == EM_END)
			procedure = NULL;
	}
	return text;
}

/* A row holds, for the diagonals from -edits to edits, how many lines of the first text have been passed. */
static bool comes_by_insertion(const int *previous_row, int edits, int diagonal)
{
	return diagonal == -edits || (diagonal != edits && previous_row[diagonal - 1] < previous_row[diagonal + 1]);
}

/* Returns the number of edits, or NONE for too many. */
static int search_diagonals(Arena *arena, Text before, Text after, int **rows)
{
	for (int edits = 0; edits <= MOST_EDITS; edits++) {
		int *row = rows[edits] = NEW_ARRAY(arena, int, 2 * edits + 1) + edits;
		for (int diagonal = -edits; diagonal <= edits; diagonal += 2) {
			int x = 0;
			if (edits > 0) {
				const int *previous = rows[edits - 1];
				x = comes_by_insertion(previous, edits, diagonal) ? previous[diagonal + 1]
				                                                  : previous[diagonal - 1] + 1;
			}
			while (x < before.count && x - diagonal < after.count &&
			       strcmp(before.items[x].key, after.items[x - diagonal].key) == 0)
				x++;
			row[diagonal] = x;
			if (x == before.count && x - diagonal == after.count)
				return edits;
		}
	}
	return NONE;
}

/* From the end of the texts to their start. */
static Edits trace_back(Arena *arena, Text before, Text after, int *const *rows, int edits)
{
	Edits script = {0};
	int x = before.count;
	for (int diagonal = before.count - after.count; edits > 0; edits--) {
		bool is_insertion = comes_by_insertion(rows[edits - 1], edits, diagonal);
		int earlier = is_insertion ? diagonal + 1 : diagonal - 1;
		int start = rows[edits - 1][earlier];
		for (; x > start + !is_insertion; x--)
			PUSH(arena, script, ((Edit){' ', &after.items[x - 1 - diagonal]}));
		PUSH(arena, script,
		     is_insertion ? ((Edit){'+', &after.items[start - earlier]}) : ((Edit){'-', &before.items[start]}));
		x = start;
		diagonal = earlier;
	}
	for (; x > 0; x--)
		PUSH(arena, script, ((Edit){' ', &after.items[x - 1]}));
	return script;
}

/* The first change within reach of the line, or NULL. The script runs backwards. */
static const Edit *change_near(Edits script, int index)
{
	for (int i = (int)smaller(index + CONTEXT_LINES, script.count - 1); i >= larger(index - CONTEXT_LINES, 0); i--)
		if (script.items[i].sign != ' ')
			return &script.items[i];
	return NULL;
}

static void print_script(Buffer *out, Edits script)
{
	int shown = 0;
	bool is_in_hunk = false;
	for (int i = script.count - 1; i >= 0; i--) {
		const Edit *change = change_near(script, i);
		if (change && !is_in_hunk && shown < MOST_LINES_SHOWN)
			buffer_print(out, "  @@ %s\n",
			             change->line->procedure ? change->line->procedure : "data and declarations");
		is_in_hunk = change != NULL;
		if (change && shown++ < MOST_LINES_SHOWN)
			buffer_print(out, "  %c%s", script.items[i].sign, script.items[i].line->text);
	}
	if (shown > MOST_LINES_SHOWN)
		buffer_print(out, "  and %d lines more\n", shown - MOST_LINES_SHOWN);
	if (!shown)
		buffer_put_string(out, "  only in the labels that instructions name\n");
}

void print_difference(Buffer *out, Arena *arena, const char *file_before, const char *file_after)
{
	Text before = read_as_text(arena, file_before);
	Text after = read_as_text(arena, file_after);
	int **rows = NEW_ARRAY(arena, int *, MOST_EDITS + 1);
	int edits = search_diagonals(arena, before, after, rows);
	if (edits == NONE)
		buffer_print(out, "  more than %d lines; --keep=DIR keeps both modules\n", MOST_EDITS);
	else
		print_script(out, trace_back(arena, before, after, rows, edits));
}
