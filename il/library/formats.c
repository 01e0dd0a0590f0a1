/* A format is known if its address can be traced to a text, and nothing writes to that. */
#include "il/library/formats.h"

#include "il/library/address_search.h"
#include "share/ir/data.h"

/* In an array that is indexed, a text may start at each multiple of the stride. */
enum { MOST_STARTS = 512 };

typedef struct Finder {
	const Link *link;
	AddressSearch *search;
	int *direct_mentions; /* by object: those that are a routine's format argument */
	bool *is_format;      /* by object */
	Map starts;           /* the places in objects whose texts have been read */
	Formats *formats;
} Finder;

/* An array of characters is as good as a literal if nothing but the routines is given its address. */
static bool keeps_its_text(const Finder *finder, int object)
{
	const Link *link = finder->link;
	const Effects *effects = link->context->effects;
	const Object *data = &link->program->objects.items[object];
	if (!data->is_defined || data->is_volatile)
		return false;
	return is_read_only(data) || !bitset_has(effects->ever_written, data->leader) ||
	       (object_exposure(effects->world, data) == EXPOSED_TO_NONE && !shares_piece(finder->search, object) &&
	        finder->direct_mentions[object] == link->object_mentions[object]);
}

static bool add_format(Finder *finder, int object, int64_t offset, Call call)
{
	Arena *arena = finder->link->arena;
	if (offset != (int)offset)
		return false;
	if (map_get(&finder->starts, pair_key(object, (int)offset)) != NONE)
		return true;
	map_put(arena, &finder->starts, pair_key(object, (int)offset), 0);
	const char *text = initial_string(call.caller->program, object, offset, arena);
	if (text)
		PUSH(arena, *finder->formats, ((Format){text, call}));
	return text != NULL;
}

static bool add_formats(Finder *finder, Address address, Call call)
{
	int64_t size = finder->link->program->objects.items[address.object].size, stride = address.added.stride;
	if (!keeps_its_text(finder, address.object) || (stride && size / stride > MOST_STARTS))
		return false;
	finder->is_format[address.object] = true;
	int64_t at = first_offset(address.added);
	do {
		if (!add_format(finder, address.object, at, call))
			return false;
		at += stride;
	} while (stride && initial_byte(finder->link->program, address.object, at) != NONE);
	return true;
}

/* Where the statement plainly writes, or NULL. */
static const Node *written_address(const Link *link, const Statement *statement)
{
	if (stores_to_memory(statement))
		return statement->operands[0];
	const Procedure *callee = direct_callee(link->program, statement);
	if (!callee || callee->form != BODY_NONE || statement->operand_count < 2)
		return NULL;
	const Routine *routine = link->context->effects->routines[callee->index];
	bool writes = (routine && routine->writes_first_only) || is_among(callee->name, PRINTS_TO_STRINGS);
	return writes ? statement->operands[1] : NULL;
}

/* C forbids writing to a literal, but ACK's machines allow it, and old programs patch a width into a format. */
static bool patches_format(const Finder *finder, Procedure *procedure, const Statement *statement)
{
	const Node *address = written_address(finder->link, statement);
	const Node *base = address ? origin_of(address) : NULL;
	if (base && base->op == OP_VARIABLE)
		return has_passed(finder->search, procedure, base->id);
	if (base && base->op == OP_LOAD && origin_of(base->kids[0])->op == OP_GLOBAL) {
		const Node *pointer = origin_of(base->kids[0]);
		base = initial_value(procedure, pointer->id, pointer->value, pointer_size(procedure));
	}
	return base && base->op == OP_GLOBAL && finder->is_format[base->id];
}

static Procedure *find_patcher(const Finder *finder)
{
	FOR_EACH (Procedure *, procedure, finder->link->program->procedures)
		FOR_EACH (Block *, block, procedure->blocks)
			FOR_EACH_STATEMENT (statement, block)
				if (patches_format(finder, procedure, statement))
					return procedure;
	return NULL;
}

/* The mode of fopen counts as a format. */
static int64_t format_offset(Call call)
{
	const char *routine = callee_of(call)->name;
	int pointers = is_among(routine, "printf vprintf scanf") ? 0 : is_among(routine, "snprintf vsnprintf") ? 2 : 1;
	return pointers * pointer_size(call.caller);
}

bool find_formats(const Link *link, const Calls *calls, Formats *formats, Call *blamed)
{
	const Program *program = link->program;
	Arena *arena = link->arena;
	Finder finder = {.link = link,
	                 .search = start_address_search(link),
	                 .direct_mentions = NEW_ARRAY(arena, int, program->objects.count),
	                 .is_format = NEW_ARRAY(arena, bool, program->objects.count),
	                 .formats = formats};
	FOR_EACH (Call, call, *calls) {
		const Node *format = passed_at(call.statement, format_offset(call), program->pointer_size);
		if (format && format->op == OP_GLOBAL)
			finder.direct_mentions[format->id]++;
	}
	FOR_EACH (Call, call, *calls) {
		*blamed = call;
		const Addresses *addresses = find_addresses(finder.search, call, format_offset(call));
		if (!addresses)
			return false;
		FOR_EACH (Address, address, *addresses)
			if (!add_formats(&finder, address, call))
				return false;
	}
	*blamed = (Call){find_patcher(&finder), NULL};
	return !blamed->caller;
}
