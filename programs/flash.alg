comment The Simulation Program of the Flash Distillation Process,
  by Kuniko Inoue and Kazuto Togino, Mechanical Laboratory, Agency of Industrial
  Science and Technology, 1964. Written in ISSP ALGOL for the FACOM 202.

  WARNING. As published, this program prints a WRONG Vi for every component but
  the first, and the columns under Xi and Yi are EXCHANGED. It is kept so, as a
  historical text. For answers, run flash-corrected.alg.

  Below is the scanned listing, flash-as-scanned.txt, indented for reading and
  with eight repairs to the damage done by typesetting and scanning.
  docs/flash.md lists them, and the six defects that remain;

Flash Simulation:
begin
  integer i, n, m, I, N, M3, Mr, R1, R2, R3, C;
L 0:
  READINTEGER 6 (6, i, n, m, M3, Mr, C);
  begin
    real F, E, L1, L2, U1, U2, He, T, G, W1, W2, W3, W4, W5, W6, W7, G0, T0, TB, TD, dT;
    array Ae, A[1:i, 0:n], B1, B2[1:i, 0:m], K, dK, h, dh, H, dH, Xe, X, Y, W[1:i];

    procedure Polyno (a, j, b, P, dP);
      integer j; Boolean b; array a, P, dP;
    begin
      for I := 1 step 1 until i do
      begin
        W1 := W2 := a[I, j];
        for N := j - 1 step -1 until 0 do
        begin
          W1 := W1 × T + a[I, N];
          if b ∧ N ≠ 0 then W2 := W2 × T + W1
        end;
        P[I] := W1;
        if b then dP[I] := W2
      end
    end Polyno;

    real procedure Sum (P, I);
      integer I; real P;
    begin
      real S;
      S := 0;
      for I := 1 step 1 until i do S := S + P;
      Sum := S
    end Sum;

    procedure Test (l, u, x, x0);
      real l, u, x, x0;
    begin
      if l > x then
      begin
        R1 := R1 + 1;
        if R1 > Mr then go to NEXT;
        x := (l + x0) / 2;
        go to L10
      end;
      if u < x then
      begin
        R2 := R2 + 1;
        if R2 > Mr then go to NEXT;
        x := (u + x0) / 2
      end;
    L10:
    end Test;

    procedure Root (l, u, a, b2);
      real l, u; array a; Boolean b2;
    begin
      real F0;
      T := (l + u) / 2;
      R1 := R2 := R3 := 0;
    L11:
      R3 := R3 + 1;
      if R3 > M3 then go to NEXT;
      Polyno (a, n, true, K, dK);
      F0 := (if b2 then Sum (Xe[I] × K[I], I) else Sum (Xe[I] / K[I], I)) - 1;
      if abs (F0) ≥ E then
      begin
        W1 := (if b2 then Sum (Xe[I] × dK[I], I)
               else Sum (-Xe[I] × dK[I] / (K[I] × K[I]), I));
        if abs (W1) < ⏨-10 then
        begin
          crlf; printstring ('F=0');
          go to NEXT
        end;
        T0 := T;
        T := T - F0 / W1;
        Test (l, u, T, T0);
        sense (2, L12);
        crlf; printstring ('T='); printreal (3, T);
      L12:
        go to L11
      end
    end Root;

    procedure printarray (X, ST, N);
      integer N; string ST; array X;
    begin
      integer I, K;
      crlf; printstring (ST);
      for I := 1 step 1 until i do
      begin
        crlf;
        for K := 0 step 1 until N do printreal (10, X[I, K])
      end
    end printarray;

    procedure printv (ST1, X, ST2, Y, ST3, Z);
      integer Z; string ST1, ST2, ST3; real X, Y;
    begin
      crlf;
      printstring (ST1); printreal (5, X);
      printstring (ST2); printreal (5, Y);
      printstring (ST3); printinteger (2, Z)
    end printv;

    crlf; printstring ('Flash calculation');
    READREAL 6 (6, F, E, L1, U1, L2, U2);
    READARRAY 5 (5, Ae, A, B1, B2, Xe);
    crlf; printstring ('Feed='); printreal (5, F); printstring ('error'); printreal (2, E);
    crlf; printstring ('Xe');
    for I := 1 step 1 until i do
    begin
      crlf; printinteger (2, I); printreal (3, Xe[I])
    end;
    crlf; printstring ('L1, U1, L2, U2');
    crlf;
    for W1 := L1, U1, L2, U2 do printreal (3, W1);
    crlf;
    sense (2, TANK);
    printarray (Ae, 'Ae', n);
    printarray (A, 'A', n);
    printarray (B1, 'B1', m);
    printarray (B2, 'B2', m);

  TANK:
    Root (L1, U1, Ae, true);
    Polyno (B1, m, false, h, dh);
    He := Sum (Xe[I] × h[I], I);
    printv ('T of Tank=', T, 'Enthalpy/unit', He, 'iteration no=', R3);
    sense (2, BD);
    crlf; printstring ('K');
    for I := 1 step 1 until i do
    begin
      crlf; printinteger (2, I); printreal (10, K[I]);
    end The Enthalpy of Feed;

  BD:
    crlf; printstring ('Tb.p. & Td.p. calculation');
    Root (L1, U1, A, true); TB := T;
    Root (L2, U2, A, false); TD := T;
    printv ('Tb=', TB, 'Td=', TD, ',', R3);
    T := (TB + TD) / 2;
    R1 := R2 := R3 := 0;
    G := 0;

  L3:
    R3 := R3 + 1;
    if R3 > M3 then go to NEXT;
    Polyno (A, n, true, K, dK);
    Polyno (B1, m, true, h, dh);
    Polyno (B2, m, true, H, dH);
    W1 := W2 := 0;
    for I := 1 step 1 until i do
    begin
      W[I] := (K[I] - 1) × G + 1;
      X[I] := Xe[I] / W[I];
      Y[I] := X[I] × K[I];
      W1 := W1 + Y[I];
      W2 := W2 + H[I] × Xe[I] - (1 - G) × (H[I] - h[I]) × Xe[I] / W[I]
    end;
    W1 := W1 - 1;
    W2 := W2 / He - 1;
    if abs (W1) ≥ E ∧ abs (W2) ≥ E then
    begin
      W3 := W4 := W5 := W6 := W7 := 0;
      for I := 1 step 1 until i do
      begin
        W3 := W3 + Y[I] × (1 - K[I]) / W[I];
        W4 := W4 + X[I] × dK[I] / W[I];
        W5 := W5 + (H[I] - h[I]) × Y[I] / W[I];
        W6 := W6 + Xe[I] × dH[I];
        W7 := W7 + (dH[I] - dh[I]) × Xe[I] / W[I]
      end;
      W4 := (1 - G) × W4;
      W5 := W5 / He;
      W6 := (W6 - (1 - G) × W7 - G × W4) / He;
      W7 := W3 × W6 - W4 × W5;
      if abs (W7) < ⏨-10 ∧ abs (W5) < ⏨-10 then go to NEXT;
      T0 := T;
      dT := (W1 × W5 - W2 × W3) / W7;
      T := T + dT;
      Test (TB, TD, T, T0);
      G0 := G;
      G := G - (W1 + W4 × dT) / W3;
      Test (0.0, 1.0, G, G0);
      sense (3, L4);
      printv ('T=', T, 'G=', G, 'iteration no', R3);
      printv ('F0=', W1, 'F1=', W2, ',', R3);
    L4:
      go to L3
    end Simulation;

    printv ('T=', T, 'G=', G, 'iteration no', R3);
    W1 := F × G;
    W2 := F × (1 - G);
    printv ('L=', W2, 'V=', W1, ',', R3);
    crlf; printstring ('Fxi Li Vi Xi Yi');
    for I := 1 step 1 until i do
    begin
      W3 := X[I];
      W4 := Y[I];
      W5 := W1 × W4;
      W6 := W2 × W3;
      W7 := F × Xe[I];
      crlf; printinteger (2, I);
      for W1 := W7, W6, W5, W4, W3 do printreal (5, W1);
    end output data;
    sense (2, L5);
    crlf; printstring ('K h H');
    for I := 1 step 1 until i do
    begin
      crlf; printinteger (2, I);
      for W1 := K[I], h[I], H[I] do printreal (5, W1);
    end;
    go to L5;

  NEXT:
    crlf; printstring ('out of the interval');
  L5:
    if C = 0 then go to L0
  end Print
end Flash Simulation
