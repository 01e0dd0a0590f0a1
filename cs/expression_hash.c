/* One walk hashes every tree from its leaves up, and a hash stands for its class. */
#include "cs/expression_hash.h"

#include "share/base/map.h"

typedef struct Classifier {
	Classes classes;
	Arena *scratch;
	Map by_hash;
	int widest; /* of the values that have a class */
} Classifier;

typedef struct Digest {
	uint64_t hash;
	int nodes;
} Digest;

/* Returns the class. */
static int note_occurrence(Classifier *classifier, uint64_t hash, const Block *block)
{
	Classes *classes = &classifier->classes;
	int class = map_get(&classifier->by_hash, hash);
	if (class == NONE) {
		class = classes->homes.count;
		map_put(classifier->scratch, &classifier->by_hash, hash, class);
		PUSH(classifier->scratch, classes->homes, block);
	} else if (classes->homes.items[class] != block) {
		classes->homes.items[class] = NULL;
	}
	return class;
}

/* A load is hashed by its bytes and its address alone, as a store is. */
static Digest classify_tree(Classifier *classifier, Node *tree, Statement *statement)
{
	Digest digest = {tree->op == OP_LOAD ? (uint64_t)tree->value : hash_node(tree), 1};
	if (!tree->kid_count)
		return digest;
	int index = classifier->classes.expressions.count;
	PUSH(classifier->scratch, classifier->classes.expressions, ((Expression){statement, tree, NONE}));
	for (int k = 0; k < tree->kid_count; k++) {
		Digest kid = classify_tree(classifier, tree->kids[k], statement);
		digest = (Digest){mix_hash(digest.hash, kid.hash), digest.nodes + kid.nodes};
	}
	if (digest.nodes <= MAX_EXPRESSION_NODES && tree->size <= classifier->widest)
		classifier->classes.expressions.items[index].class =
		        note_occurrence(classifier, digest.hash, statement->block);
	return digest;
}

Classes classify_expressions(const Numbering *numbering)
{
	Arena *scratch = numbering->context->scratch;
	Classifier classifier = {.scratch = scratch, .widest = 2 * pointer_size(numbering->procedure)};
	RESERVE(scratch, classifier.classes.expressions, numbering->instances.count);
	RESERVE(scratch, classifier.classes.homes, numbering->instances.count);
	map_reserve(scratch, &classifier.by_hash, numbering->instances.count);
	FOR_EACH (Block *, block, numbering->flow->order)
		FOR_EACH_STATEMENT (statement, block)
			for (int i = 0; i < statement->operand_count; i++) {
				Digest operand = classify_tree(&classifier, statement->operands[i], statement);
				if (statement->kind == ST_STORE && i == 0)
					note_occurrence(&classifier,
					                mix_hash((uint64_t)statement->number, operand.hash), block);
			}
	return classifier.classes;
}
