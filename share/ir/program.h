/* A program: the tables of its data objects and procedures, with their contents.
 *
 * Indexes never change. What a phase removes stays in its table, marked as removed. */
#ifndef EGO_IR_PROGRAM_H
#define EGO_IR_PROGRAM_H

#include "share/em/module.h"
#include "share/ir/code.h"
#include "share/ir/directives.h"
#include "share/machine/machine.h"

typedef struct Program Program;

/* The data from one label to the next. Objects are emitted in the order of the table. A hol block is a bss here. */
typedef struct Object {
	const char *name; /* as in the source; an internal name need not be unique, and may be "" */
	bool is_external;
	bool is_defined;
	bool is_removed;
	bool is_volatile;
	Lines data;   /* con, rom and bss lines */
	int64_t size; /* in bytes */
	/* The procedure whose instruction labels the data holds, or NONE. */
	int owner;
	/* Objects that share an address, or that an access runs across, are one piece of memory and stay together.
	 * This one lies `leader_offset` bytes into the piece that starts with object `leader`: usually itself. */
	int leader;
	int64_t leader_offset;
} Object;

/* A value with no address: only an assignment changes it, and only an OP_VARIABLE reads it. */
typedef struct Variable {
	int size;
	/* Where in the parameters its first value comes from, or NONE: then it starts undefined. */
	int64_t parameter;
	/* The source assigned to that parameter. Other slots are left as they were, for a caller may use them again. */
	bool may_overwrite_parameter;
	/* RA's wish: a register of this class, more urgent with a higher score. A score of 0 means the frame. */
	RegisterClass register_class;
	int score;
} Variable;

typedef struct Span {
	int64_t offset;
	int64_t size;
} Span;

/* Frame memory whose bytes keep their distances, with offsets from `low` up to `high`. */
typedef struct Region {
	int64_t low;
	int64_t high;
	VECTOR(Span) vacant; /* bytes that became variables: no pointer reaches them */
} Region;

/* The source's parameters have their own offsets, from 0 up, and no known end; the caller may read them after the
 * return. The source's locals have their own, below 0. Later regions are inlined frames and the like. */
enum { REGION_PARAMETERS, REGION_LOCALS };

typedef enum BodyForm {
	BODY_NONE,      /* defined elsewhere, or removed */
	BODY_LINES,     /* EM as it came in: before CF, or passing through */
	BODY_STATEMENTS /* blocks; the first is the entry, and no edge leads to it */
} BodyForm;

/* Which parts of a procedure may run often in a run of the program. The numbers are stored in files. */
typedef enum Repetition { REPEATS_THROUGHOUT, REPEATS_IN_LOOPS, REPEATS_NOWHERE } Repetition;

/* Bytes of stack from a procedure's entry, along its chains of calls: see share/cost/stack_use.h. */
typedef struct Depths {
	int64_t deepest;
	int64_t open_ended; /* the most where a chain enters unseen code or a recursion, or 0 */
	int64_t level;      /* its own frame, if a call leads back to it; else 0 */
} Depths;

/* A body of statements as the four files had it. */
typedef struct StoredBody {
	bool is_current; /* it is to be written back in place of the body: see pass/phase.h */
	bool has_landing;
	Bytes frame;
	Bytes blocks;
	Bytes statements;
	Bytes decoded; /* the memory that its blocks, statements and trees were read into, if that is one stretch */
} StoredBody;

struct Procedure {
	Program *program;
	int index;
	const char *name;        /* as in the source; an internal name need not be unique */
	const char *source_file; /* for remarks; may be "" */
	bool is_external;
	bool is_removed;
	bool is_unmentioned;    /* it is external, and nothing named it in the input as that came in */
	bool must_pass_through; /* its module said mes 1, or no change to it is safe on this machine */
	BodyForm form;
	int64_t declared_parameters; /* the bytes in mes 9, which is only a hint, or NONE */

	int64_t frame_size; /* of BODY_LINES; of statements, that of the lines they came from */
	Lines lines;        /* of BODY_LINES: what stood between pro and end, less the data and declarations */

	Blocks blocks;
	VECTOR(Variable) variables;
	VECTOR(Region) regions;
	StoredBody stored;
	int fingerprint;   /* of the code as UD last left it before SR, or 0: see ud/settled.h */
	bool is_allocated; /* RA has set the scores */
	/* Goes up when an analysis fills fields of its blocks or nodes: older results are then void. */
	int times_analysed;

	/* Guesses, by share/cost/heat.h. Who adds a procedure gives it the runs of the calls that it takes over. */
	int64_t runs; /* its calls in the whole run, in FREQUENCY_UNIT */
	Repetition repetition;
	bool expects_static_frame; /* derived with the effects, by share/cost/frame_use.h */
	/* Not in the files. The first is as estimate_heat left it, and the second as take_stock did. */
	int64_t own_work; /* of one call, in the table's units of time, less that of its callees */
	int64_t bytes;

	Depths input_depths; /* as it came in; all 0 if that is unknown */
};

/* A message outside any procedure, to be written before the procedure with this index, or last. */
typedef struct Message {
	Line line;
	int before_procedure;
} Message;

/* The state of share/cost/budget.h. */
typedef struct GrowthBudget {
	bool is_open;
	bool is_frugal; /* only innermost loops are made quick; CA sets it for itself */
	int64_t input_bytes;
	int64_t allowance; /* unless -s gives another */
	int64_t credit;
	int64_t room; /* what is left; it may be negative */
	int64_t work; /* of the whole run, in FREQUENCY_UNIT */
	/* Not in the files: the heat and the sizes are true while the program's rewrites are fewer than these. */
	int64_t heat_expiry;
	int64_t size_expiry;
	int percent;        /* of -s in this run, or NONE */
	bool is_room_known; /* this run has taken stock */
} GrowthBudget;

struct Program {
	Arena arena; /* holds everything here */
	int word_size;
	int pointer_size;
	VECTOR(Object) objects;
	VECTOR(Procedure *) procedures;
	VECTOR(Message) messages;
	bool is_lifted;    /* CF has run */
	bool walks_frames; /* some procedure follows the dynamic chain, so every frame is as its source laid it out */
	GrowthBudget budget;
	int64_t rewrites; /* made so far in this chain of phases, for --limit */

	/* The files remember the machine and the options that were last named, for a phase that is given none. */
	Machine machine;
	const char *machine_text; /* the table as the files had it, or NULL if another has taken its place */
	Goal goal;                /* -S or -T */
	bool is_whole;            /* -a */
	Directives directives;
};

/* These append to the tables. A new object is its own leader; a new procedure has no body. */
int add_object(Program *program, const char *name);
Procedure *add_procedure(Program *program, const char *name);
/* Gives a procedure an empty body of statements, with the source's two regions. */
void start_statements(Procedure *procedure, int64_t frame_size);
int add_variable(Procedure *procedure, int size);
int add_region(Procedure *procedure, int64_t low, int64_t high);

/* Whether a procedure is one of ego's own routines, which this phase or an earlier one added. */
bool is_imported(const Procedure *procedure);
void mark_imported(Procedure *procedure);

/* For a loop over all procedures. A large program does not stay in the cache, and following its pointers waits for one
 * line at a time. */
void prefetch_body(const Procedure *procedure);

bool any_statement(const Procedure *procedure, bool (*matches)(const Statement *statement));
/* Whether the frame must stay as the source laid it out: a static link or an opaque instruction depends on it. */
bool is_frame_pinned(const Procedure *procedure);
/* Whether the code reads or moves the stack pointer, so that nothing may be left on the stack or taken from it. */
bool has_dynamic_stack(const Procedure *procedure);

static inline int word_size(const Procedure *procedure)
{
	return procedure->program->word_size;
}

static inline int pointer_size(const Procedure *procedure)
{
	return procedure->program->pointer_size;
}

static inline bool is_parameter_address(const Node *node)
{
	return node->op == OP_LOCAL && node->id == REGION_PARAMETERS;
}

static inline bool is_named_in(const Procedure *procedure, NameList list)
{
	return is_listed(&procedure->program->directives, list, procedure->name);
}

static inline const Machine *machine_of(const Procedure *procedure)
{
	return &procedure->program->machine;
}

#endif
