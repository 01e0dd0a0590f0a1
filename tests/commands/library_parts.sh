#!/bin/sh
# What IL takes of ego's routines, in links that tests/runners/stand-ins does not make.
. "$(dirname "$0")/../assertions.sh"

# --limit may stop IL just after it has replaced the formatter, as it does under --bisect. The program must then link
# with no clean-up: the formatter must not mention the buffers that only ego's streams bring.
for setting in 'i80 2-2' 'i386 4-4'; do
	case_ "the formatter alone needs nothing of ego's streams on ${setting% *}"
	set -- -m "${setting% *}" -Os --linked --library-uses=exit,write,vfprintf --explain --text -o after.e \
		"$root/tests/programs/library/em/${setting#* }/few_conversions/few_conversions.m"
	run "$ego" "$@"
	limit=$(sed -n 's/.*formatter replaced \[\([0-9]*\)\]$/\1/p' "$error")
	run "$ego" --limit="$limit" "$@"
	status_is 0
	file_has after.e 'pro \$put_formatted'
	file_lacks after.e 'output_buffer|error_buffer'
done

case_ "a link without ACK's write shows CP/M by its heap, and files get that BUFSIZ"
assert "$ego" -m i80 -Os --linked --library-uses=exit,__iotab,creat,cpm_ram --foreign=write --text -o after.e \
	"$root/tests/programs/library/em/2-2/buffer_size/buffer_size.m"
file_has after.e '^ loc 256$'
file_lacks after.e '^ loc 1024$'

finish
