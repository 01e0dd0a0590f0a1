(* InOut, Strings and Conversions. A value parameter may be the array that is changed.
   remark: InOut and Traps replaced
   remark: Strings replaced
   remark: Conversions replaced *)
MODULE Modules;
FROM InOut IMPORT Write, WriteString, WriteLn, WriteInt, WriteCard, WriteHex, WriteOct, ReadInt, ReadCard, ReadString;
FROM Strings IMPORT Assign, Concat, Copy, Delete, Insert, Pos, Length, CompareStr;
FROM Conversions IMPORT ConvertInteger;
VAR s, t: ARRAY [0..19] OF CHAR; i: INTEGER; n: CARDINAL;
BEGIN
  ReadCard(n); ReadInt(i); ReadString(s);
  WriteCard(n, 1); WriteInt(i, 4); WriteHex(255, 3); WriteOct(8, 3); Write(' '); WriteString(s); WriteLn;
  Assign("abc", s); Concat("<", s, s); Concat(s, s, s); WriteString(s); WriteLn;
  Insert(s, s, 2); Delete(s, 0, 1); Copy(s, 1, 6, t); WriteString(t); WriteLn;
  WriteCard(Pos("c<", s), 1); WriteCard(Length(s), 3); WriteInt(CompareStr(s, t), 3); WriteLn;
  ConvertInteger(-5, 4, t); WriteString(t);
  HALT
END Modules.
