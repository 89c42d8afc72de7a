begin
  comment The man-or-boy test, which Donald Knuth set in 1964 to find out whether
    a compiler gets recursion and call by name right. For k = 10 the answer
    is -67.

    facom202 run man-or-boy.alg

    Each B that is passed on must find the k and the x1 to x4 of the particular
    call of A in which it was declared;

  integer k;

  integer procedure A(k, x1, x2, x3, x4, x5);
    value k; integer k, x1, x2, x3, x4, x5;
  begin
    integer procedure B;
    begin
      k := k - 1;
      B := A := A(k, B, x1, x2, x3, x4)
    end B;

    if k ≤ 0 then A := x4 + x5 else B
  end A;

  printstring('Man or boy'); crlf;
  for k := 0 step 1 until 12 do
  begin
    printstring('k='); printinteger(2, k);
    printstring('A='); printinteger(4, A(k, 1, -1, -1, 1, 0)); crlf
  end
end
