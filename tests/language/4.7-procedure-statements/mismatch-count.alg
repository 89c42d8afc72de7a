begin
  procedure one(x); ;
  procedure p(f); f(1, 2); comment alarm: 'one' takes 1 parameter, but is given 2;
  p(one)
end
