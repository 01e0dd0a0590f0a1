/* Equal strings, and other equal constants in rom, are stored once where no program can tell. Old C writes to its
 * strings and compares their addresses, so there the flow of pointers must show that neither happens. */
#include "share/transform/equal_constants.h"

#include <string.h>

#include "share/base/map.h"
#include "share/ir/data.h"

typedef struct Sharing {
	Program *program;
	int *first_alike; /* by object: the first that is equal to it, or NONE if there is no other */
	int *stand_ins;   /* by object: the one that takes its place, or NONE */
} Sharing;

static uint64_t hash_data(const Object *object)
{
	uint64_t hash = (uint64_t)object->size;
	for (const Line *line = object->data.items; line < object->data.items + object->data.count; line++)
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

/* Returns the objects that have an equal. */
static BitSet find_equals(Sharing *sharing, Arena *scratch)
{
	const Object *objects = sharing->program->objects.items;
	int count = sharing->program->objects.count;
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
			sharing->first_alike[first] = sharing->first_alike[i] = first;
			bitset_add(has_equal, first);
			bitset_add(has_equal, i);
		}
	}
	return has_equal;
}

static void redirect_node(Node **place, void *state)
{
	const Sharing *sharing = state;
	if ((*place)->op == OP_GLOBAL && sharing->stand_ins[(*place)->id] != NONE)
		(*place)->id = sharing->stand_ins[(*place)->id];
}

static void redirect_lines(const Sharing *sharing, const Lines *lines)
{
	for (const Line *line = lines->items; line < lines->items + lines->count; line++)
		for (Argument *item = line->arguments; item < line->arguments + line->argument_count; item++)
			if (item->kind == ARG_DATA && sharing->stand_ins[item->symbol] != NONE)
				item->symbol = sharing->stand_ins[item->symbol];
}

static void redirect_names(Sharing *sharing)
{
	const Program *program = sharing->program;
	for (int i = 0; i < program->objects.count; i++)
		redirect_lines(sharing, &program->objects.items[i].data);
	FOR_EACH (const Procedure *, procedure, program->procedures) {
		redirect_lines(sharing, &procedure->lines);
		FOR_EACH (Block *, block, procedure->blocks)
			FOR_EACH_STATEMENT (statement, block) {
				visit_operands(statement, redirect_node, sharing);
				if (statement->trap_file)
					redirect_node(&statement->trap_file, sharing);
			}
	}
}

/* Pascal and Modula-2 give no way to reach a literal but to read it, and neither does ego with the text that it makes.
 */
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
	Sharing sharing = {program, new_indexes(scratch, count), new_indexes(scratch, count)};
	BitSet candidates = find_equals(&sharing, scratch);
	if (bitset_next(candidates, 0) == NONE)
		return false;
	BitSet shareable = find_shareable(program, candidates, scratch);
	int *kept = new_indexes(scratch, count); /* by the first of the equals */
	bool has_changed = false;
	FOR_EACH_MEMBER (i, shareable) {
		int *first = &kept[sharing.first_alike[i]];
		if (*first == NONE) {
			*first = i;
		} else if (rewrite(context, NULL, NULL, "equal constant shared", "%s",
		                   program->objects.items[i].name)) {
			sharing.stand_ins[i] = *first;
			has_changed = true;
		}
	}
	if (has_changed)
		redirect_names(&sharing);
	return has_changed;
}
