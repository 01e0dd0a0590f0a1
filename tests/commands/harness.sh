#!/bin/sh
# The tests' own tools must be able to fail.
. "$(dirname "$0")/../assertions.sh"

# try DIRECTIVE...: runs a phase test in which nothing can be optimized.
try() {
	{
		printf '; %s\n' 'run: -O0' "$@"
		printf ' %s\n' 'mes 2,4,4' 'exp $main' 'pro $main,0' 'lol 0' 'cal $show' 'asp 4' 'loc 0' 'ret 4' 'end 0'
	} > test.e
	run sh "$root/tests/runners/phases" test.e
}

case_ 'directives that hold pass'
try 'has: cal .show' 'lacks: mli' 'no-remark: hoisted' 'in: main' 'count: 1 ret 4' 'shows: show' 'hides: hidden'
status_is 0
output_is '1 passed, 0 failed'

case_ 'each directive can fail'
for directive in 'has: mli' 'lacks: cal' 'count: 2 ret 4' 'remark: hoisted' 'shows: hidden' 'hides: show' fewer-steps; do
	try "$directive"
	status_is 1
	output_has "^FAIL test.e: -O0: $directive"
done
try 'in: absent' 'lacks: mli'
output_has 'no procedure absent'

case_ 'a misspelt directive is an error'
for directive in 'lack: cal' 'no_remark: hoisted' 'Has: mli' 'cuont: 1 ret' fewer-step 'remarks : hoisted' \
	'has:' 'count: ret' 'count 1 ret' 'run -CS' 'no-remark hoisted'; do
	try "$directive"
	status_is 1
	output_has "^FAIL test.e: line 2: not a directive: $directive"
done

case_ 'a label in a comment is none'
try 'top: x = 1' 'else: goto top'
status_is 0

case_ 'a remark that must be absent is one that some test makes'
try 'no-remark: hoisted'
mkdir -p suite/tests/phases
cp -R "$root/tests/common.sh" "$root/tests/runners" suite/tests
cp test.e suite/tests/phases
run env BUILD="$build" sh suite/tests/runners/phases
status_is 1
output_has 'no-remark: hoisted: no test shows this remark being made'

# The driver of this copy of the build changes a constant in what the real one writes.
mkdir -p broken/bin
ln -s "$build/tests" broken/tests
cat > broken/bin/ego <<END
#!/bin/sh
for word in "\$@"; do [ "\${previous-}" != -o ] || output=\$word; previous=\$word; done
"$ego" "\$@" --text || exit
sed -e 's/^ loc 0\$/ loc 1/' -e 's/^ ste sum\$/ ste device/' "\$output" > "\$output.broken" && mv "\$output.broken" "\$output"
END
chmod +x broken/bin/ego

case_ 'a phase test sees a change of behaviour'
try
run env BUILD="$PWD/broken" sh "$root/tests/runners/phases" test.e
status_is 1
output_has 'the behaviour changed: line 2 was "-- exit 0" and is "-- exit 1"'

case_ 'so does the soak, and it says how to repeat it'
run env BUILD="$PWD/broken" sh "$root/tests/runners/soak" --with -O0 1 3
status_is 1
output_has 'To repeat it: tests/runners/soak .* [123]$'

case_ 'a seed always gives the same program, and another seed another'
mkdir one two other
"$generator" 7 one > one/options
"$generator" 7 two > two/options
"$generator" 8 other > other/options
assert diff -r one two
deny cmp one/program.e other/program.e

finish
