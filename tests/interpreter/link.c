/* The linker: gives every name its address or index, and turns lines into instructions. */
#include "tests/interpreter/linker.h"

#include <stdlib.h>
#include <string.h>

enum { SMALL_MEMORY = 0xfff0, HEAP_AND_STACK = 1 << 21, LARGEST_DATA = 1 << 26, SUPPLIED_BYTES = 256 };

_Noreturn void refuse(const Linker *linker, const char *cause, const char *name)
{
	fail("%s:%d: %s%s", linker->module->name, linker->line->place, cause, name);
}

const Argument *argument(const Linker *linker, int index)
{
	if (index >= linker->line->argument_count)
		refuse(linker, "an argument is missing", "");
	return &linker->line->arguments[index];
}

static int add_datum(Linker *linker, const char *name, bool is_external)
{
	int index = is_external ? name_get(&linker->external_data, name) : NONE;
	if (index != NONE)
		return index;
	index = linker->data.count;
	PUSH(linker->image->arena, linker->data, ((Datum){name, is_external, 0, NONE}));
	if (is_external)
		name_put(linker->image->arena, &linker->external_data, name, index);
	return index;
}

int mention_datum(Linker *linker, const char *name, bool is_external)
{
	int index = name_get(&linker->scope->data, name);
	if (index == NONE) {
		bool is_numbered = name[0] == '.' && name[1] >= '0' && name[1] <= '9';
		index = add_datum(linker, name, is_external && (!is_numbered || linker->line->opcode == EM_EXA));
		name_put(linker->image->arena, &linker->scope->data, name, index);
	}
	return index;
}

static int add_routine(Image *image, const char *name)
{
	PUSH(image->arena, image->routines, ((Routine){.name = name, .entry = NONE}));
	return image->routines.count - 1;
}

int external_routine(Image *image, const char *name)
{
	int index = name_get(&image->external_routines, name);
	if (index == NONE) {
		index = add_routine(image, name);
		name_put(image->arena, &image->external_routines, name, index);
	}
	return index;
}

int mention_routine(Linker *linker, const char *name, bool is_external)
{
	int index = name_get(&linker->scope->routines, name);
	if (index == NONE) {
		index = is_external ? external_routine(linker->image, name) : add_routine(linker->image, name);
		name_put(linker->image->arena, &linker->scope->routines, name, index);
	}
	return index;
}

uint64_t datum_address(Linker *linker, const Argument *reference)
{
	const Datum *datum = &linker->data.items[name_get(&linker->scope->data, reference->text)];
	if (datum->address == 0)
		refuse(linker, "nothing defines ", datum->name);
	return datum->address + (uint64_t)reference->value;
}

int label_target(const Linker *linker, int64_t number)
{
	int target = map_get(&linker->labels, pair_key(linker->routine, (int)number));
	if (target == NONE)
		refuse(linker, "no such instruction label", "");
	return target;
}

static Routine *current_routine(const Linker *linker)
{
	if (linker->routine == NONE)
		refuse(linker, "this belongs in a procedure", "");
	return &linker->image->routines.items[linker->routine];
}

static void define_datum(Linker *linker)
{
	int index = mention_datum(linker, argument(linker, 0)->text, false);
	Datum *datum = &linker->data.items[index];
	const Line *next = linker->line + 1;
	bool is_common = next <= &LAST(linker->module->lines) && next->opcode == EM_BSS && next->argument_count > 0;
	int64_t common_size = is_common ? next->arguments[0].value : NONE;

	if (datum->address != 0) {
		if (!datum->is_external || (!is_common && datum->common_size == NONE))
			refuse(linker, "a second definition of ", datum->name);
		if (is_common && (datum->common_size == NONE || datum->common_size >= common_size))
			return;
	}
	datum->address = linker->cursor;
	datum->common_size = common_size;
}

static void define_label(Linker *linker)
{
	uint64_t key = pair_key(linker->routine, (int)argument(linker, 0)->value);
	if (map_get(&linker->labels, key) != NONE)
		refuse(linker, "a label is defined twice in ", current_routine(linker)->name);
	map_put(linker->image->arena, &linker->labels, key, linker->image->code.count);
}

static void define_routine(Linker *linker)
{
	Routine *routine = current_routine(linker);
	if (routine->entry != NONE)
		refuse(linker, "a second definition of ", routine->name);
	routine->module = linker->module->name;
	routine->entry = linker->image->code.count;
	routine->frame_size = linker->line->argument_count > 1 ? argument(linker, 1)->value : 0;
}

static void note_register(Linker *linker)
{
	RegisterSlot slot = {argument(linker, 1)->value, argument(linker, 2)->value, 0};
	int word = linker->image->word_size;
	if (linker->image->options.uses_registers && (slot.size == word || slot.size == 2L * word))
		PUSH(linker->image->arena, current_routine(linker)->registers, slot);
}

/* The lines from `first` to the one at hand are a procedure's. */
static void house_registers(Linker *linker, const Line *first)
{
	Routine *routine = current_routine(linker);
	for (const Line *line = first; line < linker->line; line++)
		if (line->opcode == EM_MES && line->arguments[0].value == MES_GOTO_TARGET)
			routine->registers.count = 0;
	for (int i = 0; i < routine->registers.count; i++) {
		RegisterSlot *slot = &routine->registers.items[i];
		if (slot->offset < -routine->frame_size)
			refuse(linker, "a register slot lies outside the frame of ", routine->name);
		routine->register_bytes += slot->size;
		slot->home = -routine->frame_size - routine->register_bytes;
	}
}

static void finish_routine(Linker *linker)
{
	Routine *routine = current_routine(linker);
	int word = linker->image->word_size;
	if (linker->line->argument_count > 0)
		routine->frame_size = argument(linker, 0)->value;
	if (routine->frame_size < 0)
		refuse(linker, "a negative frame size in ", routine->name);
	routine->frame_size = (routine->frame_size + word - 1) / word * word;

	const Line *first = linker->line;
	while (first->opcode != EM_PRO)
		first--;
	house_registers(linker, first);
}

static void mention_arguments(Linker *linker)
{
	Opcode opcode = linker->line->opcode;
	bool is_external = opcode != EM_INA && opcode != EM_INP && opcode != EM_PRO && opcode != EM_DATA_LABEL;
	for (int i = 0; i < linker->line->argument_count && opcode != EM_MES; i++) {
		const Argument *name = argument(linker, i);
		if (name->kind == ARG_DATA)
			mention_datum(linker, name->text, is_external);
		else if (name->kind == ARG_PROCEDURE)
			mention_routine(linker, name->text, is_external);
	}
}

static void place_line(Linker *linker)
{
	const Line *line = linker->line;
	mention_arguments(linker);
	if (line->opcode == EM_DATA_LABEL)
		define_datum(linker);
	else if (line->opcode == EM_LABEL)
		define_label(linker);
	else if (line->opcode == EM_PRO)
		define_routine(linker);
	else if (line->opcode == EM_END)
		finish_routine(linker);
	else if (line->opcode == EM_MES && argument(linker, 0)->value == MES_REGISTER && line->argument_count > 2)
		note_register(linker);

	if (line->opcode < EM_BSS || line->opcode == EM_END) {
		Instruction instruction = {.opcode = line->opcode, .routine = linker->routine, .place = line->place};
		(void)current_routine(linker);
		PUSH(linker->image->arena, linker->image->code, instruction);
	}
}

static int64_t frame_distance(int64_t offset)
{
	return offset >= 0 ? offset + FRAME_HEADER : offset;
}

static int64_t slot_distance(const Linker *linker, int64_t offset, int size)
{
	const Routine *routine = current_routine(linker);
	for (int i = 0; i < routine->registers.count; i++)
		if (routine->registers.items[i].offset == offset && routine->registers.items[i].size == size)
			return routine->registers.items[i].home;
	return frame_distance(offset);
}

static int64_t resolve_number(const Linker *linker, int64_t number)
{
	switch (linker->line->opcode) {
	case EM_LAL:
		return frame_distance(number);
	case EM_LOL:
	case EM_STL:
	case EM_INL:
	case EM_DEL:
	case EM_ZRL:
		return slot_distance(linker, number, linker->image->word_size);
	case EM_LDL:
	case EM_SDL:
		return slot_distance(linker, number, 2 * linker->image->word_size);
	case EM_LIL:
	case EM_SIL:
		return slot_distance(linker, number, linker->image->pointer_size);
	case EM_LAE:
	case EM_LOE:
	case EM_LDE:
	case EM_STE:
	case EM_SDE:
	case EM_INE:
	case EM_DEE:
	case EM_ZRE:
	case EM_FIL:
	case EM_GTO:
		return (int64_t)linker->hol_base + number;
	default:
		return number;
	}
}

static int64_t resolve_operand(Linker *linker, const Argument *operand)
{
	switch (operand->kind) {
	case ARG_LABEL:
		return label_target(linker, operand->value);
	case ARG_DATA:
		return (int64_t)datum_address(linker, operand);
	case ARG_PROCEDURE:
		return mention_routine(linker, operand->text, true);
	default:
		return resolve_number(linker, operand->value);
	}
}

static bool takes_size(Opcode opcode)
{
	static const Opcode sized[] = {EM_AAR, EM_ADF, EM_ADI, EM_ADS, EM_ADU, EM_AND, EM_ASS, EM_BLS, EM_CMF, EM_CMI,
	                               EM_CMS, EM_CMU, EM_COM, EM_CSA, EM_CSB, EM_DUS, EM_DVF, EM_DVI, EM_DVU, EM_EXG,
	                               EM_FEF, EM_FIF, EM_INN, EM_IOR, EM_LAR, EM_LOS, EM_MLF, EM_MLI, EM_MLU, EM_NGF,
	                               EM_NGI, EM_RCK, EM_RMI, EM_RMU, EM_ROL, EM_ROR, EM_SAR, EM_SBF, EM_SBI, EM_SBS,
	                               EM_SBU, EM_SET, EM_SLI, EM_SLU, EM_SRI, EM_SRU, EM_STS, EM_XOR, EM_ZER, EM_ZRF};
	for (int i = 0; i < LENGTH(sized); i++)
		if (sized[i] == opcode)
			return true;
	return false;
}

static void fill_instruction(Linker *linker, Instruction *instruction)
{
	if (linker->line->argument_count > 0)
		instruction->operand = resolve_operand(linker, argument(linker, 0));
	else
		instruction->pops_size = takes_size(instruction->opcode);
}

/* What both passes must do alike, so that they agree on every address. */
static void follow_line(Linker *linker)
{
	switch (linker->line->opcode) {
	case EM_PRO:
		if (linker->routine != NONE)
			refuse(linker, "a procedure inside ", current_routine(linker)->name);
		linker->routine = mention_routine(linker, argument(linker, 0)->text, false);
		break;
	case EM_DATA_LABEL:
		align_cursor(linker, linker->image->word_size);
		break;
	case EM_CON:
	case EM_ROM:
	case EM_BSS:
	case EM_HOL:
		lay_out_data(linker);
		break;
	default:
		break;
	}
}

static void go_over(Linker *linker, const Modules *modules, Scope *scopes)
{
	int filled = 0;
	linker->cursor = DATA_ADDRESS;
	linker->fragment = EM_INVALID;
	for (int m = 0; m < modules->count; m++) {
		linker->module = &modules->items[m];
		linker->scope = &scopes[m];
		linker->hol_base = LINE_ADDRESS;
		for (int i = 0; i < linker->module->lines.count; i++) {
			const Line *line = linker->line = &linker->module->lines.items[i];
			follow_line(linker);
			if (!linker->is_filling)
				place_line(linker);
			else if (line->opcode < EM_BSS || line->opcode == EM_END)
				fill_instruction(linker, &linker->image->code.items[filled++]);
			if (line->opcode == EM_END)
				linker->routine = NONE;
		}
		if (linker->routine != NONE)
			refuse(linker, "no end to ", current_routine(linker)->name);
	}
}

static void reverse_lines(Line *lines, int64_t count)
{
	for (int64_t low = 0, high = count - 1; low < high; low++, high--) {
		Line line = lines[low];
		lines[low] = lines[high];
		lines[high] = line;
	}
}

/* Carries out each exc, which is not itself a line that a later one counts. */
static void exchange_lines(Module *module)
{
	int count = 0;
	for (int i = 0; i < module->lines.count; i++) {
		Line line = module->lines.items[i];
		if (line.opcode != EM_EXC) {
			module->lines.items[count++] = line;
			continue;
		}
		int64_t earlier = line.arguments[0].value;
		int64_t later = line.arguments[1].value;
		if (earlier < 0 || later < 0 || earlier > count || later > count - earlier)
			fail("%s:%d: exc reaches before the module's start", module->name, line.place);
		Line *first = &module->lines.items[count - earlier - later];
		reverse_lines(first, earlier);
		reverse_lines(first + earlier, later);
		reverse_lines(first, earlier + later);
	}
	module->lines.count = count;
}

static void take_sizes(Image *image, const Module *module)
{
	for (int i = 0; i < module->lines.count; i++) {
		const Line *line = &module->lines.items[i];
		if (line->opcode != EM_MES || line->argument_count < 3 || line->arguments[0].value != MES_SIZES)
			continue;
		int64_t word = line->arguments[1].value;
		int64_t pointer = line->arguments[2].value;
		if ((word != 2 && word != 4) || (pointer != word && pointer != 4))
			fail("%s: the sizes are not 2/2, 2/4 or 4/4", module->name);
		if (image->word_size != 0 && (word != image->word_size || pointer != image->pointer_size))
			fail("%s: the sizes differ from those of an earlier module", module->name);
		image->word_size = (int)word;
		image->pointer_size = (int)pointer;
	}
}

static void supply_data(Linker *linker)
{
	for (int i = 0; i < linker->data.count; i++) {
		Datum *datum = &linker->data.items[i];
		if (datum->address == 0 && datum->is_external) {
			datum->address = linker->cursor;
			linker->cursor += SUPPLIED_BYTES;
		}
	}
}

static void allocate_memory(Image *image, uint64_t data_end)
{
	const uint16_t one = 1;
	bool host_is_big_endian = *(const uint8_t *)&one == 0;

	if (data_end > (image->pointer_size == 2 ? SMALL_MEMORY : LARGEST_DATA))
		fail("the data does not fit in memory");
	image->swaps_bytes = host_is_big_endian != image->options.is_big_endian;
	image->data_end = data_end;
	image->memory_size = image->pointer_size == 2 ? SMALL_MEMORY : data_end + HEAP_AND_STACK;
	image->is_rom = NEW_ARRAY(image->arena, bool, data_end);
	image->bytes = calloc(image->memory_size, 2);
	if (!image->bytes)
		fail("out of memory");
	image->unknown = image->bytes + image->memory_size;
}

Image link_modules(Arena *arena, Modules *modules, LinkOptions options)
{
	Image image = {.arena = arena, .options = options};
	Linker linker = {.image = &image, .routine = NONE};
	Scope *scopes = NEW_ARRAY(arena, Scope, modules->count);

	for (int i = 0; i < modules->count; i++) {
		exchange_lines(&modules->items[i]);
		take_sizes(&image, &modules->items[i]);
	}
	if (image.word_size == 0)
		fail("no module gives the sizes with mes 2");
	go_over(&linker, modules, scopes);
	align_cursor(&linker, image.word_size);
	if (options.supplies_data)
		supply_data(&linker);
	allocate_memory(&image, linker.cursor);
	linker.is_filling = true;
	go_over(&linker, modules, scopes);
	return image;
}

void free_image(Image *image)
{
	free(image->bytes);
}
