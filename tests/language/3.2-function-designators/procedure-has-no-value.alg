begin integer i;
  procedure p; ;
  i := p; comment error: has no type;
  i := crlf + 1; comment error: has no type;
  i; comment error: not a procedure;
end
