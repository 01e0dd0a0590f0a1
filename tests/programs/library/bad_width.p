{ A trap in one of ego's routines names the line that the program set last. }
program width(output);

function same(n: integer): integer;
begin same := n end;

begin
  writeln(same(1):same(2));
  writeln(true:same(-1))
end.
