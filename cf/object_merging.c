/* A machine keeps con, rom and bss apart, so the pieces of memory are laid end to end on a line for each. A tie says
 * how far along the line a piece reaches, and one sweep then gives each run of tied pieces its leader.
 *
 * ACK's assemblers and its linker lay blocks of bss out backwards, and the C compiler makes up for it. Others may not,
 * so what runs off either end of such a block is tied to both sides. */
#include "cf/object_merging.h"

#include "share/base/integer.h"

enum { SEGMENT_COUNT = 3 };

typedef struct Piece {
	Opcode segment;
	bool is_left_out; /* it holds labels */
	int64_t size;
	int64_t start;      /* on its line */
	int64_t reach;      /* what starts before this is tied to it */
	int64_t back_reach; /* and what ends less than this many bytes before it */
	bool is_tied;       /* to the piece before it */
	bool is_indexed_scalar;
	int new_leader;
} Piece;

struct Merging {
	Program *program;
	Piece *pieces; /* by leader */
	IntVector lines[SEGMENT_COUNT];
};

static IntVector *line_of(Merging *merging, const Piece *piece)
{
	return &merging->lines[piece->segment == EM_CON ? 0 : piece->segment == EM_ROM ? 1 : 2];
}

static void measure_pieces(const Program *program, bool includes_labels, Piece *pieces)
{
	for (int i = 0; i < program->objects.count; i++) {
		const Object *object = &program->objects.items[i];
		Piece *piece = &pieces[object->leader];
		pieces[i].new_leader = i;
		if (object->is_removed || !object->data.count)
			continue;
		piece->segment = object->data.items[0].opcode;
		piece->is_left_out |= object->owner != NONE && !includes_labels;
		piece->size = larger(piece->size, object->leader_offset + round_up(object->size, program->word_size));
	}
}

static bool is_on_line(const Piece *piece)
{
	return piece->size && !piece->is_left_out;
}

Merging *start_merging(Program *program, bool includes_labels, Arena *scratch)
{
	Merging *merging = NEW(scratch, Merging);
	Piece *pieces = NEW_ARRAY(scratch, Piece, program->objects.count);
	*merging = (Merging){.program = program, .pieces = pieces};
	measure_pieces(program, includes_labels, pieces);
	for (int i = 0; i < program->objects.count; i++) {
		if (!is_on_line(&pieces[i]))
			continue;
		IntVector *line = line_of(merging, &pieces[i]);
		pieces[i].start = line->count ? pieces[LAST(*line)].start + pieces[LAST(*line)].size : 0;
		PUSH(scratch, *line, i);
	}
	return merging;
}

void tie_between(Merging *merging, int one, int other)
{
	Piece *low = &merging->pieces[smaller(one, other)], *high = &merging->pieces[larger(one, other)];
	if (is_on_line(high) && low->segment == high->segment)
		low->reach = larger(low->reach, high->start + 1);
}

void tie_bytes(Merging *merging, int leader, int64_t low, int64_t high)
{
	Piece *piece = &merging->pieces[leader];
	int64_t before = -low, after = high - piece->size;
	if (piece->segment == EM_BSS)
		before = after = larger(before, after);
	piece->reach = larger(piece->reach, piece->start + piece->size + after);
	piece->back_reach = larger(piece->back_reach, before);
}

void tie_scalars(Merging *merging, int leader, int64_t size)
{
	merging->pieces[leader].is_indexed_scalar |= merging->pieces[leader].size == size;
}

static void tie_rows_of_scalars(Merging *merging, const IntVector *line)
{
	const Piece *pieces = merging->pieces;
	for (int first = 0, end = 0; first < line->count; first = end) {
		bool is_indexed = false;
		for (; end < line->count && pieces[line->items[end]].size == pieces[line->items[first]].size; end++)
			is_indexed |= pieces[line->items[end]].is_indexed_scalar;
		if (is_indexed)
			tie_between(merging, line->items[first], line->items[end - 1]);
	}
}

/* Backwards for what pieces reach before themselves, then forwards for what they reach after. */
static void choose_leaders(Piece *pieces, const IntVector *line)
{
	int64_t low = INT64_MAX, reach = 0;
	for (int i = line->count - 1; i > 0; i--) {
		Piece *piece = &pieces[line->items[i]];
		low = smaller(low, piece->start - piece->back_reach);
		piece->is_tied = low < piece->start;
	}
	for (int i = 0; i < line->count; i++) {
		Piece *piece = &pieces[line->items[i]];
		if (piece->is_tied || piece->start < reach)
			piece->new_leader = pieces[line->items[i - 1]].new_leader;
		reach = larger(reach, piece->reach);
	}
}

void merge_objects(Merging *merging)
{
	for (int i = 0; i < SEGMENT_COUNT; i++) {
		tie_rows_of_scalars(merging, &merging->lines[i]);
		choose_leaders(merging->pieces, &merging->lines[i]);
	}
	for (int i = 0; i < merging->program->objects.count; i++) {
		Object *object = &merging->program->objects.items[i];
		const Piece *piece = &merging->pieces[object->leader];
		object->leader = piece->new_leader;
		object->leader_offset += piece->start - merging->pieces[piece->new_leader].start;
	}
}
