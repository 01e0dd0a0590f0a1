/* Runs every plan that the tables with prices for shifts give, at each balance of time and bytes. */
#include "share/base/integer.h"
#include "share/base/location.h"
#include "share/cost/selection.h"
#include "share/machine/locate.h"

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

static const uint64_t EDGES[] = {0,      1,      0x7f,       0x80,       0xff,       0x100,     0x7fff,
                                 0x8000, 0xffff, 0x1234a5c3, 0x80000000, UINT32_MAX, 0xfedc5a3c};

static Machine table(Arena *arena, const char *name)
{
	Machine machine;
	MachineChoice choice = {.name = name};
	choose_machine(arena, &machine, &choice,
	               arena_format(arena, "%s/../../share/ego", executable_folder(arena, "shift_plan_test")));
	return machine;
}

static uint64_t apply(Opcode opcode, uint64_t a, uint64_t b, int size)
{
	uint64_t width = 8 * (uint64_t)size;
	switch (opcode) {
	case EM_SLI:
		return a << b;
	case EM_SRU:
		return a >> b;
	case EM_SRI:
		return (uint64_t)as_signed(a, size) >> b;
	case EM_ROL:
		return a << b | a >> (width - b);
	case EM_ROR:
		return a >> b | a << (width - b);
	case EM_AND:
		return a & b;
	case EM_ADU:
		return a + b;
	case EM_CII:
		return (uint64_t)as_signed(a, (int)b);
	case EM_NGI:
		return 0 - a;
	default:
		assert_int_equal(opcode, EM_TLT);
		return a >> (width - 1);
	}
}

static uint64_t run(const ShiftPlan *plan, uint64_t top, int size)
{
	uint64_t beneath = 0;
	for (int i = 0; i < plan->step_count; i++) {
		ShiftStep step = plan->steps[i];
		uint64_t old = top;
		if (step.opcode == EM_EXG)
			top = beneath;
		if (step.opcode == EM_EXG || step.opcode == EM_DUP)
			beneath = old;
		else
			top = apply(step.opcode, top, step.has_constant ? (uint64_t)step.constant : beneath, size) &
			      unsigned_max(size);
	}
	return top;
}

static void check(const Machine *machine, Shift shift)
{
	for (int64_t weight = 1; weight <= INT64_C(64) * BYTE_WEIGHT; weight *= 4) {
		ShiftPlan plan = plan_shift(machine, (Sites){1, weight}, shift);
		for (int i = 0; i < LENGTH(EDGES); i++) {
			uint64_t value = EDGES[i] & shift.possible;
			assert_int_equal(run(&plan, value, shift.size) & shift.wanted,
			                 apply(shift.opcode, value, (uint64_t)shift.count, shift.size) & shift.wanted);
		}
	}
}

static void check_counts(const Machine *machine, Opcode opcode, int size)
{
	uint64_t all = unsigned_max(size);
	for (int count = 1; count < 8 * size; count++) {
		check(machine, plain_shift(opcode, size, count));
		check(machine, (Shift){opcode, size, count, all, UINT8_MAX});
		check(machine, (Shift){opcode, size, count, all >> 4, all});
	}
}

static void every_plan_shifts(void **state)
{
	(void)state;
	static const char *const names[] = {"i80", "i86", "default-2-2"};
	static const Opcode opcodes[] = {EM_SLI, EM_SRI, EM_SRU};
	Arena arena = {0};
	for (int n = 0; n < LENGTH(names); n++) {
		Machine machine = table(&arena, names[n]);
		for (int i = 0; i < LENGTH(opcodes); i++)
			for (int size = 2; size <= 4; size += 2)
				check_counts(&machine, opcodes[i], size);
	}
	arena_free(&arena);
}

static void the_8080_shifts_right_by_bytes(void **state)
{
	(void)state;
	Arena arena = {0};
	Machine machine = table(&arena, "i80");
	for (int count = 1; count < 16; count++)
		assert_true(plan_shift(&machine, sites_for(GOAL_TIME), plain_shift(EM_SRU, 2, count)).cost[GOAL_TIME] <
		            shift_cost(&machine, GOAL_TIME, EM_SRI, 2, count));
	assert_int_equal(plan_shift(&machine, sites_for(GOAL_SIZE), plain_shift(EM_SRI, 2, 3)).step_count, 1);
	arena_free(&arena);
}

int main(void)
{
	const struct CMUnitTest tests[] = {cmocka_unit_test(every_plan_shifts),
	                                   cmocka_unit_test(the_8080_shifts_right_by_bytes)};
	return cmocka_run_group_tests(tests, NULL, NULL);
}
