begin
  comment The whole benzene plant: the flowsheet of benzene-splits.alg, with the
    flash of benzene-drum.alg and column sections as in benzene-stabiliser.alg.

    facom202 run benzene-plant.alg --deck benzene-plant.crd

    Problem 6.5 of M. Kudo, G. Oguchi and K. Miyahara, EQUATRAN-M (6),
    Process design and analysis, part 2 (in Japanese, 1985-86).
    The plant is linear once two numbers are known: the fraction vaporised in the
    drum, vbyf, and the fraction of gas recycled, branch. NEWTONRAPHSON finds them.

    f[s, i] is the flow of component i in stream s, in kmol/h. Components: hydrogen,
    methane, benzene, toluene, m-xylene, naphthalene, 2-methylnaphthalene.
    Streams: 1 oil, 2 make-up gas, 3 and 4 the inlet and outlet of the reactor,
    9 benzene, 14 and 18 off-gas, 17 tar. See separate for the rest;

  array f[1:24, 1:7], moles[1:3, 1:7], conversion, extent[1:3], Antoine[1:7, 1:3],
    K[1:7], top, bottom[1:4, 1:7], stages[1:4], unknown[1:2];
  integer array key[1:3];
  real vbyf, branch, purity, hydrogen ratio, methane ratio, drum t, drum atm, side cut;
  integer H2, CH4, upper, lower, benzene column, tar rejector, i;

  real procedure K ideal(i, t, atm);
    value i, t, atm; integer i; real t, atm;
    K ideal := 10 ↑ (Antoine[i, 1] + Antoine[i, 2] / (t + Antoine[i, 3])) / (760 × atm);

  comment Reads a column section, and finds by Fenske's equation its least number
    of stages and the fraction of each component that goes to the top and to the
    bottom. Neither is found as 1 less the other, which would leave a trace of
    ⏨-6 with only four digits. For the same reason the cards give the stray
    fractions of the keys: the light key below, the heavy key above;
  procedure section(c);
    value c; integer c;
  begin
    real t, atm, light below, heavy above, q;
    integer light, heavy, i;

    real procedure alpha(i);
      value i; integer i;
      alpha := K ideal(i, t, atm) / K ideal(heavy, t, atm);

    READREAL 2 (2, t, atm);
    READINTEGER(light); READREAL(light below);
    READINTEGER(heavy); READREAL(heavy above);
    stages[c] := ln((1 - light below) / light below × (1 - heavy above) / heavy above)
      / ln(alpha(light)) - 1;
    for i := 1 step 1 until 7 do
    begin
      q := alpha(i) ↑ (stages[c] + 1) × heavy above / (1 - heavy above);
      top[c, i] := q / (1 + q); bottom[c, i] := 1 / (1 + q)
    end
  end section;

  comment Follows component i from the outlet of the reactor through the plant;
  procedure separate(i);
    value i; integer i;
  begin
    procedure split(feed, fraction, taken, rest);
      value feed, fraction, taken, rest; integer feed, taken, rest; real fraction;
    begin
      f[taken, i] := fraction × f[feed, i];
      f[rest, i] := (1 - fraction) × f[feed, i]
    end split;

    procedure distil(load, c, up, down);
      value load, c, up, down; real load; integer c, up, down;
    begin
      f[up, i] := top[c, i] × load; f[down, i] := bottom[c, i] × load
    end distil;

    comment The flash drum, the gas recycle and the gas wash;
    split(4, K[i] × vbyf / (1 + (K[i] - 1) × vbyf), 11, 5);
    split(11, branch, 12, 13);
    split(13, if i ≤ CH4 then 1 else 0, 14, 15);
    comment The stabiliser, whose upper section takes streams 5 and 24, and its vent;
    distil(f[5, i] / (1 - bottom[upper, i] × (1 - side cut) × top[lower, i]),
      upper, 6, 22);
    split(22, side cut, 8, 23);
    distil(f[23, i], lower, 24, 7);
    split(6, if i ≤ CH4 then 1 else 0, 18, 19);
    comment The benzene column, the tar rejector and the liquid recycle;
    distil(f[8, i], benzene column, 9, 10);
    distil(f[7, i], tar rejector, 16, 17);
    f[20, i] := f[10, i] + f[16, i];
    f[21, i] := f[19, i] + f[20, i]
  end separate;

  comment Closes the loops with no iteration. One mole of everything is sent through
    the separations, to see what fraction of it comes back to the reactor;
  procedure balance;
  begin
    array back, made[1:7];
    integer i, k;
    for i := 1 step 1 until 7 do
    begin
      f[4, i] := 1; separate(i);
      back[i] := f[12, i] + f[15, i] + f[21, i]; made[i] := 0
    end;

    comment No reaction makes the key of another, so each extent stands alone;
    for k := 1, 2, 3 do
    begin
      f[3, key[k]] := f[1, key[k]] / (1 - back[key[k]] × (1 - conversion[k]));
      extent[k] := conversion[k] × f[3, key[k]];
      for i := 1 step 1 until 7 do made[i] := made[i] + moles[k, i] × extent[k]
    end;

    comment The make-up gas brings the hydrogen at the inlet to the given multiple
      of what the reactions would take if they went to completion;
    f[3, H2] := 0;
    for k := 1, 2, 3 do
      f[3, H2] := f[3, H2] - hydrogen ratio × moles[k, H2] × f[3, key[k]];
    f[2, H2] := f[3, H2] - back[H2] × (f[3, H2] + made[H2]) - f[1, H2];
    f[2, CH4] := f[2, H2] × (1 - purity) / purity;

    for i := 1 step 1 until 7 do
    begin
      if i ≠ key[1] ∧ i ≠ key[2] ∧ i ≠ key[3] then
        f[3, i] := (f[1, i] + f[2, i] + back[i] × made[i]) / (1 - back[i]);
      f[4, i] := f[3, i] + made[i]; separate(i)
    end
  end balance;

  comment The drum must be at equilibrium, and the reactor must get its methane;
  procedure plant(guess, residual);
    array guess, residual;
  begin
    real sum; integer i;
    vbyf := guess[1]; branch := guess[2];
    balance;
    sum := 0;
    for i := 1 step 1 until 7 do
      sum := sum + f[4, i] × (K[i] - 1) / (1 + (K[i] - 1) × vbyf);
    residual[1] := sum / total(4);
    residual[2] := f[3, CH4] / f[3, H2] - methane ratio
  end plant;

  comment Eight columns are too wide for the paper, so the table has two halves;
  procedure print streams(first, heading);
    value first; integer first; string heading;
  begin
    integer s, i;
    crlf; printstring('            '); printstring(heading); crlf;
    for s := 1 step 1 until 24 do
    begin
      printstring('stream'); printinteger(2, s);
      for i := first step 1 until first + 3 do
        printreal(8, if i ≤ 7 then f[s, i] else total(s));
      crlf
    end
  end print streams;

  real procedure total(s);
    value s; integer s;
  begin
    real sum; integer i;
    sum := 0;
    for i := 1 step 1 until 7 do sum := sum + f[s, i];
    total := sum
  end total;

  procedure line(name, x);
    string name; real x;
  begin printstring(name); printreal(8, x); crlf end;

  H2 := 1; CH4 := 2; upper := 1; lower := 2; benzene column := 3; tar rejector := 4;
  for i := 1 step 1 until 7 do begin READREAL(f[1, i]); f[2, i] := 0 end;
  READARRAY 4 (4, moles, key, conversion, Antoine);
  for i := upper, lower, benzene column, tar rejector do section(i);
  READREAL 6 (6, side cut, drum t, drum atm, purity, hydrogen ratio, methane ratio);
  READARRAY(unknown);
  for i := 1 step 1 until 7 do K[i] := K ideal(i, drum t, drum atm);

  printstring('Benzene plant, kmol/h'); crlf; crlf;
  NEWTONRAPHSON(2, unknown, plant, ⏨-8, 30, no answer);
  if vbyf < 0 ∨ vbyf > 1 ∨ branch < 0 ∨ branch > 1 then go to no answer;

  line('vbyf    fraction vaporised         ', vbyf);
  line('branch  fraction of gas recycled   ', branch);
  line('r1      toluene reacted            ', extent[1]);
  line('r2      xylene reacted             ', extent[2]);
  line('r3      methylnaphthalene reacted  ', extent[3]);
  line('nms     stages, upper stabiliser   ', stages[upper]);
  line('nmr     stages, lower stabiliser   ', stages[lower]);
  line('nmb     stages, benzene column     ', stages[benzene column]);
  line('nmt     stages, tar rejector       ', stages[tar rejector]);
  print streams(1, 'H2              CH4             Bz              Tol');
  print streams(5, 'Xyl             Nap             MeNap           total');
  go to finish;
no answer:
  printstring('No steady state was found');
finish:
end
