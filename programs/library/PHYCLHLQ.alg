comment PHYCLHLQ gives the enthalpy h of a liquid x[1:n] at T degrees Celsius and P MPa, in kJ/mol
  from the ideal gas at 25 degrees. SRKPHASE describes data. False if SRKFEED is;

Boolean procedure PHYCLHLQ(n, data, T, P, x, h);
  value n, T, P;
  integer n; array data, x; real T, P, h;
  PHYCLHLQ := SRKENTHALPY(n, data, T, P, x, -1, h);
