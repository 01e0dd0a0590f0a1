/* Both walks go once through the code in the order of its layout, and need no flow graph. */
#include "share/cost/frame_use.h"

#include "share/base/integer.h"
#include "share/base/map.h"
#include "share/em/instruction.h"

/* Lines of EM. */

typedef struct LineWalk {
	const Procedure *procedure;
	Arena *arena;
	FrameUse use;
	int64_t depth;
	Map label_depths;   /* by the branches seen so far */
	int64_t case_depth; /* at the last case jump: that of a label which no branch has led to */
	bool falls_through;
} LineWalk;

static int64_t number_in(const Line *line, int64_t otherwise)
{
	bool has_number = line->argument_count > 0 && line->arguments[0].kind == ARG_CONSTANT;
	return has_number ? larger(smaller(line->arguments[0].value, INT32_MAX), -INT32_MAX) : otherwise;
}

/* The constant that was pushed so many lines earlier, or NONE. */
static int64_t constant_before(const LineWalk *walk, const Line *line, int distance)
{
	bool is_there = line - walk->procedure->lines.items >= distance && line[-distance].opcode == EM_LOC;
	return is_there ? number_in(&line[-distance], NONE) : NONE;
}

/* What only the run tells is taken for a word. */
static inline int64_t bytes_of(const LineWalk *walk, const Line *line, const char *slots)
{
	int word = word_size(walk->procedure);
	int64_t total = 0;
	for (; *slots; slots++) {
		int64_t bytes =
		        *slots == 'w' ? word
		                      : slot_bytes(*slots, number_in(line, word), word, pointer_size(walk->procedure));
		total += bytes == UNKNOWN_BYTES ? word : bytes;
	}
	return total;
}

static int64_t change_of_depth(LineWalk *walk, const Line *line)
{
	const Instruction *instruction = &instructions[line->opcode];
	int word = word_size(walk->procedure);
	if (line->opcode == EM_ASP)
		return -number_in(line, 0);
	if (line->opcode == EM_ASS && constant_before(walk, line, 1) != NONE)
		return -constant_before(walk, line, 1) - word;
	walk->use.is_dynamic |= line->opcode == EM_ASS || line->opcode == EM_LOS || line->opcode == EM_DUS;
	bool is_conversion = instruction->operand == OPERAND_NONE && instruction->pops[0] == '?';
	if (is_conversion) {
		int64_t from = constant_before(walk, line, 2), to = constant_before(walk, line, 1);
		if (from > 0 && to > 0)
			return round_up(to, word) - round_up(from, word) - INT64_C(2) * word;
	}
	return bytes_of(walk, line, instruction->pushes) - bytes_of(walk, line, instruction->pops);
}

static void pass_label(LineWalk *walk, const Line *line)
{
	int by_branch = map_get(&walk->label_depths, (uint64_t)line->arguments[0].value);
	if (walk->falls_through)
		walk->depth = larger(walk->depth, by_branch);
	else
		walk->depth = by_branch == NONE ? walk->case_depth : by_branch;
	walk->falls_through = true;
}

static void pass_instruction(LineWalk *walk, const Line *line)
{
	walk->depth = smaller(larger(walk->depth + change_of_depth(walk, line), 0), INT32_MAX);
	walk->use.most_pending = larger(walk->use.most_pending, walk->depth);
	walk->falls_through = !has_trait(line->opcode, ENDS_FLOW);
	if (line->opcode == EM_CAL || line->opcode == EM_CAI) {
		int callee = line->opcode == EM_CAL ? line->arguments[0].symbol : NONE;
		PUSH(walk->arena, walk->use.calls, ((StackCall){callee, walk->depth, NULL}));
	} else if (line->opcode == EM_LPI) {
		PUSH(walk->arena, walk->use.addresses_taken, line->arguments[0].symbol);
	} else if (line->opcode == EM_CSA || line->opcode == EM_CSB) {
		walk->case_depth = walk->depth;
	} else if (instructions[line->opcode].operand == OPERAND_LABEL) {
		uint64_t label = (uint64_t)line->arguments[0].value;
		map_put(walk->arena, &walk->label_depths, label,
		        (int)larger(walk->depth, map_get(&walk->label_depths, label)));
	}
}

static FrameUse measure_lines(const Procedure *procedure, Arena *arena)
{
	LineWalk walk = {procedure, arena, {.bytes = procedure->frame_size}, .falls_through = true};
	for (int i = 0; i < procedure->lines.count; i++) {
		const Line *line = &procedure->lines.items[i];
		if (line->opcode == EM_LABEL)
			pass_label(&walk, line);
		else if (is_machine_instruction(line->opcode))
			pass_instruction(&walk, line);
	}
	return walk.use;
}

/* Statements. A variable is taken to be in use from its first mention to its last. */

typedef struct Mentions {
	int position; /* of the statement at hand, from 1 */
	int *first;   /* by variable, or 0 */
	int *last;
	bool *is_assigned;
	bool *is_region_used;
} Mentions;

static void mention(Mentions *mentions, int variable)
{
	if (!mentions->first[variable])
		mentions->first[variable] = mentions->position;
	mentions->last[variable] = mentions->position;
}

static void mention_in_trees(Mentions *mentions, Node *const *trees, int count)
{
	for (int i = 0; i < count; i++) {
		const Node *node = trees[i];
		if (node->kid_count)
			mention_in_trees(mentions, node->kids, node->kid_count);
		else if (node->op == OP_VARIABLE)
			mention(mentions, node->id);
		else if (node->op == OP_LOCAL || node->op == OP_FRAME)
			mentions->is_region_used[node->op == OP_LOCAL ? node->id : REGION_LOCALS] = true;
	}
}

static Mentions find_mentions(const Procedure *procedure, Arena *scratch)
{
	int count = procedure->variables.count;
	Mentions mentions = {0, NEW_ARRAY(scratch, int, count), NEW_ARRAY(scratch, int, count),
	                     NEW_ARRAY(scratch, bool, count), NEW_ARRAY(scratch, bool, procedure->regions.count)};
	FOR_EACH (Block *, block, procedure->blocks)
		FOR_EACH_STATEMENT (statement, block) {
			if (is_undefining(statement))
				continue;
			mentions.position++;
			mention_in_trees(&mentions, statement->operands, statement->operand_count);
			if (statement->kept_region != NONE)
				mentions.is_region_used[statement->kept_region] = true;
			if (statement->variable != NONE) {
				mention(&mentions, statement->variable);
				mentions.is_assigned[statement->variable] = true;
			}
		}
	return mentions;
}

static int64_t occupied_bytes(const Region *region)
{
	int64_t bytes = region->high - region->low;
	FOR_EACH (Span, span, region->vacant)
		bytes -= span.size;
	return larger(bytes, 0);
}

/* A parameter stays where the caller put it, and a value that the next statement takes waits on the stack. */
static bool needs_slot(const Procedure *procedure, const Mentions *mentions, int index)
{
	const Variable *variable = &procedure->variables.items[index];
	if (variable->parameter != NONE)
		return mentions->is_assigned[index] && !variable->may_overwrite_parameter;
	return mentions->last[index] > mentions->first[index] + 1;
}

Locals measure_locals(const Procedure *procedure, Arena *scratch)
{
	ArenaMark mark = arena_mark(scratch);
	Locals locals = {0};
	Mentions mentions = find_mentions(procedure, scratch);
	for (int r = REGION_LOCALS; r < procedure->regions.count; r++)
		if (mentions.is_region_used[r])
			locals.region_bytes += occupied_bytes(&procedure->regions.items[r]);

	int64_t *changes = NEW_ARRAY(scratch, int64_t, mentions.position + 1), in_use = 0;
	for (int v = 0; v < procedure->variables.count; v++)
		if (needs_slot(procedure, &mentions, v)) {
			locals.unshared_bytes += procedure->variables.items[v].size;
			changes[mentions.first[v]] += procedure->variables.items[v].size;
			changes[mentions.last[v]] -= procedure->is_allocated ? 0 : procedure->variables.items[v].size;
		}
	for (int position = 0; position <= mentions.position; position++) {
		in_use += changes[position];
		locals.variable_bytes = larger(locals.variable_bytes, in_use);
	}
	arena_release(scratch, mark);
	return locals;
}

static void note_addresses(FrameUse *use, const Node *node, Arena *arena)
{
	if (node->op == OP_PROCEDURE)
		PUSH(arena, use->addresses_taken, node->id);
	for (int i = 0; i < node->kid_count; i++)
		note_addresses(use, node->kids[i], arena);
}

/* Arguments whose pop is put off are counted as if they lay under every call. */
static FrameUse measure_statements(const Procedure *procedure, Arena *arena)
{
	Locals locals = measure_locals(procedure, arena);
	FrameUse use = {.bytes = locals.region_bytes + locals.variable_bytes,
	                .variable_bytes = locals.variable_bytes,
	                .is_dynamic = has_dynamic_stack(procedure)};
	int64_t unpopped = 0;
	FOR_EACH (Block *, block, procedure->blocks)
		FOR_EACH_STATEMENT (statement, block) {
			bool is_direct = statement->kind == ST_CALL && statement->operands[0]->op == OP_PROCEDURE;
			for (int i = is_direct; i < statement->operand_count; i++)
				note_addresses(&use, statement->operands[i], arena);
			if (statement->kind != ST_CALL)
				continue;
			StackCall call = {is_direct ? statement->operands[0]->id : NONE, argument_bytes(statement),
			                  statement};
			PUSH(arena, use.calls, call);
			use.most_pending = larger(use.most_pending, call.pending);
			unpopped += statement->defers_pop ? call.pending : 0;
		}
	use.bytes += smaller(unpopped, machine_of(procedure)->deferred_pop_limit);
	return use;
}

FrameUse measure_frame(const Procedure *procedure, Arena *arena)
{
	if (procedure->form == BODY_NONE)
		return (FrameUse){0};
	FrameUse use =
	        procedure->form == BODY_LINES ? measure_lines(procedure, arena) : measure_statements(procedure, arena);
	use.bytes += INT64_C(2) * pointer_size(procedure);
	return use;
}

bool may_have_static_frame(const Effects *effects, const Procedure *procedure)
{
	return procedure->form == BODY_STATEMENTS && !procedure->program->walks_frames &&
	       !effects->call_graph.may_interrupt[procedure->index] && !has_dynamic_stack(procedure);
}

void foresee_static_frames(Program *program, const Effects *effects)
{
	for (int p = 0; p < program->procedures.count && program->machine.static_frame_bytes; p++) {
		Procedure *procedure = program->procedures.items[p];
		procedure->expects_static_frame = !procedure->is_allocated && may_have_static_frame(effects, procedure);
	}
}
