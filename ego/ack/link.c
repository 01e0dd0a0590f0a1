/* Optimizing the absorbed parts, and linking the result with the rest. */
#include "ego/ack/link.h"

#include <stdlib.h>

#include "ego/ack/compile.h"

static Input optimize_program(Link *link, Linked *linked, const char *log)
{
	Job *job = link->job;
	linked->optimized = fresh_path(job, "ego-program", ".gk");
	Words command = ego_command(job, &link->settings, linked->optimized);
	if (job->arguments.keeps || job->arguments.report || link->settings.options.directives.stack_bytes) {
		linked->phases = arena_format(job->arena, "%s.phases", linked->optimized);
		PUSH(job->arena, command, arena_format(job->arena, "--keep=%s", linked->phases));
	}
	add_words(job->arena, &command, link->modules);
	run_logged_or_stop(job, command, log);

	const char *object = NULL;
	int status = compile_optimized(job, linked->optimized, &object);
	if (status != STATUS_DONE)
		exit(status);
	Buffer file = read_file_into(job->arena, object);
	Input input = read_link_input(job->arena, "the optimized program", (Bytes){file.bytes, file.length}, false);
	input.operand = object;
	linked->whole = input.parts.items[0];
	return input;
}

static NameMap names_that_ack_offers(const Link *link)
{
	NameMap offered = {0};
	for (int i = 0; i < link->inputs.count; i++) {
		const Input *input = &link->inputs.items[i];
		for (int p = 0; input->is_acks && p < input->parts.count; p++) {
			Symbols externals = input->parts.items[p]->externals;
			for (int s = 0; s < externals.count; s++)
				if (externals.items[s].kind != SYMBOL_UNDEFINED)
					name_put(link->job->arena, &offered, externals.items[s].name, 0);
		}
	}
	return offered;
}

/* The optimized program may call a routine that the source did not, such as write. It means the one that the library's
 * own callers got, so a member of the user's that the trial passed over must not step in for it. */
static bool may_be_taken(const Link *link, const Part *member, const NameMap *offered_by_ack)
{
	if (member->is_absorbed || !member->bytes.length)
		return false;
	bool has_rival = false;
	for (int i = 0; i < member->externals.count; i++) {
		const Symbol *symbol = &member->externals.items[i];
		if (definer_of(&link->trial, symbol->name) == member)
			return true;
		has_rival |= symbol->kind != SYMBOL_UNDEFINED && (find_binding(&link->trial, symbol->name) ||
		                                                  name_get(offered_by_ack, symbol->name) != NONE);
	}
	return !has_rival;
}

/* The optimized program stands where the first absorbed part stood, or else after the user's last file. */
static int place_of_program(const Link *link)
{
	int place = 0;
	for (int i = 0; i < link->inputs.count; i++)
		if (link->inputs.items[i].operand)
			place = i + 1;
	for (int i = 0; i < link->trial.taken.count; i++)
		if (link->trial.taken.items[i].part->is_absorbed && link->trial.taken.items[i].input < place)
			place = link->trial.taken.items[i].input;
	return place;
}

static Inputs inputs_after_optimizing(const Link *link, const Input *program)
{
	Arena *arena = link->job->arena;
	NameMap offered_by_ack = names_that_ack_offers(link);
	int place = program ? place_of_program(link) : NONE;
	Inputs inputs = {0};
	for (int i = 0; i < link->inputs.count; i++) {
		Input input = link->inputs.items[i];
		if (i == place)
			PUSH(arena, inputs, *program);
		if (input.is_archive && !input.is_acks) {
			Parts members = input.parts;
			input.parts = (Parts){0};
			for (int p = 0; p < members.count; p++)
				if (may_be_taken(link, members.items[p], &offered_by_ack))
					PUSH(arena, input.parts, members.items[p]);
		}
		if (input.is_archive || !input.parts.items[0]->is_absorbed)
			PUSH(arena, inputs, input);
	}
	if (place == link->inputs.count)
		PUSH(arena, inputs, *program);
	return inputs;
}

static const char *extract_member(Job *job, const Part *member)
{
	const char *path = fresh_path(job, member->stem, ".o");
	write_file(path, &(Buffer){.bytes = (uint8_t *)member->bytes.start, .length = member->bytes.length});
	return path;
}

/* The members of the user's archives are named one by one, so that the linker takes just those. */
static Words operands_for_linker(Job *job, Inputs inputs, const Resolution *resolution)
{
	Words operands = {0};
	for (int i = 0; i < inputs.count; i++) {
		const Input *input = &inputs.items[i];
		bool is_taken_apart = input->is_archive && !input->is_acks;
		if (input->operand && !is_taken_apart)
			PUSH(job->arena, operands, input->operand);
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
	if (link->surroundings.converts)
		PUSH(job->arena, command, "-c.out");
	PUSH(job->arena, command, "-o");
	PUSH(job->arena, command, linked->image);
	add_words(job->arena, &command, operands);
	run_or_stop(job, command);
}

Linked optimize_and_link(Link *link, const char *log)
{
	Job *job = link->job;
	Linked linked = {0};
	Inputs inputs;
	do {
		Input program = link->absorbed.count ? optimize_program(link, &linked, log) : (Input){0};
		inputs = inputs_after_optimizing(link, linked.whole ? &program : NULL);
		linked.resolution = resolve_symbols(job->arena, inputs, link->surroundings.wanted);
	} while (add_lost_roots(link, &linked));
	run_linker(link, &linked, operands_for_linker(job, inputs, &linked.resolution));
	return linked;
}

void make_executable(const Link *link, Linked *linked)
{
	Job *job = link->job;
	linked->executable = linked->image;
	if (link->surroundings.converts && !job->arguments.stop_suffix) {
		linked->executable = fresh_path(job, "executable", "");
		run_or_stop(job, ack_step(job, NULL, linked->image, linked->executable));
	}
}
