begin
  real procedure at(f, x); real procedure f; real x;
    at := f(x); comment alarm: ln of a number that is not positive, 0;
  outreal(1, at(ln, 0)); comment note: in 'at';
end
