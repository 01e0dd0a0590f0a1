{ The handler has the messages of the traps that may be raised, and no others.
  remark: files replaced
  lacks: error in sqrt }
program report(output);
var zero: integer;
begin
  writeln('before');
  zero := 0;
  writeln(1 mod zero)
end.
