/* A machine keeps con, rom and bss apart, so the pieces of memory are laid end to end on a line for each. Data that
 * holds instruction labels is written out with its procedure, and is on none.
 *
 * ACK's assemblers and its linker lay blocks of bss out backwards, and the C compiler makes up for it. Others may not,
 * so what runs off the end of one is tied to both sides. */
#include "cf/object_merging.h"

#include "share/base/integer.h"

enum { SEGMENT_COUNT = 3 };

typedef struct Piece {
	Opcode segment;
	bool has_labels;
	int64_t size;
	int64_t start;      /* on its line */
	int64_t reach;      /* what starts before this is tied to it */
	int64_t back_reach; /* and what ends less than this many bytes before it */
	int named_blocks;   /* of bss */
	bool is_tied;       /* to the piece before it */
	bool is_indexed_scalar;
	int new_leader;
} Piece;

struct Stretches {
	Program *program;
	Piece *pieces; /* by leader */
	IntVector lines[SEGMENT_COUNT];
};

static IntVector *line_of(Stretches *stretches, const Piece *piece)
{
	return &stretches->lines[piece->segment == EM_CON ? 0 : piece->segment == EM_ROM ? 1 : 2];
}

static void measure_pieces(const Program *program, Piece *pieces)
{
	for (int i = 0; i < program->objects.count; i++) {
		const Object *object = &program->objects.items[i];
		Piece *piece = &pieces[object->leader];
		pieces[i].new_leader = i;
		if (object->is_removed || !object->data.count)
			continue;
		piece->segment = object->data.items[0].opcode;
		piece->named_blocks += piece->segment == EM_BSS && *object->name;
		piece->has_labels |= object->owner != NONE;
		piece->size = larger(piece->size, object->leader_offset + round_up(object->size, program->word_size));
	}
}

static bool is_on_line(const Piece *piece)
{
	return piece->size && !piece->has_labels;
}

Stretches *new_stretches(Program *program, Arena *scratch)
{
	Stretches *stretches = NEW(scratch, Stretches);
	Piece *pieces = NEW_ARRAY(scratch, Piece, program->objects.count);
	*stretches = (Stretches){.program = program, .pieces = pieces};
	measure_pieces(program, pieces);
	for (int i = 0; i < program->objects.count; i++) {
		if (!is_on_line(&pieces[i]))
			continue;
		IntVector *line = line_of(stretches, &pieces[i]);
		pieces[i].start = line->count ? pieces[LAST(*line)].start + pieces[LAST(*line)].size : 0;
		PUSH(scratch, *line, i);
		/* An access at a constant offset has joined these in one direction. */
		if (pieces[i].named_blocks > 1)
			tie_bytes(stretches, i, 2 * pieces[i].size);
	}
	return stretches;
}

void tie_between(Stretches *stretches, int one, int other)
{
	Piece *low = &stretches->pieces[smaller(one, other)], *high = &stretches->pieces[larger(one, other)];
	if (is_on_line(high) && low->segment == high->segment)
		low->reach = larger(low->reach, high->start + 1);
}

void tie_bytes(Stretches *stretches, int leader, int64_t end)
{
	Piece *piece = &stretches->pieces[leader];
	piece->reach = larger(piece->reach, piece->start + end);
	if (piece->segment == EM_BSS)
		piece->back_reach = larger(piece->back_reach, end - piece->size);
}

void tie_bytes_before(Stretches *stretches, int leader, int64_t bytes)
{
	Piece *piece = &stretches->pieces[leader];
	piece->back_reach = larger(piece->back_reach, bytes);
	if (piece->segment == EM_BSS)
		tie_bytes(stretches, leader, piece->size + bytes);
}

void tie_scalars(Stretches *stretches, int leader, int64_t size)
{
	stretches->pieces[leader].is_indexed_scalar |= stretches->pieces[leader].size == size;
}

static void tie_rows_of_scalars(Stretches *stretches, const IntVector *line)
{
	const Piece *pieces = stretches->pieces;
	for (int first = 0, end = 0; first < line->count; first = end) {
		bool is_indexed = false;
		for (; end < line->count && pieces[line->items[end]].size == pieces[line->items[first]].size; end++)
			is_indexed |= pieces[line->items[end]].is_indexed_scalar;
		if (is_indexed)
			tie_between(stretches, line->items[first], line->items[end - 1]);
	}
}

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

void join_stretches(Stretches *stretches)
{
	for (int i = 0; i < SEGMENT_COUNT; i++) {
		tie_rows_of_scalars(stretches, &stretches->lines[i]);
		choose_leaders(stretches->pieces, &stretches->lines[i]);
	}
	for (int i = 0; i < stretches->program->objects.count; i++) {
		Object *object = &stretches->program->objects.items[i];
		const Piece *piece = &stretches->pieces[object->leader];
		object->leader = piece->new_leader;
		object->leader_offset += piece->start - stretches->pieces[piece->new_leader].start;
	}
}
