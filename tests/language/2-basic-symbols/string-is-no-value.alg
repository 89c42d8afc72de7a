begin integer i;
  procedure p(s); string s;
    i := s; comment error: 's' is a string;
  p(1); comment error: must be a string;
  outinteger(1, "one"); comment error: not a string;
end
