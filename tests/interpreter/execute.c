/* The loop that fetches instructions, and what the simple ones do. */
#include "tests/interpreter/library.h"

enum { REGISTER_LOCAL_BASE, REGISTER_STACK_POINTER, REGISTER_HEAP_POINTER };

/* Which signs make a test true. */
enum { BELOW = 1, ZERO = 2, ABOVE = 4 };

static uint64_t local(const Run *run, int64_t distance)
{
	return displace(run, run->local_base, distance);
}

static uint64_t pop_field(Run *run, int64_t offset)
{
	return displace(run, pop_address(run), offset);
}

static void push_from(Run *run, uint64_t address, int size)
{
	push(run, load(run, address, size), size);
}

static void pop_into(Run *run, uint64_t address, int size)
{
	store(run, address, pop(run, size), size);
}

static void binary(Run *run, Opcode opcode, int size)
{
	Value right = pop(run, size);
	Value left = pop(run, size);
	push(run, compute(run, opcode, left, right, size), size);
}

static void with_constant(Run *run, Opcode opcode, int64_t constant, int size)
{
	push(run, compute(run, opcode, pop(run, size), known((uint64_t)constant & all_ones(size)), size), size);
}

static void count_in_memory(Run *run, Opcode opcode, uint64_t address)
{
	store(run, address, compute(run, opcode, load(run, address, run->word), known(1), run->word), run->word);
}

static void negate(Run *run, int size)
{
	push(run, compute(run, EM_SBI, known(0), pop(run, size), size), size);
}

static void shift_top(Run *run, Opcode opcode, int size)
{
	Value count = pop(run, run->word);
	push(run, shift(run, opcode, pop(run, size), count, size), size);
}

/* Pops a signed integer and pushes it at another size. */
static void resize(Run *run, int from, int to)
{
	Value value = pop(run, from);
	push(run, (Value){(uint64_t)as_signed(value.bits, from), (uint64_t)as_signed(value.unknown, from)}, to);
}

static void compare_top(Run *run, int size, bool is_signed)
{
	Value right = pop(run, size);
	push(run, compare(pop(run, size), right, size, is_signed), run->word);
}

/* Pops a word, and tells whether its order against `right` is among `signs`. */
static Value holds(Run *run, int signs, Value right)
{
	Value left = pop(run, run->word);
	if (signs == ZERO || signs == (BELOW | ABOVE)) {
		Value truth = differs(left, right);
		return (Value){truth.bits ^ (signs == ZERO), truth.unknown};
	}
	Value order = compare(left, right, run->word, true);
	return (Value){(uint64_t)signs >> (order.bits + 1) & 1, order.unknown & 1};
}

static int signs_of(Opcode opcode)
{
	static const unsigned char signs[OPCODE_COUNT] = {
	        [EM_TLT] = BELOW, [EM_TLE] = BELOW | ZERO, [EM_TEQ] = ZERO,  [EM_TNE] = BELOW | ABOVE,
	        [EM_TGT] = ABOVE, [EM_TGE] = ABOVE | ZERO, [EM_BEQ] = ZERO,  [EM_BNE] = BELOW | ABOVE,
	        [EM_BLT] = BELOW, [EM_BLE] = BELOW | ZERO, [EM_ZEQ] = ZERO,  [EM_ZNE] = BELOW | ABOVE,
	        [EM_BGT] = ABOVE, [EM_BGE] = ABOVE | ZERO, [EM_ZLT] = BELOW, [EM_ZLE] = BELOW | ZERO,
	        [EM_ZGT] = ABOVE, [EM_ZGE] = ABOVE | ZERO};
	return signs[opcode];
}

static void branch(Run *run, Opcode opcode, Value right, int64_t target)
{
	if (need(run, holds(run, signs_of(opcode), right), "a branch"))
		run->counter = (int)target;
}

/* A function's result outlives only asp, bra and gto. */
static void keep_result(Run *run)
{
	if (run->result_step == run->steps - 1)
		run->result_step++;
}

static void go_to(Run *run, uint64_t descriptor)
{
	uint64_t size = (uint64_t)run->pointer;
	Value entry = load(run, descriptor, run->pointer);
	Value stack_pointer = load(run, descriptor + size, run->pointer);
	keep_result(run);
	jump_out(run, entry, stack_pointer, load(run, descriptor + 2 * size, run->pointer));
}

static uint64_t read_register(const Run *run, int64_t which)
{
	if (which == REGISTER_LOCAL_BASE)
		return run->local_base;
	return which == REGISTER_STACK_POINTER ? run->stack_pointer : run->heap_pointer;
}

static void write_register(Run *run, int64_t which, uint64_t address)
{
	if (which == REGISTER_LOCAL_BASE)
		run->local_base = address;
	else if (which == REGISTER_STACK_POINTER)
		set_stack_pointer(run, address);
	else
		set_heap_pointer(run, address);
}

static void swap_handler(Run *run)
{
	uint64_t handler = pop_address(run);
	push(run, known(run->trap_handler), run->pointer);
	run->trap_handler = handler;
}

/* The instructions whose argument is the size of a byte count on the stack. */
static void with_counted_bytes(Run *run, Opcode opcode, int size)
{
	int64_t bytes = pop_size(run, size);
	if (opcode == EM_LOS)
		push_object(run, pop_address(run), bytes);
	else if (opcode == EM_STS)
		pop_object(run, pop_address(run), bytes);
	else if (opcode == EM_BLS)
		move_words(run, bytes);
	else if (opcode == EM_DUS)
		push_object(run, run->stack_pointer, (int64_t)whole_words(run, bytes));
	else
		adjust_stack(run, as_signed((uint64_t)bytes, size));
}

/* clang-format off */
static void step(Run *run, Opcode opcode, int64_t operand)
{
	int word = run->word;
	int pointer = run->pointer;
	uint64_t address = (uint64_t)operand & all_ones(pointer);

	switch (opcode) {
	case EM_LOC: push(run, known((uint64_t)operand), word); break;
	case EM_LDC: push(run, known((uint64_t)operand), 2 * word); break;
	case EM_LOL: push_from(run, local(run, operand), word); break;
	case EM_LDL: push_from(run, local(run, operand), 2 * word); break;
	case EM_LOE: push_from(run, address, word); break;
	case EM_LDE: push_from(run, address, 2 * word); break;
	case EM_LOF: push_from(run, pop_field(run, operand), word); break;
	case EM_LDF: push_from(run, pop_field(run, operand), 2 * word); break;
	case EM_LIL: push_from(run, load_address(run, local(run, operand)), word); break;
	case EM_LOI: push_object(run, pop_address(run), operand); break;
	case EM_LAL: push(run, known(local(run, operand)), pointer); break;
	case EM_LAE: push(run, known(address), pointer); break;
	case EM_LXL: push(run, known(enclosing_frame(run, operand)), pointer); break;
	case EM_LXA: push(run, known(enclosing_frame(run, operand) + FRAME_HEADER), pointer); break;
	case EM_LPI: push(run, known((uint64_t)operand + 1), pointer); break;

	case EM_STL: pop_into(run, local(run, operand), word); break;
	case EM_SDL: pop_into(run, local(run, operand), 2 * word); break;
	case EM_STE: pop_into(run, address, word); break;
	case EM_SDE: pop_into(run, address, 2 * word); break;
	case EM_STF: pop_into(run, pop_field(run, operand), word); break;
	case EM_SDF: pop_into(run, pop_field(run, operand), 2 * word); break;
	case EM_SIL: pop_into(run, load_address(run, local(run, operand)), word); break;
	case EM_STI: pop_object(run, pop_address(run), operand); break;
	case EM_LOS: case EM_STS: case EM_BLS: case EM_DUS: case EM_ASS:
		with_counted_bytes(run, opcode, integer_size(run, operand));
		break;

	case EM_ADI: case EM_SBI: case EM_MLI: case EM_DVI: case EM_RMI:
	case EM_ADU: case EM_SBU: case EM_MLU: case EM_DVU: case EM_RMU:
		binary(run, opcode, integer_size(run, operand));
		break;
	case EM_SLI: case EM_SRI: case EM_SLU: case EM_SRU: case EM_ROL: case EM_ROR:
		shift_top(run, opcode, integer_size(run, operand));
		break;
	case EM_NGI: negate(run, integer_size(run, operand)); break;
	case EM_ADF: case EM_SBF: case EM_MLF: case EM_DVF: case EM_NGF:
	case EM_FIF: case EM_FEF: case EM_CMF: case EM_ZRF:
		execute_float(run, opcode, operand);
		break;

	case EM_ADP: with_constant(run, EM_ADU, operand, pointer); break;
	case EM_ADS: resize(run, integer_size(run, operand), pointer); binary(run, EM_ADU, pointer); break;
	case EM_SBS: binary(run, EM_SBU, pointer); resize(run, pointer, integer_size(run, operand)); break;

	case EM_INC: with_constant(run, EM_ADI, 1, word); break;
	case EM_DEC: with_constant(run, EM_SBI, 1, word); break;
	case EM_INL: count_in_memory(run, EM_ADI, local(run, operand)); break;
	case EM_DEL: count_in_memory(run, EM_SBI, local(run, operand)); break;
	case EM_INE: count_in_memory(run, EM_ADI, address); break;
	case EM_DEE: count_in_memory(run, EM_SBI, address); break;
	case EM_ZRL: store(run, local(run, operand), known(0), word); break;
	case EM_ZRE: store(run, address, known(0), word); break;
	case EM_ZER: push_zeros(run, operand); break;

	case EM_CII: convert_integer(run, true, true); break;
	case EM_CIU: convert_integer(run, true, false); break;
	case EM_CUI: convert_integer(run, false, true); break;
	case EM_CUU: convert_integer(run, false, false); break;
	case EM_CIF: case EM_CUF: case EM_CFI: case EM_CFU: case EM_CFF: convert_float(run, opcode); break;

	case EM_AND: case EM_IOR: case EM_XOR: combine_groups(run, opcode, operand); break;
	case EM_COM: complement_group(run, operand); break;
	case EM_INN: test_member(run, operand); break;
	case EM_SET: make_singleton(run, operand); break;
	case EM_AAR: case EM_LAR: case EM_SAR: access_element(run, opcode, integer_size(run, operand)); break;
	case EM_RCK: check_range(run, integer_size(run, operand)); break;

	case EM_CMI: compare_top(run, integer_size(run, operand), true); break;
	case EM_CMU: compare_top(run, integer_size(run, operand), false); break;
	case EM_CMP: compare_top(run, pointer, false); break;
	case EM_CMS: compare_groups(run, operand); break;
	case EM_TLT: case EM_TLE: case EM_TEQ: case EM_TNE: case EM_TGE: case EM_TGT:
		push(run, holds(run, signs_of(opcode), known(0)), word);
		break;

	case EM_BRA: keep_result(run); run->counter = (int)operand; break;
	case EM_BLT: case EM_BLE: case EM_BEQ: case EM_BNE: case EM_BGE: case EM_BGT:
		branch(run, opcode, pop(run, word), operand);
		break;
	case EM_ZLT: case EM_ZLE: case EM_ZEQ: case EM_ZNE: case EM_ZGE: case EM_ZGT:
		branch(run, opcode, known(0), operand);
		break;
	case EM_CSA: jump_by_index(run, integer_size(run, operand)); break;
	case EM_CSB: jump_by_search(run, integer_size(run, operand)); break;
	case EM_GTO: go_to(run, address); break;

	case EM_CAL: call(run, (int)operand); break;
	case EM_CAI: call(run, routine_at(run, pop(run, pointer))); break;
	case EM_RET: return_from_call(run, operand); break;
	case EM_RTT: return_from_call(run, 0); break;
	case EM_LFR: load_result(run, operand); break;

	case EM_ASP: keep_result(run); adjust_stack(run, operand); break;
	case EM_BLM: move_words(run, operand); break;
	case EM_DUP: push_object(run, run->stack_pointer, (int64_t)whole_words(run, operand)); break;
	case EM_EXG: exchange_groups(run, operand); break;
	case EM_DCH: push(run, load(run, pop_field(run, SAVED_BASE), 4), pointer); break;
	case EM_LPB: with_constant(run, EM_ADU, FRAME_HEADER, pointer); break;
	case EM_LOR: push(run, known(read_register(run, operand)), pointer); break;
	case EM_STR: write_register(run, operand, pop_address(run)); break;

	case EM_LIN: poke(run, LINE_ADDRESS, known((uint64_t)operand), word); break;
	case EM_LNI: count_in_memory(run, EM_ADU, LINE_ADDRESS); break;
	case EM_FIL: poke(run, FILE_ADDRESS, known(address), pointer); break;
	case EM_LIM: push(run, known(run->ignore_mask), word); break;
	case EM_SIM: run->ignore_mask = need(run, pop(run, word), "the ignore mask"); break;
	case EM_SIG: swap_handler(run); break;
	case EM_TRP: raise_trap(run, (int)as_signed(need(run, pop(run, word), "a trap"), word)); break;
	case EM_MON: call_monitor(run); break;
	case EM_NOP: break;
	default: complain(run, "the procedure runs off its end");
	}
}
/* clang-format on */

void execute(Run *run)
{
	while (run->counter != RETURN_TO_HOST) {
		const Instruction *instruction = run->instruction = &run->image.code.items[run->counter++];
		if (++run->steps > run->step_limit)
			end_with_timeout(run);
		step(run, instruction->opcode,
		     instruction->pops_size ? pop_size(run, run->word) : instruction->operand);
	}
}
