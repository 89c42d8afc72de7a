begin real x, y; integer n;
  READREAL2(n, x, y); comment alarm: must be its count, 2, not 0;
end
