/* The memories of global data, and the addresses that they start with. */
#include "share/alias/pointer_model.h"
#include "share/ir/data.h"

/* The first items of an object get a field each. Those of a longer table share one for each kind, with the table's
 * stride: the names, say, and the procedures. */
enum { SINGLE_ITEMS = 8 };

typedef enum ItemKind { ITEM_NUMBER, ITEM_PROCEDURE, ITEM_DATA, ITEM_KINDS } ItemKind;

typedef struct Table {
	LocalFlow local;
	int memory;
	int64_t start; /* of the object in that memory */
	int count;
	Value contents[ITEM_KINDS];
	Value positions[ITEM_KINDS]; /* only their offsets matter */
} Table;

static bool is_text(const Object *object)
{
	for (int i = 0; i < object->data.count; i++)
		for (int k = 0; k < object->data.items[i].argument_count; k++)
			if (object->data.items[i].arguments[k].kind != ARG_STRING)
				return false;
	return is_read_only(object) && !object->is_external && !object->is_volatile;
}

/* Strings hold no pointers and are many, so they share one memory. */
static void make_memories(PointerFlow *flow)
{
	const Program *program = flow->program;
	int text = add_memory(flow);
	memory_at(flow, text)->is_shapeless = true;
	for (int i = 0; i < flow->object_count; i++) {
		const Object *object = &program->objects.items[i];
		if (object->leader != i)
			continue;
		bool is_singled_out = flow->singled_out.words && bitset_has(flow->singled_out, i);
		flow->object_memories[i] = is_text(object) && !is_singled_out ? text : add_memory(flow);
		/* Old C writes to its strings, and a character array in rom looks like one. */
		if (flow->object_memories[i] != text && is_read_only(object) && !object->is_volatile)
			LAST(flow->memories).is_constant = !object->data.items[0].argument_count ||
			                                   object->data.items[0].arguments[0].kind != ARG_STRING;
	}
	for (int i = 0; i < flow->object_count; i++) {
		int leader = program->objects.items[i].leader;
		Memory *memory = memory_at(flow, flow->object_memories[leader]);
		flow->object_memories[i] = flow->object_memories[leader];
		memory->is_shapeless |= leader != i;
		memory->is_constant &= leader == i;
	}
}

static Value value_of_item(const LocalFlow *local, const Argument *item)
{
	if (item->kind == ARG_PROCEDURE)
		return procedure_value(local, item->symbol);
	if (item->kind == ARG_DATA)
		return evaluate_pointer(local, &(Node){.op = OP_GLOBAL, .id = item->symbol, .value = item->value});
	bool is_zero = item->kind == ARG_CONSTANT ? !item->value : item->kind != ARG_LABEL && !strcmp(item->text, "0");
	return is_zero || item->kind == ARG_STRING ? (Value){0} : only_place(PLACE_NUMBER);
}

static void note_item(const Argument *item, int64_t offset, int64_t size, void *state)
{
	Table *table = state;
	PointerFlow *flow = table->local.flow;
	Value value = value_of_item(&table->local, item), position = only_place(FIRST_PLACE);
	if (size < flow->program->word_size || holds_nothing(&value))
		return;
	position.offsets = offset == NONE ? ANY_OFFSET : exact_offset(flow, table->start + offset);
	if (table->count++ < SINGLE_ITEMS || size != flow->program->pointer_size) {
		write_memory(flow, table->memory, position.offsets, size, &value);
		return;
	}
	ItemKind kind = item->kind == ARG_PROCEDURE ? ITEM_PROCEDURE : item->kind == ARG_DATA ? ITEM_DATA : ITEM_NUMBER;
	join_value(flow, &table->contents[kind], &value);
	join_value(flow, &table->positions[kind], &position);
}

static void fill_memory(PointerFlow *flow, int index)
{
	const Object *object = &flow->program->objects.items[index];
	Table table = {.local = {.flow = flow, .is_solving = true},
	               .memory = flow->object_memories[index],
	               .start = object->leader_offset};
	visit_items(flow->program, object, note_item, &table);
	for (ItemKind kind = 0; kind < ITEM_KINDS; kind++)
		write_memory(flow, table.memory, table.positions[kind].offsets, flow->program->pointer_size,
		             &table.contents[kind]);
	if (may_be_defined_elsewhere(flow->world, object)) {
		Value foreign = only_place(PLACE_COMMON);
		write_memory(flow, table.memory, ANY_OFFSET, 1, &foreign);
	}
	memory_at(flow, table.memory)->is_foreign = !object->is_defined;
	if (object->is_volatile || object_exposure(flow->world, object) != EXPOSED_TO_NONE)
		expose_memory(flow, table.memory);
}

void model_objects(PointerFlow *flow)
{
	flow->object_memories = NEW_ARRAY(flow->arena, int, flow->object_count);
	make_memories(flow);
	for (int i = 0; i < flow->object_count; i++)
		if (!flow->program->objects.items[i].is_removed)
			fill_memory(flow, i);
}
