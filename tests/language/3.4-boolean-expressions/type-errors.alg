begin integer i; Boolean b;
  b := i ∧ b; comment error: needs a Boolean on each side;
  b := b = b; comment error: Booleans are compared with '≡';
  b := ¬ i; comment error: must be a Boolean;
  if i then i := 1; comment error: a condition must be a Boolean;
end
