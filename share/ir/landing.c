/* Landings are rare, so nothing keeps a list of them. */
#include "share/ir/landing.h"

Statements find_landings(const Procedure *procedure, Arena *scratch)
{
	Statements landings = {0};
	FOR_EACH (Block *, block, procedure->blocks)
		FOR_EACH_STATEMENT (statement, block)
			if (is_landing(statement))
				PUSH(scratch, landings, statement);
	return landings;
}
