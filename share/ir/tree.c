/* Making, comparing and searching trees. Nodes live in the program's arena and are never freed one by one. */
#include "share/ir/tree.h"

#include "share/base/integer.h"
#include "share/base/map.h"
#include "share/ir/program.h"

Node *new_node(Procedure *procedure, Op op, int size)
{
	Node *node = NEW(&procedure->program->arena, Node);
	node->op = op;
	node->size = size;
	node->version = NONE;
	return node;
}

Node *new_unary(Procedure *procedure, Op op, Domain domain, int size, Node *operand)
{
	Node *node = new_node(procedure, op, size);
	node->domain = domain;
	node->kids[node->kid_count++] = operand;
	return node;
}

Node *new_binary(Procedure *procedure, Op op, Domain domain, int size, Node *left, Node *right)
{
	Node *node = new_unary(procedure, op, domain, size, left);
	node->kids[node->kid_count++] = right;
	return node;
}

Node *new_constant(Procedure *procedure, int64_t value, int size)
{
	Node *node = new_node(procedure, OP_CONSTANT, size);
	node->value = as_signed((uint64_t)value, size);
	return node;
}

Node *new_word(Procedure *procedure, int64_t value)
{
	return new_constant(procedure, value, word_size(procedure));
}

Node *new_use(Procedure *procedure, int variable)
{
	Node *node = new_node(procedure, OP_VARIABLE, procedure->variables.items[variable].size);
	node->id = variable;
	return node;
}

Node *new_address(Procedure *procedure, Op op, int id, int64_t offset)
{
	Node *node = new_node(procedure, op, pointer_size(procedure));
	node->id = id;
	node->value = offset;
	return node;
}

Node *new_load(Procedure *procedure, Node *address, int bytes)
{
	int size = (int)round_up(bytes, word_size(procedure));
	Node *node = new_unary(procedure, OP_LOAD, DOMAIN_UNSIGNED, size, address);
	node->value = bytes;
	return node;
}

Node *new_pair(Procedure *procedure, Node *lower, Node *upper)
{
	return new_binary(procedure, OP_PAIR, DOMAIN_UNSIGNED, lower->size + upper->size, lower, upper);
}

Node *new_extension(Procedure *procedure, Domain domain, int size, Node *value, int64_t bytes)
{
	Node *node = new_unary(procedure, OP_EXTEND, domain, size, value);
	node->value = bytes;
	return node;
}

Node *replace_uses(Procedure *procedure, Node *tree, int variable, const Node *value)
{
	if (is_use_of(tree, variable))
		return copy_tree(procedure, value);
	for (int k = 0; k < tree->kid_count; k++)
		tree->kids[k] = replace_uses(procedure, tree->kids[k], variable, value);
	return tree;
}

Node *copy_tree(Procedure *procedure, const Node *tree)
{
	Node *copy = NEW(&procedure->program->arena, Node);
	*copy = *tree;
	for (int k = 0; k < tree->kid_count; k++)
		copy->kids[k] = copy_tree(procedure, tree->kids[k]);
	return copy;
}

bool is_equality(Op op)
{
	return op == OP_EQUAL || op == OP_NOT_EQUAL;
}

bool is_constant_step(const Node *tree)
{
	return (tree->op == OP_ADD || tree->op == OP_SUBTRACT || tree->op == OP_OFFSET) &&
	       tree->kids[1]->op == OP_CONSTANT;
}

bool is_all_zeros(const Node *tree)
{
	return is_constant(tree, 0) || (tree->op == OP_PRIMITIVE && tree->opcode == EM_ZER && !tree->kid_count);
}

Op negated_comparison(Op op)
{
	static const Op negated[] = {OP_NOT_EQUAL, OP_EQUAL, OP_GREATER_EQUAL, OP_GREATER, OP_LESS_EQUAL, OP_LESS};
	REQUIRE(is_comparison(op));
	return negated[op - OP_EQUAL];
}

Op swapped_comparison(Op op)
{
	static const Op swapped[] = {OP_EQUAL, OP_NOT_EQUAL, OP_GREATER, OP_GREATER_EQUAL, OP_LESS, OP_LESS_EQUAL};
	REQUIRE(is_comparison(op));
	return swapped[op - OP_EQUAL];
}

bool nodes_alike(const Node *a, const Node *b)
{
	return a->op == b->op && a->id == b->id && a->value == b->value && a->size == b->size &&
	       a->domain == b->domain && a->opcode == b->opcode && a->kid_count == b->kid_count;
}

bool trees_alike(const Node *a, const Node *b)
{
	if (!nodes_alike(a, b))
		return false;
	for (int k = 0; k < a->kid_count; k++)
		if (!trees_alike(a->kids[k], b->kids[k]))
			return false;
	return true;
}

uint64_t hash_node(const Node *node)
{
	uint64_t kind = (uint64_t)node->op << 16 | (uint64_t)node->opcode << 8 | (uint64_t)node->domain;
	return mix_hash(mix_hash(mix_hash(0, kind), pair_key(node->size, node->id)), (uint64_t)node->value);
}

uint64_t hash_tree(const Node *tree)
{
	uint64_t hash = hash_node(tree);
	for (int k = 0; k < tree->kid_count; k++)
		hash = mix_hash(hash, hash_tree(tree->kids[k]));
	return hash;
}

int tree_depth(const Node *tree)
{
	int deepest = 0;
	for (int k = 0; k < tree->kid_count; k++)
		deepest = (int)larger(deepest, tree_depth(tree->kids[k]));
	return deepest + 1;
}

int count_nodes(const Node *tree)
{
	int count = 1;
	for (int k = 0; k < tree->kid_count; k++)
		count += count_nodes(tree->kids[k]);
	return count;
}

int count_uses(const Node *tree, int variable)
{
	int count = is_use_of(tree, variable);
	for (int k = 0; k < tree->kid_count; k++)
		count += count_uses(tree->kids[k], variable);
	return count;
}

bool tree_has(const Node *tree, Op op)
{
	for (int k = 0; k < tree->kid_count; k++)
		if (tree->kids[k]->kid_count ? tree_has(tree->kids[k], op) : tree->kids[k]->op == op)
			return true;
	return tree->op == op;
}

bool tree_reads_memory(const Node *tree)
{
	if (tree->op == OP_LOAD || tree->op == OP_SIZED_LOAD || tree->op == OP_ELEMENT)
		return true;
	for (int k = 0; k < tree->kid_count; k++)
		if (tree_reads_memory(tree->kids[k]))
			return true;
	return false;
}

void visit_tree(Node **place, NodeVisitor *visit, void *state)
{
	Node *node = *place;
	for (int k = 0; k < node->kid_count; k++)
		if (node->kids[k]->kid_count)
			visit_tree(&node->kids[k], visit, state);
		else
			visit(&node->kids[k], state);
	visit(place, state);
}
