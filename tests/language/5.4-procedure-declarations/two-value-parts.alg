begin
  procedure p(a, b); value a; integer a;
    value b; integer b; comment warning: a second value part;
    begin a := b := 5 end;
  integer i;
  p(i, i); outinteger(1, i); comment expect: 0;
end
