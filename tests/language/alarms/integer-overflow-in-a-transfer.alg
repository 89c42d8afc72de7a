begin integer i;
  i := 1⏨15; comment alarm: integer overflow;
end
