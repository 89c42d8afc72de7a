begin integer i;
  i := 1;
  real x; comment error: declaration;
  x := i
end
