comment SIMPLEX tries to better a point x where the objective is f, by the method of Nelder
  and Mead. That needs no derivatives, so it gets along a crease or off a saddle. Its value
  is true if it has changed x and f. The other parameters are as for MINIMISE, and

  stride  the part of each unknown by which the first corners are moved. If it is negative, x is
          not one of them, since a simplex can shrink onto a point that is wedged against a wall;

Boolean procedure SIMPLEX(n, x, f, low, high, objective, stride);
  value n, stride;
  integer n; array x, low, high; real f, stride; Boolean procedure objective;
begin
  array corner[0:n, 1:n], height[0:n], size, centre, trial[1:n];
  real new, target, width;
  integer pass, best, worst, second, i, j;
  Boolean bettered;
  real reflect, expand, contract;
  integer most passes;

  comment A point beyond a range counts as the nearest within it, made a little worse;
  real procedure height of(point);
    array point;
  begin
    array within[1:n]; real h, beyond; integer j;
    beyond := 0;
    for j := 1 step 1 until n do
    begin
      within[j] := if point[j] < low[j] then low[j]
        else if point[j] > high[j] then high[j] else point[j];
      beyond := beyond + abs(point[j] - within[j]) / size[j]
    end;
    if ¬objective(within, h) then h := ⏨260 else if abs(h) > ⏨250 then h := ⏨260;
    if h < target then
    begin
      SIMPLEX := true; f := target := h; width := epsilon ↑ 0.7;
      for j := 1 step 1 until n do x[j] := within[j]
    end;
    height of := h + 0.01 × beyond × abs(f)
  end height of;

  comment Tries a point on the line from the worst corner through the centre of the rest;
  procedure probe(along);
    value along; real along;
  begin
    for j := 1 step 1 until n do trial[j] := centre[j] + along × (centre[j] - corner[worst, j]);
    new := height of(trial);
    bettered := new < height[worst];
    if bettered then
    begin
      height[worst] := new;
      for j := 1 step 1 until n do corner[worst, j] := trial[j]
    end
  end probe;

  comment Nelder and Mead's reflection, expansion and contraction. The last two are made from the
    reflected point. Our own choice is to allow so many passes;
  reflect := 1; expand := -2; contract := -0.5; most passes := 300 × n;

  SIMPLEX := false; width := 10 × sqrt(epsilon);
  target := f - epsilon ↑ 0.7 × abs(f) - epsilon ↑ 2;
  for j := 1 step 1 until n do
  begin
    size[j] := if abs(x[j]) < ⏨-8 then 0.1 else abs(x[j]);
    for i := 0 step 1 until n do corner[i, j] := x[j];
    if stride < 0 then corner[0, j] := x[j] + stride × size[j] × (2 + sin(j / stride)) / 2;
    new := x[j] + stride × size[j];
    corner[j, j] := if new > high[j] ∨ new < low[j] then x[j] - stride × size[j] else new
  end;
  for i := 0 step 1 until n do
  begin
    for j := 1 step 1 until n do trial[j] := corner[i, j];
    height[i] := height of(trial)
  end;

  for pass := 1 step 1 until most passes do
  begin
    best := worst := 0;
    for i := 1 step 1 until n do
      if height[i] < height[best] then best := i else if height[i] ≥ height[worst] then worst := i;
    second := best; new := 0;
    for i := 0 step 1 until n do if i ≠ worst ∧ height[i] > height[second] then second := i;
    for j := 1 step 1 until n do
    begin
      centre[j] := 0;
      for i := 0 step 1 until n do if i ≠ worst then centre[j] := centre[j] + corner[i, j] / n;
      new := new + abs(centre[j] - corner[worst, j]) / size[j]
    end;
    if new < width ∨ new > ⏨6 then go to finish;

    probe(reflect);
    if new < height[best] then probe(expand)
    else if new ≥ height[second] then
    begin
      probe(contract);
      if ¬bettered then
        for i := 0 step 1 until n do
          if i ≠ best then
          begin
            for j := 1 step 1 until n do
              trial[j] := corner[i, j] := (corner[i, j] + corner[best, j]) / 2;
            height[i] := height of(trial)
          end
    end
  end;
finish:
end SIMPLEX;
