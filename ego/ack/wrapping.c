/* The assemblers for small machines count in 16 bits, so a section that outgrows the address space comes out 65,536
 * bytes too small, and the linker is none the wiser. What the section must hold shows the loss. */
#include "ego/ack/measure.h"
#include "share/base/integer.h"

/* The bss blocks of the optimized program, but for those that are left to the linker as common blocks. */
static Items blocks_of_em(Arena *arena, const Linked *linked)
{
	Buffer file = read_file_into(arena, linked->optimized);
	Lines lines = read_module(arena, linked->optimized, file.bytes, file.length).lines;
	Items blocks = {0};
	const char *symbol = "";
	for (int i = 0; i < lines.count; i++) {
		const Line *line = &lines.items[i];
		if (line->opcode == EM_DATA_LABEL)
			symbol = arena_format(arena, "_%s", line->arguments[0].text);
		const Binding *binding = line->opcode == EM_BSS ? find_binding(&linked->resolution, symbol) : NULL;
		if (line->opcode == EM_BSS && !binding && line->arguments[1].value == 0)
			PUSH(arena, blocks,
			     ((Item){symbol[1] == '.' ? name_for_unnamed(ITEM_ZEROED) : plain_name(arena, symbol), "",
			             ITEM_ZEROED, .bytes = line->arguments[0].value}));
	}
	return blocks;
}

static int64_t bytes_lost(const Part *part, int section, int64_t at_least, int64_t address_space)
{
	const Section *own = &part->object.sections.items[section];
	at_least = larger(at_least, (int64_t)own->contents.length);
	for (int i = 0; i < part->object.symbols.count; i++) {
		const Symbol *symbol = &part->object.symbols.items[i];
		if (!symbol->is_external && symbol->section == section && symbol->kind == SYMBOL_DEFINED &&
		    *symbol->name)
			at_least = larger(at_least, symbol->value % address_space);
	}
	return at_least > own->size ? round_up(at_least - own->size, (int)address_space) : 0;
}

static void replace_zeroed_items(Arena *arena, Report *report, Items blocks)
{
	for (int i = 0; i < report->items.count; i++) {
		Item item = report->items.items[i];
		if (item.kind != ITEM_ZEROED || item.is_library || *item.origin)
			PUSH(arena, blocks, item);
	}
	report->items = blocks;
}

void restore_wrapped_bytes(Arena *arena, Report *report, const Linked *linked)
{
	Items blocks = linked->whole ? blocks_of_em(arena, linked) : (Items){0};
	int64_t zeroed = 0;
	for (int i = 0; i < blocks.count; i++)
		zeroed += blocks.items[i].bytes;
	for (int t = 0; t < linked->resolution.taken.count; t++) {
		const Part *part = linked->resolution.taken.items[t].part;
		for (int s = 0; !part->is_acks && s < part->object.sections.count && s <= SECTION_BSS; s++) {
			bool is_listed_in_em = part == linked->whole && s == SECTION_BSS;
			int64_t lost = bytes_lost(part, s, is_listed_in_em ? zeroed : 0, report->address_space);
			report->memory_bytes += lost;
			if (lost && is_listed_in_em)
				replace_zeroed_items(arena, report, blocks);
			else if (lost)
				PUSH(arena, report->items,
				     ((Item){arena_format(arena, "the rest of %s", without_folder(part->name)), "",
				             (ItemKind)s, .bytes = lost}));
		}
	}
}
