comment SRKSECOND is true if a further liquid would separate from the phase x[1:n], and then
  leaves its rough composition in drop. It is Michelsen's test: a drop of each component in turn
  is brought towards equilibrium with the phase, to see whether it comes to lie below the tangent
  plane of the Gibbs energy. The other parameters are those of SRKPHASE;

Boolean procedure SRKSECOND(n, data, T, P, x, root, drop);
  value n, T, P, root;
  integer n, root; array data, x, drop; real T, P;
begin
  array plane, phi[1:n];
  real h, distance, before, sum, volume, clearly below, dense;
  integer trial, pass, most passes, i;
  Boolean liquid;

  comment These are our own choices. The distance is in units of RT, and dense is as in PHYFLSH;
  clearly below := -⏨-5; dense := 2.5; most passes := 200;

  SRKSECOND := false;
  SRKPHASE(n, data, T, P, x, root, phi, h, liquid);
  for i := 1 step 1 until n do if x[i] > 0 then plane[i] := ln(x[i]) + phi[i];
  for trial := 1 step 1 until n do
    if x[trial] > 0 then
    begin
      for i := 1 step 1 until n do drop[i] := if i = trial then 1 else 0;
      before := maxreal;
      for pass := 1 step 1 until most passes do
      begin
        volume := SRKPHASE(n, data, T, P, drop, -1, phi, h, liquid); distance := sum := 0;
        for i := 1 step 1 until n do
          if drop[i] > 0 then distance := distance + drop[i] × (ln(drop[i]) + phi[i] - plane[i]);
        if distance < clearly below ∧ volume < dense then begin SRKSECOND := true; go to finish end;
        if distance > before + clearly below / 1000 then go to next trial;
        before := distance;
        for i := 1 step 1 until n do
        begin
          h := plane[i] - phi[i];
          drop[i] := if x[i] ≤ 0 then 0 else exp(if abs(h) > 150 then 150 × sign(h) else h);
          sum := sum + drop[i]
        end;
        for i := 1 step 1 until n do drop[i] := drop[i] / sum
      end;
    next trial:
    end;
finish:
end SRKSECOND;
