{ Writing to input is a trap of ACK's routines.
  remark: files not replaced: this file may not be output }
program other(input, output);

procedure show(var f: text);
begin
  writeln(f)
end;

begin
  show(output);
  show(input)
end.
