/* Data stays as the lines that came in. EM's rules of alignment give each item its offset, and a value is read out
 * only where it does not depend on the machine's order of bytes. */
#include "share/ir/data.h"

#include "share/base/integer.h"
#include "share/em/syntax.h"

static int64_t item_size(const Program *program, const Argument *item)
{
	if (item->kind == ARG_STRING)
		return item->length;
	if (item->kind == ARG_CONSTANT)
		return program->word_size;
	return is_sized_number(item) ? item->value : program->pointer_size;
}

/* Where an item goes that follows `end` bytes of others. */
static int64_t item_start(const Program *program, const Argument *item, int64_t end)
{
	return item->kind == ARG_STRING ? end
	                                : round_up(end, (int)smaller(item_size(program, item), program->word_size));
}

/* Places the lines, and returns where the last item ends, or NONE. */
static int64_t place_lines(const Program *program, Lines *data)
{
	int64_t end = 0;
	for (int i = 0; i < data->count; i++) {
		Line *line = &data->items[i];
		if (end > INT32_MAX)
			return NONE;
		if (line->opcode == EM_BSS || (i && line->opcode != line[-1].opcode))
			end = round_up(end, program->word_size);
		line->place = (int)smaller(end, INT32_MAX);
		if (line->opcode == EM_BSS && (line->arguments[0].value < 0 || line->arguments[0].value > UINT32_MAX))
			return NONE;
		if (line->opcode == EM_BSS)
			end += line->arguments[0].value;
		for (int k = 0; line->opcode != EM_BSS && k < line->argument_count; k++)
			end = item_start(program, &line->arguments[k], end) + item_size(program, &line->arguments[k]);
	}
	return end;
}

int64_t lay_out_data(const Program *program, Lines *data)
{
	int64_t end = place_lines(program, data);
	return end == NONE ? NONE : round_up(end, program->word_size);
}

void fill_last_word(Program *program, Object *object)
{
	int64_t end = place_lines(program, &object->data);
	int gap = (int)(round_up(end, program->word_size) - end);
	if (!gap || LAST(object->data).opcode == EM_BSS)
		return;
	Line line = {.opcode = LAST(object->data).opcode, .argument_count = 1, .place = (int)smaller(end, INT32_MAX)};
	line.arguments = NEW_ARRAY(&program->arena, Argument, 1);
	line.arguments[0] =
	        (Argument){.kind = ARG_STRING, .text = NEW_ARRAY(&program->arena, char, gap + 1), .length = gap};
	PUSH(&program->arena, object->data, line);
}

/* An object is one fragment, so its first line speaks for all. */
bool is_read_only(const Object *object)
{
	return object->data.count && object->data.items[0].opcode == EM_ROM;
}

/* One value in an object. */
typedef struct Item {
	const Argument *argument; /* NULL where nothing is known */
	int64_t start;
	int64_t size;
} Item;

/* The last line that starts at or before the offset. Lines that were never laid out are searched from the first. */
static int line_at(const Lines *data, int64_t offset)
{
	int low = 0;
	for (int high = LAST(*data).place ? data->count : 1; high - low > 1;) {
		int middle = low + (high - low) / 2;
		if (data->items[middle].place <= offset)
			low = middle;
		else
			high = middle;
	}
	return low;
}

/* An external bss is a common block, to which another module may give a value. */
static Item item_in_bss(const Program *program, const Object *object, const Line *line, int64_t offset)
{
	const Argument *value = &line->arguments[1];
	int64_t size = item_size(program, value);
	bool is_needed = line->arguments[2].value != 0;
	if (!is_needed || object->is_external || object->data.count > 1 || !size || offset >= line->arguments[0].value)
		return (Item){0};
	return (Item){value, offset - offset % size, size};
}

static Item item_at(const Program *program, const Object *object, int64_t offset)
{
	int first = line_at(&object->data, offset);
	int64_t end = first ? object->data.items[first].place : 0;
	for (int i = first; i < object->data.count; i++) {
		const Line *line = &object->data.items[i];
		if (line->opcode == EM_BSS)
			return item_in_bss(program, object, line, offset);
		for (int k = 0; k < line->argument_count; k++) {
			Item item = {&line->arguments[k], item_start(program, &line->arguments[k], end),
			             item_size(program, &line->arguments[k])};
			end = item.start + item.size;
			if (offset < end)
				return offset >= item.start ? item : (Item){0};
		}
	}
	return (Item){0};
}

void visit_items(const Program *program, const Object *object, ItemVisitor *visit, void *state)
{
	int64_t end = 0;
	FOR_EACH_IN_PLACE (const Line, line, object->data) {
		if (line->opcode == EM_BSS) {
			visit(&line->arguments[1], NONE, item_size(program, &line->arguments[1]), state);
			end = round_up(end, program->word_size) + line->arguments[0].value;
			continue;
		}
		for (const Argument *item = line->arguments; item < line->arguments + line->argument_count; item++) {
			int64_t start = item_start(program, item, end);
			end = start + item_size(program, item);
			visit(item, start, end - start, state);
		}
	}
}

static uint64_t numeral_bits(const char *text)
{
	bool is_negative = *text == '-';
	uint64_t bits = 0;
	for (text += !is_digit(*text); *text; text++)
		bits = 10 * bits + (uint64_t)(*text - '0');
	return is_negative ? 0 - bits : bits;
}

static bool integer_in(Item item, uint64_t *bits)
{
	ArgumentKind kind = item.argument->kind;
	if ((kind != ARG_CONSTANT && kind != ARG_INTEGER && kind != ARG_UNSIGNED) || item.size > 8)
		return false;
	*bits = kind == ARG_CONSTANT ? (uint64_t)item.argument->value : numeral_bits(item.argument->text);
	*bits &= unsigned_max((int)item.size);
	return true;
}

/* A byte of a longer number is known only if all of its bytes are alike. NONE if it is unknown. */
static int byte_at(const Program *program, const Object *object, int64_t offset)
{
	Item item = item_at(program, object, offset);
	uint64_t bits = 0;
	if (item.argument && item.argument->kind == ARG_STRING)
		return (uint8_t)item.argument->text[offset - item.start];
	if (!item.argument || !integer_in(item, &bits))
		return NONE;
	uint8_t byte = (uint8_t)bits;
	return bits == unsigned_max((int)item.size) / UINT8_MAX * byte ? byte : NONE;
}

/* Either one whole number, or bytes that are all alike, so that their order does not matter. */
static bool initial_bits(const Program *program, const Object *object, int64_t offset, int bytes, uint64_t *bits)
{
	Item item = item_at(program, object, offset);
	if (item.argument && item.start == offset && item.size == bytes && integer_in(item, bits))
		return true;
	int byte = byte_at(program, object, offset);
	for (int i = 1; byte != NONE && i < bytes; i++)
		if (byte_at(program, object, offset + i) != byte)
			return false;
	*bits = unsigned_max(bytes) / UINT8_MAX * (uint8_t)byte;
	return byte != NONE;
}

static bool holds(const Object *object, int64_t offset, int64_t bytes)
{
	return object->data.count && offset >= 0 && offset <= object->size - bytes;
}

static Node *initial_address(Procedure *procedure, const Object *object, int64_t offset)
{
	Item item = item_at(procedure->program, object, offset);
	if (!item.argument || item.start != offset || !is_symbol(item.argument))
		return NULL;
	Op op = item.argument->kind == ARG_DATA ? OP_GLOBAL : OP_PROCEDURE;
	return new_address(procedure, op, item.argument->symbol, item.argument->value);
}

Node *initial_value(Procedure *procedure, int object, int64_t offset, int bytes)
{
	const Object *data = &procedure->program->objects.items[object];
	uint64_t bits = 0;
	if (bytes < 1 || bytes > 2 * word_size(procedure) || !holds(data, offset, bytes))
		return NULL;
	if (initial_bits(procedure->program, data, offset, bytes, &bits))
		return new_constant(procedure, as_signed(bits, 8), (int)round_up(bytes, word_size(procedure)));
	return bytes == pointer_size(procedure) ? initial_address(procedure, data, offset) : NULL;
}

int initial_byte(const Program *program, int object, int64_t offset)
{
	const Object *data = &program->objects.items[object];
	return holds(data, offset, 1) ? byte_at(program, data, offset) : NONE;
}

int64_t initial_length(const Program *program, int object, int64_t offset, int64_t limit)
{
	for (int64_t length = 0; length < limit; length++) {
		int byte = initial_byte(program, object, offset + length);
		if (byte <= 0)
			return byte == NONE ? NONE : length;
	}
	return NONE;
}

const char *initial_string(const Program *program, int object, int64_t offset, Arena *arena)
{
	int64_t length = initial_length(program, object, offset, INT32_MAX);
	char *text = length == NONE ? NULL : NEW_ARRAY(arena, char, length + 1);
	for (int64_t i = 0; i < length; i++)
		text[i] = (char)initial_byte(program, object, offset + i);
	return text;
}

bool read_descriptor(Procedure *procedure, const Node *address, int64_t *words, int count)
{
	if (address->op != OP_GLOBAL)
		return false;
	const Object *object = &procedure->program->objects.items[address->id];
	int size = word_size(procedure);
	if (!is_read_only(object) || !holds(object, address->value, (int64_t)count * size))
		return false;
	for (int i = 0; i < count; i++) {
		uint64_t bits = 0;
		if (!initial_bits(procedure->program, object, address->value + (int64_t)i * size, size, &bits))
			return false;
		words[i] = as_signed(bits, size);
	}
	return true;
}

int add_bss(Program *program, const char *name, int64_t size)
{
	int index = add_object(program, name);
	Object *object = &program->objects.items[index];
	Line line = {.opcode = EM_BSS, .argument_count = 3, .arguments = NEW_ARRAY(&program->arena, Argument, 3)};
	line.arguments[0].value = round_up(size, program->word_size);
	PUSH(&program->arena, object->data, line);
	object->size = lay_out_data(program, &object->data);
	object->is_defined = true;
	return index;
}

int add_text(Program *program, const char *name, const char *bytes, int length)
{
	int index = add_object(program, name);
	Object *object = &program->objects.items[index];
	char *text = NEW_ARRAY(&program->arena, char, length + 2);
	memcpy(text, bytes, (size_t)length);
	Line line = {.opcode = EM_ROM, .argument_count = 1, .arguments = NEW(&program->arena, Argument)};
	*line.arguments = (Argument){.kind = ARG_STRING, .text = text, .length = length + 1};
	PUSH(&program->arena, object->data, line);
	fill_last_word(program, object);
	object->size = lay_out_data(program, &object->data);
	object->is_defined = true;
	return index;
}
