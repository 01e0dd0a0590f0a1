#include "share/transform/static_region.h"

#include "share/base/integer.h"
#include "share/ir/data.h"

StaticRegion add_static_region(Program *program, const char *name, int64_t low, int64_t high)
{
	int64_t start = -round_up(-smaller(low, 0), program->word_size);
	return (StaticRegion){add_bss(program, name, high - start), start};
}

Node *static_region_address(Procedure *procedure, StaticRegion region, int64_t offset)
{
	int64_t moved = as_signed((uint64_t)offset - (uint64_t)region.low, pointer_size(procedure));
	return new_address(procedure, OP_GLOBAL, region.object, moved);
}
