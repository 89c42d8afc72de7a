begin integer i;
  i := (6 / 3) ÷ 2; comment error: '÷' divides integers;
  i := 2 ↑ (-1) ÷ 1; comment error: '÷' divides integers;
  i := (if true then 4 else 4.0) ÷ 2; comment error: '÷' divides integers;
end
