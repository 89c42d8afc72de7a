begin
  comment The stabiliser of the benzene plant: two column sections, with a side cut
    between them.

    facom202 run benzene-stabiliser.alg --deck benzene-stabiliser.crd

    Problem 6.4 of M. Kudo, G. Oguchi and K. Miyahara, EQUATRAN-M (6),
    Process design and analysis, part 2 (in Japanese, 1985-86).

    f[s, i] is the flow of component i in stream s, in kmol/h. Components: hydrogen,
    methane, benzene, toluene, m-xylene, naphthalene, 2-methylnaphthalene.
    Streams: 1 feed, 2 and 3 the top and bottom of the upper section, 4 the side
    cut, 5 the feed of the lower section, 6 its top, which goes back up, 7 its bottom;

  array f[1:7, 1:7], Antoine[1:7, 1:3], top, bottom[1:2, 1:7], stages[1:2];
  real side cut, load;
  integer upper, lower, i;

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

  comment Eight columns are too wide for the paper, so the table has two halves;
  procedure print streams(first, heading);
    value first; integer first; string heading;
  begin
    integer s, i;
    crlf; printstring('            '); printstring(heading); crlf;
    for s := 1 step 1 until 7 do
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

  procedure component(name);
    string name;
  begin
    i := i + 1;
    printstring(name); printreal(8, top[upper, i]); printreal(8, top[lower, i]); crlf
  end component;

  upper := 1; lower := 2;
  READARRAY(Antoine); section(upper); section(lower); READREAL(side cut);

  for i := 1 step 1 until 7 do
  begin
    READREAL(f[1, i]);
    comment The load on the upper section is the feed and what comes back up;
    load := f[1, i] / (1 - bottom[upper, i] × (1 - side cut) × top[lower, i]);
    f[2, i] := top[upper, i] × load;    f[3, i] := bottom[upper, i] × load;
    f[4, i] := side cut × f[3, i];      f[5, i] := (1 - side cut) × f[3, i];
    f[6, i] := top[lower, i] × f[5, i]; f[7, i] := bottom[lower, i] × f[5, i]
  end;

  printstring('Stabiliser, kmol/h'); crlf; crlf;
  line('nms  least stages, upper section  ', stages[upper]);
  line('nmb  least stages, lower section  ', stages[lower]);
  print streams(1, 'H2              CH4             Bz              Tol');
  print streams(5, 'Xyl             Nap             MeNap           total');
  crlf; printstring('Fractions sent to the top'); crlf;
  printstring('        upper           lower'); crlf;
  i := 0;
  component('H2     '); component('CH4    '); component('Bz     '); component('Tol    ');
  component('Xyl    '); component('Nap    '); component('MeNap  ')
end
