begin integer i;
  i := (-maxint - 1) ÷ (-1); comment alarm: integer overflow;
end
