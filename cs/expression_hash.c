#include "cs/expression_hash.h"

enum { CLASSES_PER_BLOCK = 4 };

typedef struct Digest {
	uint64_t hash;
	int nodes;
} Digest;

static void note_occurrence(Classes *classes, uint64_t hash, const Block *block)
{
	int number = map_get(&classes->by_hash, hash);
	if (number == NONE) {
		map_put(classes->arena, &classes->by_hash, hash, classes->homes.count);
		PUSH(classes->arena, classes->homes, block);
	} else if (classes->homes.items[number] != block) {
		classes->homes.items[number] = NULL;
	}
}

static Digest digest_of_node(const Node *node)
{
	return (Digest){node->op == OP_LOAD ? (uint64_t)node->value : hash_node(node), 1};
}

static Digest with_kid(Digest parent, Digest kid)
{
	return (Digest){mix_hash(parent.hash, kid.hash), parent.nodes + kid.nodes};
}

static bool has_class(const Classes *classes, const Node *tree, Digest digest)
{
	return tree->kid_count && digest.nodes <= MAX_EXPRESSION_NODES &&
	       tree->size <= 2 * pointer_size(classes->procedure);
}

static Digest classify_tree(Classes *classes, const Node *tree, const Block *block)
{
	Digest digest = digest_of_node(tree);
	for (int k = 0; k < tree->kid_count; k++)
		digest = with_kid(digest, classify_tree(classes, tree->kids[k], block));
	if (has_class(classes, tree, digest))
		note_occurrence(classes, digest.hash, block);
	return digest;
}

Classes classify_expressions(const Procedure *procedure, Arena *scratch)
{
	Classes classes = {.procedure = procedure, .arena = scratch};
	map_reserve(scratch, &classes.by_hash, CLASSES_PER_BLOCK * procedure->blocks.count);
	FOR_EACH (Block *, block, procedure->blocks)
		FOR_EACH_STATEMENT (statement, block)
			for (int i = 0; i < statement->operand_count; i++) {
				Digest operand = classify_tree(&classes, statement->operands[i], statement->block);
				if (statement->kind == ST_STORE && i == 0)
					note_occurrence(&classes, mix_hash((uint64_t)statement->number, operand.hash),
					                statement->block);
			}
	return classes;
}

/* Gives up on a tree as soon as it is seen to be too large. */
static Digest digest_of_tree(const Node *tree)
{
	Digest digest = digest_of_node(tree);
	for (int k = 0; k < tree->kid_count && digest.nodes <= MAX_EXPRESSION_NODES; k++)
		digest = with_kid(digest, digest_of_tree(tree->kids[k]));
	return digest;
}

int class_of(const Classes *classes, const Node *tree)
{
	Digest digest = digest_of_tree(tree);
	return has_class(classes, tree, digest) ? map_get(&classes->by_hash, digest.hash) : NONE;
}
