begin integer i;
  procedure p(l); label l; go to l;
  go to inside; comment error: cannot jump into a for statement;
  p(inside); comment error: cannot jump into a for statement;
  for i := 1, 2 do begin inside: end;
  for i := 1, 2 do go to inside; comment error: cannot jump into a for statement;
end
