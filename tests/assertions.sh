# For the tests of commands in tests/commands. Each is a script that runs in an empty folder of its own:
#
#	. "$(dirname "$0")/../assertions.sh"
#
#	case_ 'a missing file is named'
#	run "$ego" absent.m
#	status_is 1
#	error_has 'absent\.m'
#
#	finish
#
# A case passes if it makes an assertion and none fails. Patterns are extended regular expressions.
set -u
. "$(dirname "$0")/../common.sh"

mkdir "$scratch/work" && cd "$scratch/work" || exit 2
output=$scratch/output
error=$scratch/error
case_name='' assertions=0 case_failed=false

end_case() {
	[ -n "$case_name" ] || return 0
	[ "$assertions" -gt 0 ] || refute 'it asserts nothing'
	if $case_failed; then failed=$((failed + 1)); else pass; fi
}

case_() {
	end_case
	case_name=$1 assertions=0 case_failed=false
}

finish() {
	end_case
	report_count
}

# refute WHY [FILE]
refute() {
	case_failed=true
	printf 'FAIL %s: %s: %s\n' "${0##*/}" "$case_name" "$1"
	[ $# -lt 2 ] || show_evidence "$2"
}

# run COMMAND...: leaves $status, and the files $output and $error.
run() {
	"$@" > "$output" 2> "$error"
	status=$?
}

# assert COMMAND...: it must succeed.
assert() {
	assertions=$((assertions + 1))
	"$@" > "$scratch/said" 2>&1 || refute "failed: $*" "$scratch/said"
}

# deny COMMAND...: it must fail.
deny() {
	assertions=$((assertions + 1))
	! "$@" > "$scratch/said" 2>&1 || refute "succeeded: $*" "$scratch/said"
}

status_is() {
	assertions=$((assertions + 1))
	[ "$status" -eq "$1" ] || refute "the status is $status, not $1" "$error"
}

# file_has FILE PATTERN
file_has() {
	assertions=$((assertions + 1))
	grep -Eq -e "$2" "$1" || refute "no line of ${1##*/} matches $2" "$1"
}

file_lacks() {
	assertions=$((assertions + 1))
	grep -E -e "$2" "$1" > "$scratch/said" 2>&1
	[ $? -eq 1 ] || refute "a line of ${1##*/} matches $2" "$scratch/said"
}

output_has() { file_has "$output" "$1"; }
output_lacks() { file_lacks "$output" "$1"; }
error_has() { file_has "$error" "$1"; }
error_lacks() { file_lacks "$error" "$1"; }

# output_is LINE...
output_is() {
	printf '%s\n' "$@" > "$scratch/wanted"
	assert diff "$scratch/wanted" "$output"
}

same_bytes() { assert cmp "$1" "$2"; }
