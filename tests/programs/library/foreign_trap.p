{ An object that ego does not see may raise any trap, so the handler has all the messages.
  remark: files replaced }
program foreign(output);
procedure elsewhere; extern;
begin
  elsewhere
end.
