begin real x;
  x := exp(-2000); outreal(1, x); crlf; comment expect: 0;
  x := exp(2000); comment alarm: real overflow;
end
