begin
  comment The high-pressure flash drum of the benzene plant.

    facom202 run benzene-drum.alg --deck benzene-drum.crd

    Problem 6.3 of M. Kudo, G. Oguchi and K. Miyahara, EQUATRAN-M (6),
    Process design and analysis, part 2 (in Japanese, 1985-86).
    They solve it only as a part of the whole plant, so the deck takes its feed
    from their answer to 6.5. Units: kmol/h, degrees C, atm;

  array Antoine[1:7, 1:3], feed, K[1:7];
  real t, atm, F, vbyf;
  integer i, state;

  real procedure K ideal(i, t, atm);
    value i, t, atm; integer i; real t, atm;
    K ideal := 10 ↑ (Antoine[i, 1] + Antoine[i, 2] / (t + Antoine[i, 3])) / (760 × atm);

  comment The sum of y less the sum of x, when the fraction vbyf is vapour;
  real procedure imbalance;
  begin
    real sum; integer i;
    sum := 0;
    for i := 1 step 1 until 7 do
      sum := sum + feed[i] / F × (K[i] - 1) / (1 + (K[i] - 1) × vbyf);
    imbalance := sum
  end imbalance;

  procedure component(name);
    string name;
  begin
    real divisor;
    i := i + 1; divisor := 1 + (K[i] - 1) × vbyf;
    printstring(name); printreal(8, feed[i]); printreal(8, K[i]);
    printreal(8, feed[i] × K[i] × vbyf / divisor);
    printreal(8, feed[i] × (1 - vbyf) / divisor); crlf
  end component;

  READARRAY 2 (2, Antoine, feed); READREAL 2 (2, t, atm);
  F := 0;
  for i := 1 step 1 until 7 do
  begin F := F + feed[i]; K[i] := K ideal(i, t, atm) end;

  printstring('High-pressure flash drum, kmol/h'); crlf; crlf;
  comment Strides of 1/8 land exactly on 0 and 1, just outside which are poles;
  vbyf := 0.5;
  REGL(vbyf, imbalance, -0.125, ⏨-8, 50, state, no answer);
  if vbyf < 0 ∨ vbyf > 1 then go to no answer;

  printstring('vbyf='); printreal(8, vbyf);
  printstring('V='); printreal(8, F × vbyf);
  printstring('L='); printreal(8, F × (1 - vbyf)); crlf; crlf;
  printstring('        feed            K               vapour          liquid'); crlf;
  i := 0;
  component('H2     '); component('CH4    '); component('Bz     '); component('Tol    ');
  component('Xyl    '); component('Nap    '); component('MeNap  ');
  go to finish;
no answer:
  printstring('No state with two phases was found');
finish:
end
