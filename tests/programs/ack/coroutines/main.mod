(* Two coroutines are in the same procedures at once, each with its own frames, and share globals with the main one. *)
MODULE main;
FROM SYSTEM IMPORT ADDRESS, ADR, NEWPROCESS, TRANSFER;
FROM InOut IMPORT WriteInt, WriteLn;

VAR
  master, ones, hundreds: ADDRESS;
  spaceOfOnes, spaceOfHundreds: ARRAY [0..1023] OF INTEGER;
  value, last, turn: INTEGER;

PROCEDURE Generate(VAR self: ADDRESS; step: INTEGER);
  VAR sum: INTEGER;

  PROCEDURE Yield(n: INTEGER);
  BEGIN
    last := n; INC(sum, n); value := sum;
    TRANSFER(self, master);
    INC(sum, last)
  END Yield;

  PROCEDURE Walk(depth: INTEGER);
  BEGIN
    IF depth > 0 THEN Walk(depth - 1); Yield(depth * step); Walk(depth - 1) END
  END Walk;

BEGIN
  sum := 0;
  LOOP Walk(3) END
END Generate;

PROCEDURE Ones; BEGIN Generate(ones, 1) END Ones;
PROCEDURE Hundreds; BEGIN Generate(hundreds, 100) END Hundreds;

BEGIN
  NEWPROCESS(Ones, ADR(spaceOfOnes), SIZE(spaceOfOnes), ones);
  NEWPROCESS(Hundreds, ADR(spaceOfHundreds), SIZE(spaceOfHundreds), hundreds);
  FOR turn := 1 TO 9 DO
    value := 0;
    TRANSFER(master, ones); WriteInt(value, 6);
    TRANSFER(master, hundreds); WriteInt(value, 6);
    WriteInt(last, 6); WriteLn
  END
END main.
