/* Equal strings, and other equal constants in rom, are stored once where no program can tell. Old C writes to its
 * strings and compares their addresses, so there the flow of pointers must show that neither happens. */
#include "share/transform/equal_constants.h"

#include "share/base/map.h"
#include "share/ir/data.h"
#include "share/ir/symbols.h"

static uint64_t hash_data(const Object *object)
{
	uint64_t hash = (uint64_t)object->size;
	FOR_EACH_IN_PLACE (const Line, line, object->data)
		for (const Argument *item = line->arguments; item < line->arguments + line->argument_count; item++) {
			hash = mix_hash(hash, item->kind == ARG_STRING ? 0 : (uint64_t)item->value);
			for (const char *text = item->kind >= ARG_STRING ? item->text : ""; *text; text++)
				hash = mix_hash(hash, (unsigned char)*text);
		}
	return hash;
}

static bool items_alike(const Argument *a, const Argument *b)
{
	if (a->kind != b->kind)
		return false;
	if (a->kind == ARG_STRING)
		return a->length == b->length && !memcmp(a->text, b->text, (size_t)a->length);
	return a->value == b->value && (a->kind == ARG_CONSTANT || (a->kind > ARG_STRING && !strcmp(a->text, b->text)));
}

static bool data_alike(const Lines *a, const Lines *b)
{
	if (a->count != b->count)
		return false;
	for (int i = 0; i < a->count; i++) {
		if (a->items[i].argument_count != b->items[i].argument_count)
			return false;
		for (int k = 0; k < a->items[i].argument_count; k++)
			if (!items_alike(&a->items[i].arguments[k], &b->items[i].arguments[k]))
				return false;
	}
	return true;
}

/* Returns the objects that have an equal, and notes for each of them the first of its equals. */
static BitSet find_equals(const Program *program, int *first_alike, Arena *scratch)
{
	const Object *objects = program->objects.items;
	int count = program->objects.count;
	BitSet has_equal = new_bitset(scratch, count);
	Map firsts = {0};
	for (int i = 0; i < count; i++) {
		const Object *object = &objects[i];
		bool stands_alone = object->leader == i && (i + 1 == count || object[1].leader != i);
		if (!stands_alone || object->is_removed || !is_read_only(object) || object->is_external ||
		    object->is_volatile || object->owner != NONE)
			continue;
		uint64_t hash = hash_data(object);
		int first = map_get(&firsts, hash);
		if (first == NONE) {
			map_put(scratch, &firsts, hash, i);
		} else if (data_alike(&objects[first].data, &object->data)) {
			first_alike[first] = first_alike[i] = first;
			bitset_add(has_equal, first);
			bitset_add(has_equal, i);
		}
	}
	return has_equal;
}

/* `stand_ins` has by object the one that takes its place, or NONE. */
static void redirect_symbol(ArgumentKind kind, int *index, void *stand_ins)
{
	if (kind == ARG_DATA && ((const int *)stand_ins)[*index] != NONE)
		*index = ((const int *)stand_ins)[*index];
}

static void redirect_names(const Program *program, int *stand_ins)
{
	FOR_EACH (Object, object, program->objects)
		visit_symbols_in_lines(object.data.items, object.data.count, redirect_symbol, stand_ins);
	FOR_EACH (const Procedure *, procedure, program->procedures)
		visit_symbols_in_body(procedure, redirect_symbol, stand_ins);
}

/* The literals of Pascal and Modula-2, and the text that ego makes, can only be read. */
static bool is_plain_literal(const World *world, const Object *object)
{
	if (!object->name[0])
		return object->data.items[0].argument_count && object->data.items[0].arguments[0].kind == ARG_STRING;
	return object->name[0] == '.' && sole_language(world->languages) != LANGUAGE_C;
}

static BitSet find_shareable(const Program *program, BitSet candidates, Arena *scratch)
{
	const World *world = judge_world(program, scratch);
	BitSet shareable = new_bitset(scratch, program->objects.count),
	       doubtful = new_bitset(scratch, program->objects.count);
	FOR_EACH_MEMBER (i, candidates)
		bitset_add(is_plain_literal(world, &program->objects.items[i]) ? shareable : doubtful, i);
	if (bitset_next(doubtful, 0) != NONE)
		bitset_unite(shareable, find_plainly_read(world, doubtful, scratch));
	return shareable;
}

/* The first stands for the others: a back end uses a descriptor's values only if it has seen them. */
bool share_equal_constants(Context *context)
{
	Program *program = context->program;
	Arena *scratch = context->scratch;
	int count = program->objects.count;
	int *first_alike = new_indexes(scratch, count), *stand_ins = new_indexes(scratch, count);
	BitSet candidates = find_equals(program, first_alike, scratch);
	if (bitset_next(candidates, 0) == NONE)
		return false;
	BitSet shareable = find_shareable(program, candidates, scratch);
	int *kept = new_indexes(scratch, count); /* by the first of the equals */
	bool has_changed = false;
	FOR_EACH_MEMBER (i, shareable) {
		int *first = &kept[first_alike[i]];
		if (*first == NONE) {
			*first = i;
		} else if (rewrite(context, NULL, NULL, "equal constant shared", "%s",
		                   program->objects.items[i].name)) {
			stand_ins[i] = *first;
			has_changed = true;
		}
	}
	if (has_changed)
		redirect_names(program, stand_ins);
	return has_changed;
}
