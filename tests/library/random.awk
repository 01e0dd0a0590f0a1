# What the generators of this folder share. The numbers are the same in every awk.

function below(limit) {
	state = state * 16807 % 2147483647
	return int(state / 7) % limit
}

function chance(percent) {
	return below(100) < percent
}

# One of the words of a list that is parted by "|".
function pick(list,    words) {
	return words[1 + below(split(list, words, "|"))]
}

# Some of them, and at least one, as such a list.
function some_of(list, percent,    words, count, i, chosen) {
	count = split(list, words, "|")
	chosen = words[1 + below(count)]
	for (i = 1; i <= count; i++)
		if (chance(percent))
			chosen = chosen "|" words[i]
	return chosen
}

# Whether this program has the feature at all, and if so whether this use of it does.
function sometimes(feature, percent) {
	if (!(feature in has))
		has[feature] = chance(45)
	return has[feature] && chance(percent)
}

BEGIN {
	state = seed * 7919 % 2147483646 + 1
	for (i = 0; i < 10; i++)
		below(2)
}
