begin integer i; real x; Boolean b;
  integer procedure f; f := 1;
  procedure p; p := 1; comment error: has no type;
  i := x := 1; comment error: must have one type;
  b := 1; comment error: must be a Boolean;
  x := b; comment error: must be a number;
  f := 2; comment error: only inside its own body;
  sin := 1; comment error: cannot be assigned to;
L: L := 1; comment error: cannot be assigned to;
end
