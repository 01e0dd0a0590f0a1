/* A format is known if its address can be traced to a text, and nothing writes to that. */
#include "il/library/formats.h"

#include "il/library/origins.h"
#include "share/ir/data.h"

/* In an array that is indexed, a text may start at each multiple of the stride. */
enum { MOST_STARTS = 512 };

typedef struct Finder {
	const Link *link;
	Search *search;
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
	Arena *arena = finder->link->context->scratch;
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
	int64_t size = finder->link->program->objects.items[address.object].size, stride = address.shift.stride;
	if (!keeps_its_text(finder, address.object) || (stride && size / stride > MOST_STARTS))
		return false;
	finder->is_format[address.object] = true;
	int64_t at = first_offset(address.shift);
	do {
		if (!add_format(finder, address.object, at, call))
			return false;
		at += stride;
	} while (stride && initial_value(call.caller, address.object, at, 1));
	return true;
}

/* Where the statement plainly writes, or NULL. */
static const Node *written_address(const Link *link, const Statement *statement)
{
	if (statement->kind >= ST_STORE && statement->kind <= ST_SIZED_MOVE)
		return statement->operands[0];
	const Procedure *callee = direct_callee(link->program, statement);
	if (!callee || callee->form != BODY_NONE || statement->operand_count < 2)
		return NULL;
	const Routine *routine = link->context->effects->routines[callee->index];
	bool writes = (routine && routine->writes_first_only) ||
	              is_among(callee->name, "sprintf snprintf vsprintf vsnprintf");
	return writes ? statement->operands[1] : NULL;
}

/* C forbids writing to a literal, but ACK's machines allow it, and old programs patch a width into a format. */
static bool patches_format(const Finder *finder, Procedure *procedure, const Statement *statement)
{
	const Node *address = written_address(finder->link, statement);
	const Node *base = address ? base_of(address) : NULL;
	if (base && base->op == OP_VARIABLE)
		return has_passed(finder->search, procedure, base->id);
	if (base && base->op == OP_LOAD && base_of(base->kids[0])->op == OP_GLOBAL) {
		const Node *pointer = base_of(base->kids[0]);
		base = initial_value(procedure, pointer->id, pointer->value, pointer_size(procedure));
	}
	return base && base->op == OP_GLOBAL && finder->is_format[base->id];
}

static Procedure *find_patcher(const Finder *finder)
{
	const Program *program = finder->link->program;
	FOR_EACH (Procedure *, procedure, program->procedures)
		FOR_EACH (Block *, block, procedure->blocks)
			FOR_EACH_STATEMENT (statement, block)
				if (patches_format(finder, procedure, statement))
					return procedure;
	return NULL;
}

static int64_t format_offset(const Program *program, Call call)
{
	const char *routine = direct_callee(program, call.statement)->name;
	int pointers = is_among(routine, "printf vprintf scanf") ? 0 : is_among(routine, "snprintf vsnprintf") ? 2 : 1;
	return pointers * program->pointer_size;
}

bool find_formats(const Link *link, const Calls *calls, Formats *formats, Call *blamed)
{
	const Program *program = link->program;
	Arena *arena = link->context->scratch;
	Finder finder = {.link = link,
	                 .search = start_search(link),
	                 .direct_mentions = NEW_ARRAY(arena, int, program->objects.count),
	                 .is_format = NEW_ARRAY(arena, bool, program->objects.count),
	                 .formats = formats};
	for (int i = 0; i < calls->count; i++) {
		const Statement *call = calls->items[i].statement;
		int operand = operand_at(call, format_offset(program, calls->items[i]), program->pointer_size);
		if (operand != NONE && call->operands[operand]->op == OP_GLOBAL)
			finder.direct_mentions[call->operands[operand]->id]++;
	}
	for (int i = 0; i < calls->count; i++) {
		*blamed = calls->items[i];
		const Addresses *origins = find_origins(finder.search, *blamed, format_offset(program, *blamed));
		if (!origins)
			return false;
		for (int k = 0; k < origins->count; k++)
			if (!add_formats(&finder, origins->items[k], *blamed))
				return false;
	}
	*blamed = (Call){find_patcher(&finder), NULL};
	return !blamed->caller;
}
