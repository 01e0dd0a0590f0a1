/* The model of memory behind pointer_flow.h, and what its files offer one another. */
#ifndef EGO_ALIAS_POINTER_MODEL_H
#define EGO_ALIAS_POINTER_MODEL_H

#include "share/alias/pointer_flow.h"
#include "share/base/integer.h"

enum {
	PLACE_OUTSIDE,  /* what is exposed or is not the program's; any computed number may lead there */
	PLACE_NUMBER,   /* a constant other than 0, which as an address leads outside too */
	PLACE_COMMON,   /* what another module put in a common block */
	PLACE_ANYWHERE, /* a rewrite has made the value since the flow was solved */
	FIRST_PLACE,
	PLACE_WORDS = 4,
	PLACE_COUNT = 64 * PLACE_WORDS,
	VAGUE_PLACES = (1 << FIRST_PLACE) - 1
};

/* `start` plus any multiple of `stride`, which may be 0: one field of every element of an array. */
typedef struct Offsets {
	int32_t start;
	int32_t stride;
} Offsets;

#define ANY_OFFSET ((Offsets){0, 1})

/* The addresses that a variable or a field may hold. A zeroed Value holds none. */
typedef struct Value {
	uint64_t places[PLACE_WORDS];
	Offsets offsets; /* from whichever place it is */
} Value;

/* An address that the program takes: of a procedure, or in a memory. */
typedef struct Place {
	int procedure; /* or NONE */
	int memory;    /* or NONE */
	int32_t offset;
	bool is_link; /* a static link, which leads to the parameters too: they are the memory before this one */
	int next;     /* place in the same memory, or 0 */
} Place;

/* Bytes that are given an address or a number. Fields may overlap. */
typedef struct Field {
	Offsets offsets;
	int size;
	Value content;
} Field;

/* A piece of global data, a region of a frame, all that one call allocates, or a procedure's result. */
typedef struct Memory {
	VECTOR(Field) fields;
	IntVector readers; /* the procedures to walk again when it changes */
	int first_place;   /* or 0 */
	bool is_exposed;
	bool is_constant;
	bool is_foreign;   /* it is not the input's */
	bool has_identity; /* it is written, or an address in it is compared with one elsewhere */
	bool is_shapeless; /* its offsets mean nothing */
	bool is_read_back; /* it holds parameters, and an unseen caller may take what the procedure stores there */
} Memory;

/* Where an access goes: into the memory that it names, at the value's offsets; or else where the value leads. */
typedef struct Address {
	int memory;
	Value value;
} Address;

typedef struct Body {
	int first_region; /* the memory of REGION_PARAMETERS; the result's follows the last region's */
	int region_count; /* 0 unless it has statements */
	int place;        /* or 0 */
	bool is_exposed;
	bool is_waiting;  /* to be walked */
	bool has_null;    /* its last walk went through a pointer that led nowhere */
	Value *variables; /* while the flow is being solved */
	Value called;
} Body;

struct PointerFlow {
	const Program *program;
	const World *world;
	Arena *arena;
	int object_count;
	int procedure_count;
	int *object_memories; /* by object */
	Body *bodies;         /* by procedure */
	VECTOR(Memory) memories;
	Map sites; /* from the address of an allocating call to its memory */
	Place places[PLACE_COUNT];
	int place_count;
	Value exposed;
	Value installed; /* what may have become a handler or an interrupt vector; if vague, anything exposed */
	Value handed;    /* procedures given to a routine that may be the program's own: any such may call them later */
	IntVector waiting;
	int64_t budget;    /* of fields that may still be looked at */
	bool follows_null; /* the sets have settled once, so a pointer that still leads nowhere is an absolute one */
	bool follows_common;
	BitSet singled_out; /* objects for find_plainly_read, or no words */
};

/* The evaluation of one procedure's trees. Unless it is solving, it changes nothing. */
struct LocalFlow {
	PointerFlow *flow;
	Procedure *procedure;
	Body *body;
	Value *variables;
	int variable_count;
	bool is_solving;
	bool *is_read; /* by variable, in this walk, if it is solving */
};

/* The memories that an address leads into, one by one, with the offsets in each. */
typedef struct MemoryCursor {
	const PointerFlow *flow;
	const Address *address;
	int place;
	int memory;
	Offsets offsets;
} MemoryCursor;

#define FOR_EACH_MEMORY(at, flow, address) for (MemoryCursor at = {(flow), (address), .place = 0}; next_memory(&(at));)

/* pointer_values.c */
bool next_memory(MemoryCursor *cursor);
Offsets add_offsets(const PointerFlow *flow, Offsets a, Offsets b);
Offsets exact_offset(const PointerFlow *flow, int64_t offset);
bool strides_overlap(Offsets a, int64_t a_size, Offsets b, int64_t b_size);
/* Returns whether `value` grew. */
bool join_value(const PointerFlow *flow, Value *value, const Value *other);
/* The least place of the value from `from` on, or NONE. */
int next_place(const Value *value, int from);
int count_places(const Value *value);
/* The address as a value, which may take a new place. */
Value value_of(const LocalFlow *local, Address address);
Value procedure_value(const LocalFlow *local, int procedure);
Value link_value(const LocalFlow *local);

/* pointer_memory.c */
void wake(PointerFlow *flow, int procedure);
void expose_value(PointerFlow *flow, const Value *value);
void expose_memory(PointerFlow *flow, int index);
void expose_procedure_address(PointerFlow *flow, int procedure);
/* Allows for callers that are not statements of the input. */
void admit_unseen_callers(PointerFlow *flow, int procedure);
void install(PointerFlow *flow, const Value *handler);
/* Adds what is there to `found`. */
void read_memory(const LocalFlow *local, int index, Offsets offsets, int64_t size, Value *found);
void write_memory(PointerFlow *flow, int index, Offsets offsets, int64_t size, const Value *value);
Value load_from(const LocalFlow *local, const Address *address, int64_t size);
void store_to(const LocalFlow *local, const Address *address, int64_t size, const Value *value);

/* pointer_trees.c */
Value evaluate_pointer(const LocalFlow *local, const Node *tree);
Address evaluate_address(const LocalFlow *local, const Node *tree);
/* Evaluates a tree whose value is computed with or given away. */
void consume(const LocalFlow *local, const Node *tree);
/* Evaluates a tree whose value is only looked at. */
void inspect(const LocalFlow *local, const Node *tree);
void expose_address(PointerFlow *flow, const Address *address);
Value parameter_value(const LocalFlow *local, const Variable *variable);
Value result_value(const LocalFlow *local, int callee);

/* pointer_calls.c */
/* Passes the arguments, and returns the result. */
Value follow_call_pointers(const LocalFlow *local, const Statement *statement);

/* pointer_data.c */
/* Makes the memories of the objects, with their first values. */
void model_objects(PointerFlow *flow);

/* A size may be NONE. */
static inline bool offsets_overlap(Offsets a, int64_t a_size, Offsets b, int64_t b_size)
{
	if (a_size == NONE || b_size == NONE)
		return true;
	return a.stride || b.stride ? strides_overlap(a, a_size, b, b_size)
	                            : b.start - a.start < a_size && a.start - b.start < b_size;
}

static inline Value only_place(int place)
{
	Value value = {0};
	value.places[place / 64] = UINT64_C(1) << place % 64;
	return value;
}

static inline bool has_place(const Value *value, int place)
{
	return value->places[place / 64] >> place % 64 & 1;
}

static inline bool is_vague(const Value *value)
{
	return value->places[0] & VAGUE_PLACES;
}

/* Whether it has a place of its own, which the offsets apply to. */
static inline bool has_targets(const Value *value)
{
	return (value->places[0] & ~(uint64_t)VAGUE_PLACES) | value->places[1] | value->places[2] | value->places[3];
}

static inline bool holds_nothing(const Value *value)
{
	return !(value->places[0] | value->places[1] | value->places[2] | value->places[3]);
}

static inline bool leads_nowhere(const Address *address)
{
	return address->memory == NONE && holds_nothing(&address->value);
}

static inline Memory *memory_at(const PointerFlow *flow, int index)
{
	return &flow->memories.items[index];
}

static inline int result_memory(const Body *body)
{
	return body->first_region + body->region_count;
}

/* An operator that no address passes through. */
static inline bool is_computed(const Node *node)
{
	return node->op > OP_PAIR && node->op != OP_EXTEND && node->op != OP_TRUNCATE;
}

static inline Address start_of(int memory)
{
	return (Address){.memory = memory};
}

static inline int add_memory(PointerFlow *flow)
{
	PUSH(flow->arena, flow->memories, (Memory){0});
	return flow->memories.count - 1;
}

#define FOR_EACH_PLACE(place, value)                                                                                   \
	for (int place = next_place((value), FIRST_PLACE); (place) != NONE; (place) = next_place((value), (place) + 1))

#endif
