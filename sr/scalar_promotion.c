/* Memory kept in variables. A cell is a global, field, element or frame slot whose address stays the same throughout
 * a loop. A variable takes its value before the loop and serves all its loads. Stores go to the variable too, and
 * reach memory only at the exits and before the statements that may see them; after a statement that may change the
 * cell, it is loaded again. Where that would cost more, or store to memory that the program might have only read, the
 * stores stay as they are, and just the loads go. */
#include "share/cost/cost.h"
#include "share/cost/temporaries.h"
#include "share/ir/data.h"
#include "sr/dependence.h"
#include "sr/invariance.h"
#include "sr/pressure.h"
#include "sr/techniques.h"

enum { MAX_CELLS = 32 };

/* What a statement does to the cell. */
enum { LOADS = 1, STORES = 2, MAY_SEE = 4, MAY_CHANGE = 8 };

/* What may be so at a point in the loop. */
enum { NEWER_THAN_MEMORY = 1, NEVER_STORED = 2 };

typedef struct Cell {
	LoopSummary *body;
	Access first;
	VECTOR(const Access *) accesses;
	unsigned char *roles; /* by statement */
	Statements flushes;   /* those before which memory must be brought up to date */
	bool may_flush_unstored;
	bool defers_stores;
	Node *address; /* as the new loads and stores will have it */
	int variable;
} Cell;

typedef VECTOR(Cell) Cells;

static bool is_access_of(const Cell *cell, const Access *access)
{
	return access->bytes == cell->first.bytes && trees_alike(access->address, cell->first.address);
}

static Cells find_cells(LoopSummary *body)
{
	Cells cells = {0};
	for (int a = 0; a < body->accesses.count; a++) {
		const Access *access = &body->accesses.items[a];
		int c = 0;
		while (c < cells.count && !is_access_of(&cells.items[c], access))
			c++;
		if (c == cells.count) {
			if (c == MAX_CELLS || access->bytes > 2 * word_size(body->procedure) ||
			    !is_invariant(body, access->address))
				continue;
			PUSH(body->arena, cells, ((Cell){body, .first = *access}));
		}
		PUSH(body->arena, cells.items[c].accesses, access);
	}
	return cells;
}

static const Location *location_of(const Cell *cell)
{
	return locate_access(cell->body, &cell->first);
}

static int value_size(const Cell *cell)
{
	int word = word_size(cell->body->procedure);
	return cell->first.bytes > word ? cell->first.bytes : word;
}

/* The cell's own loads are hidden meanwhile: to pass a global to a procedure is not to let it see the global. */
static void ask_about_obscure_statements(Cell *cell)
{
	LoopSummary *body = cell->body;
	const Aliases *aliases = nest_aliases(body->nest);
	Node *loads = NEW_ARRAY(body->arena, Node, cell->accesses.count);
	Node *stand_in = new_stand_in(body->procedure, value_size(cell));
	for (int a = 0; a < cell->accesses.count; a++)
		if (cell->accesses.items[a]->load) {
			loads[a] = *cell->accesses.items[a]->load;
			*cell->accesses.items[a]->load = *stand_in;
		}
	for (int s = 0; s < body->obscure.count; s++) {
		const Statement *statement = body->obscure.items[s];
		if (may_write(aliases, statement, location_of(cell)))
			cell->roles[statement->index] |= MAY_SEE | MAY_CHANGE;
		else if (may_read(aliases, statement, location_of(cell)))
			cell->roles[statement->index] |= MAY_SEE;
	}
	for (int a = 0; a < cell->accesses.count; a++)
		if (cell->accesses.items[a]->load)
			*cell->accesses.items[a]->load = loads[a];
}

/* Returns the union of the roles. */
static int assign_roles(Cell *cell)
{
	LoopSummary *body = cell->body;
	cell->roles = NEW_ARRAY(body->arena, unsigned char, body->statements.count);
	int own = 0;
	for (int a = 0; a < body->accesses.count; a++) {
		const Access *access = &body->accesses.items[a];
		unsigned char *role = &cell->roles[access->statement->index];
		if (own < cell->accesses.count && cell->accesses.items[own] == access) {
			*role |= access->load ? LOADS : STORES;
			own++;
		} else if (may_ever_touch(body, access, location_of(cell))) {
			*role |= access->load ? MAY_SEE : MAY_SEE | MAY_CHANGE;
		}
	}
	ask_about_obscure_statements(cell);
	int all = 0;
	for (int s = 0; s < body->statements.count; s++)
		all |= cell->roles[s];
	return all;
}

static bool has_trapping_operand(const Procedure *procedure, const Statement *statement)
{
	for (int i = 0; i < statement->operand_count; i++)
		if (tree_may_trap(procedure, statement->operands[i]))
			return true;
	return false;
}

static const char *find_obstacle(const Cell *cell)
{
	LoopSummary *body = cell->body;
	Procedure *procedure = body->procedure;
	bool can_load = false;
	for (int a = 0; a < cell->accesses.count; a++) {
		const Statement *statement = cell->accesses.items[a]->statement;
		if (statement->is_volatile)
			return "it is volatile";
		if (!cell->accesses.items[a]->load && statement->operands[1]->size != value_size(cell))
			return "it takes a part of a larger value";
		can_load = can_load || can_load_on_entry(body, cell->first.address, cell->first.bytes, statement);
	}
	if (!can_load)
		return "its address may be bad where the loop does not use it";
	bool is_always_there = is_safe_anywhere(procedure, new_load(procedure, cell->first.address, cell->first.bytes));
	for (int s = 0; s < body->statements.count; s++) {
		const Statement *statement = body->statements.items[s];
		int role = cell->roles[s];
		if (!(role & MAY_CHANGE))
			continue;
		if (is_terminator(statement) || role & STORES ||
		    (role & LOADS && body->context->effects->has_handlers &&
		     has_trapping_operand(procedure, statement)))
			return "it may change in the middle of a statement";
		if (statement->kind != ST_STORE && !is_always_there)
			return "a call may change or free it";
	}
	return NULL;
}

static int state_after(int state, int role)
{
	if (role & MAY_SEE)
		state &= ~NEWER_THAN_MEMORY;
	return role & STORES ? NEWER_THAN_MEMORY : state;
}

static int state_before(const Cell *cell, const Block *block, const unsigned char *block_states)
{
	const Loop *loop = cell->body->loop;
	int state = 0;
	for (int p = 0; p < block->predecessors.count; p++) {
		const Block *predecessor = block->predecessors.items[p];
		state |= predecessor == loop->preheader ? NEVER_STORED
		                                        : block_states[predecessor->order - loop->header->order];
	}
	return state;
}

static void add_flush(Cell *cell, Statement *before, int state)
{
	if (!(state & NEWER_THAN_MEMORY))
		return;
	PUSH(cell->body->arena, cell->flushes, before);
	cell->may_flush_unstored |= (state & NEVER_STORED) != 0;
}

/* Sweeps over the loop until the states at the ends of its blocks are steady. */
static void place_flushes(Cell *cell)
{
	LoopSummary *body = cell->body;
	const Loop *loop = body->loop;
	unsigned char *block_states = NEW_ARRAY(body->arena, unsigned char, loop->block_count);
	for (bool has_grown = true; has_grown;) {
		has_grown = cell->may_flush_unstored = false;
		cell->flushes.count = 0;
		int state = 0;
		for (int s = 0; s < body->statements.count; s++) {
			Statement *statement = body->statements.items[s];
			const Block *block = statement->block;
			if (s == 0 || body->statements.items[s - 1]->block != block)
				state = state_before(cell, block, block_states);
			if (cell->roles[s] & MAY_SEE)
				add_flush(cell, statement, state);
			state = state_after(state, cell->roles[s]);
			if (statement == block->last) {
				has_grown |= block_states[block->order - loop->header->order] != state;
				block_states[block->order - loop->header->order] = (unsigned char)state;
			}
		}
	}
	for (int e = 0; e < body->exits.count; e++) {
		Edge exit = body->exits.items[e];
		if (exit.from == exit.to->predecessors.items[0])
			add_flush(cell, exit.to->first, state_before(cell, exit.to, block_states));
	}
}

static bool is_surely_writable(const Cell *cell)
{
	const PointsTo *points_to = &location_of(cell)->points_to;
	for (int t = 0; t < points_to->count; t++) {
		Target target = points_to->targets[t];
		if (!target.is_region && is_read_only(&cell->body->procedure->program->objects.items[target.id]))
			return false;
	}
	return !points_to->is_unknown && !points_to->arguments && points_to->count > 0;
}

/* What the loop gains, apart from the frame. Fills in the variable's traffic, and takes out that of the address. */
static int64_t estimate_gain(const Cell *cell, Pressure *pressure)
{
	LoopSummary *body = cell->body;
	Procedure *procedure = body->procedure;
	const Machine *machine = body->context->machine;
	int words = value_size(cell) / machine->word_size;
	int64_t access = access_cost(procedure, cell->first.address) * words;
	int64_t transfer = access + cost(machine, COST_MOVE) * words;
	int64_t gain = -transfer * setup_weight(body);
	Node *stand_in = new_stand_in(procedure, value_size(cell));
	Traffic traffic = {0, setup_weight(body), 0};
	for (int a = 0; a < cell->accesses.count; a++) {
		const Access *own = cell->accesses.items[a];
		int64_t weight = weight_of(body, own->statement);
		if (own->load || cell->defers_stores)
			remove_reads(pressure, own->address, weight, true);
		if (own->load) {
			gain += saving_from(body, own->statement, own->load, stand_in);
			traffic.reads += weight;
			continue;
		}
		traffic.writes += weight;
		traffic.reads += cell->defers_stores ? 0 : weight;
		gain += (cell->defers_stores ? access : -cost(machine, COST_MOVE)) * weight;
		gain -= own->bytes < machine->word_size ? cost(machine, COST_EXTEND) * weight : 0;
	}
	for (int f = 0; cell->defers_stores && f < cell->flushes.count; f++) {
		gain -= transfer * weight_of(body, cell->flushes.items[f]);
		traffic.reads += weight_of(body, cell->flushes.items[f]);
	}
	for (int s = 0; s < body->statements.count; s++)
		if (cell->roles[s] & MAY_CHANGE) {
			gain -= transfer * weight_of(body, body->statements.items[s]);
			traffic.writes += weight_of(body, body->statements.items[s]);
		}
	add_demand(pressure, value_size(cell), traffic);
	return gain;
}

/* Picks the better way to treat the stores. If it gains, the pressure is brought up to date. */
static bool pays(Cell *cell, Pressure *pressure)
{
	bool can_defer = !cell->may_flush_unstored || is_surely_writable(cell);
	Pressure through = *pressure, deferred = *pressure;
	int64_t before = frame_cost(pressure);
	cell->defers_stores = false;
	int64_t through_gain = estimate_gain(cell, &through);
	through_gain += before - frame_cost(&through);
	cell->defers_stores = true;
	int64_t deferred_gain = can_defer ? estimate_gain(cell, &deferred) : 0;
	deferred_gain += before - frame_cost(&deferred);

	cell->defers_stores = can_defer && deferred_gain >= through_gain;
	if (!is_worthwhile(cell->body, cell->defers_stores ? deferred_gain : through_gain))
		return false;
	*pressure = cell->defers_stores ? deferred : through;
	return true;
}

static Node *fetch(const Cell *cell)
{
	Procedure *procedure = cell->body->procedure;
	return new_load(procedure, copy_tree(procedure, cell->address), cell->first.bytes);
}

static Statement *write_back(const Cell *cell)
{
	Procedure *procedure = cell->body->procedure;
	return new_store(procedure, copy_tree(procedure, cell->address), new_use(procedure, cell->variable),
	                 cell->first.bytes);
}

static void redirect_store(const Cell *cell, Statement *store)
{
	store->kind = ST_ASSIGN;
	store->variable = cell->variable;
	store->number = 0;
	store->operand_count = 1;
	store->operands[0] = as_stored(cell->body->procedure, store->operands[1], cell->first.bytes);
	if (!cell->defers_stores)
		insert_after(store, write_back(cell));
}

static void replace_loads(Cell *cell)
{
	LoopSummary *body = cell->body;
	Procedure *procedure = body->procedure;
	cell->address = copy_tree(procedure, cell->first.address);
	if (tree_depth(cell->address) > 2 || tree_reads_memory(cell->address))
		cell->address = new_use(procedure, compute_on_entry(body, cell->address));
	cell->variable = compute_on_entry(body, fetch(cell));
	for (int a = 0; a < cell->accesses.count; a++)
		if (cell->accesses.items[a]->load)
			*cell->accesses.items[a]->load = *new_use(procedure, cell->variable);
}

static void replace_stores(const Cell *cell)
{
	LoopSummary *body = cell->body;
	for (int a = 0; a < cell->accesses.count; a++)
		if (!cell->accesses.items[a]->load)
			redirect_store(cell, cell->accesses.items[a]->statement);
	for (int f = 0; cell->defers_stores && f < cell->flushes.count; f++)
		insert_before(cell->flushes.items[f], write_back(cell));
	for (int s = 0; s < body->statements.count; s++)
		if (cell->roles[s] & MAY_CHANGE)
			insert_after(body->statements.items[s],
			             new_assignment(body->procedure, cell->variable, fetch(cell)));
}

static int64_t cell_weight(const Cell *cell)
{
	int64_t weight = 0;
	for (int a = 0; a < cell->accesses.count; a++)
		weight += weight_of(cell->body, cell->accesses.items[a]->statement);
	return weight;
}

static void sort_busiest_first(Cells cells)
{
	int64_t weights[MAX_CELLS];
	for (int c = 0; c < cells.count; c++) {
		Cell cell = cells.items[c];
		int64_t weight = cell_weight(&cell);
		int place = c;
		for (; place > 0 && weights[place - 1] < weight; place--) {
			cells.items[place] = cells.items[place - 1];
			weights[place] = weights[place - 1];
		}
		cells.items[place] = cell;
		weights[place] = weight;
	}
}

static bool overlaps_any(const Cell *cell, Cells others)
{
	for (int c = 0; c < others.count; c++)
		if (overlap_if_alike(nest_aliases(cell->body->nest), location_of(cell),
		                     location_of(&others.items[c])) != APART)
			return true;
	return false;
}

static bool is_worth_keeping(Cell *cell, Cells chosen, Pressure *pressure)
{
	LoopSummary *body = cell->body;
	/* What nothing changes is an invariant. */
	if (!(assign_roles(cell) & (STORES | MAY_CHANGE)))
		return false;
	const char *obstacle = overlaps_any(cell, chosen) ? "it may overlap another that is" : find_obstacle(cell);
	if (!obstacle) {
		place_flushes(cell);
		obstacle = pays(cell, pressure) ? NULL : "that would cost more than it saves";
	}
	if (obstacle)
		decline(body->context, body->procedure, cell->first.statement, "memory not kept in a variable", "%s",
		        obstacle);
	return !obstacle;
}

bool keep_memory_in_variables(LoopSummary *body)
{
	survey_memory(body);
	Cells cells = find_cells(body), chosen = {0};
	if (cells.count == 0)
		return false;
	sort_busiest_first(cells);
	Pressure pressure = measure_pressure(body);
	for (int c = 0; c < cells.count; c++) {
		Cell *cell = &cells.items[c];
		if (is_worth_keeping(cell, chosen, &pressure) &&
		    rewrite(body->context, body->procedure, cell->first.statement, "memory kept in a variable", "%s",
		            cell->defers_stores ? "stores deferred" : "stores kept"))
			PUSH(body->arena, chosen, *cell);
	}
	/* All loads go first, because narrowing a stored value may rebuild the tree that they lie in. */
	for (int c = 0; c < chosen.count; c++)
		replace_loads(&chosen.items[c]);
	for (int c = 0; c < chosen.count; c++)
		replace_stores(&chosen.items[c]);
	return chosen.count > 0;
}
