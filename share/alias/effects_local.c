/* The local step of the side-effect analysis: what each body does by itself. A body that is still lines of EM counts as
 * unknown code, to which everything that it names is exposed. */
#include "share/alias/effects_steps.h"

#include "share/alias/address_arithmetic.h"
#include "share/flow/flow.h"

typedef struct Visit {
	Survey *survey;
	Procedure *procedure;
	Summary *summary;
	Findings *findings;
	bool uses_parameter_memory;
	int *binding_for; /* by callee: among the bindings, that of its unknown arguments; or NONE */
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

static void expose_names(Survey *survey, const Lines *lines)
{
	FOR_EACH_IN_PLACE (const Line, line, *lines)
		for (int i = 0; i < line->argument_count && line->opcode != EM_MES; i++) {
			const Argument *argument = &line->arguments[i];
			if (argument->kind == ARG_PROCEDURE)
				expose_procedure(survey, argument->symbol, line->opcode != EM_CAL);
			else if (argument->kind == ARG_DATA)
				bitset_add(survey->effects->escaped,
				           survey->program->objects.items[argument->symbol].leader);
		}
}

/* The arguments that, taken as pointers, would have a byte among these bytes of the parameters. */
static ArgumentSet arguments_overlapping(const Procedure *procedure, int64_t low, int64_t high)
{
	ArgumentSet arguments = 0;
	int word = word_size(procedure);
	for (int64_t at = 0; at < high && at < TRACKED_WORDS * word; at += word)
		if (at + pointer_size(procedure) > low)
			arguments |= argument_at(procedure, at);
	return arguments;
}

/* Old C goes from the address of one parameter to the next, whatever the register messages say. An address that it
 * finds there is not followed. */
static void note_parameter_use(Visit *visit, const PointerUse *use)
{
	Span bytes;
	visit->summary->kept_arguments |=
	        find_covered_bytes(&use->points_to, use->size, &bytes)
	                ? arguments_overlapping(visit->procedure, bytes.offset, bytes.offset + bytes.size)
	                : ALL_ARGUMENTS;
}

static void note_use(const PointerUse *use, void *state)
{
	Visit *visit = state;
	Effects *effects = visit->survey->effects;
	if (use->kind == USE_MENTION) {
		if (use->address->op == OP_PROCEDURE)
			expose_procedure(visit->survey, use->address->id, true);
		else
			visit->uses_parameter_memory = true;
		return;
	}
	if (use->points_to.count && effects->language == LANGUAGE_C &&
	    has_target(&use->points_to, (Target){true, REGION_PARAMETERS}))
		note_parameter_use(visit, use);
	if (use->kind == USE_READ || use->kind == USE_WRITE)
		summarize_access(visit->summary, use->kind == USE_READ ? MODE_READ : MODE_WRITE, &use->points_to);
	else if (use->kind == USE_ESCAPE || escaping_arguments(effects, use->statement) & use->argument)
		summarize_escape(effects, visit->summary, &use->points_to);
	if (use->kind == USE_ARGUMENT)
		PUSH(visit->survey->scratch, visit->findings->bindings,
		     ((Binding){use->statement->operands[0]->id, use->argument, use->points_to}));
}

/* One binding serves for the arguments, in all the calls of one callee, that may be any escaped address. */
static void note_call(Visit *visit, const Pointers *pointers, const Statement *call)
{
	Survey *survey = visit->survey;
	int callee = call->operands[0]->id;
	bool is_routine = survey->effects->routines[callee];
	if (visit->binding_for[callee] == NONE) {
		visit->binding_for[callee] = visit->findings->bindings.count;
		PUSH(survey->scratch, visit->findings->bindings, ((Binding){callee, .points_to.is_unknown = true}));
		PUSH(survey->arena, visit->summary->callees, callee);
	}
	visit->findings->bindings.items[visit->binding_for[callee]].arguments |=
	        !is_routine && passes_distance(pointers, call) ? ALL_ARGUMENTS : ~followed_arguments(pointers, call);
	visit->summary->calls_unknown |=
	        !is_routine && survey->program->procedures.items[callee]->form != BODY_STATEMENTS;
	for (int i = 1; i < call->operand_count && is_routine; i++)
		survey->findings[callee].is_passed_procedure |= call->operands[i]->op == OP_PROCEDURE;
	survey->effects->summaries[callee].shows_parameters |= call->kept_region != NONE;
}

static void note_action(Visit *visit, const Pointers *pointers, const Statement *statement)
{
	Summary *summary = visit->summary;
	/* The line and the file lie at constant addresses, which are volatile. */
	if (statement->is_volatile)
		summary->has_volatile = summary->is_observable = summary->reads_line = true;
	switch (statement->kind) {
	case ST_CALL:
		if (statement->operands[0]->op == OP_PROCEDURE)
			note_call(visit, pointers, statement);
		else
			summary->calls_indirectly = true;
		break;
	case ST_OPAQUE:
		summary->is_observable = true;
		summary->never_returns = false;
		if (statement->opcode == EM_LNI)
			summary->sets_line = summary->reads_line = true;
		if (is_unknown_instruction(statement))
			summary->calls_unknown = visit->uses_parameter_memory = true;
		break;
	case ST_SET_LINE:
	case ST_SET_FILE:
		summary->sets_line = true;
		break;
	case ST_CHECK:
		summary->sets_line |= statement->trap_line != NONE || statement->trap_file;
		break;
	case ST_PROBE:
		summary->is_observable = true;
		break;
	case ST_RETURN:
		summary->never_returns = false;
		break;
	default:
		break;
	}
}

static void note_traps(Summary *summary, const Procedure *procedure)
{
	FOR_EACH (const Block *, block, procedure->blocks)
		for (const Statement *s = block->first; s && !summary->may_resume; s = s->next) {
			Reaction reaction = own_reaction(procedure, s);
			summary->may_trap |= reaction != REACTION_NONE;
			summary->may_resume = reaction == REACTION_TRAP;
		}
}

/* An address is followed only if it arrives whole in a variable. So an argument is kept if it shares a byte with any
 * other variable, or if it has no variable and the procedure can find it in memory. */
static void keep_unfollowed_arguments(const Visit *visit)
{
	const Procedure *procedure = visit->procedure;
	ArgumentSet followed = 0;
	FOR_EACH (Variable, variable, procedure->variables) {
		if (variable.parameter == NONE)
			continue;
		ArgumentSet own =
		        variable.size == pointer_size(procedure) ? argument_at(procedure, variable.parameter) : 0;
		followed |= own;
		visit->summary->kept_arguments |=
		        arguments_overlapping(procedure, variable.parameter, variable.parameter + variable.size) & ~own;
	}
	if (visit->uses_parameter_memory || procedure->program->walks_frames)
		visit->summary->kept_arguments |= ~followed;
}

static void survey_statements(Visit *visit, Arena *scratch)
{
	Procedure *procedure = visit->procedure;
	Summary *summary = visit->summary;
	UseListener listener = {USES_OF_VALUE | USE_MENTION, note_use, visit};
	Pointers pointers = analyse_pointer_uses(procedure, false, listener, scratch);
	summary->never_returns = true;
	FOR_EACH (const Block *, block, procedure->blocks)
		for (const Statement *statement = block->first; statement; statement = statement->next)
			note_action(visit, &pointers, statement);
	/* Unknown code may trap anyway. */
	if (!summary->calls_unknown)
		note_traps(summary, procedure);
	summary->may_not_return = summary->never_returns || has_backward_edge(procedure);
	keep_unfollowed_arguments(visit);
	FOR_EACH (int, callee, summary->callees)
		visit->binding_for[callee] = NONE;
}

void survey_bodies(Survey *survey)
{
	const Program *program = survey->program;
	for (int i = 0; i < program->objects.count; i++)
		if (!program->objects.items[i].is_removed)
			expose_names(survey, &program->objects.items[i].data);

	Arena scratch = {0};
	int *binding_for = new_indexes(survey->scratch, program->procedures.count);
	FOR_EACH (Procedure *, procedure, program->procedures) {
		prefetch_body(procedure);
		Visit visit = {survey, procedure, &survey->effects->summaries[procedure->index],
		               &survey->findings[procedure->index], .binding_for = binding_for};
		if (procedure->form == BODY_LINES)
			expose_names(survey, &procedure->lines);
		else if (procedure->form == BODY_STATEMENTS)
			survey_statements(&visit, &scratch);
		arena_release(&scratch, (ArenaMark){0});
	}
	arena_free(&scratch);
}
