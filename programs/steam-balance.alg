begin
  comment The steam balance of a boiler and an extraction turbine, and the
    reconciliation of measured flows with it.

    facom202 run steam-balance.alg --deck steam-balance.crd
    facom202 run steam-balance.alg --deck steam-reconciliation.crd

    Problems 5.1 and 5.2 of M. Kudo, G. Oguchi and K. Miyahara, EQUATRAN-M (5),
    Process design and analysis, part 1 (in Japanese, 1985-86). Their answer to
    5.2 meets the balances but is not the minimum. The second deck prints both.

    Seven balances bind ten flows, so three flows fix the rest. Given measurements
    m with weights w, the program also finds the balanced flows that make
    Er = sum of w (f - m)↑2 least. Units: kg/h, kcal/kg, kW;

  real power, h boiler, h extracted, h exhaust, h spray, h low, h back,
    h condensate, h fresh, h deaerated;
  array balance[1:7, 1:10], right[1:7], m, w[1:10], a[1:17, 1:17], b, f[1:17];
  integer i, j, row, measurements;

  procedure term(flow, coefficient);
    value flow, coefficient; integer flow; real coefficient;
    balance[row, flow] := coefficient;

  procedure equation(constant);
    value constant; real constant;
  begin
    row := row + 1; right[row] := constant;
    for j := 1 step 1 until 10 do balance[row, j] := 0
  end equation;

  comment Both problems solve a system a whose first seven rows are the balances;
  procedure start system;
    for i := 1 step 1 until 17 do
    begin
      b[i] := if i ≤ 7 then right[i] else 0;
      for j := 1 step 1 until 17 do
        a[i, j] := if i ≤ 7 ∧ j ≤ 10 then balance[i, j] else 0
    end;

  procedure solve and print(size, title);
    value size; integer size; string title;
  begin
    real Er;
    procedure line(name);
      string name;
    begin
      i := i + 1; printstring(name); printreal(9, f[i]); crlf;
      Er := Er + w[i] × (f[i] - m[i]) ↑ 2
    end line;

    LINSOLVE(size, a, b, f, singular);
    printstring(title); crlf; i := 0; Er := 0;
    line('f1   boiler steam            '); line('f2   extracted steam         ');
    line('f3   turbine condensate      '); line('f4   back-pressure turbine   ');
    line('f5   export steam            '); line('f6   process steam           ');
    line('f7   let-down steam          '); line('f8   steam to the deaerator  ');
    line('f9   spray water             '); line('f10  make-up water           ');
    if measurements > 0 then
    begin printstring('Er   weighted squared error  '); printreal(9, Er); crlf end
  end solve and print;

  READREAL 4 (4, power, h boiler, h extracted, h exhaust);
  READREAL 3 (3, h spray, h low, h back);
  READREAL 3 (3, h condensate, h fresh, h deaerated);

  comment Mass: the turbine, the medium and the low pressure mains, the deaerator;
  row := 0;
  equation(0); term(1, 1); term(2, -1); term(3, -1);
  equation(0); term(2, 1); term(4, -1); term(5, -1); term(6, -1); term(7, -1);
  equation(0); term(8, 1); term(4, -1); term(7, -1); term(9, -1);
  equation(0); term(3, 1); term(8, 1); term(10, 1); term(1, -1); term(9, -1);

  comment Heat: the turbine (1 kW is 860 kcal/h), the spray mixer, the deaerator;
  equation(860 × power); term(2, h boiler - h extracted); term(3, h boiler - h exhaust);
  equation(0); term(9, h spray - h low); term(7, h extracted - h low);
  equation(0); term(3, h condensate); term(10, h fresh); term(7, h low);
    term(4, h back); term(9, h low - h deaerated); term(1, -h deaerated);

  comment Three more rows give three flows;
  start system;
  for row := 8, 9, 10 do
  begin READINTEGER(j); READREAL(b[row]); a[row, j] := 1 end;

  for j := 1 step 1 until 10 do m[j] := w[j] := 0;
  READINTEGER(measurements);
  for i := 1 step 1 until measurements do
  begin READINTEGER(j); READREAL 2 (2, m[j], w[j]) end;

  solve and print(10, 'Steam balance from the three given flows, kg/h');
  if measurements = 0 then go to finish;

  comment Lagrange's method. Unknowns 11 to 17 are the multipliers of the balances,
    and row 7 + j says that the derivative by flow j is zero;
  start system;
  for j := 1 step 1 until 10 do
  begin
    a[7 + j, j] := w[j]; b[7 + j] := w[j] × m[j];
    for i := 1 step 1 until 7 do a[7 + j, 10 + i] := balance[i, j]
  end;
  crlf; solve and print(17, 'Reconciled flows, nearest to the measurements, kg/h');
  go to finish;
singular:
  printstring('These data do not determine the flows');
finish:
end
