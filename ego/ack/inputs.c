#include "ego/ack/inputs.h"

#include "ego/ack/arguments.h"
#include "share/em/archive.h"
#include "share/em/instruction.h"
#include "share/em/syntax.h"

const char *em_name_of(const char *symbol)
{
	return symbol[0] == '_' && is_name(symbol + 1, strlen(symbol + 1)) ? symbol + 1 : NULL;
}

int64_t bytes_in_file(const Part *part)
{
	int64_t bytes = 0;
	for (int s = 0; s < part->object.sections.count && s < SECTION_BSS; s++)
		bytes += part->object.sections.items[s].size;
	return bytes;
}

/* The first line that has a name fixes whether it is external: a definition, ina or inp says no. */
static bool makes_internal(const Line *line)
{
	return line->opcode == EM_PRO || line->opcode == EM_DATA_LABEL || line->opcode == EM_INA ||
	       line->opcode == EM_INP;
}

static SymbolKind kind_of_occurrence(const Lines *lines, const Line *line)
{
	if (line->opcode != EM_PRO && line->opcode != EM_DATA_LABEL)
		return SYMBOL_UNDEFINED;
	return starts_common_block(lines, line) ? SYMBOL_COMMON : SYMBOL_DEFINED;
}

static Symbols symbols_of_module(Arena *arena, const Module *module)
{
	Symbols symbols = {0};
	NameMap seen = {0};
	FOR_EACH_IN_PLACE (const Line, line, module->lines)
		for (int k = 0; line->opcode != EM_MES && k < line->argument_count; k++) {
			const Argument *argument = &line->arguments[k];
			if (!is_symbol(argument) || data_label_number(argument->text) != NONE)
				continue;
			if (name_get(&seen, argument->text) == NONE) {
				name_put(arena, &seen, argument->text, symbols.count);
				const char *name = arena_format(arena, "_%s", argument->text);
				PUSH(arena, symbols,
				     ((Symbol){name, .is_external = !makes_internal(line), .section = NONE}));
			}
			Symbol *symbol = &symbols.items[name_get(&seen, argument->text)];
			if (symbol->kind == SYMBOL_UNDEFINED)
				symbol->kind = kind_of_occurrence(&module->lines, line);
		}
	return symbols;
}

/* An address in code may take two instructions, and inlining may copy it. */
static int64_t count_relocations(const Module *module)
{
	enum { FOR_AN_INSTRUCTION = 3 };
	int64_t count = 0;
	FOR_EACH (Line, line, module->lines)
		for (int k = 0; k < line.argument_count; k++)
			if (is_machine_instruction(line.opcode))
				count += is_symbol(&line.arguments[k]) ? FOR_AN_INSTRUCTION : 0;
			else if (line.opcode != EM_LABEL)
				count += is_symbol(&line.arguments[k]) || line.arguments[k].kind == ARG_LABEL;
	return count;
}

void add_externals_of_em(Arena *arena, Part *part)
{
	if (part->has_externals_of_em || !has_em(part))
		return;
	part->has_externals_of_em = true;
	NameMap known = {0};
	for (int i = 0; i < part->externals.count; i++)
		name_put(arena, &known, part->externals.items[i].name, i);
	FOR_EACH (Bytes, bytes, part->attachment.modules) {
		Module module = read_module(arena, part->name, bytes.start, bytes.length);
		Symbols symbols = symbols_of_module(arena, &module);
		part->relocations += count_relocations(&module);
		FOR_EACH (Symbol, symbol, symbols) {
			if (!symbol.is_external && symbol.kind != SYMBOL_UNDEFINED)
				continue;
			int index = name_get(&known, symbol.name);
			if (index == NONE) {
				name_put(arena, &known, symbol.name, part->externals.count);
				PUSH(arena, part->externals, symbol);
			} else if (part->externals.items[index].kind < symbol.kind) {
				part->externals.items[index] = symbol;
			}
		}
	}
}

static Part *add_part(Arena *arena, Input *input, const char *name, const char *file)
{
	Part *part = NEW(arena, Part);
	*part = (Part){name, stem_of(arena, file), .is_acks = input->is_acks};
	PUSH(arena, input->parts, part);
	return part;
}

static void read_object_part(Arena *arena, Part *part, Bytes bytes)
{
	part->bytes = bytes;
	part->object = read_object_file(arena, part->name, bytes);
	part->attachment = read_attachment(arena, bytes, part->object.length, &part->problem);
	FOR_EACH (Symbol, symbol, part->object.symbols)
		if (symbol.is_external)
			PUSH(arena, part->externals, symbol);
}

/* The archiver takes files of any kind, and the linker looks only at objects. */
static void read_members(Arena *arena, Input *input, const char *name, Bytes archive)
{
	Members members = list_members(arena, name, archive.start, archive.length);
	FOR_EACH (Member, member, members) {
		Bytes bytes = {member.bytes, member.length};
		Part *part = add_part(arena, input, arena_format(arena, "%s(%s)", name, member.name), member.name);
		if (is_object_file(bytes)) {
			read_object_part(arena, part, bytes);
		} else if (input->is_searched_last || (bytes.length && bytes.start[0] == COMPACT_MAGIC)) {
			PUSH(arena, part->attachment.modules, bytes);
			add_externals_of_em(arena, part);
		}
	}
}

Input read_link_input(Arena *arena, const char *name, Bytes bytes, bool is_acks)
{
	Input input = {.is_archive = is_archive(bytes.start, bytes.length),
	               .is_acks = is_acks,
	               .is_searched_last = role_of_file(name) == ROLE_EM_ARCHIVE};
	if (input.is_archive)
		read_members(arena, &input, name, bytes);
	else
		read_object_part(arena, add_part(arena, &input, name, name), bytes);
	return input;
}

Input read_operand(Arena *arena, const char *name, const char *path)
{
	Input input = read_link_input(arena, name, read_bytes(arena, path), false);
	input.operand = path;
	return input;
}

Input input_of_em(Arena *arena, const char *name, const Attachment *attachment)
{
	Input input = {.operand = name};
	Part *part = add_part(arena, &input, name, name);
	part->attachment = *attachment;
	add_externals_of_em(arena, part);
	return input;
}
