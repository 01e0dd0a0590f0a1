/* Edges bound the labels, whatever the layout, and count each case of a switch. */
#include "share/phase/label_room.h"

#include "share/analysis/flow.h"
#include "share/phase/lower/lower.h"

bool has_labels_to_spare(const Procedure *procedure, const Context *context)
{
	if (count_edges(procedure) <= HIGHEST_LABEL / 2)
		return true;
	decline(context, procedure, NULL, "flow left as it is", "the procedure is near EM's limit of %d labels",
	        HIGHEST_LABEL);
	return false;
}
