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
	FOR_EACH (Binding, binding, resolution->bindings)
		if (binding.kind == SYMBOL_UNDEFINED)
			return false;
	return true;
}

static Binding *enter_binding(Resolver *resolver, const char *name, Part *asker)
{
	Resolution *result = &resolver->result;
	if (!find_binding(result, name)) {
		name_put(resolver->arena, &result->binding_of_name, name, result->bindings.count);
		PUSH(resolver->arena, result->bindings, ((Binding){.name = name, .section = NONE, .asker = asker}));
	}
	return &result->bindings.items[name_get(&result->binding_of_name, name)];
}

static void take_part(Resolver *resolver, Part *part, int input, const char *cause)
{
	PUSH(resolver->arena, resolver->result.taken, ((Taken){part, input, cause}));
	add_externals_of_em(resolver->arena, part);
	FOR_EACH (Symbol, symbol, part->externals) {
		Binding *binding = enter_binding(resolver, symbol.name, symbol.kind == SYMBOL_UNDEFINED ? part : NULL);
		if (symbol.kind == SYMBOL_DEFINED && binding->kind == SYMBOL_DEFINED)
			binding->duplicate = part;
		if (symbol.kind > binding->kind) {
			binding->kind = symbol.kind;
			binding->section = symbol.section;
			binding->definer = part;
		}
	}
}

/* A common block counts as a definition: it satisfies a need, and makes none. */
static const char *need_met_by(const Resolver *resolver, const Part *member)
{
	FOR_EACH (Symbol, symbol, member->externals) {
		const Binding *binding =
		        symbol.kind == SYMBOL_UNDEFINED ? NULL : find_binding(&resolver->result, symbol.name);
		if (binding && binding->kind == SYMBOL_UNDEFINED)
			return symbol.name;
	}
	return NULL;
}

/* Returns whether it took anything. A member that has been taken meets no more needs. */
static bool search_once(Resolver *resolver, int input)
{
	bool has_taken = false;
	FOR_EACH (Part *, member, resolver->inputs.items[input].parts) {
		const char *cause = need_met_by(resolver, member);
		if (cause)
			take_part(resolver, member, input, cause);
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
	FOR_EACH (const char *, name, wanted)
		enter_binding(&resolver, name, NULL);
	for (int i = 0; i < inputs.count; i++) {
		const Input *input = &inputs.items[i];
		if (!input->is_archive)
			take_part(&resolver, input->parts.items[0], i, NULL);
		while (input->is_archive && search_once(&resolver, i))
			;
		bool is_users_last = input->operand && (i + 1 == inputs.count || !input[1].operand);
		if (is_users_last)
			search_archives_of_em(&resolver);
	}
	return resolver.result;
}
