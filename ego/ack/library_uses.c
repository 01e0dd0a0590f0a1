/* Why each member of ACK's libraries is in the program. The linker took it for a symbol, which some part was the first
 * to need; that leads back, member by member, to the start-up code or to one name that the program itself uses. */
#include "ego/ack/measure.h"
#include "share/base/ranking.h"

static const char START_UP[] = "start-up and exit";
static const char HELPERS[] = "the back end's helpers";

typedef struct Tracer {
	Arena *arena;
	const Resolution *resolution;
	Map place; /* of each part among those taken */
} Tracer;

static int place_of(const Tracer *tracer, const Part *part)
{
	return part ? map_get(&tracer->place, (uintptr_t)part) : NONE;
}

/* The symbol that the program has asked for, or NULL if the start-up code did. */
static const char *first_cause(const Tracer *tracer, const Taken *member)
{
	while (member->cause) {
		const Part *asker = find_binding(tracer->resolution, member->cause)->asker;
		if (!asker || !asker->is_acks)
			return asker ? member->cause : NULL;
		member = &tracer->resolution->taken.items[place_of(tracer, asker)];
	}
	return NULL;
}

/* The bytes of the members that would still be taken if the program did not use this symbol. */
static int64_t bytes_without(const Tracer *tracer, const char *symbol)
{
	const Taken *taken = tracer->resolution->taken.items;
	bool *is_needed = NEW_ARRAY(tracer->arena, bool, tracer->resolution->taken.count);
	IntVector pending = {0};
	for (int t = 0; t < tracer->resolution->taken.count; t++)
		if (!taken[t].part->is_acks || !first_cause(tracer, &taken[t]))
			PUSH(tracer->arena, pending, t);
	int64_t bytes = 0;
	while (pending.count) {
		int place = POP(pending);
		if (place == NONE || is_needed[place])
			continue;
		const Part *part = taken[place].part;
		is_needed[place] = true;
		bytes += bytes_in_file(part);
		FOR_EACH (Symbol, external, part->externals)
			if (part->is_acks || strcmp(external.name, symbol) != 0)
				PUSH(tracer->arena, pending,
				     place_of(tracer, definer_of(tracer->resolution, external.name)));
	}
	return bytes;
}

static Words users_of(Arena *arena, const Image *image, const char *symbol)
{
	Words users = {0};
	FOR_EACH (Reference, reference, image->references) {
		if (reference.part->is_acks || strcmp(reference.symbol, symbol) != 0)
			continue;
		const Extent *user = extent_at(image, reference.section, reference.address);
		bool is_named = user && !is_unnamed(user->symbol);
		add_word_once(arena, &users,
		              is_named ? plain_name(arena, user->symbol) : base_name(reference.part->name));
	}
	return users;
}

static LibraryUse start_use(const Tracer *tracer, const Image *image, const char *need, const char *symbol)
{
	if (need == START_UP || need == HELPERS)
		return (LibraryUse){.need = need};
	return (LibraryUse){.need = need,
	                    .callers = users_of(tracer->arena, image, symbol),
	                    .own_bytes = bytes_without(tracer, "") - bytes_without(tracer, symbol)};
}

void trace_library_uses(Arena *arena, Report *report, const Image *image, const Resolution *resolution)
{
	Tracer tracer = {.arena = arena, .resolution = resolution};
	for (int t = 0; t < resolution->taken.count; t++)
		map_put(arena, &tracer.place, (uintptr_t)resolution->taken.items[t].part, t);
	NameMap use_of_need = {0};
	VECTOR(LibraryUse) uses = {0};
	FOR_EACH (Taken, taken, resolution->taken) {
		int64_t bytes = bytes_in_file(taken.part);
		if (!taken.part->is_acks || !bytes)
			continue;
		const char *symbol = first_cause(&tracer, &taken);
		const char *need = !symbol ? START_UP : em_name_of(symbol) ? plain_name(arena, symbol) : HELPERS;
		if (name_get(&use_of_need, need) == NONE) {
			name_put(arena, &use_of_need, need, uses.count);
			PUSH(arena, uses, start_use(&tracer, image, need, symbol));
		}
		LibraryUse *use = &uses.items[name_get(&use_of_need, need)];
		PUSH(arena, use->members, ((Item){taken.part->stem, "", ITEM_CODE, true, bytes}));
		use->bytes += bytes;
	}

	Ranking ranking = {0};
	for (int i = 0; i < uses.count; i++) {
		sort_items(arena, &uses.items[i].members);
		add_ranked(arena, &ranking, i, uses.items[i].bytes);
	}
	sort_ranking(&ranking);
	FOR_EACH (Ranked, ranked, ranking)
		PUSH(arena, report->uses, uses.items[ranked.index]);
}
