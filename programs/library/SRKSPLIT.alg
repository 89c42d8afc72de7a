comment SRKSPLIT finds the state at which a given fraction of the amounts z[1:n] is vapour: 0 is
  the bubble point, and 1 the dew point. It changes T if heating is true, and otherwise P. The
  liquid is x and the vapour y, even if there is only a first drop or bubble. The other
  parameters are those of PHYFLSH. It is false if no such state is found;

Boolean procedure SRKSPLIT(n, data, heating, T, P, z, fraction, x, y);
  value n, heating, z, fraction;
  integer n; Boolean heating; array data, z, x, y; real T, P, fraction;
begin
  array lnK, slope, phi x, phi y[1:n];
  real known, apart, h, below, above;
  integer stages, stage, i;
  Boolean liquid;
  real wilson, ice point, most lnK, trivial;
  integer most passes;

  comment Multiplies the absolute temperature, or the pressure, by exp(by);
  procedure move(by);
    value by; real by;
    if heating then T := (T + ice point) × exp(by) - ice point else P := P × exp(by);

  comment Fills x and y from lnK. The value is Newton's move towards both adding up to 1;
  real procedure balance;
  begin
    real K, share, liquid, vapour, rate x, rate y, by;
    liquid := vapour := rate x := rate y := 0;
    for i := 1 step 1 until n do
    begin
      K := exp(if abs(lnK[i]) > most lnK then most lnK × sign(lnK[i]) else lnK[i]);
      share := 1 - fraction + fraction × K;
      x[i] := z[i] / share; y[i] := K × x[i];
      liquid := liquid + x[i]; rate x := rate x + x[i] × slope[i] × (fraction × K / share);
      vapour := vapour + y[i]; rate y := rate y + y[i] × slope[i] × ((1 - fraction) / share)
    end;
    for i := 1 step 1 until n do begin x[i] := x[i] / liquid; y[i] := y[i] / vapour end;
    K := rate x / liquid + rate y / vapour; share := if heating then 0.05 else 1;
    by := ln(liquid) - ln(vapour);
    balance := if abs(by) < share × abs(K) then by / K else share × sign(by) × sign(K)
  end balance;

  comment Wilson's estimate, which needs no compositions;
  procedure estimate;
  begin
    real by; integer pass;
    for pass := 1 step 1 until 100 do
    begin
      for i := 1 step 1 until n do
      begin
        by := wilson × (1 + data[i, 3]);
        lnK[i] := ln(data[i, 2] / P) + by × (1 - data[i, 1] / (T + ice point));
        slope[i] := if heating then by × data[i, 1] / (T + ice point) else -1
      end;
      by := balance; move(by);
      if abs(by) < ⏨-5 then go to finish
    end;
  finish:
  end estimate;

  procedure equilibrium(lnK);
    array lnK;
  begin
    apart := SRKPHASE(n, data, T, P, y, 1, phi y, h, liquid)
      / SRKPHASE(n, data, T, P, x, -1, phi x, h, liquid) - 1;
    for i := 1 step 1 until n do lnK[i] := phi x[i] - phi y[i]
  end equilibrium;

  comment Successive substitution. It is false if the two phases become one;
  Boolean procedure settle(tolerance);
    value tolerance; real tolerance;
  begin
    array earlier[1:n];
    real by, size, before; integer pass;
    settle := false; before := 1;
    for pass := 1 step 1 until most passes do
    begin
      if ¬SRKFEED(n, T, P, x, x) then go to finish;
      for i := 1 step 1 until n do earlier[i] := lnK[i];
      move(-⏨-5); equilibrium(slope); move(⏨-5); equilibrium(lnK);
      if abs(apart) < trivial then go to finish;
      for i := 1 step 1 until n do slope[i] := ⏨5 × (lnK[i] - slope[i]);
      by := balance; move(by); size := abs(by);
      for i := 1 step 1 until n do
      begin
        lnK[i] := lnK[i] + by × slope[i];
        size := size + abs(lnK[i] - earlier[i]) / (1 + abs(lnK[i]))
      end;
      balance;
      if size < tolerance ∨ size < ⏨4 × tolerance ∧ size ≥ before then
      begin settle := true; go to finish end;
      before := size
    end;
  finish:
  end settle;

  Boolean procedure flash(by, found);
    value by; real by, found;
  begin
    move(by); flash := PHYFLSH(n, data, T, P, z, found, phi x, phi y); move(-by)
  end flash;

  comment Wilson's estimate of K has the slope 7/3 ln 10. The rest are our own choices: the largest
    ln K, and how nearly the volumes of two phases may agree before they are one;
  wilson := 5.373; ice point := 273.15; most lnK := 150; trivial := 0.001; most passes := 500;

  SRKSPLIT := false;
  if heating then begin T := 25; known := P end else begin P := 0.1; known := T + ice point end;
  if ¬SRKFEED(n, T, P, z, z) ∨ fraction < 0 ∨ fraction > 1 then go to finish;

  comment Near the critical point the estimate is too poor, so the way is made in stages from
    a lower pressure or temperature;
  for stages := 0, 30 do
  begin
    for stage := stages step -1 until 0 do
    begin
      if heating then P := known × (1 - (stage / 32) ↑ 2)
      else T := known × (1 - (stage / 60) ↑ 2) - ice point;
      if stage = stages then estimate;
      if ¬settle(if stage = 0 then 16 × epsilon else ⏨-7) then go to next try
    end;
    comment A drop of the wrong liquid balances too, so flashes on either side must agree;
    if ¬flash(-⏨-5, below) ∨ ¬flash(⏨-5, above) then go to next try;
    if below ≠ above ∧ (below - fraction) × (above - fraction) ≤ 0 then
    begin SRKSPLIT := true; go to finish end;
  next try:
  end;
finish:
end SRKSPLIT;
