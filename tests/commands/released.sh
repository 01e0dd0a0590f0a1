#!/bin/sh
# What users stored with a release opens whole in this one. tests/released has a folder for each version of the
# formats, named by the commit that wrote its files: never remake them. ego_ack.sh links the objects.
. "$(dirname "$0")/../assertions.sh"
programs=$root/tests/programs
released=$root/tests/released

# behaves MODULE NAME
behaves() {
	run "$interpreter" --go-on --traps divide,range "$1"
	same_bytes "$output" "$programs/hazards/$2.expected"
}

# NAME.PHASE.text holds a program of hazards/ as that phase left it.
for text in "$released"/*/files/*.text; do
	prefix=${text%.text}
	name=${prefix##*/}
	case_ "the four files ${prefix#"$released"/} are shown, written out, and optimized further"
	assert "$ego_show" "$prefix"
	assert "$phases/ca" -o as_stored.m "$prefix"
	behaves as_stored.m "${name%.*}"
	for phase in cf il ud cs sr lv bo cj ra sp; do
		assert "$phases/$phase" --verify "$prefix" "after_$phase"
		prefix=after_$phase
	done
	assert "$phases/ca" -o further.m "$prefix"
	behaves further.m "${name%.*}"
done

for table in "$released"/*/descr/*.descr; do
	case_ "the table ${table#"$released"/} still gives right programs"
	sizes=$(sed -n 's/^word-size = //p' "$table")-$(sed -n 's/^pointer-size = //p' "$table")
	# The C programs overflow on purpose, which em22 does not allow.
	if [ "$sizes" = 2-2 ]; then name=pcode_m2; else name=calc; fi
	for goal in -T -S; do
		assert "$ego" -O4 $goal --verify -M"$table" -o after.m "$programs/em/$sizes/$name/$name.m"
		run "$interpreter" --go-on --registers -M"$table" after.m
		same_bytes "$output" "$programs/bench/$name.expected"
	done
done

finish
