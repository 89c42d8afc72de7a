begin integer i; switch s := 1;
1: go to i; comment error: not a label;
  go to 2; comment error: there is no label 2;
  go to s; comment error: needs a subscript;
  go to s[1, 1]; comment error: a switch takes 1 subscript;
end
