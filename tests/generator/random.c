/* Chance, the same on every host. */
#include <string.h>

#include "share/base/map.h"
#include "tests/generator/generator.h"

enum { ATTEMPTS = 8 };

static uint64_t scramble(uint64_t value)
{
	return mix_hash(mix_hash(value, 1), value >> 17);
}

static uint64_t draw(Generator *generator)
{
	generator->state += UINT64_C(0x632be59bd9b4e019);
	return scramble(generator->state);
}

int below(Generator *generator, int limit)
{
	return limit <= 1 ? 0 : (int)((draw(generator) >> 16) % (uint64_t)limit);
}

int between(Generator *generator, int low, int high)
{
	return low + below(generator, high - low + 1);
}

bool chance(Generator *generator, int percent)
{
	return below(generator, 100) < percent;
}

/* The words are parted by single spaces. */
const char *one_of(Generator *generator, const char *words)
{
	int count = 1;
	for (const char *letter = words; *letter; letter++)
		count += *letter == ' ';
	for (int skipped = below(generator, count); skipped > 0; skipped--)
		words += strcspn(words, " ") + 1;
	return arena_string(generator->arena, words, strcspn(words, " "));
}

int64_t wrapped(int64_t value, int size)
{
	if (size == 8)
		return value;
	int64_t half = INT64_C(1) << (8 * size - 1);
	return (int64_t)(((uint64_t)value + (uint64_t)half) & (2 * (uint64_t)half - 1)) - half;
}

/* ACK's tools cut an instruction's constant to four bytes. */
int64_t edge_constant(Generator *generator, int size)
{
	int bytes = size > 4 ? 4 : size;
	int kind = below(generator, 10);
	if (kind < 5)
		return between(generator, -2, 10);
	if (kind < 6)
		return wrapped(between(generator, -300, 1000), bytes);
	if (kind < 7)
		return wrapped((int64_t)(draw(generator) >> 16), bytes);
	int power = kind < 9 ? below(generator, 8 * bytes) : 8 * between(generator, 1, bytes) - 1;
	int64_t near = (INT64_C(1) << power) + between(generator, -1, 1);
	return wrapped(chance(generator, 20) ? -near : near, bytes);
}

static int weight_for_seed(const Generator *generator, const Choice *choices, int count, int index)
{
	static const int factors[] = {0, 1, 1, 2, 2, 2, 3, 8};
	uint64_t table = pair_key(count, choices[0].weight);
	uint64_t hash = scramble(mix_hash(mix_hash(generator->seed, table), (uint64_t)index));
	return choices[index].weight * factors[(hash >> 16) % LENGTH(factors)];
}

bool make_one(Generator *generator, const Choice *choices, int count)
{
	int total = 0;
	for (int i = 0; i < count; i++)
		total += weight_for_seed(generator, choices, count, i);
	for (int attempt = 0; attempt < ATTEMPTS && total > 0; attempt++) {
		int point = below(generator, total);
		int index = 0;
		while ((point -= weight_for_seed(generator, choices, count, index)) >= 0)
			index++;
		if (choices[index].make(generator))
			return true;
	}
	return false;
}
