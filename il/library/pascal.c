/* Pascal's files, for a program that only reads `input` and writes `output`; and with them its handler of traps. */
#include "il/library/address_search.h"
#include "il/library/replace.h"
#include "share/ir/data.h"

/* The file is the last argument of each of these. The writers of reals stay ACK's. */
#define READERS "_efl _eln _get _rdc _rdi _rdl _rln _wdw"
#define WRITERS "_pag _wln _wrb _wrc _wri _wrl _wrs _wsb _wsc _wsi _wsl _wss"
#define REAL_WRITERS "_wrf _wrr _wsr"

#define REPLACED "_ini _hlt " READERS " " WRITERS

/* What the originals take, at the least, in instructions. */
enum { FILES_SIZE = 600 };

/* In the order of the table that _ini is given. */
typedef enum Standard { STANDARD_INPUT, STANDARD_OUTPUT, STANDARD_COUNT } Standard;

/* _ini(arguments, count, table, frame). A file that the program's heading leaves out is NONE. */
static bool find_standard_files(const Link *link, int files[STANDARD_COUNT])
{
	const Program *program = link->program;
	Calls calls = calls_of(link, "_ini");
	if (calls.count != 1)
		return false;
	const Statement *call = calls.items[0].statement;
	const Node *count = passed_at(call, program->pointer_size, program->word_size);
	const Node *table = passed_at(call, program->pointer_size + program->word_size, program->pointer_size);
	files[STANDARD_INPUT] = files[STANDARD_OUTPUT] = NONE;
	if (!count || !table)
		return false;
	if (is_constant(count, 0))
		return true;
	if (!is_constant(count, STANDARD_COUNT) || table->op != OP_GLOBAL)
		return false;
	for (Standard standard = 0; standard < STANDARD_COUNT; standard++) {
		int64_t offset = table->value + (int)standard * program->pointer_size;
		const Node *file = initial_value(calls.items[0].caller, table->id, offset, program->pointer_size);
		if (!file || (file->op == OP_GLOBAL ? file->value != 0 : !is_constant(file, 0)))
			return false;
		files[standard] = file->op == OP_GLOBAL ? file->id : NONE;
	}
	return true;
}

static const char REFUSAL[] = "files not replaced";

static bool is_given_only(const Link *link, AddressSearch *search, Call call, int file)
{
	const Routine *routine = link->context->effects->routines[callee_of(call)->index];
	const Addresses *addresses =
	        routine ? find_addresses(search, call, routine->parameter_bytes - link->program->pointer_size) : NULL;
	if (!addresses)
		return false;
	FOR_EACH (Address, address, *addresses)
		if (address.object != file || address.added.offset || address.added.stride)
			return false;
	return true;
}

static bool are_all_given(const Link *link, const char *names, int file, const char *file_name)
{
	Calls calls = calls_of(link, names);
	AddressSearch *search = calls.count ? start_address_search(link) : NULL;
	FOR_EACH (Call, call, calls)
		if (!is_given_only(link, search, call, file)) {
			decline(link->context, call.caller, call.statement, REFUSAL, "this file may not be %s",
			        file_name);
			return false;
		}
	return true;
}

static bool uses_only_standard_files(const Link *link, int files[STANDARD_COUNT])
{
	const char *keeper = what_keeps(link, PART_PASCAL_FILES, REPLACED " " REAL_WRITERS);
	if (is_kept_by(link, keeper ? keeper : mentioned_indirectly(link, REPLACED " " REAL_WRITERS), REFUSAL))
		return false;
	if (!find_standard_files(link, files)) {
		decline(link->context, NULL, NULL, REFUSAL, "the program has other files than input and output");
		return false;
	}
	return are_all_given(link, READERS, files[STANDARD_INPUT], "input") &&
	       are_all_given(link, WRITERS " " REAL_WRITERS, files[STANDARD_OUTPUT], "output");
}

void replace_pascal(Link *link)
{
	int files[STANDARD_COUNT];
	if (!needs_any(link, "_ini") || !is_used_by_library(link, "_catch") ||
	    find_user_definition(link, "write read close") || !uses_only_standard_files(link, files) ||
	    !may_replace(link, "files replaced", FILES_SIZE))
		return;
	give_setting(link->importer, "setting_has_input", files[STANDARD_INPUT] != NONE);
	give_setting(link->importer, "setting_has_output", files[STANDARD_OUTPUT] != NONE);
	give_setting(link->importer, "setting_decimal", 1);
	if (needs_any(link, "_wrl _wsl"))
		give_setting(link->importer, "setting_long_digits", 1);
	give_trap_messages(link, LANGUAGE_PASCAL);
	replace_names(link, REPLACED);
	if (needs_any(link, REAL_WRITERS))
		supply_routines(link, "_wstrin");
}
