begin real x, product; integer n, same;
  x := 1.1; product := 1;
  for n := 1 step 1 until 32 do
  begin product := product × x;
    if x ↑ n = product ∧ x ↑ (-n) = 1 / product then same := same + 1
  end;
  outinteger(1, same); crlf; comment expect: 32;
end
