/* Data: the place and the first value of each item of a con, rom, bss or hol. */
#include "tests/interpreter/linker.h"

#include <stdlib.h>

#include "tests/interpreter/bytes.h"

void align_cursor(Linker *linker, int64_t size)
{
	uint64_t unit = (uint64_t)(size < linker->image->word_size ? size : linker->image->word_size);
	linker->cursor = (linker->cursor + unit - 1) / unit * unit;
}

static int item_size(const Linker *linker, const Argument *item)
{
	switch (item->kind) {
	case ARG_CONSTANT:
		return linker->image->word_size;
	case ARG_STRING:
		return item->length;
	case ARG_INTEGER:
	case ARG_UNSIGNED:
	case ARG_FLOAT:
		if (item->value != 4 && item->value != 8 &&
		    (item->kind == ARG_FLOAT || item->value < 1 || item->value > 2))
			refuse(linker, "no number has this size: ", item->text);
		return (int)item->value;
	default:
		return linker->image->pointer_size;
	}
}

static uint64_t item_bits(Linker *linker, const Argument *item)
{
	Image *image = linker->image;
	switch (item->kind) {
	case ARG_LABEL:
		PUSH(image->arena, image->entries, label_target(linker, item->value));
		return (uint64_t)image->entries.count;
	case ARG_DATA:
		return datum_address(linker, item);
	case ARG_PROCEDURE:
		return (uint64_t)mention_routine(linker, item->text, true) + 1;
	case ARG_INTEGER:
	case ARG_UNSIGNED:
		return strtoull(item->text, NULL, 10);
	case ARG_FLOAT:
		return float_bits(strtod(item->text, NULL), (int)item->value);
	default:
		return (uint64_t)item->value;
	}
}

static void write_item(Linker *linker, const Argument *item, uint64_t address)
{
	Image *image = linker->image;
	int size = item_size(linker, item);
	if (item->kind == ARG_STRING)
		memcpy(image->bytes + address, item->text, (size_t)size);
	else
		put_bytes(image->bytes + address, item_bits(linker, item), size, image->swaps_bytes);
	memset(image->is_rom + address, linker->line->opcode == EM_ROM, (size_t)size);
}

static void lay_out_items(Linker *linker)
{
	for (int i = 0; i < linker->line->argument_count; i++) {
		const Argument *item = argument(linker, i);
		int size = item_size(linker, item);
		if (item->kind != ARG_STRING)
			align_cursor(linker, size);
		if (linker->is_filling)
			write_item(linker, item, linker->cursor);
		linker->cursor += (uint64_t)size;
	}
}

static void lay_out_block(Linker *linker)
{
	int64_t bytes = argument(linker, 0)->value;
	const Argument *item = argument(linker, 1);
	int size = item_size(linker, item);

	if (bytes < 0 || bytes > INT32_MAX || size == 0)
		refuse(linker, "a block of an impossible size", "");
	if (linker->line->opcode == EM_HOL)
		linker->hol_base = linker->cursor;
	if (linker->is_filling && (item->kind != ARG_CONSTANT || item->value != 0))
		for (int64_t done = 0; done + size <= bytes; done += size)
			write_item(linker, item, linker->cursor + (uint64_t)done);
	linker->cursor += (uint64_t)bytes;
}

void lay_out_data(Linker *linker)
{
	Opcode kind = linker->line->opcode;
	bool is_block = kind == EM_BSS || kind == EM_HOL;
	if (is_block || kind != linker->fragment)
		align_cursor(linker, linker->image->word_size);
	linker->fragment = kind;
	if (is_block)
		lay_out_block(linker);
	else
		lay_out_items(linker);
}
