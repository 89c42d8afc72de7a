begin
  comment A mix in the manner of the Whetstone benchmark: arrays as parameters, jumps,
    integer arithmetic, standard functions and procedure calls;
  real t, x, y, z;
  real array e[1:4];
  integer i, j, k, pass;

  procedure relax(v); real array v;
  begin
    integer n;
    n := 0;
  again:
    v[1] := (v[1] + v[2] + v[3] - v[4]) * t;
    v[2] := (v[1] + v[2] - v[3] + v[4]) * t;
    v[3] := (v[1] - v[2] + v[3] + v[4]) * t;
    v[4] := (v[2] + v[3] + v[4] - v[1]) / 2.0;
    n := n + 1;
    if n < 6 then goto again
  end;

  procedure blend(a, b, c); value a, b; real a, b, c;
  begin
    a := t * (a + b);
    b := t * (a + b);
    c := (a + b) / 2.0
  end;

  t := 0.499975;
  for pass := 1 step 1 until 200 do
  begin
    e[1] := 1.0; e[2] := e[3] := e[4] := -1.0;
    for i := 1 step 1 until 140 do relax(e);
    j := 1;
    for i := 1 step 1 until 3000 do
    begin
      if j = 1 then j := 2 else j := 3;
      if j > 2 then j := 0 else j := 1
    end;
    k := 1;
    for i := 1 step 1 until 2000 do k := (k * 7 + i) - (k * 7 + i) % 1009 * 1009;
    x := y := 0.5;
    for i := 1 step 1 until 300 do x := t * arctan(2.0 * sin(x) * cos(x) / (cos(x + y) + 1.0));
    for i := 1 step 1 until 3000 do blend(1.0, y, z);
    y := 0.75;
    for i := 1 step 1 until 900 do y := sqrt(exp(ln(y) / 0.50025))
  end;
  outinteger(1, k); outreal(1, e[4] + x + y + z); outstring(1, "\n")
end
