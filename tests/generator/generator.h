/* The generator of valid EM. What it writes ends, touches only its own memory, and prints nothing that depends on
 * an undefined value or on where data lies. Within those bounds it aims at the shapes that the phases rewrite. */
#ifndef EGO_GENERATOR_GENERATOR_H
#define EGO_GENERATOR_GENERATOR_H

#include "share/machine/machine.h"

typedef enum Type { TYPE_INTEGER, TYPE_FLOAT, TYPE_POINTER, TYPE_BLOCK } Type;

enum { GLOBAL = -1, MAX_PARAMETERS = 5, FLOAT_SIZE = 8, ARRAY_WORDS = 16 };

/* A block is an array or a record. It never holds a pointer, so any of its bytes may be read as a number. */
typedef struct Variable {
	Type type;
	int size;
	int level;       /* of the procedure whose frame holds it, or GLOBAL */
	int offset;      /* in that frame, or the number in a global's name */
	int reach;       /* the bytes that a block has, or that a pointer is sure to lead to */
	int element;     /* the size in which those are mostly accessed */
	bool is_private; /* its address is never taken */
	bool is_locked;  /* only what declared it may assign to it */
	bool is_rom;
	bool is_counter; /* it lies from `low` to low + span, wrapping round if need be */
	int64_t low;
	int span;
} Variable;

/* Where nested procedures may jump to. */
typedef struct Landing {
	int label;
	int descriptor;
	int is_open; /* the offset of a local */
} Landing;

typedef struct Procedure Procedure;

struct Procedure {
	int number;
	int level;
	const Procedure *parent; /* whose frame its static link leads to */
	Variable parameters[MAX_PARAMETERS];
	int parameter_count;
	int parameter_bytes;
	Type result_type;
	int result_size;
	bool is_recursive; /* its first parameter is then how deep it may still go */
	int self_calls;
	bool has_messages; /* for its private variables */
	bool is_jump_target;
	Landing landing;
	int frame_size;
	int64_t cost; /* about the instructions that one call runs */
	Buffer head;
	Buffer body;
};

/* A piece of code with no label, which may be written again wherever its variables are in scope. */
typedef struct Phrase {
	size_t start;
	size_t length;
	int size; /* of the integer that it pushes, or 0 for a statement */
	int64_t cost;
} Phrase;

/* Where break and continue lead. */
typedef struct Exit {
	int label;
	int pending;
} Exit;

typedef enum Language { LANGUAGE_C, LANGUAGE_PASCAL, LANGUAGE_MODULA } Language;

typedef struct Generator {
	Arena *arena;
	uint64_t seed;
	uint64_t state;
	Machine machine;
	int word;
	int pointer;
	int long_size; /* a double word, or a word in a program that has none */

	Language language;
	bool has_lines;
	bool has_handler;
	bool survives_traps;    /* by the handler, or by the ignore mask */
	int odds_against_traps; /* at each check, where a trap ends the program */
	bool has_unknown_code;
	bool has_long_jumps;
	bool walks_frames;
	bool avoids_overflow;

	Buffer data;
	Buffer code;
	int data_count;
	int label_count;
	int procedure_count;
	VECTOR(Procedure *) finished;
	VECTOR(Variable) scope;
	Variable global_pointer;

	Procedure *procedure;
	VECTOR(Phrase) phrases;
	VECTOR(Exit) exits;
	Variable focus;   /* the block that most accesses go to for now */
	int size;         /* of the integer being pushed */
	int depth;        /* how much deeper the expression may grow */
	int nesting;      /* of statements */
	int pending;      /* the bytes that lie on the stack beneath the statement */
	int64_t weight;   /* how often the code may run in one call */
	bool must_finish; /* the statement may not be left by a jump or a return */
	bool is_tame;     /* only arithmetic and arrays, so that little stands in the way of the loop rewrites */
	int unrepeatable; /* counts what cannot be written twice */
	int line;
} Generator;

/* One way to make something. It may find that it does not apply, before it has written anything. */
typedef struct Choice {
	int weight;
	bool (*make)(Generator *generator);
} Choice;

/* random.c. C leaves the order of arguments open, so no call has two that draw a number. */
int below(Generator *generator, int limit);
int between(Generator *generator, int low, int high);
bool chance(Generator *generator, int percent);
const char *one_of(Generator *generator, const char *words);
int64_t edge_constant(Generator *generator, int size);
int64_t wrapped(int64_t value, int size);
/* Each seed leaves some choices out and favours others. Returns false if none applied. */
bool make_one(Generator *generator, const Choice *choices, int count);

/* text.c. Semicolons part instructions. W, P and D stand for the size of a word, a pointer and a double word, and
 * S for that of the integer being pushed. A label is a number, and data goes before all procedures. */
void emit(Generator *generator, const char *format, ...) PRINTF_LIKE(2, 3);
void emit_to(Generator *generator, Buffer *out, const char *format, ...) PRINTF_LIKE(3, 4);
int new_label(Generator *generator);
void place_label(Generator *generator, int label);
int new_rom(Generator *generator, const char *format, ...) PRINTF_LIKE(2, 3);
void push_constant(Generator *generator, int64_t value, int size);
/* Runs `make`, and remembers what it wrote if that can be repeated. */
void record_phrase(Generator *generator, void (*make)(Generator *generator), int size);
bool repeat_phrase(Generator *generator, int size);
bool can_afford(const Generator *generator, int64_t cost);

/* variables.c */
typedef struct Wish {
	Type type;
	int size;  /* or 0 for any */
	int reach; /* at least */
	bool to_assign;
} Wish;

Variable new_global(Generator *generator, Type type, int size, bool is_rom);
Variable new_local(Generator *generator, Type type, int size, bool is_private);
void send_register_message(Generator *generator, const Variable *variable);
void declare(Generator *generator, Variable variable);
/* There is a global of every kind, so one is always found. */
Variable pick(Generator *generator, Wish wish);
Variable pick_word(Generator *generator, bool to_assign);
bool pick_counter(Generator *generator, Variable *counter);
bool is_own(const Generator *generator, const Variable *variable);
void push_address_of(Generator *generator, const Variable *variable, int offset);
void load(Generator *generator, const Variable *variable);
void store(Generator *generator, const Variable *variable);
void increase(Generator *generator, const Variable *variable, int64_t step, bool may_wrap);

/* addresses.c */
Variable pick_array(Generator *generator, int reach, bool to_write);
void push_base(Generator *generator, const Variable *array, int offset);
/* A word from 0 up to count - 1. */
void push_index(Generator *generator, int count);
/* Adds the word on top of the stack, times the size, to the address beneath. */
void add_index(Generator *generator, int size);
void push_element_address(Generator *generator, const Variable *array, int size);
void push_pointer(Generator *generator, int reach);
/* With `operation` "lo" pushes a number from memory, and with "st" pops one into it. Returns the size accessed. */
int access_memory(Generator *generator, const char *operation, int size);

/* expressions.c */
void push_integer(Generator *generator, int size);
void push_word(Generator *generator);
void push_masked(Generator *generator, int mask);
void push_float(Generator *generator);
/* "ad", "sb", "ml" or "sl", signed where overflow does no harm. */
void emit_operator(Generator *generator, const char *stem, int size);
void emit_any_operator(Generator *generator, int size);
void branch_sometimes(Generator *generator, int label);

/* checks.c: what may trap. */
bool takes_risk(Generator *generator);
bool make_checked_integer(Generator *generator);
bool make_check_statement(Generator *generator);

/* ranges.c */
bool make_ranged_integer(Generator *generator);
bool make_fenced_use(Generator *generator);

/* frames.c */
void add_frame_helpers(Generator *generator);
bool make_frame_statement(Generator *generator);
void open_landing(Generator *generator);
void place_landing(Generator *generator);
bool make_goto_outwards(Generator *generator);

/* hazards.c */
void add_hazard_helpers(Generator *generator);
bool make_aliased_accesses(Generator *generator);
void make_finale(Generator *generator);

/* statements.c */
typedef struct ScopeMark {
	int variables;
	int phrases;
	int exits;
	int64_t weight;
	bool is_tame;
} ScopeMark;

ScopeMark open_scope(const Generator *generator);
void close_scope(Generator *generator, ScopeMark mark);
void make_statement(Generator *generator);
void make_statements(Generator *generator, int most);
void consume_word(Generator *generator);
void observe_word(Generator *generator);
void point_globally(Generator *generator);
void print_word(Generator *generator);
void mark_line(Generator *generator);

/* branches.c and loops.c */
bool make_branching(Generator *generator);
bool make_loop(Generator *generator);

/* calls.c */
bool make_call_for(Generator *generator, Type type, int size);
bool make_call_statement(Generator *generator);
void call_procedure(Generator *generator, Procedure *callee);
void make_return(Generator *generator);

/* procedures.c and program.c */
void make_procedure(Generator *generator, Procedure *parent);
void make_main(Generator *generator);
void write_program(Generator *generator, Buffer *out);
/* The code that ego does not see. */
void write_library(Generator *generator, Buffer *out);

#endif
