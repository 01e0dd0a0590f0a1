/* The EM machine as it runs. Every bit of memory is either defined or not, and so is every bit of a value. */
#ifndef EGO_INTERPRETER_RUN_H
#define EGO_INTERPRETER_RUN_H

#include <setjmp.h>

#include "share/machine/machine.h"
#include "tests/interpreter/bytes.h"
#include "tests/interpreter/image.h"

enum { RESULT_LIMIT = 32, TRAP_CONVERSION = 10, TRAP_BAD_MONITOR_CALL = 25 };

typedef struct Value {
	uint64_t bits;
	uint64_t unknown;
} Value;

typedef enum Ending {
	ENDING_EXIT,
	ENDING_TRAP,      /* with no handler */
	ENDING_FAULT,     /* of the hardware: a bad address, or a signal from a division */
	ENDING_COMPLAINT, /* the program did what EM leaves undefined */
	ENDING_TIMEOUT
} Ending;

typedef struct Outcome {
	Ending ending;
	int status;
	char message[400];
	int64_t steps;
} Outcome;

typedef struct Target {
	Reaction on_overflow;
	Reaction on_divide_by_zero;
	Reaction on_array_bound;
	Reaction on_set_bound;
	Reaction on_range;
	bool may_return_with_junk;
} Target;

/* A trap or a built-in routine calls a procedure by running the machine in a loop of its own. */
typedef struct Level {
	struct Level *outer;
	int depth;
	uint64_t stack_pointer;
	jmp_buf resume;
} Level;

typedef struct Builtin Builtin;
typedef struct Library Library;

typedef struct Run {
	Image image;
	Target target;
	int word;
	int pointer;

	int counter;
	const Instruction *instruction;
	uint64_t stack_pointer;
	uint64_t local_base;
	uint64_t heap_pointer;
	uint64_t trap_handler;
	uint64_t ignore_mask;

	uint8_t result[RESULT_LIMIT];
	uint8_t result_unknown[RESULT_LIMIT];
	int64_t result_size;
	int64_t result_step; /* the last step that the result has survived */

	int64_t steps;
	int64_t step_limit;
	Level *level;
	const Builtin **builtins; /* by routine, once called */
	Library *library;
	Outcome *outcome;
	jmp_buf finish;
} Run;

/* Runs the program from its entry, with its output on standard output. */
Outcome run_program(Image image, Target target, int64_t step_limit);

/* ending.c */
_Noreturn void end_with_exit(Run *run, Value status);
_Noreturn void end_with_trap(Run *run, int trap);
_Noreturn void end_with_fault(Run *run, const char *cause);
_Noreturn void end_with_timeout(Run *run);
_Noreturn void complain(Run *run, const char *format, ...) PRINTF_LIKE(2, 3);

/* execute.c: runs until the procedure that was just entered returns. */
void execute(Run *run);

/* control.c */
enum { RETURN_TO_HOST = -1 };
void call(Run *run, int routine);
int routine_at(Run *run, Value pointer);
void call_and_wait(Run *run, int routine);
void return_from_call(Run *run, int64_t result_size);
void set_result(Run *run, Value value, int size);
void load_result(Run *run, int64_t size);
void jump_out(Run *run, Value entry, Value stack_pointer, Value local_base);
void jump_by_index(Run *run, int size);
void jump_by_search(Run *run, int size);
uint64_t enclosing_frame(Run *run, int64_t levels);
/* These return if the trap is masked or its handler returns. */
void raise_trap(Run *run, int trap);
void react(Run *run, Reaction reaction, int trap);

/* integers.c */
Value compute(Run *run, Opcode opcode, Value left, Value right, int size);
Value shift(Run *run, Opcode opcode, Value operand, Value count, int size);
Value compare(Value left, Value right, int size, bool is_signed);
Value differs(Value left, Value right);
void convert_integer(Run *run, bool from_signed, bool to_signed);
int integer_size(Run *run, int64_t size);

/* floats.c */
void execute_float(Run *run, Opcode opcode, int64_t size);
void convert_float(Run *run, Opcode opcode);

/* groups.c: sets, arrays and other operands of any size. */
void combine_groups(Run *run, Opcode opcode, int64_t size);
void complement_group(Run *run, int64_t size);
void compare_groups(Run *run, int64_t size);
void exchange_groups(Run *run, int64_t size);
void push_zeros(Run *run, int64_t size);
void test_member(Run *run, int64_t size);
void make_singleton(Run *run, int64_t size);
void add_member(Run *run, uint64_t set, int64_t size, uint64_t member);
void access_element(Run *run, Opcode opcode, int size);
void check_range(Run *run, int size);
void move_words(Run *run, int64_t size);

#endif
