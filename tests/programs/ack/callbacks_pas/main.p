{ C calls a nested procedure back, which changes its parent's frame and at last jumps out. }
program callbacks(output);
label 9;
var calls: integer;

procedure each(procedure visit(k: integer); last: integer); extern;

procedure outer(n: integer);
var sum: integer;

  procedure add(k: integer);
  begin
    sum := sum + k; n := n + 1; calls := calls + 1;
    if calls > 7 then goto 9
  end;

begin
  sum := n; each(add, 3); write(sum, n);
  sum := 0; each(add, 2); writeln(sum, n)
end;

begin
  calls := 0; outer(1); outer(2);
9: writeln(calls)
end.
