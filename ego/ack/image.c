/* The linker lays each section of the parts end to end, in the order in which it takes them, and the common blocks
 * after those. Its table of symbols has the local ones too. */
#include "ego/ack/image.h"

#include <stdlib.h>

#include "share/base/integer.h"
#include "share/runtime/source_names.h"

typedef struct Boundary {
	Extent extent;
	int rank; /* among those at one address: a part's start, marks such as begdata, EM's names */
	int order;
} Boundary;

typedef VECTOR(Boundary) Boundaries;

enum { RANK_OF_PART, RANK_OF_ASSEMBLY, RANK_OF_EM };

const char *plain_name(Arena *arena, const char *symbol)
{
	return symbol[0] == '_' ? name_in_source(arena, symbol + 1) : symbol;
}

/* The label .12 becomes the symbol _12, and ack -LIB renames a static to _II12. */
bool is_unnamed(const char *symbol)
{
	const char *number =
	        symbol + (strncmp(symbol, "__II", strlen("__II")) == 0 ? strlen("__II") : strspn(symbol, "_"));
	return !number[strspn(number, "0123456789")];
}

static void add_boundary(Arena *arena, Boundaries *boundaries, Extent extent, int rank)
{
	PUSH(arena, *boundaries, ((Boundary){extent, rank, boundaries->count}));
}

static int section_of(const Resolution *resolution, const Symbol *symbol)
{
	const Binding *binding = symbol->kind == SYMBOL_UNDEFINED ? find_binding(resolution, symbol->name) : NULL;
	return binding ? binding->section : symbol->section;
}

static void add_references(Arena *arena, Image *image, const Resolution *resolution, const Part *part,
                           const uint32_t *starts)
{
	FOR_EACH (Relocation, relocation, part->object.relocations) {
		if (relocation.symbol == NONE || relocation.section >= image->file.sections.count)
			continue;
		const Symbol *symbol = &part->object.symbols.items[relocation.symbol];
		PUSH(arena, image->references,
		     ((Reference){relocation.section, starts[relocation.section] + relocation.offset, part,
		                  symbol->name, relocation.is_distance ? NONE : section_of(resolution, symbol)}));
	}
}

static void lay_parts(Arena *arena, Image *image, const Resolution *resolution, Boundaries *boundaries)
{
	int count = image->file.sections.count;
	uint32_t *starts = NEW_ARRAY(arena, uint32_t, count);
	for (int s = 0; s < count; s++)
		starts[s] = image->file.sections.items[s].base;
	for (int t = 0; t < resolution->taken.count; t++) {
		const Part *part = resolution->taken.items[t].part;
		add_references(arena, image, resolution, part, starts);
		for (int s = 0; s < count && s < part->object.sections.count; s++) {
			add_boundary(arena, boundaries, (Extent){"", s, starts[s], .part = part}, RANK_OF_PART);
			starts[s] += part->object.sections.items[s].size;
		}
	}
	for (int s = 0; s < count; s++)
		add_boundary(arena, boundaries, (Extent){"", s, starts[s], .part = NULL}, RANK_OF_PART);
}

/* Within code, the labels of an assembler's own are not where a procedure starts. */
static void add_symbols(Arena *arena, const Image *image, Boundaries *boundaries)
{
	for (int i = 0; i < image->file.symbols.count; i++) {
		const Symbol *symbol = &image->file.symbols.items[i];
		bool is_label = symbol->section == SECTION_TEXT && !symbol->is_external && symbol->name[0] != '_';
		if (*symbol->name && symbol->section != NONE && !is_label)
			add_boundary(arena, boundaries,
			             (Extent){symbol->name, symbol->section, symbol->value, .part = NULL},
			             symbol->name[0] == '_' ? RANK_OF_EM : RANK_OF_ASSEMBLY);
	}
}

static int compare_boundaries(const void *a, const void *b)
{
	const Boundary *first = a;
	const Boundary *second = b;
	if (first->extent.section != second->extent.section)
		return first->extent.section - second->extent.section;
	if (first->extent.address != second->extent.address)
		return first->extent.address < second->extent.address ? -1 : 1;
	return first->rank != second->rank ? first->rank - second->rank : first->order - second->order;
}

/* Of several boundaries at one address the last has the bytes. */
static void cut_extents(Arena *arena, Image *image, const Resolution *resolution, Boundaries boundaries)
{
	const Part *owner = NULL;
	for (int i = 0; i < boundaries.count; i++) {
		Extent extent = boundaries.items[i].extent;
		const Section *section = &image->file.sections.items[extent.section];
		int64_t end = (int64_t)section->base + section->size;
		if (i + 1 < boundaries.count && boundaries.items[i + 1].extent.section == extent.section)
			end = smaller(end, boundaries.items[i + 1].extent.address);
		if (boundaries.items[i].rank == RANK_OF_PART)
			owner = extent.part;
		if (end <= extent.address || extent.address < section->base)
			continue;
		extent.size = (uint32_t)(end - extent.address);
		extent.part = owner ? owner : definer_of(resolution, extent.symbol);
		PUSH(arena, image->extents, extent);
	}
}

Image map_image(Arena *arena, ObjectFile file, const Resolution *resolution)
{
	Image image = {.file = file};
	Boundaries boundaries = {0};
	lay_parts(arena, &image, resolution, &boundaries);
	add_symbols(arena, &image, &boundaries);
	if (boundaries.count)
		qsort(boundaries.items, (size_t)boundaries.count, sizeof *boundaries.items, compare_boundaries);
	cut_extents(arena, &image, resolution, boundaries);
	return image;
}

int extent_at(const Image *image, int section, uint32_t address)
{
	for (int low = 0, high = image->extents.count; low < high;) {
		int middle = low + (high - low) / 2;
		const Extent *extent = &image->extents.items[middle];
		if (extent->section == section && address - extent->address < extent->size)
			return middle;
		if (extent->section < section || (extent->section == section && extent->address < address))
			low = middle + 1;
		else
			high = middle;
	}
	return NONE;
}
