begin
  real procedure f(x); real x; x := 2; comment warning: nothing is assigned to 'f';
  integer procedure g; begin procedure set; g := 3; set end;
  real y;
  outreal(1, f(y)); outinteger(1, g); comment expect: 0 3;
end
