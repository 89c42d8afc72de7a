begin real x;
  for x := 2, x × x while true do; comment alarm: real overflow;
end
