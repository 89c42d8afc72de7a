begin
  comment Flash of an ideal mixture at a given temperature and pressure, solved
    by REGL, with a line for each trial.

    facom202 run btx-flash.alg --deck btx-flash.crd

    The problem, for benzene, toluene and xylene, is from G. Oguchi and
    H. Sadotomo, Using equation-solving software (in Japanese, 1986).
    Their Antoine constants were held in single precision, which raises the last
    three L of their trace by 0.00007. btx-flash-single.crd has them rounded so.

    Units: kmol/h, degrees C, mmHg;

  integer n;
  READINTEGER(n);
  begin
    comment The inner block lets the arrays take their size from the cards;
    real F, t, P, L, stride, tolerance;
    array z, p, K, x, y[1:n], Antoine[1:n, 1:3];
    integer i, trials, state;

    comment S is the sum of x less the sum of y, and is zero at the true liquid
      flow. Either sum alone would also be 1 at L = 0 or L = F;
    real procedure S;
    begin
      real sum; integer i;
      sum := 0;
      for i := 1 step 1 until n do
      begin
        x[i] := F × z[i] / (K[i] × (F - L) + L);
        y[i] := K[i] × x[i];
        sum := sum + (x[i] - y[i])
      end;
      trials := trials + 1;
      printstring('trial'); printinteger(2, trials);
      printstring('state'); printinteger(1, state);
      printstring('L='); printreal(9, L); printstring('S='); printreal(5, sum); crlf;
      S := sum
    end S;

    READREAL 3 (3, F, t, P);
    READARRAY 2 (2, z, Antoine);
    READREAL 3 (3, L, stride, tolerance);
    for i := 1 step 1 until n do
    begin
      p[i] := 10 ↑ (Antoine[i, 1] - Antoine[i, 2] / (t + Antoine[i, 3]));
      K[i] := p[i] / P
    end;

    printstring('Ideal flash by REGL'); crlf; crlf;
    trials := 0;
    REGL(L, S, stride, tolerance, 30, state, no answer);
    if L < 0 ∨ L > F then go to no answer;

    crlf; printstring('Liquid L='); printreal(8, L);
    printstring('Vapour V='); printreal(8, F - L);
    printstring('evaluations'); printinteger(2, trials); crlf; crlf;
    printstring('               p               K               x               y'); crlf;
    for i := 1 step 1 until n do
    begin
      printstring('component'); printinteger(2, i);
      printreal(8, p[i]); printreal(8, K[i]); printreal(8, x[i]); printreal(8, y[i]);
      crlf
    end;
    go to finish;
  no answer:
    printstring('No state with two phases was found');
  finish:
  end
end
