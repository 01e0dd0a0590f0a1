/* The steps of lowering a procedure: lay out its frame, emit its blocks, put them in the order of the layout, and pass
 * over the lines for what only shows there. */
#include "ca/lower/emitter.h"
#include "share/cost/cost.h"
#include "share/ir/landing.h"

static void emit_message(Emitter *emitter, int count, const int64_t *numbers)
{
	Argument *arguments = NEW_ARRAY(&emitter->procedure->program->arena, Argument, count);
	for (int i = 0; i < count; i++)
		arguments[i] = (Argument){.kind = ARG_CONSTANT, .value = numbers[i]};
	emit_line(emitter, (Line){.opcode = EM_MES, .argument_count = count, .arguments = arguments});
}

void emit_register_message(Emitter *emitter, int64_t offset, int size, RegisterClass register_class, int score)
{
	static const int REGISTER_TYPES[CLASS_COUNT] = {[CLASS_GENERAL] = 0, [CLASS_POINTER] = 2, [CLASS_FLOAT] = 3};
	int64_t message[] = {MES_REGISTER, offset, size, REGISTER_TYPES[register_class], score};
	emit_message(emitter, LENGTH(message), message);
}

static void emit_prologue(Emitter *emitter, bool has_landings)
{
	const Procedure *procedure = emitter->procedure;
	bool saves_enough = !may_spoil_all_registers(procedure, emitter->effects) &&
	                    (!has_landings || claim_all_registers(emitter)) && emitter->jump_descriptor == NONE;
	for (int v = 0; v < procedure->variables.count && saves_enough; v++) {
		const Slot *slot = &emitter->frame.slots[v];
		if (slot->is_used && slot->score)
			emit_register_message(emitter, slot->offset, procedure->variables.items[v].size,
			                      slot->register_class, slot->score);
	}
	for (int i = 0, size = pointer_size(procedure); i < emitter->frame.decoy_count; i++)
		emit_register_message(emitter, (int64_t)i * size - emitter->frame.size, size, CLASS_POINTER,
		                      DECOY_SCORE);
	emit_message(emitter, 1, (int64_t[]){saves_enough ? MES_REGISTER : MES_GOTO_TARGET});
	if (procedure->declared_parameters != NONE)
		emit_message(emitter, 2, (int64_t[]){MES_PARAMETERS, procedure->declared_parameters});
	if (emitter->jump_descriptor != NONE)
		emit_jump_descriptor(emitter);
	for (int v = 0; v < procedure->variables.count; v++)
		if (emitter->frame.slots[v].is_copied_in) {
			const Variable *variable = &procedure->variables.items[v];
			emit_frame_access(emitter, variable->parameter, variable->size, false);
			emit_variable_access(emitter, v, true);
		}
}

static void emit_blocks(Emitter *emitter, const Flow *flow)
{
	bool may_defer = !has_dynamic_stack(emitter->procedure);
	FOR_EACH (Block *, block, flow->order) {
		emitter->may_defer = may_defer;
		emitter->may_abandon = emitter->machine->may_return_with_junk && !flow->is_irreducible && !block->loop;
		emit_block(emitter, block);
	}
}

/* The prologue ends where the first block begins. */
static void put_in_layout_order(Emitter *emitter, Scheduler *scheduler)
{
	enum { BYTES_FOR_A_COLD_LINE = 3 };
	const Line *lines = take_lines(emitter);
	emit_copies(emitter, lines, emitter->code[0].first);
	FOR_EACH (const Block *, block, emitter->procedure->blocks) {
		BlockCode *code = &emitter->code[block->index];
		const Line *own = lines + code->first;
		code->first = emitter->out->count;
		if (scheduler)
			emit_scheduled(scheduler, block, own, code->count);
		else
			emit_copies(emitter, own, code->count);
		code->count = emitter->out->count - code->first;
	}
	Lines cold = emitter->buffers->cold;
	emitter->code[emitter->procedure->blocks.count] =
	        (BlockCode){.first = emitter->out->count,
	                    .count = cold.count,
	                    .bytes = (int64_t)BYTES_FOR_A_COLD_LINE * cold.count,
	                    .site = {.count = 1}};
	emit_copies(emitter, cold.items, cold.count);
}

static void number_labels_in(Lines lines, int *numbers, int *count)
{
	FOR_EACH (Line, line, lines) {
		if (line.opcode == EM_LABEL || !line.argument_count || line.arguments[0].kind != ARG_LABEL)
			continue;
		int *number = &numbers[number_of(&line)];
		if (!*number)
			*number = ++*count;
		line.arguments[0].value = *number;
	}
}

/* Keeps the labels that something names, numbered from 1. */
static void number_labels(Emitter *emitter, int first_new_object)
{
	const Procedure *procedure = emitter->procedure;
	const Program *program = procedure->program;
	Lines *lines = emitter->out;
	int *numbers = NEW_ARRAY(emitter->scratch, int, emitter->label_count);
	int count = 0, kept = 0;
	number_labels_in(*lines, numbers, &count);
	for (int o = first_new_object; o < program->objects.count; o++)
		number_labels_in(program->objects.items[o].data, numbers, &count);
	FOR_EACH (int, descriptor, emitter->descriptors)
		number_labels_in(program->objects.items[descriptor].data, numbers, &count);
	if (count > LAST_LABEL)
		fail("%s%sprocedure %s needs %d labels, and EM holds %d at most", procedure->source_file,
		     *procedure->source_file ? ": " : "", procedure->name, count, LAST_LABEL);

	FOR_EACH (Line, line, *lines) {
		if (line.opcode == EM_LABEL)
			line.arguments[0].value = numbers[number_of(&line)];
		if (line.opcode != EM_LABEL || number_of(&line))
			lines->items[kept++] = line;
	}
	lines->count = kept;
}

static Emitter start_emitter(Procedure *procedure, const Effects *effects, LineBuffers *buffers, Arena *scratch)
{
	const VariableUse *uses = find_variable_uses(procedure, scratch);
	Emitter emitter = {.procedure = procedure,
	                   .machine = machine_of(procedure),
	                   .effects = effects,
	                   .scratch = scratch,
	                   .word = word_size(procedure),
	                   .stacked = find_stacked_results(procedure, uses, scratch),
	                   .buffers = buffers,
	                   .out = &buffers->main,
	                   .code = NEW_ARRAY(scratch, BlockCode, procedure->blocks.count + 1),
	                   .label_count = procedure->blocks.count,
	                   .main_return = find_main_return(procedure)};
	buffers->main.count = buffers->cold.count = 0;
	leave_spoilt_registers(procedure, effects, scratch);
	emitter.frame = lay_out_frame(procedure, effects, uses, emitter.stacked, scratch);
	emitter.exit_label = new_label(&emitter);
	emitter.jump_descriptor = plan_computed_jumps(&emitter);
	return emitter;
}

void lower_procedure(Procedure *procedure, const Effects *effects, LineBuffers *buffers, Arena *scratch)
{
	Program *program = procedure->program;
	int first_new_object = program->objects.count;
	remove_unreachable_blocks(procedure, scratch);
	bool has_landings = has_landing(procedure);
	if (has_landings)
		prepare_landings(procedure, scratch);
	const Flow *flow = analyse_flow(procedure, scratch);
	Emitter emitter = start_emitter(procedure, effects, buffers, scratch);

	/* Lowering changes the trees, so what needs them as they are comes first. */
	bool wants_islands = procedure->is_allocated && program->machine.near_branch_bytes;
	FOR_EACH (const Block *, block, procedure->blocks)
		emitter.code[block->index] =
		        (BlockCode){.unpopped = NONE, .bytes = wants_islands ? in_line_bytes(procedure, block) : 0};
	Scheduler *scheduler = new_scheduler(&emitter);

	emit_prologue(&emitter, has_landings);
	emit_blocks(&emitter, flow);
	put_in_layout_order(&emitter, scheduler);
	if (wants_islands)
		add_islands(&emitter);
	number_labels(&emitter, first_new_object);
	if (prefers(&emitter, IDIOM_REGISTER_PAIRS))
		suit_lines_to_pairs(&emitter);
	if (emitter.sets_line_numbers)
		choose_line_instructions(&emitter);
	avoid_faulty_sequences(&emitter);

	int count = buffers->main.count;
	procedure->form = BODY_LINES;
	procedure->frame_size = emitter.frame.size;
	procedure->lines =
	        (Lines){arena_copy(&program->arena, buffers->main.items, (size_t)count * sizeof(Line)), count, count};
}
