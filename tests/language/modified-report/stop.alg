begin
  integer procedure f; begin outstring(1, "stopping"); stop end; comment warning: nothing is assigned;
  outinteger(1, f); outstring(1, "not reached"); comment expect: stopping;
end
