begin integer i;
  i := 1⏨2 ÷ 5; comment error: '÷' divides integers;
  i := 140737488355328; comment error: above the largest;
end
