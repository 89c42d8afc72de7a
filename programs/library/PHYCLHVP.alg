comment PHYCLHVP gives the enthalpy h of a vapour y[1:n] at T degrees Celsius and P MPa, in kJ/mol
  from the ideal gas at 25 degrees. SRKPHASE describes data. False if SRKFEED is;

Boolean procedure PHYCLHVP(n, data, T, P, y, h);
  value n, T, P;
  integer n; array data, y; real T, P, h;
  PHYCLHVP := SRKENTHALPY(n, data, T, P, y, 1, h);
