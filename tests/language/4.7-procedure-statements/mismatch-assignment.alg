begin Boolean b;
  procedure p(x); x := 1; comment note: in a parameter called by name;
  p(b); comment alarm: a Boolean is needed; comment note: in 'p';
end
