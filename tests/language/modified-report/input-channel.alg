begin real x; comment input: 1;
  inreal(1, x); comment alarm: inreal cannot use channel 1;
end
