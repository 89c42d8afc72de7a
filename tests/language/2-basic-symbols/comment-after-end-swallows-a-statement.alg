begin integer i;
  begin i := 1 end
  i := 2; comment warning: part of the comment after 'end';
  outinteger(1, i); crlf; comment expect: 1;
end
