#include "share/ir/landing.h"

Statements find_landings(const Procedure *procedure, Arena *scratch)
{
	Statements landings = {0};
	for (int b = 0; b < procedure->blocks.count; b++)
		FOR_EACH_STATEMENT (statement, procedure->blocks.items[b])
			if (is_landing(statement))
				PUSH(scratch, landings, statement);
	return landings;
}

bool has_landing(const Procedure *procedure)
{
	for (int b = 0; b < procedure->blocks.count; b++)
		FOR_EACH_STATEMENT (statement, procedure->blocks.items[b])
			if (is_landing(statement))
				return true;
	return false;
}
