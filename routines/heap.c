/* malloc and its kin. Blocks have the sizes that ACK's have, and the heap grows by the same steps, so a program has
 * as much room. The free blocks form a ring in the order of their addresses, which is searched by next fit. A program
 * that never frees needs no ring. */
#include "common.h"

/* The program calls free or realloc. */
extern const int setting_frees;

void *sbrk(int increment);

typedef struct Block {
	struct Block *next; /* of a free one */
	Size bytes;         /* with this header */
} Block;

enum { LEAST_GROWTH = 512 };

#define END_OF(block) ((Block *)((char *)(block) + (block)->bytes))
#define LARGEST_GROWTH ((unsigned)-1 / 2)

static Block anchor = {&anchor, 0};
static Block *rover = &anchor;

/* With its header, a block for so many bytes. If that wraps round it is less than they are. */
#define BLOCK_BYTES(size) (((size) + 2 * sizeof(Block) - 1) & ~(Size)(sizeof(Block) - 1))

/* Null if the system has no more. */
static Block *grow_heap(Size bytes)
{
	Block *block;

	if (bytes < LEAST_GROWTH)
		bytes = LEAST_GROWTH;
	if (bytes > LARGEST_GROWTH || (block = sbrk((int)bytes)) == (Block *)-1)
		return 0;
	block->bytes = bytes;
	return block;
}

void own_free(void *memory)
{
	Block *block = (Block *)memory - 1, *before, *after;

	if (!memory)
		return;
	/* The ring turns round once, from its highest block to its lowest. */
	for (after = rover;;) {
		before = after;
		after = before->next;
		if (before < after ? before < block && block < after : before < block || block < after)
			break;
	}
	if (END_OF(block) == after) {
		block->bytes += after->bytes;
		after = after->next;
	}
	if (END_OF(before) == block) {
		before->bytes += block->bytes;
		block = before;
	} else {
		before->next = block;
	}
	block->next = after;
	rover = before;
}

static void *take_from_ring(Size bytes)
{
	Block *before = rover, *block;

	while ((block = before->next)->bytes < bytes) {
		before = block;
		if (block != rover)
			continue;
		if ((block = grow_heap(bytes)) == 0)
			return 0;
		own_free(block + 1);
		before = rover;
	}
	rover = before;
	block->bytes -= bytes;
	if (!block->bytes)
		before->next = block->next;
	block = END_OF(block);
	block->bytes = bytes;
	return block + 1;
}

static char *unused;
static Size unused_bytes;

static void *take_for_good(Size bytes)
{
	if (bytes > unused_bytes) {
		Block *block = grow_heap(bytes);
		if (!block)
			return 0;
		if ((char *)block != unused + unused_bytes) {
			unused = (char *)block;
			unused_bytes = 0;
		}
		unused_bytes += block->bytes;
		block->bytes = 0;
	}
	unused_bytes -= bytes;
	unused += bytes;
	return unused - bytes;
}

void *own_malloc(Size size)
{
	Size bytes = BLOCK_BYTES(size);

	if (bytes < size)
		return 0;
	return setting_frees ? take_from_ring(bytes) : take_for_good(bytes);
}

/* Like ACK's, it gives null for no bytes. */
void *own_calloc(Size count, Size size)
{
	Size bytes = count * size;
	unsigned *memory, *word;

	if (!count || !size || count > (Size)-1 / size || (memory = own_malloc(bytes)) == 0)
		return 0;
	word = memory + (bytes + sizeof *word - 1) / sizeof *word;
	do
		*--word = 0;
	while (word != memory);
	return memory;
}

void *own_realloc(void *memory, Size size)
{
	Block *block = (Block *)memory - 1;
	unsigned *copy, *to, *from = memory;

	if (!size) {
		own_free(memory);
		return 0;
	}
	if (memory && size <= block->bytes - sizeof(Block))
		return memory;
	copy = own_malloc(size);
	if (copy && memory) {
		for (to = copy; from != (unsigned *)END_OF(block); from++)
			*to++ = *from;
		own_free(memory);
	}
	return copy;
}

/* Pascal's new and dispose. */

void _trp(int trap);

void own_new(int size, void **pointer)
{
	enum { HEAP_OVERFLOW = 17 };
	void *memory = own_malloc(size);

	if (!memory)
		_trp(HEAP_OVERFLOW);
	*pointer = memory;
}

void own_dis(int size, void **pointer)
{
	(void)size;
	own_free(*pointer);
	*pointer = 0;
}
