begin integer i;
  real i; comment error: 'i' is declared twice;
  procedure p; ;
  i := true;
p: ; comment error: 'p' is declared twice;
L: ;
  begin L: end; comment error: 'L' is declared twice;
end
