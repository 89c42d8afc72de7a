comment PHYTCL gives the temperature T at which a liquid x[1:n] has the enthalpy h. It is the
  inverse of PHYCLHLQ, and is false if there is no such temperature;

Boolean procedure PHYTCL(n, data, P, h, x, T);
  value n, P, h;
  integer n; array data, x; real P, h, T;
begin
  real cold, hot, reached;

  Boolean procedure enthalpy(T, h);
    value T; real T, h;
    enthalpy := SRKENTHALPY(n, data, T, P, x, -1, h);

  PHYTCL := false;
  if SRKHEAT(h, enthalpy, cold, hot) then
  begin
    enthalpy(cold, reached);
    T := cold; PHYTCL := abs(reached - h) < 0.001
  end
end PHYTCL;
