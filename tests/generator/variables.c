/* Variables: making them, picking one that is in scope, and the instructions that reach it. */
#include "tests/generator/generator.h"

enum { ATTEMPTS = 30, NEAREST = 8 };
enum { REGISTER_ANY, REGISTER_LOOP, REGISTER_POINTER, REGISTER_FLOAT };

static Variable describe(Generator *generator, Type type, int size)
{
	int word = generator->word;
	int sizes[] = {word, word, word, word, 1, 2, 2 * word};
	int element = sizes[below(generator, LENGTH(sizes))];
	return (Variable){.type = type, .size = size, .reach = type == TYPE_BLOCK ? size : 0, .element = element};
}

static void write_first_value(Generator *generator, const Variable *variable)
{
	const char *kind = variable->is_rom ? "rom" : "con";
	int word = generator->word;

	if (variable->type == TYPE_FLOAT) {
		emit_to(generator, &generator->data, "%s %d.25F8", kind, between(generator, -9, 9));
	} else if (!variable->is_rom && chance(generator, 25)) {
		int value = chance(generator, 70) ? 0 : 3;
		emit_to(generator, &generator->data, "bss %d,%d,1", (variable->size + word - 1) / word * word, value);
	} else {
		int item = variable->type == TYPE_BLOCK && chance(generator, 80) ? variable->element : word;
		for (int done = 0; done < variable->size; done += item) {
			item = item > variable->size - done && item > word ? word : item;
			long long value = edge_constant(generator, item);
			if (item == word)
				emit_to(generator, &generator->data, "%s %lld", kind, value);
			else
				emit_to(generator, &generator->data, "%s %lldI%d", kind, value, item);
		}
	}
}

/* The caller writes a pointer's first value. */
Variable new_global(Generator *generator, Type type, int size, bool is_rom)
{
	Variable variable = describe(generator, type, size);
	variable.level = GLOBAL;
	variable.offset = ++generator->data_count;
	variable.is_rom = variable.is_locked = is_rom;
	if (chance(generator, 25))
		emit_to(generator, &generator->data, "exa g%d", variable.offset);
	emit_to(generator, &generator->data, "g%d:", variable.offset);
	if (type != TYPE_POINTER)
		write_first_value(generator, &variable);
	return variable;
}

void send_register_message(Generator *generator, const Variable *variable)
{
	int kind = chance(generator, 20) ? REGISTER_LOOP : REGISTER_ANY;
	if (variable->type != TYPE_INTEGER)
		kind = variable->type == TYPE_POINTER ? REGISTER_POINTER : REGISTER_FLOAT;
	bool fits = variable->size == generator->word || variable->size == 2 * generator->word;
	if (generator->procedure->has_messages && variable->is_private && variable->type != TYPE_BLOCK && fits)
		emit_to(generator, &generator->procedure->head, "mes 3,%d,%d,%d,%d", variable->offset, variable->size,
		        kind, below(generator, 20));
}

Variable new_local(Generator *generator, Type type, int size, bool is_private)
{
	Procedure *procedure = generator->procedure;
	Variable variable = describe(generator, type, size);

	procedure->frame_size += (size + generator->word - 1) / generator->word * generator->word;
	variable.level = procedure->level;
	variable.offset = -procedure->frame_size;
	variable.is_private = is_private;
	send_register_message(generator, &variable);
	return variable;
}

void declare(Generator *generator, Variable variable)
{
	PUSH(generator->arena, generator->scope, variable);
}

bool is_own(const Generator *generator, const Variable *variable)
{
	return variable->level == generator->procedure->level;
}

/* A pointer is assigned only by its own procedure, lest it outlive what it points to. */
static bool grants(const Generator *generator, const Variable *variable, Wish wish)
{
	if (variable->type != wish.type || (wish.size != 0 && variable->size != wish.size) ||
	    variable->reach < wish.reach)
		return false;
	if (variable->level != GLOBAL && !is_own(generator, variable) && variable->is_private)
		return false;
	if (wish.to_assign && variable->type == TYPE_POINTER && variable->level != GLOBAL &&
	    !is_own(generator, variable))
		return false;
	return !wish.to_assign || !variable->is_locked;
}

Variable pick(Generator *generator, Wish wish)
{
	int count = generator->scope.count;
	for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
		int reach = chance(generator, 65) ? NEAREST : count;
		const Variable *variable = &generator->scope.items[count - 1 - below(generator, reach)];
		if (grants(generator, variable, wish))
			return *variable;
	}
	for (int i = count - 1; i >= 0; i--)
		if (grants(generator, &generator->scope.items[i], wish))
			return generator->scope.items[i];
	fault("no variable of type %d and size %d reaches %d bytes", wish.type, wish.size, wish.reach);
}

Variable pick_word(Generator *generator, bool to_assign)
{
	return pick(generator, (Wish){.type = TYPE_INTEGER, .size = generator->word, .to_assign = to_assign});
}

bool pick_counter(Generator *generator, Variable *counter)
{
	bool is_found = false;
	for (int i = generator->scope.count - 1; i >= 0; i--) {
		if (!generator->scope.items[i].is_counter)
			continue;
		*counter = generator->scope.items[i];
		is_found = true;
		if (chance(generator, 70))
			break;
	}
	return is_found;
}

void push_address_of(Generator *generator, const Variable *variable, int offset)
{
	int levels = generator->procedure->level - variable->level;
	if (variable->level == GLOBAL)
		emit(generator, offset ? "lae g%d%+d" : "lae g%d", variable->offset, offset);
	else if (levels == 0)
		emit(generator, "lal %d", variable->offset + offset);
	else
		emit(generator, "%s %d; adp %d", variable->offset < 0 ? "lxl" : "lxa", levels,
		     variable->offset + offset);
}

/* `direct` is the start of the mnemonic for one word or two, and `indirect` that for any size. */
static void access(Generator *generator, const Variable *variable, const char *direct, const char *indirect)
{
	bool fits = variable->size == generator->word || variable->size == 2 * generator->word;
	int levels = generator->procedure->level - variable->level;

	if (!fits || (!variable->is_private && chance(generator, 4))) {
		push_address_of(generator, variable, 0);
		emit(generator, "%s %d", indirect, variable->size);
	} else if (variable->level == GLOBAL) {
		emit(generator, "%se g%d", direct, variable->offset);
	} else if (levels == 0) {
		emit(generator, "%sl %d", direct, variable->offset);
	} else {
		emit(generator, "%s %d; %sf %d", variable->offset < 0 ? "lxl" : "lxa", levels, direct,
		     variable->offset);
	}
}

void load(Generator *generator, const Variable *variable)
{
	access(generator, variable, variable->size > generator->word ? "ld" : "lo", "loi");
}

void store(Generator *generator, const Variable *variable)
{
	access(generator, variable, variable->size > generator->word ? "sd" : "st", "sti");
}

static bool count_in_place(Generator *generator, const Variable *variable, int64_t step)
{
	const char *stem = step > 0 ? "in" : "de";
	if (variable->level == GLOBAL)
		emit(generator, "%se g%d", stem, variable->offset);
	else if (is_own(generator, variable))
		emit(generator, "%sl %d", stem, variable->offset);
	return variable->level == GLOBAL || is_own(generator, variable);
}

void increase(Generator *generator, const Variable *variable, int64_t step, bool may_wrap)
{
	int size = variable->size > generator->word ? variable->size : generator->word;
	bool is_signed = (!may_wrap || !generator->avoids_overflow) && chance(generator, 75);

	if (variable->type == TYPE_INTEGER && is_signed && variable->size == generator->word &&
	    (step == 1 || step == -1) && count_in_place(generator, variable, step))
		return;
	load(generator, variable);
	if (variable->type == TYPE_POINTER) {
		emit(generator, "adp %d", (int)step);
	} else {
		push_constant(generator, step < 0 ? -step : step, size);
		emit(generator, "%s%c %d", step < 0 ? "sb" : "ad", is_signed ? 'i' : 'u', size);
	}
	store(generator, variable);
}
