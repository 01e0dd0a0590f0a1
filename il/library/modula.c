/* Modula-2's InOut, Strings and Conversions. A module is linked whole, and InOut brings those for files and storage;
 * the handler of traps brings floating point. */
#include "il/library/plans.h"
#include "il/library/trap_messages.h"

#define WRITERS                                                                                                        \
	"_InOut__Write _InOut__WriteCard _InOut__WriteHex _InOut__WriteInt _InOut__WriteLn _InOut__WriteOct "          \
	"_InOut__WriteString"
#define READERS "_InOut__Read _InOut__ReadCard _InOut__ReadInt _InOut__ReadString"
#define IN_OUT "_InOut_ _InOut__Done _InOut__termCH " WRITERS " " READERS
#define CONVERSIONS                                                                                                    \
	"_Conversions_ _Conversions__ConvertCardinal _Conversions__ConvertHex _Conversions__ConvertInteger "           \
	"_Conversions__ConvertOctal"
#define STRINGS                                                                                                        \
	"_Strings_ _Strings__Assign _Strings__CompareStr _Strings__Concat _Strings__Copy _Strings__Delete "            \
	"_Strings__Insert _Strings__Length _Strings__Pos"

/* What the originals take, at the least, in instructions. */
enum { TRAPS_SIZE = 700, IN_OUT_SIZE = 3000, CONVERSIONS_SIZE = 200, STRINGS_SIZE = 500 };

/* ACK's Traps.Message sets the line before it reads it, so every message names the same place in that module, and
 * nothing sees the program's lines. */
static void drop_lines(Link *link)
{
	FOR_EACH (Procedure *, procedure, link->program->procedures) {
		FOR_EACH (Block *, block, procedure->blocks)
			FOR_EACH_STATEMENT (statement, block) {
				statement->trap_file = NULL;
				statement->trap_line = NONE;
				if (statement->kind == ST_SET_LINE || statement->kind == ST_SET_FILE ||
				    (statement->kind == ST_OPAQUE && statement->opcode == EM_LNI))
					remove_statement(statement);
			}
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
static void keep_from_inlining(const Link *link, const char *names)
{
	Program *program = link->program;
	for (int i = 0; i < link->needs.count; i++)
		if (is_among(link->needs.items[i].name, names))
			add_to_list(&program->arena, &program->directives, NAMES_NOT_INLINED,
			            link->needs.items[i].name);
}

static void plan_traps_and_in_out(Link *link)
{
	const char *keeper = find_keeper(link, FACILITY_TRAPS | FACILITY_IN_OUT, IN_OUT);
	if (!keeper)
		keeper = find_user_definition(link, "_Traps_ _Traps__Message halt init write read isatty close");
	if (keeper)
		decline(link->context, NULL, NULL, "InOut and Traps not replaced", "%s may need ACK's", keeper);
	bool has_in_out = needs_any(link, IN_OUT);
	if (keeper || !may_replace(link, "InOut and Traps replaced", TRAPS_SIZE + (has_in_out ? IN_OUT_SIZE : 0)))
		return;

	give_setting(link->importer, "setting_has_output", needs_any(link, WRITERS));
	give_setting(link->importer, "setting_has_input", needs_any(link, READERS " _InOut__Done _InOut__termCH"));
	give_trap_messages(link, LANGUAGE_MODULA);
	drop_lines(link);
	define_trap(link->program);
	keep_from_inlining(link, "_InOut_ " WRITERS " " READERS);
	plan_stand_ins(link, IN_OUT);
	plan_external(link, "catch");
	plan_external(link, "halt");
	plan_external(link, "_Traps_");
	plan_external(link, "_Traps__Message");
	if (link->console)
		plan_external(link, "sigtrp");
}

void plan_modula(Link *link)
{
	const Program *program = link->program;
	if (!is_listed(&program->directives, NAMES_LIBRARY_USES, "catch"))
		return;
	give_setting(link->importer, "setting_decimal", 1);
	give_setting(link->importer, "setting_octal", needs_any(link, "_InOut__WriteOct _Conversions__ConvertOctal"));
	give_setting(link->importer, "setting_hexadecimal",
	             needs_any(link, "_InOut__WriteHex _Conversions__ConvertHex"));
	if (external_procedure(program, "catch") == NONE)
		plan_traps_and_in_out(link);
	plan_group(link, "Conversions replaced", CONVERSIONS, FACILITY_CONVERSIONS, CONVERSIONS_SIZE);
	plan_group(link, "Strings replaced", STRINGS, FACILITY_STRINGS, STRINGS_SIZE);
}
