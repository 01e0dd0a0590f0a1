# What every script under tests/ starts with: the tools, and a scratch folder that goes when the script ends.
# BUILD names the build folder, from the root of the tree or absolutely.
export LC_ALL=C

root=$(cd "$(dirname "$0")" && while [ ! -f tests/common.sh ] && [ "$PWD" != / ]; do cd ..; done && pwd)
case ${BUILD:=build} in
/*) build=$BUILD ;;
*) build=$root/$BUILD ;;
esac
ego=$build/bin/ego
ego_show=$build/bin/ego-show
phases=$build/libexec/ego
interpreter=$build/tests/interpreter
generator=$build/tests/generator

die() {
	printf '%s: %s\n' "${0##*/}" "$*" >&2
	exit 2
}

# A run that was killed may have left a folder with this process number.
scratch=${TMPDIR:-/tmp}/ego-test.$$
while [ -e "$scratch" ]; do scratch=${scratch}x; done
mkdir -m 700 "$scratch" || die "cannot make $scratch"
trap 'rm -rf "$scratch"' EXIT
trap 'exit 130' HUP INT TERM

passed=0 failed=0

pass() {
	passed=$((passed + 1))
}

show_evidence() {
	sed -e 's/^/    /' -e 20q "$1"
}

# fail WHAT [FILE]: the file holds the evidence.
fail() {
	failed=$((failed + 1))
	printf 'FAIL %s\n' "$1"
	[ $# -lt 2 ] || show_evidence "$2"
}

# check WHAT COMMAND...: one test. The command leaves the evidence of a failure in $scratch/evidence.
check() {
	what=$1
	shift
	if "$@"; then pass; else fail "$what" "$scratch/evidence"; fi
}

# is_chosen NAME [CHOICE...]: with no choice, every name is.
is_chosen() {
	[ $# -gt 1 ] || return 0
	case " $* " in " $1"*" $1 "*) ;; *) return 1 ;; esac
}

# for_each_seed COMMAND STEP FIRST [LAST]: runs the command with each $seed.
for_each_seed() {
	case ${3:-x}${4-} in *[!0-9]*) die 'the seeds are two numbers, FIRST and LAST' ;; esac
	seed=$3
	while [ "$seed" -le "${4:-$3}" ]; do
		"$1"
		seed=$((seed + $2))
	done
}

# Prints the count as the last line, and ends the script.
report_count() {
	echo "$passed passed, $failed failed"
	[ "$failed" -eq 0 ] && [ "$passed" -gt 0 ] && exit 0
	exit 1
}
