begin
  fault("no root near", 1.5); comment alarm: no root near 1.5;
end
