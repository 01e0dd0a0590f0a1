/* One pass over the program, for what each body does by itself. A body that is still lines of EM counts as unknown
 * code, to which everything that it names is exposed. */
#include "share/alias/effects_steps.h"

#include "share/alias/address_arithmetic.h"

typedef struct Visit {
	Survey *survey;
	Procedure *procedure;
	Summary *summary;
	Findings *findings;
	Arena *scratch; /* for this procedure only */
	Pointers pointers;
	ArgumentSet known_arguments; /* of the call at hand */
	bool uses_parameter_memory;
} Visit;

void summarize_access(Summary *summary, Mode mode, const PointsTo *pointer)
{
	summary->reach[mode].escaped |= pointer->is_unknown;
	summary->reach[mode].arguments |= pointer->arguments;
	for (int i = 0; i < pointer->count; i++)
		if (!pointer->targets[i].is_region)
			bitset_add(named_objects(summary, mode), pointer->targets[i].id);
}

void summarize_escape(Effects *effects, Summary *summary, const PointsTo *pointer)
{
	summary->kept_arguments |= pointer->arguments;
	for (int i = 0; i < pointer->count; i++)
		if (!pointer->targets[i].is_region)
			bitset_add(effects->escaped, pointer->targets[i].id);
}

static void expose_procedure(Survey *survey, int procedure, bool by_address)
{
	survey->effects->summaries[procedure].is_address_taken |= by_address;
	survey->takes_address |= by_address;
	survey->findings[procedure].is_called_back = true;
}

static void expose_arguments(Survey *survey, const Line *line)
{
	for (int i = 0; i < line->argument_count; i++) {
		const Argument *argument = &line->arguments[i];
		if (argument->kind == ARG_PROCEDURE) {
			expose_procedure(survey, argument->symbol, line->opcode != EM_CAL);
		} else if (argument->kind == ARG_DATA) {
			bitset_add(survey->effects->escaped, survey->program->objects.items[argument->symbol].leader);
		}
	}
}

static void survey_lines(Survey *survey, const Procedure *procedure)
{
	for (int i = 0; i < procedure->lines.count; i++) {
		const Line *line = &procedure->lines.items[i];
		if (line->opcode != EM_MES)
			expose_arguments(survey, line);
	}
}

static void add_handover(Visit *visit, const Statement *call, ArgumentSet arguments, PointsTo pointer)
{
	Handover handover = {call->operands[0]->id, arguments, pointer};
	PUSH(visit->scratch, visit->findings->handovers, handover);
}

/* Old C goes from the address of one parameter to the next, whatever the register messages say. An address that it
 * finds there is not followed. */
static void note_parameter_use(Visit *visit, const PointerUse *use)
{
	const PointsTo *pointer = &use->points_to;
	int word = word_size(visit->procedure);
	if (!pointer->is_bounded || use->size == NONE) {
		visit->summary->kept_arguments = ALL_ARGUMENTS;
		return;
	}
	for (int64_t at = 0; at < pointer->last + use->size && at < TRACKED_WORDS * word; at += word)
		if (at + pointer_size(visit->procedure) > pointer->first)
			visit->summary->kept_arguments |= argument_at(visit->procedure, at);
}

static void note_use(const PointerUse *use, void *state)
{
	Visit *visit = state;
	Effects *effects = visit->survey->effects;
	if (effects->language == LANGUAGE_C && has_target(&use->points_to, (Target){true, REGION_PARAMETERS}))
		note_parameter_use(visit, use);
	if (use->kind == USE_ARGUMENT) {
		add_handover(visit, use->statement, use->argument, use->points_to);
		visit->known_arguments |= use->argument;
		if (escaping_arguments(effects, use->statement) & use->argument)
			summarize_escape(effects, visit->summary, &use->points_to);
	} else if (use->kind == USE_ESCAPE) {
		summarize_escape(effects, visit->summary, &use->points_to);
	} else {
		summarize_access(visit->summary, use->kind == USE_READ ? MODE_READ : MODE_WRITE, &use->points_to);
	}
}

static void note_name(Visit *visit, const Node *leaf)
{
	if (leaf->op == OP_PROCEDURE)
		expose_procedure(visit->survey, leaf->id, true);
	else if (leaf->op == OP_FRAME || (leaf->op == OP_LOCAL && leaf->id == REGION_PARAMETERS))
		visit->uses_parameter_memory = true;
}

/* Notes the names in some trees. Returns whether they hold an address or an access, as most trees do not. */
static bool note_names(Visit *visit, Node *const *trees, int count)
{
	const PointsTo *variables = visit->pointers.variables;
	bool has_pointers = false;
	for (int i = 0; i < count; i++) {
		const Node *node = trees[i];
		if (node->op == OP_VARIABLE) {
			has_pointers |= variables[node->id].count || variables[node->id].arguments;
		} else if (node->kid_count) {
			has_pointers |= node->op == OP_LOAD || node->op == OP_SIZED_LOAD || node->op == OP_ELEMENT;
			has_pointers |= note_names(visit, node->kids, node->kid_count);
		} else if (node->op != OP_CONSTANT) {
			note_name(visit, node);
			has_pointers = true;
		}
	}
	return has_pointers;
}

static void note_call(Visit *visit, const Statement *call)
{
	int callee = call->operands[0]->id;
	Findings *findings = &visit->survey->findings[callee];
	if (findings->last_caller != visit->procedure->index)
		PUSH(visit->survey->arena, visit->summary->callees, callee);
	visit->summary->calls_unknown |= !visit->survey->effects->routines[callee] &&
	                                 visit->survey->program->procedures.items[callee]->form != BODY_STATEMENTS;
	findings->last_caller = visit->procedure->index;
	visit->survey->effects->summaries[callee].shows_parameters |= call->kept_region != NONE;
	bool may_cross_objects = !visit->survey->effects->routines[callee] && passes_distance(&visit->pointers, call);
	add_handover(visit, call, may_cross_objects ? ALL_ARGUMENTS : ~visit->known_arguments,
	             (PointsTo){.is_unknown = true});
}

static void note_opaque(Visit *visit, const Statement *statement)
{
	Summary *summary = visit->summary;
	summary->is_observable = true;
	if (statement->opcode == EM_LNI)
		summary->sets_line = summary->reads_line = true;
	if (is_unknown_instruction(statement)) {
		summary->calls_unknown = true;
		visit->uses_parameter_memory = true;
	}
}

static void survey_statement(Visit *visit, const Statement *statement)
{
	if (statement->kind == ST_JUMP)
		return;
	Summary *summary = visit->summary;
	bool is_direct_call = statement->kind == ST_CALL && statement->operands[0]->op == OP_PROCEDURE;
	visit->known_arguments = 0;
	bool has_pointers = statement->kind != ST_ASSIGN && !is_terminator(statement);
	has_pointers |=
	        note_names(visit, statement->operands + is_direct_call, statement->operand_count - is_direct_call);
	if (has_pointers)
		visit_pointer_uses(&visit->pointers, statement, note_use, visit);

	if (is_direct_call)
		note_call(visit, statement);
	else if (statement->kind == ST_OPAQUE)
		note_opaque(visit, statement);
	summary->calls_indirectly |= statement->kind == ST_CALL && !is_direct_call;
	summary->sets_line |= statement->kind == ST_SET_LINE || statement->kind == ST_SET_FILE;
	summary->sets_line |= statement->kind == ST_CHECK && (statement->trap_line != NONE || statement->trap_file);
	summary->is_observable |= statement->is_volatile || statement->kind == ST_PROBE;
	summary->never_returns &= statement->kind != ST_RETURN && statement->kind != ST_OPAQUE;
	/* The line and the file lie at constant addresses, which are volatile. */
	summary->reads_line |= statement->is_volatile;
	visit->findings->is_volatile |= statement->is_volatile;

	/* Unknown code may trap anyway. */
	Reaction reaction = summary->calls_unknown ? REACTION_NONE : own_reaction(visit->procedure, statement);
	summary->may_trap |= reaction != REACTION_NONE;
	visit->findings->may_resume |= reaction == REACTION_TRAP;
}

/* An address is followed only if it arrives whole in a variable. */
static void keep_unfollowed_arguments(const Visit *visit)
{
	const Procedure *procedure = visit->procedure;
	int word = word_size(procedure), pointer = pointer_size(procedure);
	ArgumentSet followed = 0, kept = 0;
	for (int i = 0; i < procedure->variables.count; i++) {
		const Variable *variable = &procedure->variables.items[i];
		if (variable->parameter == NONE)
			continue;
		int64_t end = variable->parameter + variable->size;
		for (int64_t at = variable->parameter - pointer + word; at < end && at < TRACKED_WORDS * word;
		     at += word)
			if (at == variable->parameter && variable->size == pointer)
				followed |= argument_at(procedure, at);
			else
				kept |= argument_at(procedure, at);
	}
	if (visit->uses_parameter_memory || procedure->program->walks_frames)
		kept |= ~followed;
	visit->summary->kept_arguments |= kept;
}

/* Every cycle has an edge that does not go forward in the layout. */
static bool goes_back(const Block *block)
{
	FOR_EACH (Block *, successor, block->successors)
		if (successor->index <= block->index)
			return true;
	return false;
}

/* Only the finished list is kept, without the room that its growth took. */
static void keep_handovers(Findings *findings, Arena *arena)
{
	int count = findings->handovers.capacity = findings->handovers.count;
	findings->handovers.items = arena_copy(arena, findings->handovers.items, (size_t)count * sizeof(Handover));
}

static void survey_statements(Survey *survey, Procedure *procedure, Arena *scratch)
{
	Visit visit = {.survey = survey,
	               .procedure = procedure,
	               .summary = &survey->effects->summaries[procedure->index],
	               .findings = &survey->findings[procedure->index],
	               .scratch = scratch};
	visit.pointers = analyse_pointers(procedure, false, scratch);
	visit.summary->never_returns = true;
	FOR_EACH (const Block *, block, procedure->blocks) {
		visit.summary->may_not_return |= goes_back(block);
		FOR_EACH_STATEMENT (statement, block)
			survey_statement(&visit, statement);
	}
	visit.summary->may_not_return |= visit.summary->never_returns;
	visit.findings->sets_own_line = visit.summary->sets_line;
	keep_unfollowed_arguments(&visit);
	keep_handovers(visit.findings, survey->scratch);
}

void survey_bodies(Survey *survey)
{
	const Program *program = survey->program;
	for (int i = 0; i < program->procedures.count; i++)
		survey->findings[i].last_caller = NONE;
	for (int i = 0; i < program->objects.count; i++) {
		const Object *object = &program->objects.items[i];
		for (int line = 0; line < object->data.count && !object->is_removed; line++)
			expose_arguments(survey, &object->data.items[line]);
	}

	Arena scratch = {0};
	FOR_EACH (Procedure *, procedure, program->procedures) {
		ArenaMark mark = arena_mark(&scratch);
		if (procedure->form == BODY_LINES)
			survey_lines(survey, procedure);
		else if (procedure->form == BODY_STATEMENTS)
			survey_statements(survey, procedure, &scratch);
		arena_release(&scratch, mark);
	}
	arena_free(&scratch);
}
