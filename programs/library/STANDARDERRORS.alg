comment STANDARDERRORS says how well the data determine the x[1:n] that LEASTSQUARES has found.
  Its value is the residual standard deviation s, or -1 if there are no more data than unknowns.
  The errors are the roots of the diagonal of s s / (J' J), where J is the Jacobian of the
  residuals. They are found from its singular values, by Hestenes's rotations. The first six
  parameters are those of LEASTSQUARES.

  noise    a singular value below this, with J's columns of length 1, is taken for 0
  error    error[1:n] receives the standard errors, and -1 for an unknown that has none: one that
           is at the end of its range, or that the data do not determine
  drift    drift[1:n] receives a way in which the unknowns can move without changing the fit,
           or zeros if there is none
  freedom  a variable that receives the degrees of freedom;

real procedure STANDARDERRORS(m, n, x, low, high, residuals, noise, error, drift, freedom);
  value m, n, x, noise;
  integer m, n, freedom; array x, low, high, error, drift; Boolean procedure residuals; real noise;
begin
  array J[1:n, 1:m], V[1:n, 1:n], here, r[1:m], norm, singular[1:n];
  real part, largest, sum, a, b, across, cosine, sine, t;
  integer sweep, i, j, k;
  Boolean turned;

  comment Adds to column j the residuals at a shifted point, times a weight;
  Boolean procedure added(shift, weight);
    value shift, weight; real shift, weight;
  begin
    real was; integer i;
    was := x[j]; x[j] := was + shift; added := residuals(x, r); x[j] := was;
    for i := 1 step 1 until m do J[j, i] := J[j, i] + weight × (r[i] - here[i])
  end added;

  comment Central differences of the fourth order, or else one-sided ones of the second;
  procedure differentiate(h);
    value h; real h;
  begin
    integer way; Boolean good;
    h := (x[j] + h) - x[j];
    for way := 0, 1, -1 do
    begin
      for i := 1 step 1 until m do J[j, i] := 0;
      good := if way = 0
        then added(h, 2 / 3) ∧ added(-h, -2 / 3) ∧ added(2 × h, -1 / 12) ∧ added(-2 × h, 1 / 12)
        else added(way × h, 2 × way) ∧ added(2 × way × h, -way / 2);
      if good then go to found
    end;
  found:
    sum := 0;
    for i := 1 step 1 until m do sum := sum + J[j, i] ↑ 2;
    sum := if good then sqrt(sum) else 0; norm[j] := sum / h;
    for i := 1 step 1 until m do J[j, i] := if sum = 0 then 0 else J[j, i] / sum
  end differentiate;

  procedure rotate(M, length);
    value length; array M; integer length;
    for i := 1 step 1 until length do
    begin
      t := M[j, i];
      M[j, i] := cosine × t - sine × M[k, i]; M[k, i] := sine × t + cosine × M[k, i]
    end;

  comment Our own choice: each unknown is shifted by this part of itself;
  part := 2⏨-4;

  residuals(x, here); largest := 0; freedom := m;
  for j := 1 step 1 until n do
  begin
    error[j] := if x[j] ≤ low[j] ∨ x[j] ≥ high[j] then -1 else 0; drift[j] := 0; V[j, j] := 1;
    if error[j] = 0 then differentiate(part × (if abs(x[j]) < ⏨-100 then 1 else abs(x[j])));
    if abs(x[j]) × norm[j] > largest then largest := abs(x[j]) × norm[j]
  end;
  comment An unknown near zero is shifted further, to be felt beside the others;
  for j := 1 step 1 until n do
    if error[j] = 0 ∧ abs(x[j]) × norm[j] < 0.001 × largest ∧ abs(x[j]) < 1 then
      differentiate(part × (if norm[j] > 0.001 × largest then 0.001 × largest / norm[j] else 1));
  for j := 1 step 1 until n do
    if norm[j] × (1 + abs(x[j])) < ⏨-4 × noise × largest then
      for i := 1 step 1 until m do J[j, i] := 0;

  for sweep := 1, sweep + 1 while turned ∧ sweep < 40 do
  begin
    turned := false;
    for j := 1 step 1 until n do
      for k := j + 1 step 1 until n do
      begin
        a := b := across := 0;
        for i := 1 step 1 until m do
        begin a := a + J[j, i] ↑ 2; b := b + J[k, i] ↑ 2; across := across + J[j, i] × J[k, i] end;
        if abs(across) > 10 × epsilon × sqrt(a × b) + ⏨-60 then
        begin
          t := (b - a) / (2 × across);
          t := (if t < 0 then -1 else 1) / (abs(t) + sqrt(1 + t × t));
          cosine := 1 / sqrt(1 + t × t); sine := cosine × t; turned := true;
          rotate(J, m); rotate(V, n)
        end
      end
  end;

  for k := 1 step 1 until n do
  begin
    sum := 0;
    for i := 1 step 1 until m do sum := sum + J[k, i] ↑ 2;
    singular[k] := sqrt(sum);
    if singular[k] > noise then freedom := freedom - 1
    else
      for j := 1 step 1 until n do
        if abs(V[k, j]) > 0.001 ∧ error[j] = 0 then
          drift[j] := drift[j] + sqrt(k) × V[k, j] / (if norm[j] > ⏨-100 then norm[j] else 1)
  end;
  sum := 0;
  for i := 1 step 1 until m do sum := sum + here[i] ↑ 2;
  STANDARDERRORS := a := if freedom > 0 then sqrt(sum / freedom) else -1;
  for j := 1 step 1 until n do
  begin
    sum := 0;
    for k := 1 step 1 until n do
      if singular[k] > noise then sum := sum + (V[k, j] / singular[k]) ↑ 2;
    error[j] := if error[j] < 0 ∨ drift[j] ≠ 0 ∨ a < 0 then -1 else a × sqrt(sum) / norm[j]
  end;
  residuals(x, r)
end STANDARDERRORS;
