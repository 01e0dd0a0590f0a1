/* The assemblers for small machines count in 16 bits, so a section that outgrows the address space comes out 65,536
 * bytes too small, and the linker is none the wiser. What the section must hold shows the loss. */
#include "ego/ack/measure.h"
#include "share/base/integer.h"
#include "share/base/whole_file.h"

/* The bss blocks of the optimized program, but for those that are left to the linker as common blocks. */
static Items blocks_of_em(Arena *arena, const Linked *linked)
{
	Buffer file = read_file(arena, linked->optimized);
	Lines lines = read_module(arena, linked->optimized, file.bytes, file.length).lines;
	Items blocks = {0};
	const char *symbol = "";
	FOR_EACH (Line, line, lines) {
		if (line.opcode == EM_DATA_LABEL)
			symbol = arena_format(arena, "_%s", line.arguments[0].text);
		if (line.opcode != EM_BSS || line.arguments[1].value != 0 || find_binding(&linked->resolution, symbol))
			continue;
		const char *name = symbol[1] == '.' ? name_for_unnamed(ITEM_ZEROED) : plain_name(arena, symbol);
		PUSH(arena, blocks, ((Item){name, "", ITEM_ZEROED, .bytes = line.arguments[0].value}));
	}
	return blocks;
}

/* The section holds at least its contents, its last local symbol, and what the caller knows of. */
static int64_t bytes_lost(const Part *part, int section, int64_t at_least, int64_t address_space)
{
	const Section *own = &part->object.sections.items[section];
	at_least = larger(at_least, (int64_t)own->contents.length);
	FOR_EACH (Symbol, symbol, part->object.symbols)
		if (!symbol.is_external && symbol.section == section && symbol.kind == SYMBOL_DEFINED && *symbol.name)
			at_least = larger(at_least, symbol.value % address_space);
	return at_least > own->size ? round_up(at_least - own->size, (int)address_space) : 0;
}

static void replace_zeroed_items(Arena *arena, Report *report, Items blocks)
{
	FOR_EACH (Item, item, report->items)
		if (item.kind != ITEM_ZEROED || item.is_library || *item.origin)
			PUSH(arena, blocks, item);
	report->items = blocks;
}

void restore_wrapped_bytes(Arena *arena, Report *report, const Linked *linked)
{
	Items blocks = linked->whole ? blocks_of_em(arena, linked) : (Items){0};
	FOR_EACH (Taken, taken, linked->resolution.taken) {
		const Part *part = taken.part;
		for (int s = 0; !part->is_acks && s < part->object.sections.count && s <= SECTION_BSS; s++) {
			bool is_listed_in_em = part == linked->whole && s == SECTION_BSS;
			int64_t lost = bytes_lost(part, s, is_listed_in_em ? bytes_of_items(blocks) : 0,
			                          report->address_space);
			report->memory_bytes += lost;
			if (lost && is_listed_in_em)
				replace_zeroed_items(arena, report, blocks);
			else if (lost)
				PUSH(arena, report->items,
				     ((Item){arena_format(arena, "the rest of %s", base_name(part->name)), "",
				             (ItemKind)s, .bytes = lost}));
		}
	}
}
