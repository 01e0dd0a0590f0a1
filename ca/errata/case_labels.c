/* mcg removes a block that only jumps or returns, and then cannot link a case table that names it. A word that is
 * pushed and popped keeps the block. */
#include "ca/lower/emitter.h"

void anchor_case_label(Emitter *emitter, const Block *block)
{
	for (int p = 0; emitter->machine->keeps_stack_shallow && p < block->predecessors.count; p++)
		if (block->predecessors.items[p]->last->kind == ST_SWITCH) {
			emit_number(emitter, EM_LOC, 0);
			emit_flush(emitter);
			emit_number(emitter, EM_ASP, emitter->word);
			return;
		}
}
