/* The order of flow sorts the blocks of one iteration topologically. So the last assignment to a variable that comes
 * before a use in that order is the only one that can reach it, provided that it dominates the use and is not in an
 * inner loop. One walk thus gives what versions would, for a loop whose surroundings have just been rewritten. */
#include "sr/loop_summary.h"

#include "share/base/integer.h"
#include "share/cost/cost.h"

static bool has_side_entries(const Loop *loop)
{
	for (int b = 0; b < loop->block_count; b++) {
		const Block *block = loop->blocks[b];
		for (int s = 0; s < block->successors.count; s++) {
			const Block *successor = block->successors.items[s];
			if (successor->order <= block->order && !dominates(successor, block))
				return true;
		}
	}
	return false;
}

Mention *find_mention(const LoopSummary *body, int variable)
{
	int index = map_get(&body->mention_indexes, (uint64_t)variable);
	return index == NONE ? NULL : &body->mentions.items[index];
}

static Mention *mention(LoopSummary *body, int variable)
{
	Mention *known = find_mention(body, variable);
	if (known)
		return known;
	map_put(body->arena, &body->mention_indexes, (uint64_t)variable, body->mentions.count);
	PUSH(body->arena, body->mentions, ((Mention){.variable = variable, .first = NONE, .final = FROM_HEADER}));
	return &LAST(body->mentions);
}

static void extend_mention(Mention *mention, const Statement *statement, bool is_read)
{
	if (mention->first == NONE) {
		mention->first = statement->index;
		mention->is_read_first = is_read;
	}
	mention->last = statement->index;
}

static int reaching_assignment(const LoopSummary *body, const Mention *mention, const Block *block)
{
	bool is_bypassed = mention->final >= 0 && !dominates(body->statements.items[mention->final]->block, block);
	return is_bypassed ? FROM_SEVERAL : mention->final;
}

static void note_reads(LoopSummary *body, Node *node, const Statement *statement, bool is_base)
{
	for (int k = 0; k < node->kid_count; k++)
		note_reads(body, node->kids[k], statement, is_base_operand(node, k, is_base));
	if (node->op != OP_VARIABLE)
		return;
	Mention *read = mention(body, node->id);
	int64_t weight = weight_of(body, statement);
	extend_mention(read, statement, true);
	read->reads++;
	read->read_weight += weight;
	read->base_weight += is_base ? weight : 0;
	node->version = reaching_assignment(body, read, statement->block);
}

static void note_doubt(LoopSummary *body, int index)
{
	body->first_doubt = (int)smaller(body->first_doubt, index);
}

static void note_statement(LoopSummary *body, Statement *statement)
{
	statement->index = body->statements.count;
	PUSH(body->arena, body->statements, statement);
	for (int i = 0; i < statement->operand_count; i++)
		note_reads(body, statement->operands[i], statement, i == 0 && statement->kind == ST_STORE);
	if (statement->variable != NONE) {
		Mention *written = mention(body, statement->variable);
		extend_mention(written, statement, false);
		written->assignments++;
		written->write_weight += weight_of(body, statement);
		written->final = statement->block->loop == body->loop ? statement->index : FROM_SEVERAL;
	}
	if (is_barrier(body->context->effects, body->procedure, statement)) {
		body->has_barrier = true;
		note_doubt(body, statement->index);
	}
}

/* An inner loop may never end, and its assignments reach the uses before them too. */
static void enter_inner_loop(LoopSummary *body, const Loop *inner)
{
	note_doubt(body, body->statements.count);
	for (int b = 0; b < inner->block_count; b++)
		FOR_EACH_STATEMENT (statement, inner->blocks[b])
			if (statement->variable != NONE)
				mention(body, statement->variable)->final = FROM_SEVERAL;
}

LoopSummary *survey_loop(Nest *nest, Loop *loop, Arena *arena)
{
	if (nest->flow->is_irreducible && has_side_entries(loop))
		return NULL;
	LoopSummary *body = NEW(arena, LoopSummary);
	*body = (LoopSummary){.nest = nest,
	                      .procedure = nest->procedure,
	                      .context = nest->context,
	                      .arena = arena,
	                      .loop = loop,
	                      .latch = loop->latches.items[0],
	                      .exits = loop_exits(loop, arena),
	                      .first_doubt = INT32_MAX};
	for (int b = 0; b < loop->block_count; b++) {
		Block *block = loop->blocks[b];
		if (block->loop->parent == loop && block->loop->header == block)
			enter_inner_loop(body, block->loop);
		FOR_EACH_STATEMENT (statement, block)
			note_statement(body, statement);
	}
	for (int e = 0; e < body->exits.count; e++)
		note_doubt(body, body->exits.items[e].from->last->index);
	for (int m = 0; m < body->mentions.count; m++)
		body->mentions.items[m].final = reaching_assignment(body, &body->mentions.items[m], body->latch);
	return body;
}

static void add_access(LoopSummary *body, Statement *statement, Node *load, Node *address, int64_t bytes)
{
	PUSH(body->arena, body->accesses, ((Access){statement, load, address, (int)bytes, NEW(body->arena, Location)}));
}

const Location *locate_access(const LoopSummary *body, const Access *access)
{
	if (!access->location->address)
		*access->location = locate(nest_aliases(body->nest), access->address, access->bytes);
	return access->location;
}

/* Returns whether the tree reads memory in any other way. */
static bool add_loads(LoopSummary *body, Statement *statement, Node *node)
{
	bool reads_more = node->op == OP_SIZED_LOAD || node->op == OP_ELEMENT;
	for (int k = 0; k < node->kid_count; k++)
		reads_more |= add_loads(body, statement, node->kids[k]);
	if (node->op == OP_LOAD)
		add_access(body, statement, node, node->kids[0], node->value);
	return reads_more;
}

static bool is_plain(const LoopSummary *body, const Statement *statement)
{
	const Effects *effects = body->context->effects;
	if (statement->kind != ST_ASSIGN && statement->kind != ST_STORE && !is_terminator(statement))
		return false;
	return !statement->is_volatile &&
	       !(effects->has_handlers && statement_may_trap(effects, body->procedure, statement));
}

void survey_memory(LoopSummary *body)
{
	if (body->has_memory_survey)
		return;
	body->has_memory_survey = true;
	for (int s = 0; s < body->statements.count; s++) {
		Statement *statement = body->statements.items[s];
		bool is_obscure = !is_plain(body, statement);
		for (int i = 0; i < statement->operand_count; i++)
			is_obscure |= add_loads(body, statement, statement->operands[i]);
		if (statement->kind == ST_STORE) {
			PUSH(body->arena, body->stores, body->accesses.count);
			add_access(body, statement, NULL, statement->operands[0], statement->number);
		}
		if (is_obscure)
			PUSH(body->arena, body->obscure, statement);
	}
}

bool runs_each_iteration(const LoopSummary *body, const Statement *statement)
{
	return statement->block->loop == body->loop && dominates(statement->block, body->latch);
}

bool is_sure_to_run(const LoopSummary *body, const Statement *statement)
{
	return statement->index <= body->first_doubt && runs_each_iteration(body, statement);
}

bool is_tested_at_bottom(const LoopSummary *body)
{
	const Block *latch = body->latch;
	return latch->last->kind == ST_BRANCH && latch->loop == body->loop &&
	       loop_contains(body->loop, latch->successors.items[0]) !=
	               loop_contains(body->loop, latch->successors.items[1]);
}

int64_t weight_of(const LoopSummary *body, const Statement *statement)
{
	return block_weight(body->procedure, statement->block);
}

int64_t setup_weight(const LoopSummary *body)
{
	return block_weight(body->procedure, body->loop->preheader);
}

int loop_bytes(const LoopSummary *body)
{
	int bytes = 0;
	for (int b = 0; b < body->loop->block_count; b++)
		bytes += block_bytes(body->procedure, body->loop->blocks[b]);
	return bytes;
}

int compute_on_entry(const LoopSummary *body, Node *value)
{
	int variable = add_variable(body->procedure, value->size);
	insert_before(body->loop->preheader->last, new_assignment(body->procedure, variable, value));
	return variable;
}

bool rewrite_loops(Nest *nest, int height, LoopRewrite *rewrite_loop)
{
	Arena arena = {0};
	bool has_changed = false;
	for (int l = 0; l < nest->flow->loops.count; l++) {
		LoopSummary *body =
		        nest->heights[l] == height ? survey_loop(nest, nest->flow->loops.items[l], &arena) : NULL;
		has_changed |= body && rewrite_loop(body);
		arena_release(&arena, (ArenaMark){0});
	}
	arena_free(&arena);
	if (has_changed)
		refresh_nest(nest);
	return has_changed;
}
