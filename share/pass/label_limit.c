/* Edges bound the labels, whatever the layout, and count each case of a switch. A check has two edges of its own. */
#include "share/pass/label_limit.h"

#include "share/flow/flow.h"

int count_possible_labels(const Procedure *procedure)
{
	int count = count_edges(procedure);
	FOR_EACH (Block *, block, procedure->blocks)
		FOR_EACH_STATEMENT (statement, block)
			count += statement->kind == ST_CHECK ? 2 : 0;
	return count;
}

bool has_labels_to_spare(const Procedure *procedure, const Context *context)
{
	if (count_possible_labels(procedure) <= LAST_LABEL / 2)
		return true;
	decline(context, procedure, NULL, "flow left as it is", "the procedure is near EM's limit of %d labels",
	        LAST_LABEL);
	return false;
}
