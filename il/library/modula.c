/* Modula-2's InOut, Strings and Conversions. A module is linked whole, and InOut brings those for files and storage;
 * the handler of traps brings floating point. */
#include "il/library/replace.h"

/* What the originals take, at the least, in instructions. */
enum { TRAPS_SIZE = 700, IN_OUT_SIZE = 3000, CONVERSIONS_SIZE = 200, STRINGS_SIZE = 500 };

/* ACK's Traps.Message sets the line before it reads it, so every message names the same place in that module, and
 * nothing sees the program's lines. */
static void drop_lines(Link *link)
{
	FOR_EACH (Procedure *, procedure, link->program->procedures)
		FOR_EACH (Block *, block, procedure->blocks)
			FOR_EACH_STATEMENT (statement, block) {
				statement->trap_file = NULL;
				statement->trap_line = NONE;
				if (statement->kind == ST_SET_LINE || statement->kind == ST_SET_FILE ||
				    (statement->kind == ST_OPAQUE && statement->opcode == EM_LNI))
					remove_statement(statement);
			}
}

/* ACK's checks trap by calling this, which would bring in the module EM. */
static void define_trap(Program *program)
{
	Procedure *procedure = add_procedure(program, "TRP");
	procedure->is_external = true;
	mark_imported(procedure);
	start_statements(procedure, 0);
	int number = add_variable(procedure, program->word_size);
	procedure->variables.items[number].parameter = 0;
	Statement *check = new_check(procedure, new_word(procedure, 1), 0);
	check->operands[1] = new_use(procedure, number);
	Block *block = new_block(procedure);
	append_statement(block, check);
	append_statement(block, new_statement(procedure, ST_RETURN, 0));
}

/* A trap flushes the output, though other phases take it to read no memory. So no check of the program's may come
 * between the stores of a routine that writes. */
static void keep_from_inlining(const Link *link)
{
	Program *program = link->program;
	FOR_EACH (const Need *, need, link->needs)
		if (need->procedure != NONE && is_among(need->name, IN_OUT_NAMES))
			add_to_list(&program->arena, &program->directives, NAMES_NOT_INLINED, need->name);
}

static void replace_traps_and_in_out(Link *link)
{
	const char *keeper = what_keeps(link, PART_TRAPS | PART_IN_OUT, IN_OUT_NAMES);
	if (!keeper)
		keeper = find_user_definition(link, "_Traps_ _Traps__Message halt init write read isatty close");
	int size = TRAPS_SIZE + (needs_any(link, IN_OUT_NAMES) ? IN_OUT_SIZE : 0);
	if (is_kept_by(link, keeper, "InOut and Traps not replaced") ||
	    !may_replace(link, "InOut and Traps replaced", size))
		return;

	give_setting(link->importer, "setting_has_output", needs_any(link, IN_OUT_WRITERS));
	give_setting(link->importer, "setting_has_input", needs_any(link, IN_OUT_READERS));
	give_trap_messages(link, LANGUAGE_MODULA);
	drop_lines(link);
	define_trap(link->program);
	keep_from_inlining(link);
	replace_names(link, IN_OUT_NAMES);
	supply_routines(link, "catch halt _Traps_ _Traps__Message");
	if (link->console)
		supply_routines(link, "sigtrp");
}

void replace_modula(Link *link)
{
	if (!is_used_by_library(link, "catch"))
		return;
	give_setting(link->importer, "setting_decimal", 1);
	give_setting(link->importer, "setting_octal", needs_any(link, "_InOut__WriteOct _Conversions__ConvertOctal"));
	give_setting(link->importer, "setting_hexadecimal",
	             needs_any(link, "_InOut__WriteHex _Conversions__ConvertHex"));
	if (external_procedure(link->program, "catch") == NONE)
		replace_traps_and_in_out(link);
	replace_group(link, "Conversions replaced", CONVERSIONS_NAMES, PART_CONVERSIONS, CONVERSIONS_SIZE);
	replace_group(link, "Strings replaced", STRINGS_NAMES, PART_STRINGS, STRINGS_SIZE);
}
