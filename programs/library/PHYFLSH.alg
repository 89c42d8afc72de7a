comment PHYFLSH splits the amounts z[1:n] into liquid x and vapour y at T degrees Celsius and P MPa,
  by the SRK equation, and gives the fraction that is vapour. One phase gives a fraction of 0
  or 1, with the feed for both x and y. Where there are two liquids, x is both together.
  SRKPHASE describes data. The value is false if the state is impossible (see SRKFEED), or the
  split does not settle.

  While the fraction is held at 0 or 1, substitution is Michelsen's test of the feed's stability.
  A split counts only if its phases differ and have no more Gibbs energy than the feed;

Boolean procedure PHYFLSH(n, data, T, P, z, fraction, x, y);
  value n, T, P, z;
  integer n; array data, z, x, y; real T, P, fraction;
begin
  array lnK, K, change, earlier, safe, phi x, phi y[1:n];
  real beta, feed energy, energy, before, volume x, volume y, h, size, smallest, apart, noise,
    along, back, s;
  integer trial, pass, leapt, leapt at, polar, i;
  Boolean liquid feed, liquid;
  real wilson, ice point, polar pressure, dense, cold, trivial, most lnK;
  integer most passes;

  comment Solves the equation of Rachford and Rice for beta, between 0 and 1;
  procedure balance;
  begin
    real low, high, f, slope, most, least, t; integer pass;
    f := slope := 0;
    for i := 1 step 1 until n do begin f := f + z[i] × K[i]; slope := slope + z[i] / K[i] end;
    if f ≤ 1 ∨ slope ≤ 1 then begin beta := if f ≤ 1 then 0 else 1; go to finish end;
    low := 0; high := 1;
    for pass := 1 step 1 until 100 do
    begin
      if beta ≤ low ∨ beta ≥ high then beta := (low + high) / 2;
      f := slope := most := least := 0;
      for i := 1 step 1 until n do
        if z[i] > 0 then
        begin
          t := (K[i] - 1) / (1 - beta + beta × K[i]);
          f := f + z[i] × t; slope := slope + z[i] × t × t;
          if t > most then most := t else if t < least then least := t
        end;
      if f × f ≤ (4 × epsilon) ↑ 2 × slope ∨ high - low ≤ 4 × epsilon × high then go to finish;
      if f > 0 then low := beta else high := beta;
      comment Dividing out the two nearest poles leaves a nearly straight line;
      slope := slope - f × (most + least);
      if slope > 0 then
      begin
        if abs(f) ≤ epsilon × beta × slope then go to finish;
        beta := beta + f / slope
      end
    end;
  finish:
  end balance;

  real procedure gibbs(x, phi);
    array x, phi;
  begin
    real g;
    g := 0;
    for i := 1 step 1 until n do if x[i] > 0 then g := g + x[i] × (ln(x[i]) + phi[i]);
    gibbs := g
  end gibbs;

  comment Wilson's estimate of K has the slope 7/3 ln 10;
  wilson := 5.373; ice point := 273.15;
  comment The rest are our own choices, made by trial. A component whose critical pressure is above
    so many MPa is like water. A phase is a liquid if its volume is below dense times its co-volume,
    and T below cold times its mean critical temperature;
  polar pressure := 7.5; dense := 2.5; cold := 0.95;
  comment Phases whose ln K add up to less than trivial are one. No ln K counts as above the most;
  trivial := ⏨-4; most lnK := 150; most passes := 2000;

  PHYFLSH := false;
  if ¬SRKFEED(n, T, P, z, z) then go to finish;
  SRKPHASE(n, data, T, P, z, 0, phi x, h, liquid feed);
  feed energy := gibbs(z, phi x); noise := 1; polar := 0;
  for i := 1 step 1 until n do
  begin
    if z[i] = 1 then go to one phase;
    if z[i] > 0 ∧ abs(phi x[i]) > noise then noise := abs(phi x[i]);
    if z[i] > 0 ∧ data[i, 2] > polar pressure ∧ data[i, 1] > T + ice point then
    begin
      if (if polar = 0 then true else data[i, 2] > data[polar, 2]) then polar := i
    end
  end;
  noise := 16 × epsilon × noise;

  comment The trials are a first bubble and a first drop by Wilson's estimate, and a drop of
    any component like water, which that estimate would leave dissolved in the others;
  for trial := 1 step 1 until (if polar = 0 then 2 else 3) do
  begin
    for i := 1 step 1 until n do
      lnK[i] := if trial = 3 then (if i = polar then ln(z[i]) else 10)
        else ln(data[i, 2] / P) + wilson × (1 + data[i, 3]) × (1 - data[i, 1] / (T + ice point));
    beta := if trial = 1 then 0 else 1; leapt := 0; smallest := 1;
    for pass := 1 step 1 until most passes do
    begin
      for i := 1 step 1 until n do
        K[i] := exp(if abs(lnK[i]) > most lnK then most lnK × sign(lnK[i]) else lnK[i]);
      if pass > 1 then balance;
      for i := 1 step 1 until n do
      begin x[i] := z[i] / (1 - beta + beta × K[i]); y[i] := K[i] × x[i] end;
      SRKFEED(n, T, P, x, x); SRKFEED(n, T, P, y, y);
      volume x := SRKPHASE(n, data, T, P, x, -1, phi x, h, liquid);
      volume y := SRKPHASE(n, data, T, P, y, 1, phi y, h, liquid);

      size := apart := along := back := energy := 0;
      for i := 1 step 1 until n do
      begin
        earlier[i] := change[i]; s := change[i] := phi x[i] - phi y[i] - lnK[i];
        if z[i] > 0 then
        begin
          size := size + abs(s) / (1 + abs(lnK[i])); apart := apart + abs(lnK[i]);
          along := along + s × s; back := back + s × earlier[i]
        end
      end;
      comment With one phase absent, energy is how far the trial lies above the tangent plane;
      if beta > 0 ∧ beta < 1 then
        energy := (1 - beta) × gibbs(x, phi x) + beta × gibbs(y, phi y) - feed energy
      else
        for i := 1 step 1 until n do
          if x[i] > 0 ∧ y[i] > 0 then
            energy := energy + (if beta = 0 then y[i] else -x[i])
              × (ln(y[i]) - ln(x[i]) + phi y[i] - phi x[i]);

      if leapt = pass - 1 ∧ pass > 1 ∧ energy > before + noise then
      begin
        comment The leap went too far, so half of it is taken back;
        for i := 1 step 1 until n do lnK[i] := (lnK[i] + safe[i]) / 2;
        if pass - leapt at < 4 then leapt := pass
        else for i := 1 step 1 until n do lnK[i] := safe[i];
        go to next pass
      end;
      if apart < trivial ∧ abs(volume y - volume x) < 0.001 × volume x then go to next trial;
      if beta = 0 ∨ beta = 1 then
      begin
        if pass > 1 ∧ size < ⏨-6 ∧ (energy > 100 × size ∨ size < 10 × noise) then
          go to next trial
      end
      else if size ≤ noise ∨ size < 100 × noise ∧ size ≥ smallest then go to settled;
      if size < smallest then smallest := size;

      for i := 1 step 1 until n do safe[i] := lnK[i] := lnK[i] + change[i];
      comment Changes that shrink by a steady ratio are summed at one leap;
      if pass ≥ leapt + 4 ∧ (back < 0 ∨ back > along) ∧ along < 1 then
      begin
        s := along / (back - along);
        if s × size > 1 then s := 1 / size;
        for i := 1 step 1 until n do lnK[i] := lnK[i] + s × change[i];
        leapt := leapt at := pass; before := if back < 0 then ⏨10 else energy
      end;
    next pass:
    end;
    if beta = 0 ∨ beta = 1 ∨ energy > -noise then go to next trial;
    if smallest > ⏨-7 then go to finish;

  settled:
    comment The vapour is the phase less tightly packed. If it is dense and cold, it is a liquid;
    if volume y < volume x then
    begin
      beta := 1 - beta; volume y := volume x;
      for i := 1 step 1 until n do begin s := x[i]; x[i] := y[i]; y[i] := s end
    end;
    s := 0;
    for i := 1 step 1 until n do s := s + y[i] × data[i, 1];
    if energy ≤ noise ∧ (volume y > dense ∨ T + ice point > cold × s) then
    begin fraction := beta; go to solved end;
  next trial:
  end;

one phase:
  fraction := if liquid feed then 0 else 1;
  for i := 1 step 1 until n do x[i] := y[i] := z[i];
solved:
  comment Only a component like water, or an interaction parameter, is apt to make a second liquid;
  for i := 1 step 1 until n do
    for trial := 1 step 1 until i - 1 do if data[i, 16 + trial] ≠ 0 then polar := i;
  if (if polar > 0 ∧ fraction < 1 then SRKSECOND(n, data, T, P, x, -1, safe) else false) then
  begin
    if fraction = 0 then
    begin
      for i := 1 step 1 until n do
        y[i] := z[i] × data[i, 2]
          × exp(wilson × (1 + data[i, 3]) × (1 - data[i, 1] / (T + ice point)));
      SRKFEED(n, T, P, y, y)
    end;
    SRKTHREE(n, data, T, P, z, fraction, x, y, safe)
  end;
  PHYFLSH := true;
finish:
end PHYFLSH;
