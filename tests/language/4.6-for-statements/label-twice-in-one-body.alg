begin integer i;
  for i := 1, 2 do
  begin L: ;
    L: ; comment error: 'L' is declared twice;
  end
end
