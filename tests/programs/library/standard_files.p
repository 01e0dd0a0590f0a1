{ Reading input and writing output, through a parameter too. A line that is left open is ended.
  remark: files replaced }
program standard(input, output);
var i, j: integer; c: char; p: ^integer;

procedure show(var f: text; n: integer);
begin
  write(f, n:4)
end;

begin
  read(i, j, c);
  show(output, i + j);
  writeln(-maxint div maxint:1, c, 'text':2, 'ab':4, true, false:3, 'c':2);
  readln;
  new(p);
  p^ := 0;
  while not eoln do begin
    write(input^);
    get(input);
    p^ := p^ + 1
  end;
  write(p^:3);
  dispose(p)
end.
