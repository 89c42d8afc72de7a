begin real x;
  x := 2 ↑ 47; comment alarm: integer overflow;
end
