begin integer i;
  for i := maxint - 1 step 1 until maxint do outinteger(1, maxint - i); comment alarm: integer overflow;
  comment expect: 1 0;
end
