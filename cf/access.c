/* Before a procedure is lifted, its slots, its use of its parameters and its reach into data must be known. All three
 * are read off the lines: an instruction such as `lol` names its bytes, and an address that the very next lines
 * consume, as in `lal 4; loi 12`, names them just as well. */
#include "cf/access.h"

#include "share/base/integer.h"

static int64_t direct_size(const Procedure *procedure, Opcode opcode)
{
	switch (opcode) {
	case EM_LIL:
	case EM_SIL:
		return pointer_size(procedure);
	case EM_LDL:
	case EM_SDL:
	case EM_LDE:
	case EM_SDE:
	case EM_LDF:
	case EM_SDF:
		return 2 * word_size(procedure);
	default:
		return word_size(procedure);
	}
}

/* Wraps round, since the numbers are not checked yet. */
static int64_t displace(int64_t offset, const Line *line)
{
	return as_signed((uint64_t)offset + (uint64_t)number_of(line), sizeof offset);
}

static Access follow_address(const Procedure *procedure, int64_t offset, int next)
{
	Access access = {.offset = offset, .size = NONE};
	const Line *lines = procedure->lines.items;
	if (opcode_at(procedure, next) == EM_ADP)
		access.offset = displace(access.offset, &lines[next++]);
	Opcode opcode = opcode_at(procedure, next);
	switch (opcode) {
	case EM_LOF:
	case EM_LDF:
	case EM_STF:
	case EM_SDF:
		access.offset = displace(access.offset, &lines[next]);
		access.size = direct_size(procedure, opcode);
		access.is_write = has_trait(opcode, WRITES_MEMORY);
		break;
	case EM_LOI:
	case EM_STI:
	case EM_BLM:
		access.size = number_of(&lines[next]);
		access.is_write = opcode != EM_LOI;
		break;
	case EM_AAR:
	case EM_LAR:
	case EM_SAR:
		if (number_of(&lines[next]) == word_size(procedure))
			access.size = DESCRIPTOR_WORDS * word_size(procedure);
		break;
	case EM_LAL:
	case EM_LAE:
		if (opcode_at(procedure, next + 1) == EM_BLM)
			access.size = number_of(&lines[next + 1]);
		break;
	default:
		break;
	}
	if (access.size < 0 || !is_extent(access.size) || !is_extent(access.offset))
		access.size = NONE;
	return access;
}

Access access_at(const Procedure *procedure, int index)
{
	Opcode opcode = procedure->lines.items[index].opcode;
	int64_t offset = opcode == EM_LXA ? 0 : procedure->lines.items[index].arguments[0].value;
	if (opcode == EM_LXA || opcode == EM_LAL || opcode == EM_LAE)
		return follow_address(procedure, offset, index + 1);
	return (Access){.offset = offset,
	                .size = is_extent(offset) ? direct_size(procedure, opcode) : NONE,
	                .is_write = has_trait(opcode, WRITES_MEMORY) && opcode != EM_SIL,
	                .is_direct = true};
}
