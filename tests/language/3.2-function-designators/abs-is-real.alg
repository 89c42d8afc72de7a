begin integer i;
  i := abs(i) ÷ 2; comment error: '÷' divides integers;
  i := sin(true); comment error: must be a number;
  i := sin(1, 2); comment error: takes 1 parameter, not 2;
  i := sin; comment error: takes 1 parameter, not none;
end
