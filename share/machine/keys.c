/* One list of keys serves both the reader and the writer. A key that a table leaves out has a cautious default, so
 * tables outlive new keys. */
#include "share/machine/keys.h"

/* clang-format off */
#define COST(name, key) {"cost." name, VALUE_COST, FIELD(costs[key]), MOST_COST}
/* clang-format on */

const Key KEYS[] = {
        {"name", VALUE_TEXT, FIELD(name), 0},
        {"platforms", VALUE_TEXT, FIELD(platforms), 0},
        {"word-size", VALUE_NUMBER, FIELD(word_size), 4},
        {"pointer-size", VALUE_NUMBER, FIELD(pointer_size), 4},
        {"general-registers", VALUE_NUMBER, FIELD(registers[CLASS_GENERAL]), MOST_REGISTERS},
        {"pointer-registers", VALUE_NUMBER, FIELD(registers[CLASS_POINTER]), MOST_REGISTERS},
        {"float-registers", VALUE_NUMBER, FIELD(registers[CLASS_FLOAT]), MOST_REGISTERS},
        {"register-messages", VALUE_FLAG, FIELD(takes_register_messages), 0},
        {"on-overflow", VALUE_REACTION, FIELD(on_overflow), 0},
        {"on-divide-by-zero", VALUE_REACTION, FIELD(on_divide_by_zero), 0},
        {"on-array-bound", VALUE_REACTION, FIELD(on_array_bound), 0},
        {"on-set-bound", VALUE_REACTION, FIELD(on_set_bound), 0},
        {"on-range", VALUE_REACTION, FIELD(on_range), 0},
        {"return-with-junk", VALUE_FLAG, FIELD(may_return_with_junk), 0},
        {"deferred-pop-limit", VALUE_NUMBER, FIELD(deferred_pop_limit), MOST_BYTES},
        {"memory-operands", VALUE_FLAG, FIELD(has_memory_operands), 0},
        {"divides-by-shifting", VALUE_FLAG, FIELD(divides_by_shifting), 0},
        {"post-increment", VALUE_FLAG, FIELD(has_post_increment), 0},
        {"index-scale-limit", VALUE_NUMBER, FIELD(index_scale_limit), MOST_BYTES},
        {"immediate-bits", VALUE_NUMBER, FIELD(immediate_bits), 32},
        {"multiply-steps", VALUE_NUMBER, FIELD(multiply_steps), MOST_BYTES},
        {"shallow-stack", VALUE_FLAG, FIELD(keeps_stack_shallow), 0},
        {"stack-bytes", VALUE_NUMBER, FIELD(stack_bytes), MOST_BYTES},
        {"unaligned-words", VALUE_FLAG, FIELD(has_unaligned_words), 0},
        {"hot-bytes", VALUE_NUMBER, FIELD(hot_bytes), MOST_BYTES},
        {"readiness-to-grow", VALUE_NUMBER, FIELD(readiness_to_grow), MOST_BYTES},
        {"misaligns-data", VALUE_FLAG, FIELD(misaligns_data), 0},
        {"low-byte-first", VALUE_FLAG, FIELD(has_low_byte_first), 0},
        {"low-word-first", VALUE_FLAG, FIELD(has_low_word_first), 0},
        {"idioms", VALUE_IDIOMS, FIELD(idioms), 0},
        {"free-of", VALUE_FAULTS, FIELD(is_free_of), 0},
        {"rejects", VALUE_REJECTS, FIELD(rejects), 0},
        {"work-unit", VALUE_NUMBER, FIELD(work_unit), MOST_BYTES},
        {"work-for-size", VALUE_NUMBER, FIELD(work_for_size), MOST_PERCENT},
        {"short-reads", VALUE_SLOTS, FIELD(short_slots[0]), MOST_BYTES},
        {"short-writes", VALUE_SLOTS, FIELD(short_slots[1]), MOST_BYTES},
        {"static-frame-bytes", VALUE_NUMBER, FIELD(static_frame_bytes), MOST_BYTES},
        {"copies-double-results", VALUE_FLAG, FIELD(copies_double_results), 0},
        {"near-frame-bytes", VALUE_NUMBER, FIELD(near_frame_bytes), MOST_BYTES},
        {"near-branch-bytes", VALUE_NUMBER, FIELD(near_branch_bytes), MOST_BYTES},
        {"shift", VALUE_SHIFT, FIELD(shifts), MOST_COST},
        COST("move", COST_MOVE),
        COST("frame-read", COST_FRAME_READ),
        COST("frame-write", COST_FRAME_WRITE),
        COST("small-constant", COST_SMALL_CONSTANT),
        COST("large-constant", COST_LARGE_CONSTANT),
        COST("global-address", COST_GLOBAL_ADDRESS),
        COST("local-address", COST_LOCAL_ADDRESS),
        COST("global-access", COST_GLOBAL_ACCESS),
        COST("pointer-access", COST_POINTER_ACCESS),
        COST("index", COST_INDEX),
        COST("pointer-index", COST_POINTER_INDEX),
        COST("narrow-access", COST_NARROW_ACCESS),
        COST("add", COST_ADD),
        COST("shift", COST_SHIFT),
        COST("multiply", COST_MULTIPLY),
        COST("divide", COST_DIVIDE),
        COST("remainder", COST_REMAINDER),
        COST("extend", COST_EXTEND),
        COST("truth-value", COST_TRUTH_VALUE),
        COST("double-add", COST_DOUBLE_ADD),
        COST("double-multiply", COST_DOUBLE_MULTIPLY),
        COST("double-divide", COST_DOUBLE_DIVIDE),
        COST("float", COST_FLOAT),
        COST("branch", COST_BRANCH),
        COST("jump", COST_JUMP),
        COST("call", COST_CALL),
        COST("argument", COST_ARGUMENT),
        COST("pop", COST_POP),
        COST("entry", COST_ENTRY),
        COST("save", COST_SAVE),
        COST("case-jump", COST_CASE_JUMP),
        COST("case-entry", COST_CASE_ENTRY),
        COST("case-search", COST_CASE_SEARCH),
        COST("search-entry", COST_SEARCH_ENTRY),
        COST("element", COST_ELEMENT),
        COST("open-element", COST_OPEN_ELEMENT),
        COST("sized-access", COST_SIZED_ACCESS),
        COST("range-check", COST_RANGE_CHECK),
        COST("set-test", COST_SET_TEST),
        COST("block-move", COST_BLOCK_MOVE),
        COST("block-move-word", COST_BLOCK_MOVE_WORD),
        COST("block-access", COST_BLOCK_ACCESS),
        COST("line", COST_LINE),
        COST("next-line", COST_NEXT_LINE),
        COST("file", COST_FILE),
        COST("short-slot", COST_SHORT_SLOT),
        COST("far-slot", COST_FAR_SLOT),
        COST("static-read", COST_STATIC_READ),
        COST("static-write", COST_STATIC_WRITE),
        COST("displacement", COST_DISPLACEMENT),
        COST("increment", COST_INCREMENT),
        COST("subtract", COST_SUBTRACT),
        COST("logic", COST_LOGIC),
        COST("byte-multiply", COST_BYTE_MULTIPLY),
        COST("unsigned-divide", COST_UNSIGNED_DIVIDE),
        COST("double-logic", COST_DOUBLE_LOGIC),
        COST("double-compare", COST_DOUBLE_COMPARE),
        COST("branch-zero", COST_BRANCH_ZERO),
        COST("branch-equal", COST_BRANCH_EQUAL),
        COST("branch-unsigned", COST_BRANCH_UNSIGNED),
        COST("taken-branch", COST_TAKEN_BRANCH),
        COST("computed-jump", COST_COMPUTED_JUMP),
        COST("far-branch", COST_FAR_BRANCH),
};

const int TABLE_KEY_COUNT = LENGTH(KEYS);

/* A finer price that the table leaves out is the sum of these. */
typedef struct Likeness {
	CostKey key;
	int part_count;
	CostKey parts[2];
} Likeness;

static const Likeness LIKENESSES[] = {
        {COST_SHORT_SLOT, 1, {COST_FRAME_READ}},
        {COST_FAR_SLOT, 1, {COST_FRAME_READ}},
        {COST_STATIC_READ, 1, {COST_GLOBAL_ACCESS}},
        {COST_STATIC_WRITE, 1, {COST_GLOBAL_ACCESS}},
        {.key = COST_DISPLACEMENT},
        {COST_INCREMENT, 2, {COST_ADD, COST_SMALL_CONSTANT}},
        {COST_SUBTRACT, 1, {COST_ADD}},
        {COST_LOGIC, 1, {COST_ADD}},
        {COST_BYTE_MULTIPLY, 1, {COST_MULTIPLY}},
        {COST_UNSIGNED_DIVIDE, 1, {COST_DIVIDE}},
        {COST_DOUBLE_LOGIC, 1, {COST_DOUBLE_ADD}},
        {COST_DOUBLE_COMPARE, 1, {COST_DOUBLE_ADD}},
        {COST_BRANCH_ZERO, 1, {COST_BRANCH}},
        {COST_BRANCH_EQUAL, 1, {COST_BRANCH}},
        {COST_BRANCH_UNSIGNED, 1, {COST_BRANCH}},
        {.key = COST_TAKEN_BRANCH},
        {.key = COST_FAR_BRANCH},
        {COST_COMPUTED_JUMP, 1, {COST_CASE_JUMP}},
};

const char *const FLAG_WORDS[FLAG_COUNT] = {"no", "yes"};
const char *const REACTION_WORDS[REACTION_COUNT] = {"none", "trap", "signal", "unknown"};
const char *const IDIOM_WORDS[IDIOM_COUNT] = {"positive-bounds",
                                              "fresh-index",
                                              "fresh-frame-index",
                                              "operands-first",
                                              "whole-tests",
                                              "spare-pointer",
                                              "hidden-count",
                                              "separate-test",
                                              "positive-masks",
                                              "shift-in-register",
                                              "own-copy",
                                              "cut-reload",
                                              "complement-in-register",
                                              "three-tests",
                                              "padded-data",
                                              "nan-by-branch",
                                              "displaced-index",
                                              "address-arithmetic",
                                              "pop-by-ass",
                                              "arithmetic-in-place",
                                              "narrow-comparison",
                                              "plain-counting",
                                              "constants-last",
                                              "test-by-difference",
                                              "test-by-branch",
                                              "byte-multiply",
                                              "masked-comparison",
                                              "rare-carry",
                                              "exact-registers",
                                              "binary-floats",
                                              "register-pairs",
                                              "final-form",
                                              "stack-scheduling",
                                              "value-at-label",
                                              "eager-accesses",
                                              "one-address-register"};
const char *const FAULT_WORDS[FAULT_COUNT] = {
        "overflowing-test", "constant-first", "least-quotient", "fused-float-test", "unrounded-float",
        "reused-flags",     "masked-test",    "far-offset",     "large-subtrahend", "stepped-pointer",
        "unlinked-return",  "dropped-or",     "set-overrun"};

Machine cautious_machine(void)
{
	Machine machine = {.name = "unnamed",
	                   .platforms = "",
	                   .on_overflow = REACTION_UNKNOWN,
	                   .on_divide_by_zero = REACTION_UNKNOWN,
	                   .on_array_bound = REACTION_UNKNOWN,
	                   .on_set_bound = REACTION_UNKNOWN,
	                   .on_range = REACTION_UNKNOWN,
	                   .takes_register_messages = true,
	                   .index_scale_limit = 1,
	                   .immediate_bits = 16,
	                   .hot_bytes = 2048,
	                   .readiness_to_grow = 32,
	                   .work_unit = 1,
	                   .work_for_size = 10};
	for (int key = 0; key < COST_KEY_COUNT; key++) {
		machine.costs[key][GOAL_TIME] = 2;
		machine.costs[key][GOAL_SIZE] = 4;
	}
	for (int i = 0; i < LENGTH(LIKENESSES); i++)
		machine.costs[LIKENESSES[i].key][GOAL_TIME] = NONE;
	return machine;
}

void derive_missing_costs(Machine *machine)
{
	for (const Likeness *like = LIKENESSES; like < LIKENESSES + LENGTH(LIKENESSES); like++) {
		if (machine->costs[like->key][GOAL_TIME] != NONE)
			continue;
		for (int goal = GOAL_TIME; goal <= GOAL_SIZE; goal++) {
			int sum = 0;
			for (int i = 0; i < like->part_count; i++)
				sum += machine->costs[like->parts[i]][goal];
			machine->costs[like->key][goal] = sum < MOST_COST ? sum : MOST_COST;
		}
	}
}
