(* A handler returns from range errors and underflows, having read and changed a global. *)
MODULE main;
FROM Traps IMPORT InstallTrapHandler, TrapHandler;
FROM InOut IMPORT WriteInt, WriteLn;

VAR traps, shared, seen: INTEGER; count: CARDINAL; small: [0..5]; old: TrapHandler;

PROCEDURE Handle(trap: INTEGER);
BEGIN
  INC(traps); seen := seen * 3 + shared; shared := trap;
  old := InstallTrapHandler(Handle)
END Handle;

PROCEDURE Run(last: INTEGER);
  VAR i, sum: INTEGER;

  PROCEDURE Step;
  BEGIN
    shared := i; small := i; INC(sum, shared);
    shared := 0; count := 1; count := count - CARDINAL(i); INC(sum, shared)
  END Step;

BEGIN
  sum := 0;
  FOR i := 0 TO last DO Step; Step END;
  WriteInt(sum, 8)
END Run;

BEGIN
  traps := 0; seen := 0;
  old := InstallTrapHandler(Handle);
  Run(7); Run(3);
  WriteInt(traps, 5); WriteInt(seen, 14); WriteLn
END main.
