comment PHYGTDHV fills heats[1:n] with the heat of formation of each component as a gas at
  25 degrees Celsius, in kJ/mol. SRKPHASE describes data. The value is true;

Boolean procedure PHYGTDHV(n, data, heats);
  value n;
  integer n; array data, heats;
begin
  integer i;
  for i := 1 step 1 until n do heats[i] := data[i, 4];
  PHYGTDHV := true
end PHYGTDHV;
