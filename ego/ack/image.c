/* The linker lays each section of the parts end to end, in the order in which it takes them, and the common blocks
 * after those. Its table of symbols has the local ones too. */
#include "ego/ack/image.h"

#include "ego/common/words.h"
#include "share/base/integer.h"
#include "share/base/ranking.h"
#include "share/runtime/source_names.h"

/* Of several at one address, the last in this order has the bytes: a mark such as begdata yields to a name of EM. */
typedef enum BoundaryKind { START_OF_PART, NAME_IN_ASSEMBLY, NAME_IN_EM } BoundaryKind;

/* Where an extent may start. */
typedef struct Boundary {
	BoundaryKind kind;
	Extent extent;
} Boundary;

typedef VECTOR(Boundary) Boundaries;

const char *plain_name(Arena *arena, const char *symbol)
{
	return symbol[0] == '_' ? name_in_source(arena, symbol + 1) : symbol;
}

/* The label .12 becomes the symbol _12, and ack -LIB renames a static to _II12. */
bool is_unnamed(const char *symbol)
{
	const char *number = has_prefix(symbol, "__II") ? after_prefix(symbol, "__II") : symbol + strspn(symbol, "_");
	return !number[strspn(number, "0123456789")];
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
	FOR_EACH (Taken, taken, resolution->taken) {
		const Part *part = taken.part;
		add_references(arena, image, resolution, part, starts);
		for (int s = 0; s < count && s < part->object.sections.count; s++) {
			PUSH(arena, *boundaries, ((Boundary){START_OF_PART, {"", s, starts[s], .part = part}}));
			starts[s] += part->object.sections.items[s].size;
		}
	}
	for (int s = 0; s < count; s++)
		PUSH(arena, *boundaries, ((Boundary){START_OF_PART, {"", s, starts[s], .part = NULL}}));
}

/* Within code, the labels of an assembler's own are not where a procedure starts. */
static void add_symbols(Arena *arena, const Image *image, Boundaries *boundaries)
{
	FOR_EACH (Symbol, symbol, image->file.symbols) {
		BoundaryKind kind = symbol.name[0] == '_' ? NAME_IN_EM : NAME_IN_ASSEMBLY;
		bool is_label = symbol.section == SECTION_TEXT && !symbol.is_external && kind == NAME_IN_ASSEMBLY;
		if (*symbol.name && symbol.section != NONE && !is_label)
			PUSH(arena, *boundaries,
			     ((Boundary){kind, {symbol.name, symbol.section, symbol.value, .part = NULL}}));
	}
}

/* By section, address and kind. */
static Boundaries sort_boundaries(Arena *arena, Boundaries boundaries)
{
	enum { KIND_BITS = 2, ADDRESS_BITS = 32 };
	Ranking ranking = {0};
	FOR_EACH (Boundary, boundary, boundaries) {
		int64_t place = (int64_t)boundary.extent.section << ADDRESS_BITS | boundary.extent.address;
		add_ranked(arena, &ranking, ranking.count, -(place << KIND_BITS | boundary.kind));
	}
	sort_ranking(&ranking);
	Boundaries sorted = {0};
	FOR_EACH (Ranked, ranked, ranking)
		PUSH(arena, sorted, boundaries.items[ranked.index]);
	return sorted;
}

static void cut_extents(Arena *arena, Image *image, const Resolution *resolution, Boundaries boundaries)
{
	const Part *owner = NULL;
	for (int i = 0; i < boundaries.count; i++) {
		Extent extent = boundaries.items[i].extent;
		const Section *section = &image->file.sections.items[extent.section];
		int64_t end = (int64_t)section->base + section->size;
		if (i + 1 < boundaries.count && boundaries.items[i + 1].extent.section == extent.section)
			end = smaller(end, boundaries.items[i + 1].extent.address);
		if (boundaries.items[i].kind == START_OF_PART)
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
	cut_extents(arena, &image, resolution, sort_boundaries(arena, boundaries));
	return image;
}

const Extent *extent_at(const Image *image, int section, uint32_t address)
{
	for (int low = 0, high = image->extents.count; low < high;) {
		int middle = low + (high - low) / 2;
		const Extent *extent = &image->extents.items[middle];
		if (extent->section == section && address - extent->address < extent->size)
			return extent;
		if (extent->section < section || (extent->section == section && extent->address < address))
			low = middle + 1;
		else
			high = middle;
	}
	return NULL;
}
