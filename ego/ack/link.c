/* Optimizing the absorbed parts, and linking the result with the rest. */
#include "ego/ack/link.h"

#include "ego/ack/compile.h"

static Input optimize_program(Link *link, Linked *linked, const char *log)
{
	Job *job = link->job;
	linked->optimized = fresh_path(job, "ego-program", ".gk");
	Words command = ego_command(job, &link->settings, linked->optimized);
	if (job->arguments.keeps || job->arguments.report || link->settings.options.directives.stack_bytes) {
		linked->phases = arena_format(job->arena, "%s.phases", linked->optimized);
		remove_folder(job->arena, linked->phases); /* an earlier run under --keep may have had more phases */
		add_option(job->arena, &command, "--keep=", linked->phases);
	}
	add_words(job->arena, &command, link->modules);
	run_or_stop(job, command, log);

	const char *object = run_back_end(job, linked->optimized, true);
	stop_if_failed(job);
	Input input = read_operand(job->arena, "the optimized program", object);
	linked->whole = input.parts.items[0];
	return input;
}

/* The optimized program may call a routine that the source did not, such as write. It means the one that the library's
 * own callers got, so a member of the user's that the trial passed over must not step in for it. */
static bool may_be_taken(const Link *link, const Part *member)
{
	if (member->is_absorbed || !has_object(member))
		return false;
	bool redefines = false;
	FOR_EACH (Symbol, symbol, member->externals) {
		if (definer_of(&link->trial, symbol.name) == member)
			return true;
		redefines |= symbol.kind != SYMBOL_UNDEFINED &&
		             (find_binding(&link->trial, symbol.name) || is_defined_by_ack(link, symbol.name));
	}
	return !redefines;
}

/* The optimized program stands where the first absorbed part stood, or else after the user's last file. */
static int place_of_program(const Link *link)
{
	int place = 0;
	for (int i = 0; i < link->inputs.count; i++)
		if (link->inputs.items[i].operand)
			place = i + 1;
	FOR_EACH (Taken, taken, link->trial.taken)
		if (taken.part->is_absorbed && taken.input < place)
			place = taken.input;
	return place;
}

static Inputs inputs_after_optimizing(const Link *link, Inputs program)
{
	Arena *arena = link->job->arena;
	int place = place_of_program(link);
	Inputs inputs = {0};
	for (int i = 0; i < link->inputs.count; i++) {
		Input input = link->inputs.items[i];
		for (int p = 0; i == place && p < program.count; p++)
			PUSH(arena, inputs, program.items[p]);
		if (input.is_archive && !input.is_acks) {
			Parts members = input.parts;
			input.parts = (Parts){0};
			FOR_EACH (Part *, member, members)
				if (may_be_taken(link, member))
					PUSH(arena, input.parts, member);
		}
		if (input.is_archive || !input.parts.items[0]->is_absorbed)
			PUSH(arena, inputs, input);
	}
	for (int p = 0; place == link->inputs.count && p < program.count; p++)
		PUSH(arena, inputs, program.items[p]);
	return inputs;
}

static const char *extract_member(Job *job, const Part *member)
{
	const char *path = fresh_path(job, member->stem, ".o");
	write_bytes(path, member->bytes);
	return path;
}

/* A library may need a member of one before it, which the linker took only because the program asked too: on the PC,
 * the system's calls need the back end's .cret. If the optimized program no longer asks, the member goes with it as an
 * object. Returns whether there was one. */
static bool add_missed_member(const Link *link, const Resolution *resolution, Inputs *program)
{
	Arena *arena = link->job->arena;
	FOR_EACH (Binding, binding, resolution->bindings) {
		Part *member = binding.kind == SYMBOL_UNDEFINED ? definer_of(&link->trial, binding.name) : NULL;
		if (!member || member->is_absorbed)
			continue;
		Input input = {.operand = extract_member(link->job, member), .is_acks = member->is_acks};
		PUSH(arena, input.parts, member);
		PUSH(arena, *program, input);
		return true;
	}
	return false;
}

/* The members of the user's archives are named one by one, so that the linker takes just those. */
static Words operands_for_linker(Job *job, Inputs inputs, const Resolution *resolution)
{
	Words operands = {0};
	for (int i = 0; i < inputs.count; i++) {
		const Input *input = &inputs.items[i];
		bool is_taken_apart = input->is_archive && !input->is_acks;
		add_word_if(job->arena, &operands, input->operand && !is_taken_apart, input->operand);
		for (int t = 0; is_taken_apart && t < resolution->taken.count; t++)
			if (resolution->taken.items[t].input == i)
				PUSH(job->arena, operands, extract_member(job, resolution->taken.items[t].part));
	}
	return operands;
}

static void run_linker(const Link *link, Linked *linked, Words operands)
{
	Job *job = link->job;
	linked->image = fresh_path(job, "image", ".out");
	Words command = ack_command(job);
	add_words(job->arena, &command, link->run_time);
	add_word_if(job->arena, &command, link->surroundings.converts, "-c.out");
	PUSH(job->arena, command, "-o");
	PUSH(job->arena, command, linked->image);
	add_words(job->arena, &command, operands);
	run_or_stop(job, command, NULL);

	linked->executable = linked->image;
	if (link->surroundings.converts && !job->arguments.stop_suffix) {
		linked->executable = fresh_path(job, "executable", "");
		run_or_stop(job, ack_step(job, NULL, linked->image, linked->executable), NULL);
	}
}

Linked optimize_and_link(Link *link, const char *log)
{
	Job *job = link->job;
	Linked linked = {0};
	Inputs inputs;
	do {
		Inputs program = {0};
		if (link->absorbed.count)
			PUSH(job->arena, program, optimize_program(link, &linked, log));
		do {
			inputs = inputs_after_optimizing(link, program);
			linked.resolution = resolve_symbols(job->arena, inputs, link->surroundings.wanted);
		} while (add_missed_member(link, &linked.resolution, &program));
	} while (add_lost_roots(link, &linked));
	run_linker(link, &linked, operands_for_linker(job, inputs, &linked.resolution));
	return linked;
}
