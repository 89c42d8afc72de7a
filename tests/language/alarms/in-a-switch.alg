begin integer i;
  switch s := s[1 ÷ i]; comment alarm: division by zero;
  go to s[1]; comment note: in the switch 's';
end
