/* An object or an archive as ego-ack reads it, and the same object as the linker's output, with its code followed. */
#include "ego/ack/code/follow.h"
#include "tests/fuzz/harness.h"

void try_input(Trial *trial)
{
	Arena *arena = &trial->scratch;
	Inputs inputs = {0};
	Words wanted = {0};
	PUSH(arena, inputs, read_link_input(arena, "input", (Bytes){trial->bytes, trial->length}, false));
	PUSH(arena, wanted, "_main");
	Resolution resolution = resolve_symbols(arena, inputs, wanted);
	if (!resolution.taken.count)
		return;

	trial->must_succeed = true;
	Image image = map_image(arena, resolution.taken.items[0].part->object, &resolution);
	StackGraph graph = follow_code(arena, trial->length % 2 ? &intel_8080 : &intel_8086, &image, NULL);
	if (graph.start != NONE)
		bound_stack(arena, &graph, CALL_BY_TRAP);
}
