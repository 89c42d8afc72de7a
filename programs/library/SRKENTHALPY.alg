comment SRKENTHALPY gives h in kJ/mol, from the ideal gas at 25 degrees Celsius, for amounts z
  in one phase. The other parameters are as for SRKPHASE. It is false if SRKFEED is;

Boolean procedure SRKENTHALPY(n, data, T, P, z, root, h);
  value n, T, P, root;
  integer n, root; array data, z; real T, P, h;
begin
  array x, phi[1:n];
  real departure;
  Boolean liquid;
  SRKENTHALPY := false;
  if SRKFEED(n, T, P, z, x) then
  begin
    SRKPHASE(n, data, T, P, x, root, phi, departure, liquid);
    h := SRKIDEAL(n, data, T, x) + departure; SRKENTHALPY := true
  end
end SRKENTHALPY;
