comment SRKIDEAL is the heat in kJ/mol that takes an ideal gas of mole fractions x from 25 to T
  degrees Celsius. A component's heat capacity, in J/(mol K), has two parts. Columns 5 to 9 of
  its data are the coefficients of a polynomial in kelvins, from the constant up. Columns 10
  to 16 multiply Einstein's function for vibrations at 100, 200, 400 ... 6400 K;

real procedure SRKIDEAL(n, data, T, x);
  value n, T;
  integer n; array data, x; real T;
begin
  real h, c, theta;
  integer i, k;

  real procedure stored(T);
    value T; real T;
    stored := if k ≤ 9 then T ↑ (k - 4) / (k - 4)
      else if theta > 100 × T then 0 else theta / (exp(theta / T) - 1);

  h := 0; theta := 50;
  for k := 5 step 1 until 16 do
  begin
    c := 0;
    if k > 9 then theta := 2 × theta;
    for i := 1 step 1 until n do c := c + x[i] × data[i, k];
    if c ≠ 0 then h := h + c × (stored(T + 273.15) - stored(298.15))
  end;
  SRKIDEAL := h / 1000
end SRKIDEAL;
