begin integer i;
  for i := 0 step 1 until 3 do
    if i = 0 ∨ 6 ÷ i = 2 then outinteger(1, i); comment alarm: division by zero;
end
