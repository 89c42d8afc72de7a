begin integer i;
  procedure skip; go to L; comment error: the label 'L' is ambiguous;
  for i := 1 do begin skip; L: end; comment note: it could be this one;
  for i := 1 do begin skip; L: end; comment note: it could be this one;
end
