/* Before a procedure is lifted, its slots, its use of its parameters and its reach into data must be known. All three
 * are read off the lines: an instruction such as `lol` names its bytes, and an address that the very next lines
 * consume, as in `lal 4; loi 12`, names them just as well. */
#include "cf/access.h"

#include "share/base/integer.h"
#include "share/em/instruction.h"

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

static Access follow_address(const Procedure *procedure, Access access, int next)
{
	const Line *lines = procedure->lines.items;
	if (opcode_at(procedure, next) == EM_ADP)
		access.offset = displace(access.offset, &lines[next++]);
	Opcode opcode = opcode_at(procedure, next);
	access.size = NONE;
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
	const Line *line = &procedure->lines.items[index];
	Opcode opcode = line->opcode;
	OperandKind operand = instructions[opcode].operand;
	Access access = {.base = BASE_NONE, .object = NONE, .offset = number_of(line)};
	if (opcode == EM_LXA) {
		access.base = access.offset == 0 ? BASE_FRAME : BASE_OUTER_PARAMETERS;
		access.offset = 0;
	} else if (operand == OPERAND_LOCAL) {
		access.base = BASE_FRAME;
	} else if (operand == OPERAND_GLOBAL && line->arguments[0].kind == ARG_DATA && opcode != EM_FIL &&
	           opcode != EM_GTO) {
		access.base = BASE_OBJECT;
		access.object = line->arguments[0].symbol;
	} else {
		return access;
	}
	if (opcode == EM_LXA || opcode == EM_LAL || opcode == EM_LAE)
		return follow_address(procedure, access, index + 1);
	access.size = is_extent(access.offset) ? direct_size(procedure, opcode) : NONE;
	access.is_write = has_trait(opcode, WRITES_MEMORY) && opcode != EM_SIL;
	access.is_direct = true;
	return access;
}
