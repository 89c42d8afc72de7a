begin
  comment An absorption heat pump, working on lithium bromide and water, that uses
    waste heat to raise steam.

    facom202 run heat-pump.alg --deck heat-pump.crd

    Problem 5.3 of M. Kudo, G. Oguchi and K. Miyahara, EQUATRAN-M (5), Process
    design and analysis, part 1 (in Japanese, 1985-86).

    Streams: 1 weak solution from the absorber, 2 the same past the exchanger,
    3 strong solution from the generator, 4 the same past the exchanger,
    5 condensate, 6 vapour from the evaporator, 7 vapour from the generator.
    Guesses of T1, T2, T3, X1 and X3 give every duty Q, and NEWTONRAPHSON adjusts
    them until each of the five surfaces can pass its duty.

    Units: F kg/h, T degrees C, X mass fraction of LiBr, P mmHg, Q kcal/h;

  integer rows, columns;
  READINTEGER 2 (2, rows, columns);
  begin
    array table T[1:rows], table X[1:columns], table h[1:rows, 1:columns],
      water[1:3], steam[1:2], solution[0:2, 0:2], A, U, unknown[1:5];
    real liquid offset, Th, Tf, Tin, Tout, Ps, Ts, F1, F3, F5, P1, P2, X1, X3,
      T1, T2, T3, T4, T5, T6, Qe, Qa, Qg, Qc, Qx;

    real procedure boiling point(log P);
      value log P; real log P;
      boiling point := water[2] / (water[1] - log P) - water[3];

    real procedure h steam(T);
      value T; real T;
      h steam := (steam[1] + steam[2] × T) × T;

    real procedure h water(T);
      value T; real T;
      h water := T - liquid offset;

    real procedure h solution(T, X);
      value T, X; real T, X;
      h solution := INTERPOLATE2(T, X, rows, columns, table T, table X, table h);

    comment The temperature of a solution of known enthalpy: the table backwards;
    real procedure T solution(h, X);
      value h, X; real h, X;
    begin
      array h at X[1:rows]; integer i;
      for i := 1 step 1 until rows do h at X[i] := h solution(table T[i], X);
      T solution := INTERPOLATE(h, rows, h at X, table T)
    end T solution;

    comment The common logarithm of the vapour pressure over a solution;
    real procedure log P solution(T, X);
      value T, X; real T, X;
    begin
      real sum; integer k;
      sum := 0;
      for k := 2, 1, 0 do
        sum := sum / (T + 273.2)
          + solution[k, 0] + (solution[k, 1] + solution[k, 2] × X) × X;
      log P solution := sum
    end log P solution;

    procedure cycle(guess, shortfall);
      array guess, shortfall;
    begin
      real h1, h2, h3, h4;
      T1 := guess[1]; T2 := guess[2]; T3 := guess[3]; X1 := guess[4]; X3 := guess[5];
      F3 := F1 × X1 / X3; F5 := F1 - F3;
      T6 := boiling point(log P solution(T1, X1));
      T5 := boiling point(log P solution(T3, X3));
      h1 := h solution(T1, X1); h2 := h solution(T2, X1); h3 := h solution(T3, X3);
      Qx := F1 × (h1 - h2); h4 := h3 + Qx / F3; T4 := T solution(h4, X3);
      Qe := F5 × (h steam(T6) - h water(T5));
      Qa := F3 × h4 + F5 × h steam(T6) - F1 × h1;
      Qg := F5 × h steam(T3) + F3 × h3 - F1 × h2;
      Qc := F5 × (h steam(T3) - h water(T5));
      shortfall[1] := Qe - U[1] × A[1] × (Th - T6);
      shortfall[2] := Qa - U[2] × A[2] × (T1 - Ts);
      shortfall[3] := Qg - U[3] × A[3] × (Th - T3);
      shortfall[4] := Qc - U[4] × A[4] × (T5 - (Tin + Tout) / 2);
      shortfall[5] := Qx - U[5] × A[5] × (T1 + T2 - T3 - T4) / 2
    end cycle;

    procedure line(name, x);
      string name; real x;
    begin printstring(name); printreal(7, x); crlf end;

    READARRAY 6 (6, table T, table X, table h, solution, water, steam);
    READREAL 7 (7, liquid offset, Th, Tf, Tin, Tout, Ps, F1);
    READARRAY 3 (3, A, U, unknown);
    Ts := boiling point(ln(Ps) / ln(10));

    printstring('Absorption heat pump'); crlf; crlf;
    NEWTONRAPHSON(5, unknown, cycle, ⏨-7, 30, no answer);
    P1 := 10 ↑ log P solution(T1, X1); P2 := 10 ↑ log P solution(T3, X3);

    line('P1  absorber and evaporator, mmHg  ', P1);
    line('P2  generator and condenser        ', P2); crlf;
    line('Qe  evaporator, kcal/h             ', Qe);
    line('Qa  absorber                       ', Qa);
    line('Qg  generator                      ', Qg);
    line('Qc  condenser                      ', Qc);
    line('Qx  exchanger                      ', Qx); crlf;
    line('F3  strong solution, kg/h          ', F3);
    line('F5  condensate                     ', F5);
    line('Fs  steam raised                   ', Qa / (h steam(Ts) - h water(Tf)));
    line('Fw  cooling water                  ', Qc / (Tout - Tin)); crlf;
    line('X1  weak solution, fraction LiBr   ', X1);
    line('X3  strong solution                ', X3); crlf;
    line('T1  leaving the absorber, deg C    ', T1);
    line('T2  entering the generator         ', T2);
    line('T3  leaving the generator          ', T3);
    line('T4  entering the absorber          ', T4);
    line('T5  condensate                     ', T5);
    line('T6  vapour from the evaporator     ', T6);
    line('T7  vapour from the generator      ', T3);
    line('Ts  steam raised                   ', Ts);
    go to finish;
  no answer:
    printstring('No working point was found');
  finish:
  end
end
