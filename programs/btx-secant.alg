begin
  comment The flash of btx-flash.alg again, by secants through the two best
    points so far.

    facom202 run btx-secant.alg --deck btx-secant.crd

    G. Oguchi and H. Sadotomo, Using equation-solving software (in Japanese,
    1986), print such a trace from the solver EQUATRAN-M. They do not give its
    rule: this one was inferred from their numbers.

    Units: kmol/h, degrees C, mmHg;

  integer n;
  READINTEGER(n);
  begin
    real F, t, P, tolerance, L, S, best L, best S, other L, other S;
    array z, K[1:n], Antoine[1:n, 1:3];
    integer i, trial;

    comment S is the sum of x less the sum of y;
    procedure evaluate;
    begin
      S := 0;
      for i := 1 step 1 until n do
        S := S + F × z[i] × (1 - K[i]) / (K[i] × (F - L) + L);
      printstring('trial'); printinteger(2, trial);
      printstring('L='); printreal(9, L); printstring('S='); printreal(7, S); crlf
    end evaluate;

    READREAL 3 (3, F, t, P);
    READARRAY 2 (2, z, Antoine);
    READREAL 3 (3, best L, other L, tolerance);
    for i := 1 step 1 until n do
      K[i] := 10 ↑ (Antoine[i, 1] - Antoine[i, 2] / (t + Antoine[i, 3])) / P;

    printstring('Ideal flash by secants'); crlf; crlf;
    trial := 0; L := best L; evaluate; best S := S;
    for trial := 1 step 1 until 30 do
    begin
      L := if trial = 1 then other L
        else best L - best S × (other L - best L) / (other S - best S);
      evaluate;
      if abs(S) ≤ tolerance then go to if L < 0 ∨ L > F then no answer else solved;
      if abs(S) < abs(best S) then
      begin other L := best L; other S := best S; best L := L; best S := S end
      else if trial = 1 then other S := S
      else if abs(S) < abs(other S) then begin other L := L; other S := S end
      else go to no answer
    end;
  no answer:
    printstring('No state with two phases was found');
    go to finish;
  solved:
    crlf; printstring('Liquid L='); printreal(8, L);
    printstring('Vapour V='); printreal(8, F - L);
  finish:
  end
end
