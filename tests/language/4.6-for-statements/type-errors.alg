begin integer i; Boolean b;
  for b := 1 do; comment error: cannot be a Boolean;
  for i := true do; comment error: must be a number;
  for i := 1 step b until 2 do; comment error: a step must be a number;
  for i := 1 while i do; comment error: must be a Boolean;
end
