(* A callback enters its caller again, and changes the array that was passed to that by value. *)
MODULE main;
IMPORT Walker;
FROM InOut IMPORT WriteInt, WriteLn;

VAR items: ARRAY [0..2] OF INTEGER; depth: INTEGER;

PROCEDURE Visit(VAR sum: INTEGER);
BEGIN
  INC(sum); INC(items[1]); INC(items[2]);
  IF depth < 2 THEN INC(depth); Walker.Each(Visit, items) END
END Visit;

BEGIN
  depth := 0; items[0] := 1; items[1] := 2; items[2] := 3;
  Walker.Each(Visit, items);
  WriteInt(Walker.total, 8); WriteLn
END main.
