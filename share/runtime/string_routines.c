/* ISO C reserves these names, so a call of one is believed even where the world is open. */
#include "share/runtime/string_routines.h"

#include <string.h>

const StringFacts string_facts[STRING_ROUTINE_COUNT] = {
        [STRING_MEMCPY] = {"memcpy", "copy_bytes", "ppp", '1'},
        [STRING_MEMMOVE] = {"memmove", "move_bytes", "ppp", '1'},
        [STRING_MEMSET] = {"memset", "fill_bytes", "pwp", '1'},
        [STRING_MEMCMP] = {"memcmp", "compare_bytes", "ppp", 'w'},
        [STRING_MEMCHR] = {"memchr", "find_byte", "pwp", 'p'},
        [STRING_STRLEN] = {"strlen", "string_length", "p", 'p'},
        [STRING_STRCPY] = {"strcpy", "copy_string", "pp", '1'},
        [STRING_STRCAT] = {"strcat", "append_string", "pp", '1'},
        [STRING_STRNCPY] = {"strncpy", "copy_padded", "ppp", '1'},
        [STRING_STRCMP] = {"strcmp", "compare_strings", "pp", 'w'},
        [STRING_STRNCMP] = {"strncmp", "compare_prefixes", "ppp", 'w'},
        [STRING_STRCHR] = {"strchr", "find_first", "pw", 'p'},
        [STRING_STRRCHR] = {"strrchr", "find_last", "pw", 'p'},
};

static int size_of_letter(const Procedure *caller, char letter)
{
	return letter == 'w' ? word_size(caller) : pointer_size(caller);
}

static bool fits_prototype(const Procedure *caller, const Statement *call, const StringFacts *facts)
{
	if (call->operand_count - 1 != (int)strlen(facts->arguments) || call->kept_region != NONE)
		return false;
	for (int i = 1; i < call->operand_count; i++)
		if (call->operands[i]->size != size_of_letter(caller, facts->arguments[i - 1]))
			return false;
	return call->variable == NONE ||
	       caller->variables.items[call->variable].size == size_of_letter(caller, facts->result);
}

StringRoutine called_string_routine(const World *world, const Procedure *caller, const Statement *statement)
{
	if (statement->kind != ST_CALL || statement->operands[0]->op != OP_PROCEDURE)
		return NO_STRING_ROUTINE;
	int callee = statement->operands[0]->id;
	if (!world->routines[callee])
		return NO_STRING_ROUTINE;
	for (StringRoutine routine = 0; routine < STRING_ROUTINE_COUNT; routine++)
		if (is_acks_routine(world, callee, string_facts[routine].name))
			return fits_prototype(caller, statement, &string_facts[routine]) ? routine : NO_STRING_ROUTINE;
	return NO_STRING_ROUTINE;
}

int order_of_characters(int a, int b)
{
	if (!a || !b)
		return !b - !a;
	return a - b;
}
