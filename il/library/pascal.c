/* Pascal's files, for a program that only reads `input` and writes `output`; and with them its handler of traps. */
#include "il/library/origins.h"
#include "il/library/plans.h"
#include "il/library/trap_messages.h"
#include "share/ir/data.h"

#define REAL_WRITERS "_wrf _wrr _wsr"
#define STAND_INS                                                                                                      \
	"_ini _hlt _efl _eln _get _rdc _rdi _rdl _rln _wdw _pag _wln _wrb _wrc _wri _wrl _wrs _wsb _wsc _wsi _wsl "    \
	"_wss"

/* What the originals take, at the least, in instructions. */
enum { FILES_SIZE = 600 };

/* In the order of the table that _ini is given. */
typedef enum Standard { STANDARD_INPUT, STANDARD_OUTPUT, STANDARD_COUNT } Standard;

/* The file is the last argument of each. */
static const char *const users[STANDARD_COUNT] = {
        "_efl _eln _get _rdc _rdi _rdl _rln _wdw",
        "_pag _wln _wrb _wrc _wri _wrl _wrs _wsb _wsc _wsi _wsl _wss " REAL_WRITERS};

/* _ini(arguments, count, table, frame). A file that the program's heading leaves out is NONE. */
static bool find_standard_files(const Link *link, int files[STANDARD_COUNT])
{
	const Program *program = link->program;
	Calls calls = calls_of(link, "_ini");
	if (calls.count != 1)
		return false;
	const Statement *call = calls.items[0].statement;
	int count = operand_at(call, program->pointer_size, program->word_size);
	int table = operand_at(call, program->pointer_size + program->word_size, program->pointer_size);
	files[STANDARD_INPUT] = files[STANDARD_OUTPUT] = NONE;
	if (count == NONE || table == NONE)
		return false;
	if (is_constant(call->operands[count], 0))
		return true;
	const Node *address = call->operands[table];
	if (!is_constant(call->operands[count], STANDARD_COUNT) || address->op != OP_GLOBAL)
		return false;
	for (Standard standard = 0; standard < STANDARD_COUNT; standard++) {
		const Node *file =
		        initial_value(calls.items[0].caller, address->id,
		                      address->value + (int)standard * program->pointer_size, program->pointer_size);
		if (!file || (file->op == OP_GLOBAL ? file->value != 0 : !is_constant(file, 0)))
			return false;
		files[standard] = file->op == OP_GLOBAL ? file->id : NONE;
	}
	return true;
}

/* The first call that may be given another file, or NULL. */
static const Call *find_other_file(const Link *link, const char *names, int file)
{
	Calls calls = calls_of(link, names);
	Search *search = calls.count ? start_search(link) : NULL;
	for (const Call *call = calls.items; call < calls.items + calls.count; call++) {
		const Routine *routine = link->context->effects->routines[call->statement->operands[0]->id];
		const Addresses *origins =
		        routine ? find_origins(search, *call, routine->parameter_bytes - link->program->pointer_size)
		                : NULL;
		if (!origins)
			return call;
		for (const Address *origin = origins->items; origin < origins->items + origins->count; origin++)
			if (origin->object != file || origin->shift.offset || origin->shift.stride)
				return call;
	}
	return NULL;
}

static bool uses_only_standard_files(const Link *link, int files[STANDARD_COUNT])
{
	static const char refusal[] = "files not replaced";
	const char *keeper = find_keeper(link, FACILITY_PASCAL_FILES, STAND_INS " " REAL_WRITERS);
	if (!keeper)
		keeper = mentioned_indirectly(link, STAND_INS " " REAL_WRITERS);
	if (keeper) {
		decline(link->context, NULL, NULL, refusal, "%s may need ACK's", keeper);
		return false;
	}
	if (!find_standard_files(link, files)) {
		decline(link->context, NULL, NULL, refusal, "the program has other files than input and output");
		return false;
	}
	for (Standard standard = 0; standard < STANDARD_COUNT; standard++) {
		const Call *call = find_other_file(link, users[standard], files[standard]);
		if (call) {
			decline(link->context, call->caller, call->statement, refusal, "this file may not be %s",
			        standard == STANDARD_INPUT ? "input" : "output");
			return false;
		}
	}
	return true;
}

void plan_pascal(Link *link)
{
	int files[STANDARD_COUNT];
	if (!need_of(link, "_ini") || !is_listed(&link->program->directives, NAMES_LIBRARY_USES, "_catch") ||
	    find_user_definition(link, "write read close") || !uses_only_standard_files(link, files) ||
	    !may_replace(link, "files replaced", FILES_SIZE))
		return;
	give_setting(link->importer, "setting_has_input", files[STANDARD_INPUT] != NONE);
	give_setting(link->importer, "setting_has_output", files[STANDARD_OUTPUT] != NONE);
	give_setting(link->importer, "setting_decimal", 1);
	if (needs_any(link, "_wrl _wsl"))
		give_setting(link->importer, "setting_long_digits", 1);
	give_trap_messages(link, LANGUAGE_PASCAL);
	plan_stand_ins(link, STAND_INS);
	if (needs_any(link, REAL_WRITERS))
		plan_external(link, "_wstrin");
}
