/* A back end may use its last pointer register to divide double words, and not save it. CA has it saved in the code
 * that it writes, but a module that was compiled without ego still spoils it. RA fills more registers than the back
 * end would have, so a procedure that may reach such a module leaves the last one empty. */
#include "ca/lower/emitter.h"

void leave_last_pointer_register(Procedure *procedure, const Effects *effects)
{
	const Machine *machine = machine_of(procedure);
	if (!machine->idioms[IDIOM_SPARE_POINTER] || !effects->summaries[procedure->index].calls_unknown)
		return;
	Variable *least_urgent = NULL;
	int count = 0;
	for (int v = 0; v < procedure->variables.count; v++) {
		Variable *variable = &procedure->variables.items[v];
		if (!variable->score || variable->register_class != CLASS_POINTER)
			continue;
		count++;
		if (!least_urgent || variable->score < least_urgent->score)
			least_urgent = variable;
	}
	if (least_urgent && count >= machine->registers[CLASS_POINTER])
		least_urgent->score = 0;
}
