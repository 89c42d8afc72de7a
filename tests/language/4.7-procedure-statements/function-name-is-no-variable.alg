begin
  procedure set(x); x := 3; comment alarm: the actual parameter 'f' is a procedure;
  integer procedure f; set(f); comment warning: nothing is assigned;
  f
end
