/* Memory SSA. All memory is one variable, which gets a new version at each statement that may write and at each join. A
 * load walks back through the versions for as long as they leave its place alone. It ends at a store to the same place,
 * whose value it takes, or else at a version that names its value: two loads that end at one version are equal.
 *
 * A join is passed if nothing between it and its dominator touches the place. Besides alias analysis, the numbers of
 * the addresses tell places apart: p->x from p->y, a[i] from a[i + 1], and a[i].x from a[j].y. */
#include "cs/memory_ssa.h"

#include "share/alias/legality.h"
#include "share/base/integer.h"
#include "share/base/map.h"

/* What one load may look at, and what one join may stand for. */
enum { MAX_WRITERS = 100, MAX_JOINED_BLOCKS = 100 };

typedef enum JoinState { NOT_EXPLORED, EXPLORED, TOO_LARGE } JoinState;

typedef struct MemoryVersion {
	const Block *block;
	int previous; /* for a join, the last version in its dominator */

	const Statement *writer; /* NULL for a join */
	bool is_plain_store;     /* it writes nothing but its place */
	int address;
	int stored;

	JoinState state;
	IntVector joined; /* the writers on the ways from the dominator to a join */
} MemoryVersion;

struct Memory {
	Values *values;
	Arena *scratch;
	const Aliases *aliases;
	VECTOR(MemoryVersion) versions;
	int *before;      /* by statement index */
	int *made_by;     /* by statement index, for a writer */
	int *explored_by; /* by block index: the last join whose search came to it */
	Map known;        /* (place, version): the value found by an earlier walk */
};

/* A load, or a call without effects, on its way back. */
typedef struct Reader {
	const Statement *call; /* NULL for a load, which the next four describe */
	Location location;
	int address;
	int place;
	int64_t bytes;
	int budget;
} Reader;

typedef enum Relation {
	LEAVES_ALONE,
	OVERWRITES,
	OVERWRITES_OR_LEAVES, /* but never in part */
	DISTURBS
} Relation;

static int add_version(Memory *memory, MemoryVersion version)
{
	PUSH(memory->scratch, memory->versions, version);
	return memory->versions.count - 1;
}

/* A terminator may write too, if a trap in it has a handler. */
static int memory_after(const Memory *memory, const Statement *statement)
{
	int made = memory->made_by[statement->index];
	return made == NONE ? memory->before[statement->index] : made;
}

/* A statement whose handler may return is a writer, so most need no second look. */
bool is_unsteady(const Memory *memory, const Statement *statement)
{
	const Values *values = memory->values;
	return statement->is_volatile || (memory->made_by[statement->index] != NONE &&
	                                  may_resume_within(values->context->effects, values->procedure, statement));
}

static void add_versions_of(Memory *memory, const Block *block)
{
	int current = block->dominator ? memory_after(memory, block->dominator->last) : NONE;
	if (block->predecessors.count != 1)
		current = add_version(memory, (MemoryVersion){.block = block, .previous = current});
	FOR_EACH_STATEMENT (statement, block) {
		memory->before[statement->index] = current;
		if (!writes_memory(memory->aliases, statement))
			continue;
		current =
		        add_version(memory, (MemoryVersion){.block = block, .previous = current, .writer = statement});
		memory->made_by[statement->index] = current;
		LAST(memory->versions).is_plain_store = statement->kind == ST_STORE && !is_unsteady(memory, statement);
	}
}

Memory *build_memory(Values *values, Analyses *analyses)
{
	Arena *scratch = values->context->scratch;
	int statement_count = get_ssa(analyses)->statement_count;
	const Flow *flow = get_flow(analyses);
	Memory *memory = NEW(scratch, Memory);
	*memory = (Memory){.values = values, .scratch = scratch, .aliases = get_aliases(analyses)};
	memory->before = NEW_ARRAY(scratch, int, statement_count);
	memory->made_by = new_indexes(scratch, statement_count);
	memory->explored_by = new_indexes(scratch, flow->order.count);
	FOR_EACH (Block *, block, flow->order)
		add_versions_of(memory, block);
	return memory;
}

int memory_before(const Memory *memory, const Statement *statement)
{
	return memory->before[statement->index];
}

int memory_birth(const Memory *memory, int version)
{
	return memory->versions.items[version].block->order;
}

void note_store(Memory *memory, const Statement *store, int address, int stored)
{
	int made = memory->made_by[store->index];
	if (made == NONE)
		return;
	memory->versions.items[made].address = address;
	memory->versions.items[made].stored = stored;
}

static bool gather_writers(Memory *memory, const Block *block, IntVector *writers)
{
	for (int v = memory_after(memory, block->last);; v = memory->versions.items[v].previous) {
		if (memory->versions.items[v].block != block || !memory->versions.items[v].writer)
			return true;
		if (writers->count == MAX_WRITERS)
			return false;
		PUSH(memory->scratch, *writers, v);
	}
}

static JoinState explore_join(Memory *memory, int version)
{
	MemoryVersion *join = &memory->versions.items[version];
	const Block *blocks[MAX_JOINED_BLOCKS];
	blocks[0] = join->block;
	for (int done = 0, count = 1; done < count; done++)
		FOR_EACH (const Block *, block, blocks[done]->predecessors) {
			if (block == join->block->dominator || memory->explored_by[block->index] == version)
				continue;
			memory->explored_by[block->index] = version;
			if (count == MAX_JOINED_BLOCKS || !gather_writers(memory, block, &join->joined))
				return TOO_LARGE;
			blocks[count++] = block;
		}
	return EXPLORED;
}

/* Compares two addresses by their value numbers, as if both were computed at the same moment.
 *
 * Going back round a loop they are not: a[i + 1] was stored when i was one less, so it is the a[i] that is loaded now.
 * The walk then passes a store that did write the place. That is harmless, because the address is computed in the loop,
 * so no store or load before the loop has its number. The walk can only end at a version that serves as a name for the
 * value, and that name is shared only with loads of the same address in the same iteration. */
static Relation relate_addresses(const Values *values, const Reader *reader, int address, int64_t bytes)
{
	Displaced read = split_value(values, reader->address);
	Displaced written = split_value(values, address);
	const Value *a = value_at(values, read.base);
	const Value *b = value_at(values, written.base);
	int64_t distance = as_signed((uint64_t)written.offset - (uint64_t)read.offset, pointer_size(values->procedure));
	if (read.base == written.base) {
		if (distance >= reader->bytes || distance <= -bytes)
			return LEAVES_ALONE;
		return !distance && bytes == reader->bytes ? OVERWRITES : DISTURBS;
	}

	int64_t stride = a->root == b->root ? smaller(a->stride, b->stride) : 1;
	distance = (int64_t)((uint64_t)distance & (uint64_t)(stride - 1));
	if (distance >= reader->bytes && distance + bytes <= stride)
		return LEAVES_ALONE;
	return !distance && bytes == reader->bytes && bytes <= stride ? OVERWRITES_OR_LEAVES : DISTURBS;
}

static Relation relate(Memory *memory, Reader *reader, int version);

static Relation relate_join(Memory *memory, Reader *reader, int version)
{
	MemoryVersion *join = &memory->versions.items[version];
	if (join->state == NOT_EXPLORED)
		join->state = explore_join(memory, version);
	if (join->state == TOO_LARGE)
		return DISTURBS;
	FOR_EACH (int, writer, join->joined)
		if (relate(memory, reader, writer) != LEAVES_ALONE)
			return DISTURBS;
	return LEAVES_ALONE;
}

static bool may_call_see(const Memory *memory, const Statement *call, const MemoryVersion *write)
{
	if (!write->is_plain_store)
		return true;
	Location stored = locate(memory->aliases, write->writer->operands[0], write->writer->number);
	return may_read(memory->aliases, call, &stored);
}

static Relation relate(Memory *memory, Reader *reader, int version)
{
	const MemoryVersion *write = &memory->versions.items[version];
	if (reader->budget-- <= 0)
		return DISTURBS;
	if (!write->writer)
		return relate_join(memory, reader, version);
	if (reader->call)
		return may_call_see(memory, reader->call, write) ? DISTURBS : LEAVES_ALONE;
	Relation relation = DISTURBS;
	if (write->is_plain_store) {
		int address =
		        write->address ? write->address : value_if_known(memory->values, write->writer->operands[0]);
		if (address)
			relation = relate_addresses(memory->values, reader, address, write->writer->number);
	}
	if (relation == LEAVES_ALONE || relation == OVERWRITES)
		return relation;
	return may_write(memory->aliases, write->writer, &reader->location) ? relation : LEAVES_ALONE;
}

static int contents(Memory *memory, const Reader *reader, int version)
{
	int size = (int)round_up(reader->bytes, word_size(memory->values->procedure));
	Key key = {.form = FORM_CONTENTS, .size = size, .id = version, .kids = {reader->place}};
	return value_of_key(memory->values, &key, memory_birth(memory, version));
}

static int walk_back(Memory *memory, Reader *reader, int version)
{
	for (; version != FIRST_MEMORY; version = memory->versions.items[version].previous) {
		int known = map_get(&memory->known, pair_key(reader->place, version));
		if (known != NONE)
			return known;
		const MemoryVersion *write = &memory->versions.items[version];
		Relation relation = relate(memory, reader, version);
		if (relation == LEAVES_ALONE)
			continue;
		if (relation == OVERWRITES && write->stored)
			return write->stored;
		/* After a[i] = a[j], a[j] is as it was, whether or not i is j. */
		if (relation == OVERWRITES_OR_LEAVES && write->stored &&
		    walk_back(memory, reader, write->previous) == write->stored)
			return write->stored;
		break;
	}
	return contents(memory, reader, version);
}

int value_in_memory(Memory *memory, int version, const Node *tree, int address, int64_t bytes)
{
	Reader reader = {.address = address, .bytes = bytes, .budget = MAX_WRITERS};
	reader.place = value_of_key(memory->values, &(Key){.form = FORM_PLACE, .kids = {address}, .number = bytes}, 0);
	reader.location = locate(memory->aliases, tree, bytes);
	if (is_never_written(memory->aliases, &reader.location))
		return contents(memory, &reader, FIRST_MEMORY);
	int value = walk_back(memory, &reader, version);
	map_put(memory->scratch, &memory->known, pair_key(reader.place, version), value);
	return value;
}

int memory_read_by(Memory *memory, const Statement *call)
{
	Reader reader = {.call = call, .budget = MAX_WRITERS};
	int version = memory_before(memory, call);
	while (version != FIRST_MEMORY && relate(memory, &reader, version) == LEAVES_ALONE)
		version = memory->versions.items[version].previous;
	return version;
}
