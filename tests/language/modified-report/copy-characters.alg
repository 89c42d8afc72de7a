begin integer c; comment input: a bad cab.;
  for c := 0 while true do
  begin inchar(0, "abcd .", c); if c = 6 then stop; outchar(1, "ABCD_", c) end;
  comment expect: A_BAD_CAB;
end
