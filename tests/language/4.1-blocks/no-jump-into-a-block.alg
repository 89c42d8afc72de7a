begin
  go to inside; comment error: 'inside';
  begin integer i; inside: end;
  i := 1; comment error: 'i' is not declared;
end
