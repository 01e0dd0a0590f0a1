#include "ud/builder.h"

#include "share/cost/cost.h"

Builder new_builder(Procedure *procedure, Arena *scratch)
{
	return (Builder){.procedure = procedure, .scratch = scratch, .first_variable = procedure->variables.count};
}

void assign(Builder *builder, int variable, Node *value)
{
	PUSH(builder->scratch, builder->statements, new_assignment(builder->procedure, variable, value));
}

Node *hold(Builder *builder, Node *tree)
{
	int variable = add_variable(builder->procedure, tree->size);
	assign(builder, variable, tree);
	return new_use(builder->procedure, variable);
}

Node *share(Builder *builder, Node *tree)
{
	return tree->kid_count ? hold(builder, tree) : tree;
}

/* A copy is left out, as later steps remove nearly all. */
Price price_of_statements(const Builder *builder)
{
	Price price = {0};
	FOR_EACH (const Statement *, statement, builder->statements) {
		if (is_copy(statement))
			continue;
		price.work += statement_work(builder->procedure, statement);
		price.bytes += statement_bytes(builder->procedure, statement);
	}
	return price;
}

void commit(Builder *builder, Statement *place)
{
	FOR_EACH (Statement *, statement, builder->statements)
		insert_before(place, statement);
	builder->statements.count = 0;
}

void abandon(Builder *builder)
{
	builder->procedure->variables.count = builder->first_variable;
}
