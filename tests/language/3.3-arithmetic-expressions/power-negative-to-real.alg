begin real x; x := (-2) ↑ 2.0; comment alarm: (-2) ↑ 2 is undefined: the exponent is a real;
end
