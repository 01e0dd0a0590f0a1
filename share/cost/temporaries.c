#include "share/cost/temporaries.h"

Node stand_in_for(const Procedure *procedure, int size)
{
	return (Node){.op = OP_VARIABLE, .size = size, .id = procedure->variables.count};
}

Node *new_stand_in(Procedure *procedure, int size)
{
	Node *use = new_node(procedure, OP_VARIABLE, size);
	use->id = procedure->variables.count;
	return use;
}

int64_t frame_traffic_cost(const Machine *machine, int size, int64_t reads, int64_t writes)
{
	int64_t word = reads * read_cost(machine) + writes * write_cost(machine);
	return word * (size / machine->word_size);
}
