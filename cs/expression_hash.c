#include "cs/expression_hash.h"

#include "share/base/map.h"

enum { SHAPES_PER_BLOCK = 4 };

typedef struct Sorter {
	const Procedure *procedure;
	Arena *arena;
	const Block *block;
	Shapes shapes;
	Map by_hash;
} Sorter;

typedef struct Measure {
	uint64_t hash;
	int nodes;
} Measure;

static int note_shape(Sorter *sorter, uint64_t hash)
{
	int shape = map_get(&sorter->by_hash, hash);
	if (shape == NONE) {
		shape = sorter->shapes.homes.count;
		map_put(sorter->arena, &sorter->by_hash, hash, shape);
		PUSH(sorter->arena, sorter->shapes.homes, sorter->block);
	}
	REQUIRE(sorter->shapes.homes.items);
	if (sorter->shapes.homes.items[shape] != sorter->block)
		sorter->shapes.homes.items[shape] = NULL;
	return shape;
}

static Measure mark_tree(Sorter *sorter, Node *tree)
{
	Measure measure = {tree->op == OP_LOAD ? (uint64_t)tree->value : hash_node(tree), 1};
	for (int i = 0; i < tree->kid_count; i++) {
		Measure kid = mark_tree(sorter, tree->kids[i]);
		measure.hash = mix_hash(measure.hash, kid.hash);
		measure.nodes += kid.nodes;
	}
	bool is_small = measure.nodes <= MAX_EXPRESSION_NODES && tree->size <= 2 * pointer_size(sorter->procedure);
	if (tree->kid_count)
		tree->version = is_small ? note_shape(sorter, measure.hash) : NONE;
	return measure;
}

static void mark_statement(Sorter *sorter, const Statement *statement)
{
	for (int i = 0; i < statement->operand_count; i++) {
		Measure operand = mark_tree(sorter, statement->operands[i]);
		if (statement->kind == ST_STORE && i == 0)
			note_shape(sorter, mix_hash((uint64_t)statement->number, operand.hash));
	}
}

Shapes find_shapes(const Procedure *procedure, Arena *scratch)
{
	Sorter sorter = {.procedure = procedure, .arena = scratch};
	map_reserve(scratch, &sorter.by_hash, SHAPES_PER_BLOCK * procedure->blocks.count);
	for (int i = 0; i < procedure->blocks.count; i++) {
		sorter.block = procedure->blocks.items[i];
		FOR_EACH_STATEMENT (statement, sorter.block)
			mark_statement(&sorter, statement);
	}
	return sorter.shapes;
}

bool is_in_several_blocks(const Shapes *shapes, const Node *tree)
{
	return !shapes->homes.items[shape_of(tree)];
}
