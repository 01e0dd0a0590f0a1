/* Solves the flow of pointers by walking each procedure's statements, and again whenever something that it read has
 * grown. Sets only grow, so this ends; a budget makes it end soon. */
#include "share/alias/pointer_model.h"

#include "share/alias/effects.h"

/* The budget counts the fields looked at. It starts with an allowance for small programs, and each statement adds to it
 * when it is first walked. */
enum { FIRST_BUDGET = 200000, BUDGET_PER_STATEMENT = 150, COST_OF_STATEMENT = 8 };

enum { MOST_WORDS_MOVED_SINGLY = 8 };

static void assign(const LocalFlow *local, int variable, const Value *value)
{
	if (join_value(local->flow, &local->variables[variable], value) && local->is_read[variable])
		wake(local->flow, local->procedure->index);
}

static Address moved_by(const PointerFlow *flow, Address address, int64_t bytes)
{
	address.value.offsets = add_offsets(flow, address.value.offsets, (Offsets){(int32_t)bytes, 0});
	return address;
}

/* A small record is moved field by field, so that its numbers are not taken for its pointers. */
static void walk_move(const LocalFlow *local, const Node *to, const Node *from, int64_t bytes)
{
	Address target = evaluate_address(local, to), source = evaluate_address(local, from);
	int word = word_size(local->procedure);
	bool is_small = bytes != NONE && bytes % word == 0 && bytes <= (int64_t)MOST_WORDS_MOVED_SINGLY * word;
	int64_t piece = is_small ? word : bytes, done = 0;
	do {
		Address here = moved_by(local->flow, source, done), there = moved_by(local->flow, target, done);
		Value value = load_from(local, &here, piece);
		store_to(local, &there, piece, &value);
		done += word;
	} while (is_small && done < bytes);
}

static void walk_store(const LocalFlow *local, const Statement *store)
{
	const Node *tree = store->operands[1];
	if (store->kind == ST_STORE && tree->op == OP_LOAD && tree->value == store->number) {
		walk_move(local, store->operands[0], tree->kids[0], store->number);
		return;
	}
	Address address = evaluate_address(local, store->operands[0]);
	Value value = evaluate_pointer(local, tree);
	store_to(local, &address, store->kind == ST_STORE ? store->number : NONE, &value);
}

static void walk_opaque(const LocalFlow *local, const Statement *statement)
{
	for (int i = 0; i < statement->operand_count; i++)
		consume(local, statement->operands[i]);
	if (!is_unknown_instruction(statement))
		return;
	if (statement->opcode == EM_SIG) {
		Value handler = evaluate_pointer(local, statement->operands[0]);
		install(local->flow, &handler);
	}
	expose_memory(local->flow, local->body->first_region + REGION_PARAMETERS);
	expose_memory(local->flow, local->body->first_region + REGION_LOCALS);
}

static void walk_reader(const LocalFlow *local, const Statement *statement)
{
	Address address = evaluate_address(local, statement->operands[statement->operand_count - 1]);
	load_from(local, &address, statement->kind == ST_PROBE ? 1 : 2 * statement->operands[0]->size);
	inspect(local, statement->operands[0]);
}

/* Returns what the statement gives its variable. */
static Value walk_statement(const LocalFlow *local, const Statement *statement)
{
	Node *const *operands = statement->operands;
	switch (statement->kind) {
	case ST_ASSIGN:
		return evaluate_pointer(local, operands[0]);
	case ST_CALL:
		return follow_call_pointers(local, statement);
	case ST_STORE:
	case ST_SIZED_STORE:
		walk_store(local, statement);
		break;
	case ST_BLOCK_MOVE:
	case ST_SIZED_MOVE:
		walk_move(local, operands[0], operands[1], statement->kind == ST_BLOCK_MOVE ? statement->number : NONE);
		break;
	case ST_PROBE:
	case ST_RANGE_CHECK:
		walk_reader(local, statement);
		break;
	case ST_SET_FILE:
	case ST_OPAQUE:
		walk_opaque(local, statement);
		break;
	case ST_RETURN:
		if (statement->operand_count) {
			Value result = evaluate_pointer(local, operands[0]);
			write_memory(local->flow, result_memory(local->body), ANY_OFFSET, 1, &result);
		}
		break;
	default:
		for (int i = 0; i < statement->operand_count; i++)
			inspect(local, operands[i]);
	}
	if (statement->kind == ST_SIZED_STORE || statement->kind == ST_SIZED_MOVE)
		inspect(local, operands[2]);
	return only_place(PLACE_OUTSIDE);
}

/* Counters would otherwise grow after they were read, and cost every loop a second walk. */
static void seed_variables(const LocalFlow *local)
{
	FOR_EACH (Block *, block, local->procedure->blocks)
		for (const Statement *s = block->first; s; s = s->next)
			if (s->kind == ST_ASSIGN && is_computed(s->operands[0]))
				local->variables[s->variable].places[0] |= 1 << PLACE_OUTSIDE | 1 << PLACE_NUMBER;
}

static void walk_parameters(const LocalFlow *local, bool is_at_end)
{
	for (int i = 0; i < local->variable_count; i++) {
		const Variable *variable = &local->procedure->variables.items[i];
		if (variable->parameter != NONE && !is_at_end) {
			Value value = parameter_value(local, variable);
			join_value(local->flow, &local->variables[i], &value);
		}
		/* A caller that takes its arguments back has exposed them. */
		if (variable->may_overwrite_parameter && is_at_end &&
		    memory_at(local->flow, local->body->first_region + REGION_PARAMETERS)->is_exposed)
			expose_value(local->flow, &local->variables[i]);
	}
}

static void walk_procedure(PointerFlow *flow, Procedure *procedure, Arena *scratch)
{
	Body *body = &flow->bodies[procedure->index];
	int variable_count = procedure->variables.count;
	bool is_first = !body->variables;
	if (is_first)
		body->variables = NEW_ARRAY(scratch, Value, variable_count);
	ArenaMark mark = arena_mark(scratch);
	LocalFlow local = {flow,
	                   procedure,
	                   body,
	                   body->variables,
	                   variable_count,
	                   .is_solving = true,
	                   .is_read = NEW_ARRAY(scratch, bool, variable_count)};
	if (is_first)
		seed_variables(&local);
	body->is_waiting = body->has_null = false;
	walk_parameters(&local, false);
	FOR_EACH (Block *, block, procedure->blocks)
		for (const Statement *s = block->first; s && flow->budget >= 0; s = s->next) {
			flow->budget += is_first ? BUDGET_PER_STATEMENT : -COST_OF_STATEMENT;
			Value value = walk_statement(&local, s);
			if (s->variable != NONE)
				assign(&local, s->variable, &value);
		}
	walk_parameters(&local, true);
	arena_release(scratch, mark);
}

static void expose_names(PointerFlow *flow, const Lines *lines)
{
	FOR_EACH_IN_PLACE (const Line, line, *lines)
		for (int i = 0; i < line->argument_count && line->opcode != EM_MES; i++) {
			const Argument *argument = &line->arguments[i];
			if (argument->kind == ARG_DATA)
				expose_memory(flow, flow->object_memories[argument->symbol]);
			else if (argument->kind == ARG_PROCEDURE)
				(line->opcode == EM_CAL ? admit_unseen_callers
				                        : expose_procedure_address)(flow, argument->symbol);
		}
}

/* Sources define callees before their callers, so the last procedure is walked first. */
static void model_procedures(PointerFlow *flow)
{
	for (int p = flow->procedure_count - 1; p >= 0; p--) {
		const Procedure *procedure = flow->program->procedures.items[p];
		Body *body = &flow->bodies[p];
		if (procedure->form != BODY_STATEMENTS)
			continue;
		body->first_region = flow->memories.count;
		body->region_count = procedure->regions.count;
		for (int i = 0; i <= body->region_count; i++)
			add_memory(flow);
		wake(flow, p);
	}
}

static void model_outside(PointerFlow *flow)
{
	for (int p = 0; p < flow->procedure_count; p++) {
		const Procedure *procedure = flow->program->procedures.items[p];
		if (procedure->form == BODY_LINES) {
			expose_names(flow, &procedure->lines);
			flow->installed.places[0] |= 1 << PLACE_OUTSIDE;
		}
		if (procedure_exposure(flow->world, procedure) != EXPOSED_TO_NONE)
			admit_unseen_callers(flow, p);
	}
}

static bool settle_sets(PointerFlow *flow, Arena *scratch)
{
	for (int next = 0; next < flow->waiting.count && flow->budget >= 0; next++) {
		walk_procedure(flow, flow->program->procedures.items[flow->waiting.items[next]], scratch);
		if (next < flow->waiting.count - 1 || flow->follows_null)
			continue;
		flow->follows_null = true;
		for (int p = 0; p < flow->procedure_count; p++)
			if (flow->bodies[p].has_null)
				wake(flow, p);
	}
	return flow->budget >= 0;
}

static PointerFlow *solve(const World *world, BitSet singled_out, Arena *arena)
{
	const Program *program = world->program;
	if (program->walks_frames)
		return NULL;
	PointerFlow *flow = NEW(arena, PointerFlow);
	*flow = (PointerFlow){program,
	                      world,
	                      arena,
	                      program->objects.count,
	                      program->procedures.count,
	                      .place_count = FIRST_PLACE,
	                      .singled_out = singled_out};
	flow->bodies = NEW_ARRAY(arena, Body, flow->procedure_count);
	RESERVE(arena, flow->memories, flow->object_count + 4 * flow->procedure_count);
	model_procedures(flow);
	model_objects(flow);
	model_outside(flow);
	flow->budget = FIRST_BUDGET;

	Arena scratch = {0};
	bool is_settled = settle_sets(flow, &scratch);
	arena_free(&scratch);
	return is_settled ? flow : NULL;
}

PointerFlow *solve_pointer_flow(const World *world, Arena *arena)
{
	return solve(world, (BitSet){0}, arena);
}

BitSet find_plainly_read(const World *world, BitSet objects, Arena *arena)
{
	BitSet found = new_bitset(arena, world->program->objects.count);
	const PointerFlow *flow = solve(world, objects, arena);
	for (int i = flow ? bitset_next(objects, 0) : NONE; i != NONE; i = bitset_next(objects, i + 1)) {
		const Memory *memory = memory_at(flow, flow->object_memories[i]);
		if (!memory->is_exposed && !memory->has_identity)
			bitset_add(found, i);
	}
	return found;
}
