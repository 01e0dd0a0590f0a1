/* Each procedure is followed along all its paths, with the stack pointer as a distance from its value at the entry. A
 * call of another procedure becomes an edge of the graph. A call of anything else, such as the helper that builds a
 * frame or pushes a structure, is stepped through, as it may move the stack by an amount that its caller gives. Paths
 * that reach one place with one stack pointer are merged, and keep what they agree on. */
#include "ego/ack/code/follow.h"

#include "ego/ack/code/code_map.h"
#include "share/base/integer.h"

enum { MOST_HELPERS = 6, MOST_STEPS = 1000000, MOST_DEFERRED_POPS = 128 };

/* A helper may read and skip operands that follow its call. */
enum { LONGEST_OPERAND = 2 };

static const char VARYING_FRAME[] = "the size of their frames varies";
static const char SYSTEM_CALL[] = "the system that they call uses their stack too";
static const char UNFOLLOWED_CODE[] = "their code could not be followed";

typedef struct Path {
	Processor processor;
	int helper_count;
	uint16_t returns[MOST_HELPERS]; /* where each helper that it is in will go back to */
	int table;                      /* of a case jump, whose address it has loaded; or NONE */
	int32_t sp_at_call;             /* of the outermost helper */
	int32_t sp_at_last_jump;        /* to see whether a loop pushes or pops */
	bool has_switched_stack;
	bool has_lost_sp; /* the stack pointer has just been given a value that is not known */
} Path;

typedef enum Progress { NOT_FOLLOWED, BEING_FOLLOWED, NEVER_RETURNS, MAY_RETURN } Progress;

typedef struct Follower {
	Arena *arena;
	const InstructionSet *set;
	CodeMap map;
	StackGraph graph; /* with a node for each entry */
	Progress *progress;
} Follower;

/* The work on one procedure. */
typedef struct Walk {
	Follower *follower;
	int entry;
	StackNode *node;
	Arena scratch;
	VECTOR(Path) pending;
	VECTOR(Path) merged;
	Map merged_at;
	Map stack_at_branch; /* by place: the stack pointer, as a word */
	int steps;
	bool may_return;
} Walk;

static void follow_procedure(Follower *follower, int entry);

static int64_t depth_of(const Path *path)
{
	return -(int64_t)path->processor.sp.value;
}

static int find_at(const Map *by_address, Known address)
{
	return address.what == KNOWN_NUMBER ? map_get(by_address, (uint64_t)address.value) : NONE;
}

static uint64_t key_of_place(const Path *path)
{
	uint64_t key = pair_key(path->processor.pc, path->has_switched_stack);
	for (int i = 0; i < path->helper_count; i++)
		key = mix_hash(mix_hash(0, key), path->returns[i]);
	return key;
}

static uint64_t key_of(const Path *path)
{
	return mix_hash(mix_hash(0, key_of_place(path)), pair_key(path->table, path->processor.sp.value));
}

/* Queues the path, unless one that knew no more has been there. */
static void merge_path(Walk *walk, const Path *path)
{
	int index = map_get(&walk->merged_at, key_of(path));
	if (index == NONE) {
		map_put(&walk->scratch, &walk->merged_at, key_of(path), walk->merged.count);
		PUSH(&walk->scratch, walk->merged, *path);
		PUSH(&walk->scratch, walk->pending, *path);
	} else if (meet_processors(&walk->merged.items[index].processor, &path->processor)) {
		PUSH(&walk->scratch, walk->pending, walk->merged.items[index]);
	}
}

static void lose_track(Walk *walk, const char *why)
{
	if (!walk->node->doubt || walk->node->doubt == SYSTEM_CALL)
		walk->node->doubt = why;
	walk->may_return |= why != SYSTEM_CALL;
}

static void forget_after_call(const Walk *walk, Path *path)
{
	forget_scratch(&path->processor, walk->follower->set->kept_registers);
	path->table = NONE;
	if (!path->helper_count)
		forget_numbers(&path->processor);
}

/* The return address is on the stack. Returns whether the callee may come back. */
static bool call_procedure(Walk *walk, const Path *path, int callee)
{
	Follower *follower = walk->follower;
	CallKind kind = follower->map.entries.items[callee].is_trap ? CALL_BY_TRAP : CALL_DIRECT;
	add_stack_edge(follower->arena, walk->node, (StackEdge){callee, depth_of(path), kind});
	follow_procedure(follower, callee);
	return follower->progress[callee] != NEVER_RETURNS;
}

/* The libraries' formatting routines are handed only the libraries' own procedures. */
static bool may_point_to(const Entry *caller, const Entry *callee)
{
	if (!caller->part || !caller->part->is_acks)
		return callee->is_taken_by_program;
	bool is_formatter = strcmp(caller->part->stem, "doprnt") == 0 || strcmp(caller->part->stem, "doscan") == 0;
	return callee->is_taken_by_library || (callee->is_taken_by_program && !is_formatter);
}

/* Those that Pascal's and Modula-2's start-up code installs. */
static bool is_trap_handler(const Entry *entry)
{
	return entry->is_taken_by_library && (strcmp(entry->name, "_catch") == 0 || strcmp(entry->name, "catch") == 0);
}

static void call_through_pointer(Walk *walk, int64_t depth, CallKind kind)
{
	const Entry *entries = walk->follower->map.entries.items;
	for (int i = 0; i < walk->follower->map.entries.count; i++)
		if (may_point_to(&entries[walk->entry], &entries[i]))
			add_stack_edge(walk->follower->arena, walk->node,
			               (StackEdge){i, depth, is_trap_handler(&entries[i]) ? CALL_BY_TRAP : kind});
}

/* Returns whether the path goes on. */
static bool jump_to(Walk *walk, Path *path, Known target);

/* A return at the depth of the entry is the procedure's own, even if the address there is not known any more: a path
 * that no run takes may seem to store over it. */
static bool return_from_call(Walk *walk, Path *path)
{
	bool is_own = depth_of(path) == 0 && !path->has_switched_stack;
	Known target = pop_known(&path->processor);
	if (target.what != NOT_KNOWN)
		return jump_to(walk, path, target);
	walk->may_return |= is_own;
	if (!is_own && !path->has_switched_stack)
		lose_track(walk, UNFOLLOWED_CODE);
	return false;
}

/* As after a call that has done its work, with the return address still on the stack. */
static bool finish_call(Walk *walk, Path *path)
{
	if (!return_from_call(walk, path))
		return false;
	forget_after_call(walk, path);
	return true;
}

/* A case jump, or a call through a pointer. */
static bool jump_indirectly(Walk *walk, Path *path)
{
	Known top = top_of_stack(&path->processor);
	bool is_in_call =
	        path->helper_count && top.what == KNOWN_NUMBER && top.value == path->returns[path->helper_count - 1];
	if (!is_in_call && path->table != NONE) {
		IntVector labels = walk->follower->map.tables.items[path->table];
		forget_after_call(walk, path);
		FOR_EACH (int, label, labels) {
			path->processor.pc = (uint16_t)label;
			merge_path(walk, path);
		}
		return false;
	}
	call_through_pointer(walk, depth_of(path), CALL_BY_POINTER);
	return finish_call(walk, path);
}

/* A compiler puts nothing after a call that never returns, so the next routine may follow, after a byte of padding. */
static bool is_past_the_end(const CodeMap *map, int32_t address)
{
	return map_get(&map->ends_of_compiled_code, (uint64_t)address) != NONE ||
	       (map->rom.code[address] == 0 && map_get(&map->ends_of_compiled_code, (uint64_t)address + 1) != NONE);
}

/* Below the program lie CP/M's entries and the restart vectors. Address 0 ends the program. The others are taken to
 * need no stack: the BDOS has one of its own, and ACK's restarts push nothing. */
static bool jump_to(Walk *walk, Path *path, Known target)
{
	const CodeMap *map = &walk->follower->map;
	if (target.what == KNOWN_RETURN) {
		walk->may_return = true;
		return false;
	}
	if (target.what != KNOWN_NUMBER)
		return jump_indirectly(walk, path);
	if (!is_within(map->code, target.value))
		return target.value != 0 && finish_call(walk, path);
	path->processor.pc = (uint16_t)target.value;
	for (int i = path->helper_count - 1; i >= 0; i--)
		if (target.value >= path->returns[i] && target.value <= path->returns[i] + LONGEST_OPERAND) {
			path->helper_count = i;
			return !is_past_the_end(map, target.value);
		}
	return true;
}

/* A jump to a procedure is a call with the return address that is on the stack already. */
static bool transfer_control(Walk *walk, Path *path, const Outcome *outcome)
{
	if (outcome->action == RETURNS)
		return return_from_call(walk, path);
	int callee = find_at(&walk->follower->map.entry_of_address, outcome->target);
	if (outcome->action == CALLS) {
		if (path->helper_count == MOST_HELPERS) {
			lose_track(walk, UNFOLLOWED_CODE);
			return false;
		}
		if (!path->helper_count)
			path->sp_at_call = path->processor.sp.value;
		path->returns[path->helper_count++] = path->processor.pc;
		push_known(&path->processor, known_number(path->processor.pc));
		walk->node->own_bytes = larger(walk->node->own_bytes, depth_of(path));
	} else if (callee == walk->entry) {
		callee = NONE;
	}
	if (callee == NONE)
		return jump_to(walk, path, outcome->target);
	bool is_trap = walk->follower->map.entries.items[callee].is_trap;
	return call_procedure(walk, path, callee) && !is_trap && finish_call(walk, path);
}

/* An undecided branch that is reached with stack pointers far apart lies in a loop that pushes or pops an unknown
 * number of times. A procedure's paths may differ a little, as SP leaves arguments on the stack. In a helper only a
 * branch backwards counts: one forwards may be an early exit from a loop whose count is known. */
static bool is_stack_steady(Walk *walk, const Path *path, const Outcome *outcome)
{
	if (path->helper_count && (outcome->action != JUMPS || outcome->target.value >= path->processor.pc))
		return true;
	int sp = known_number(path->processor.sp.value - (path->helper_count ? path->sp_at_call : 0)).value;
	if (map_get(&walk->stack_at_branch, key_of_place(path)) == NONE)
		map_put(&walk->scratch, &walk->stack_at_branch, key_of_place(path), sp);
	int64_t difference = as_signed((uint64_t)(sp - map_get(&walk->stack_at_branch, key_of_place(path))), 2);
	return magnitude(difference) <= (path->helper_count ? 0 : MOST_DEFERRED_POPS);
}

/* Merging forgets the values of counters. So in a helper, or in a loop that pushes or pops, paths are merged only at a
 * branch that may go either way. */
static bool branch(Walk *walk, Path *path, const Outcome *outcome)
{
	Certainty is_taken = outcome->is_taken;
	if (is_taken == SURELY_NOT)
		return true;
	if (is_taken == PERHAPS && !is_stack_steady(walk, path, outcome)) {
		lose_track(walk, VARYING_FRAME);
		return false;
	}
	if (is_taken == PERHAPS)
		merge_path(walk, path);
	uint16_t from = path->processor.pc;
	if (!transfer_control(walk, path, outcome))
		return false;
	bool is_moving_stack = outcome->action == JUMPS && path->processor.pc < from &&
	                       path->processor.sp.value != path->sp_at_last_jump;
	path->sp_at_last_jump = path->processor.sp.value;
	if (is_taken == SURELY && (path->helper_count || is_moving_stack))
		return true;
	merge_path(walk, path);
	return false;
}

/* Loading the stack pointer and then the program counter is how EM jumps out of a procedure, which ends the path. Any
 * other unknown stack pointer is a frame that has grown: the path goes on as if by nothing, to find the calls. */
static bool keep_stack_pointer(Walk *walk, Path *path, const Outcome *outcome, Known before)
{
	if (outcome->action == SWITCHES_STACK) {
		path->processor.sp = (Known){KNOWN_IN_STACK, 0, false};
		path->processor.word_count = 0;
		path->has_switched_stack = true;
	} else if (path->processor.sp.what != KNOWN_IN_STACK) {
		path->processor.sp = before;
		path->has_lost_sp = true;
	} else if (path->has_lost_sp && outcome->action != GOES_ON) {
		if (outcome->action == JUMPS && outcome->target.what == NOT_KNOWN)
			return false;
		lose_track(walk, VARYING_FRAME);
		path->has_lost_sp = false;
	}
	return true;
}

/* An interrupt pushes the flags and a far address. */
static bool call_system(Walk *walk, Path *path)
{
	enum { INTERRUPT_FRAME = 6 };
	walk->node->own_bytes = larger(walk->node->own_bytes, depth_of(path) + INTERRUPT_FRAME);
	lose_track(walk, SYSTEM_CALL);
	forget_scratch(&path->processor, walk->follower->set->kept_registers);
	return true;
}

/* Returns whether the path goes on. */
static bool take_step(Walk *walk, Path *path)
{
	const CodeMap *map = &walk->follower->map;
	if (!is_within(map->code, path->processor.pc) || walk->steps++ > MOST_STEPS) {
		lose_track(walk, UNFOLLOWED_CODE);
		return false;
	}
	Known sp = path->processor.sp;
	int32_t operands = path->helper_count ? path->returns[path->helper_count - 1] : MEMORY_SIZE;
	Rom rom = map->rom;
	rom.operands = (AddressRange){operands, operands + LONGEST_OPERAND};
	Outcome outcome = walk->follower->set->execute(&path->processor, &rom);
	if (!path->helper_count)
		forget_variables(&path->processor);
	if (outcome.action == IS_NO_INSTRUCTION)
		lose_track(walk, UNFOLLOWED_CODE);
	if (outcome.action == IS_NO_INSTRUCTION || outcome.action == ENDS_PROGRAM ||
	    !keep_stack_pointer(walk, path, &outcome, sp))
		return false;
	forget_popped(&path->processor);
	if (outcome.action == CALLS_SYSTEM)
		return call_system(walk, path);
	if (find_at(&map->table_of_address, outcome.immediate) != NONE)
		path->table = find_at(&map->table_of_address, outcome.immediate);
	walk->node->own_bytes = larger(walk->node->own_bytes, depth_of(path));
	return outcome.action == GOES_ON || outcome.action == SWITCHES_STACK || branch(walk, path, &outcome);
}

static void follow_procedure(Follower *follower, int entry)
{
	if (follower->progress[entry] != NOT_FOLLOWED)
		return;
	follower->progress[entry] = BEING_FOLLOWED;
	Walk walk = {.follower = follower, .entry = entry, .node = &follower->graph.nodes.items[entry]};
	Path start = {.processor = {.pc = follower->map.entries.items[entry].address, .sp = {KNOWN_IN_STACK, 2, false}},
	              .table = NONE};
	push_known(&start.processor, (Known){KNOWN_RETURN, 0, false});
	merge_path(&walk, &start);
	while (walk.pending.count)
		for (Path path = POP(walk.pending); take_step(&walk, &path);)
			;
	/* The trap routine keeps its handler's address in its own code. */
	if (follower->map.entries.items[entry].is_trap)
		call_through_pointer(&walk, walk.node->own_bytes, CALL_BY_TRAP);
	follower->progress[entry] = walk.may_return ? MAY_RETURN : NEVER_RETURNS;
	arena_free(&walk.scratch);
}

/* The user's assembly that nothing calls is there for the hardware to enter. */
static void mark_interrupt_routines(Follower *follower, const Part *whole)
{
	const bool *is_reached = bound_stack(follower->arena, &follower->graph, CALL_DIRECT).is_reached;
	for (int i = 0; i < follower->map.entries.count; i++) {
		const Entry *entry = &follower->map.entries.items[i];
		StackNode *node = &follower->graph.nodes.items[i];
		node->is_entered_from_outside =
		        !is_reached[i] && entry->is_taken_by_program && !node->is_library && entry->part != whole;
	}
}

StackGraph follow_code(Arena *arena, const InstructionSet *set, const Image *image, const Part *whole)
{
	Follower follower = {.arena = arena, .set = set, .map = map_code(arena, set, image, whole)};
	int count = follower.map.entries.count;
	if (!count)
		return (StackGraph){.start = NONE};
	follower.progress = NEW_ARRAY(arena, Progress, count);
	FOR_EACH (Entry, entry, follower.map.entries)
		PUSH(arena, follower.graph.nodes,
		     ((StackNode){.name = entry.name, .is_library = !entry.part || entry.part->is_acks}));
	for (int i = 0; i < count; i++)
		follow_procedure(&follower, i);
	mark_interrupt_routines(&follower, whole);
	return follower.graph;
}
