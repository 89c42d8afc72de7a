comment SRKPHASE finds the state of one phase of n components by the Soave-Redlich-Kwong
  equation, for the PHY procedures. Its value is the volume over the co-volume b.

  data    a row for each component. Columns 1 to 4 hold the critical temperature in K, the
          critical pressure in MPa, the acentric factor, and the heat of formation of the gas
          in kJ/mol. Columns 5 to 16 are for SRKIDEAL. Column 16 + j holds the interaction
          parameter with component j
  T, P    in degrees Celsius and in MPa, as SRKFEED accepts them
  x       the mole fractions, which add up to 1
  root    -1 for the densest root, 1 for the lightest, 0 for the stable one
  phi     receives the logarithm of each fugacity coefficient
  h       a variable that receives the enthalpy less that of the ideal gas, in kJ/mol
  liquid  a variable that is told whether the phase is more like a liquid than a gas, by the
          parameter of Venkatarathnam and Oellrich. Far above its critical point it never is;

real procedure SRKPHASE(n, data, T, P, x, root, phi, h, liquid);
  value n, T, P, root;
  integer n, root; array data, x, phi; real T, P, h; Boolean liquid;
begin
  comment a is the square root of a component's A. warmer is T times its derivative, and
    At that of A. The cubic is in y = Z - B;
  array a, b, warmer, pull[1:n];
  real A, At, B, c2, c1, c0, y, other, dense, light, Z, m, s, u, w;
  integer pass, i, j;
  real omega a, omega b, m0, m1, m2, R, ice point;

  real procedure gibbs(y);
    value y; real y;
    gibbs := y - ln(y) - A / B × ln(1 + B / (y + B));

  comment The constants of Soave's equation (Chemical Engineering Science 27, 1972), of which the
    first two follow from the critical point. R is in kJ/(mol K);
  omega a := 0.4274802335403414; omega b := 0.08664034996495772; m0 := 0.48; m1 := 1.574;
  m2 := 0.176; R := 0.008314462618; ice point := 273.15;

  T := T + ice point; A := At := B := 0;
  for i := 1 step 1 until n do
  begin
    s := T / data[i, 1]; u := P / data[i, 2] / s;
    b[i] := omega b × u; B := B + x[i] × b[i];
    m := m0 + (m1 - m2 × data[i, 3]) × data[i, 3];
    u := sqrt(omega a × u / s); s := sqrt(s);
    w := 1 + m × (1 - s);
    if w < 0 then u := -u;
    a[i] := u × w; warmer[i] := -u × m × s / 2
  end;
  for i := 1 step 1 until n do
  begin
    s := 0;
    for j := 1 step 1 until n do s := s + x[j] × a[j] × (1 - data[i, 16 + j]);
    pull[i] := a[i] × s; A := A + x[i] × pull[i]; At := At + 2 × x[i] × warmer[i] × s
  end;

  comment From the side away from the inflection, Newton's method never overshoots;
  c2 := 3 × B - 1; c1 := (2 × B - 3) × B + A; c0 := 2 × B × B; s := -c2 / 3;
  j := if s > 0 ∧ ((s + c2) × s + c1) × s > c0 then 1 else -1;
  y := if j = 1 then 0 else 1;
  for pass := 1 step 1 until 100 do
  begin
    u := (3 × y + 2 × c2) × y + c1;
    if u ≤ 0 then go to found;
    u := (c0 - ((y + c2) × y + c1) × y) / u;
    if y + u > 0 then y := y + u;
    if j × u ≤ 4 × epsilon × y then go to found
  end;
found:
  comment The other two roots have the sum s and the product u;
  dense := light := y; u := c0 / y;
  s := if j = 1 then -c2 - y else (c1 - u) / y;
  if s > 0 ∧ s × s > 4 × u then
  begin
    other := (s + sqrt(s × s - 4 × u)) / 2;
    if other > light then light := other;
    if u / other < dense then dense := u / other
  end;
  y := if root > 0 then light else if root < 0 ∨ dense = light then dense
    else if gibbs(dense) < gibbs(light) then dense else light;

  Z := y + B; s := ln(1 + B / Z) / B; u := ln(y);
  for i := 1 step 1 until n do
    phi[i] := b[i] / B × (Z - 1 + A × s) - u - 2 × pull[i] × s;
  h := R × T × (Z - 1 - (A - At) × s);

  u := Z / y; w := 1 / (Z + B); s := (2 × Z + B) × w;
  c1 := u × u - A × w × s; c2 := u - At × w;
  liquid := A > 3 × B ∧
    (At × w × s - u × u) × c1 + 2 × (u × u × u + A × w × (Z × w - s × s)) × c2 > c1 × c2;
  SRKPHASE := Z / B
end SRKPHASE;
