begin
  comment A plant that makes benzene by dealkylating toluene, with every separation
    given as fixed split fractions.

    facom202 run benzene-splits.alg --deck benzene-fixed-feeds.crd
    facom202 run benzene-splits.alg --deck benzene-specified-inlet.crd

    Problems 6.1 and 6.2 of M. Kudo, G. Oguchi and K. Miyahara, EQUATRAN-M (6),
    Process design and analysis, part 2 (in Japanese, 1985-86).
    In 6.1 the make-up gas and the recycled fraction of gas, branch, are given.
    In 6.2 they are found from the hydrogen and methane wanted at the reactor.

    f[s, i] is the flow of component i in stream s, in kmol/h. Components: hydrogen,
    methane, benzene, toluene, m-xylene, naphthalene, 2-methylnaphthalene.
    Streams: 1 oil, 2 make-up gas, 3 and 4 the inlet and outlet of the reactor,
    9 benzene, 14 and 18 off-gas, 17 tar. See separate for the rest;

  array f[1:21, 1:7], moles[1:3, 1:7], conversion, extent[1:3],
    drum gas, stabiliser top, stabiliser side, stabiliser bottom,
    benzene top, tar top[1:7];
  integer array key[1:3];
  real branch, purity, hydrogen ratio, methane ratio;
  integer H2, CH4, i, problem, state;
  Boolean specified;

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

    comment The flash drum, the gas recycle and the gas wash;
    split(4, drum gas[i], 11, 5);
    split(11, branch, 12, 13);
    split(13, if i ≤ CH4 then 1 else 0, 14, 15);
    comment The stabiliser and its vent;
    f[6, i] := stabiliser top[i] × f[5, i];
    f[8, i] := stabiliser side[i] × f[5, i];
    f[7, i] := stabiliser bottom[i] × f[5, i];
    split(6, if i ≤ CH4 then 1 else 0, 18, 19);
    comment The benzene column, the tar rejector and the liquid recycle;
    split(8, benzene top[i], 9, 10);
    split(7, tar top[i], 16, 17);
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

    if specified then
    begin
      comment The make-up gas brings the hydrogen at the inlet to the given multiple
        of what the reactions would take if they went to completion;
      f[3, H2] := 0;
      for k := 1, 2, 3 do
        f[3, H2] := f[3, H2] - hydrogen ratio × moles[k, H2] × f[3, key[k]];
      f[2, H2] := f[3, H2] - back[H2] × (f[3, H2] + made[H2]) - f[1, H2];
      f[2, CH4] := f[2, H2] × (1 - purity) / purity
    end;

    for i := 1 step 1 until 7 do
    begin
      if i ≠ key[1] ∧ i ≠ key[2] ∧ i ≠ key[3] then
        f[3, i] := (f[1, i] + f[2, i] + back[i] × made[i]) / (1 - back[i]);
      f[4, i] := f[3, i] + made[i]; separate(i)
    end
  end balance;

  real procedure excess methane;
  begin
    balance;
    excess methane := f[3, CH4] / f[3, H2] - methane ratio
  end excess methane;

  comment Eight columns are too wide for the paper, so the table has two halves;
  procedure print streams(first, heading);
    value first; integer first; string heading;
  begin
    integer s, i;
    crlf; printstring('            '); printstring(heading); crlf;
    for s := 1 step 1 until 21 do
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

  H2 := 1; CH4 := 2;
  for i := 1 step 1 until 7 do begin READREAL(f[1, i]); f[2, i] := 0 end;
  READARRAY 3 (3, moles, key, conversion);
  READARRAY 4 (4, drum gas, stabiliser top, stabiliser side, stabiliser bottom);
  READARRAY 2 (2, benzene top, tar top);
  READINTEGER(problem); specified := problem = 2;

  printstring('Benzene plant with fixed splits, kmol/h'); crlf; crlf;
  if specified then
  begin
    READREAL 4 (4, purity, hydrogen ratio, methane ratio, branch);
    REGL(branch, excess methane, -0.05, ⏨-9, 50, state, no answer);
    if branch < 0 ∨ branch > 1 then go to no answer
  end
  else
  begin
    READREAL 3 (3, f[2, H2], f[2, CH4], branch);
    balance
  end;

  line('branch  fraction of gas recycled   ', branch);
  line('r1      toluene reacted            ', extent[1]);
  line('r2      xylene reacted             ', extent[2]);
  line('r3      methylnaphthalene reacted  ', extent[3]);
  print streams(1, 'H2              CH4             Bz              Tol');
  print streams(5, 'Xyl             Nap             MeNap           total');
  go to finish;
no answer:
  printstring('No recycle of gas was found that meets the specification');
finish:
end
