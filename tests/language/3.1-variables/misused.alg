begin integer i; array a[1:2]; Boolean b; real velocity;
  i := a; comment error: needs subscripts;
  i := i[1]; comment error: not an array;
  i := a[1, 1]; comment error: takes 1 subscript, not 2;
  i := a[b]; comment error: a subscript must be a number;
  i := a(1); comment error: subscripts go in [ ];
  i := velocty; comment error: did you mean 'velocity';
  i := velocty + 1;
L: i := L; comment error: 'L' is a label;
end
