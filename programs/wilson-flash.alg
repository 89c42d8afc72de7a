begin
  comment Flash of a non-ideal liquid, with activity coefficients from the Wilson
    equation.

    facom202 run wilson-flash.alg --deck wilson-flash.crd

    The problem, for acetone, methanol and water, is from G. Oguchi and
    H. Sadotomo, Using equation-solving software (in Japanese, 1986).

    The unknowns are the n activity coefficients and the liquid flow, which
    NEWTONRAPHSON finds together. Units: kmol/h, degrees C, mmHg, cal/mol;

  integer n;
  READINTEGER(n);
  begin
    real F, t, P, R, L;
    array z, volume, p, K, x, y[1:n], Antoine[1:n, 1:3],
      energy, Lambda[1:n, 1:n], unknown[1:n + 1];
    integer i, j;

    comment Jensen's device: term is evaluated anew for each value of the index;
    real procedure sum(index, term);
      integer index; real term;
    begin
      real s;
      s := 0;
      for index := 1 step 1 until n do s := s + term;
      sum := s
    end sum;

    procedure equilibrium(u, residual);
      array u, residual;
    begin
      array mean[1:n];
      integer i, k;
      L := u[n + 1];
      for i := 1 step 1 until n do
      begin
        K[i] := u[i] × p[i] / P;
        x[i] := F × z[i] / (K[i] × (F - L) + L);
        y[i] := K[i] × x[i]
      end;
      for i := 1 step 1 until n do mean[i] := sum(k, x[k] × Lambda[i, k]);
      for i := 1 step 1 until n do
        residual[i] := u[i] - exp(1 - sum(k, x[k] × Lambda[k, i] / mean[k])) / mean[i];
      residual[n + 1] := sum(k, x[k] - y[k])
    end equilibrium;

    READREAL 4 (4, F, t, P, R);
    READARRAY 5 (5, z, Antoine, volume, energy, unknown);
    for i := 1 step 1 until n do
    begin
      p[i] := 10 ↑ (Antoine[i, 1] - Antoine[i, 2] / (t + Antoine[i, 3]));
      for j := 1 step 1 until n do
        Lambda[i, j] := volume[j] / volume[i] × exp(-energy[i, j] / (R × (t + 273.15)))
    end;

    printstring('Flash with Wilson activity coefficients'); crlf; crlf;
    NEWTONRAPHSON(n + 1, unknown, equilibrium, ⏨-7, 30, no answer);
    if L < 0 ∨ L > F then go to no answer;

    printstring('Liquid L='); printreal(8, L);
    printstring('Vapour V='); printreal(8, F - L); crlf; crlf;
    printstring('Equilibrium    p               gamma           K'); crlf;
    for i := 1 step 1 until n do
    begin
      printstring('component'); printinteger(2, i);
      printreal(8, p[i]); printreal(8, unknown[i]); printreal(8, K[i]); crlf
    end;
    crlf; printstring('Fractions      x               y'); crlf;
    for i := 1 step 1 until n do
    begin
      printstring('component'); printinteger(2, i);
      printreal(8, x[i]); printreal(8, y[i]); crlf
    end;
    go to finish;
  no answer:
    printstring('No state with two phases was found');
  finish:
  end
end
