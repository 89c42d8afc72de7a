begin
  outinteger(0, 1); comment alarm: outinteger cannot use channel 0;
end
