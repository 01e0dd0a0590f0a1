IMPLEMENTATION MODULE Walker;
VAR item: INTEGER;

PROCEDURE Each(visit: Visitor; items: ARRAY OF INTEGER);
  VAR i: CARDINAL; sum: INTEGER;

  PROCEDURE Repeat(times: INTEGER);
  BEGIN
    item := items[i]; visit(sum); sum := sum + item + items[i];
    IF times > 0 THEN Repeat(times - 1) END
  END Repeat;

BEGIN
  sum := 0;
  FOR i := 0 TO HIGH(items) DO Repeat(1) END;
  INC(total, sum)
END Each;

BEGIN
  total := 0
END Walker.
