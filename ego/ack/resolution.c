#include "ego/ack/resolution.h"

typedef struct Resolver {
	Arena *arena;
	Inputs inputs;
	Resolution result;
} Resolver;

const Binding *find_binding(const Resolution *resolution, const char *name)
{
	int index = name_get(&resolution->binding_of_name, name);
	return index == NONE ? NULL : &resolution->bindings.items[index];
}

Part *definer_of(const Resolution *resolution, const char *name)
{
	const Binding *binding = find_binding(resolution, name);
	return binding ? binding->definer : NULL;
}

bool is_complete(const Resolution *resolution)
{
	for (int i = 0; i < resolution->bindings.count; i++)
		if (resolution->bindings.items[i].kind == SYMBOL_UNDEFINED)
			return false;
	return true;
}

static Binding *enter_binding(Resolver *resolver, const char *name)
{
	Resolution *result = &resolver->result;
	if (!find_binding(result, name)) {
		name_put(resolver->arena, &result->binding_of_name, name, result->bindings.count);
		PUSH(resolver->arena, result->bindings, ((Binding){.name = name, .section = NONE}));
	}
	return &result->bindings.items[name_get(&result->binding_of_name, name)];
}

static void take_part(Resolver *resolver, Part *part, int input, const char *cause)
{
	PUSH(resolver->arena, resolver->result.taken, ((Taken){part, input, cause}));
	add_externals_of_em(resolver->arena, part);
	for (int i = 0; i < part->externals.count; i++) {
		const Symbol *symbol = &part->externals.items[i];
		bool is_new = !find_binding(&resolver->result, symbol->name);
		Binding *binding = enter_binding(resolver, symbol->name);
		if (symbol->kind == SYMBOL_UNDEFINED && is_new)
			binding->asker = part;
		if (symbol->kind == SYMBOL_DEFINED && binding->kind == SYMBOL_DEFINED)
			binding->rival = part;
		if (symbol->kind > binding->kind) {
			binding->kind = symbol->kind;
			binding->section = symbol->section;
			binding->definer = part;
		}
	}
}

/* A common block counts as a definition: it satisfies a need, and makes none. */
static const char *need_met_by(const Resolver *resolver, const Part *member)
{
	for (int i = 0; i < member->externals.count; i++) {
		const Symbol *symbol = &member->externals.items[i];
		const Binding *binding = find_binding(&resolver->result, symbol->name);
		if (symbol->kind != SYMBOL_UNDEFINED && binding && binding->kind == SYMBOL_UNDEFINED)
			return symbol->name;
	}
	return NULL;
}

/* Returns whether it took anything. A member that has been taken meets no more needs. */
static bool search_once(Resolver *resolver, int input)
{
	Parts members = resolver->inputs.items[input].parts;
	bool has_taken = false;
	for (int i = 0; i < members.count; i++) {
		const char *cause = need_met_by(resolver, members.items[i]);
		if (cause)
			take_part(resolver, members.items[i], input, cause);
		has_taken |= cause != NULL;
	}
	return has_taken;
}

static void search_archives_of_em(Resolver *resolver)
{
	for (bool has_taken = true; has_taken;) {
		has_taken = false;
		for (int i = 0; i < resolver->inputs.count; i++)
			if (resolver->inputs.items[i].is_searched_last)
				has_taken |= search_once(resolver, i);
	}
}

Resolution resolve_symbols(Arena *arena, Inputs inputs, Words wanted)
{
	Resolver resolver = {.arena = arena, .inputs = inputs};
	for (int i = 0; i < wanted.count; i++)
		enter_binding(&resolver, wanted.items[i]);
	for (int i = 0; i < inputs.count; i++) {
		const Input *input = &inputs.items[i];
		if (!input->is_archive)
			take_part(&resolver, input->parts.items[0], i, NULL);
		while (input->is_archive && search_once(&resolver, i))
			;
		if (input->operand && (i + 1 == inputs.count || !input[1].operand))
			search_archives_of_em(&resolver);
	}
	return resolver.result;
}
