begin integer i; Boolean b; array a[1:1]; Boolean array c[1:1]; switch s := L;
  procedure number(x); real x; ;
  procedure vector(x); array x; ;
  procedure function(x); real procedure x; ;
  procedure target(x); label x; ;
  procedure choice(x); switch x; ;
  number(b); comment error: must be a number;
  number(a); comment error: needs subscripts;
  number(1, 2); comment error: takes 1 parameter, not 2;
  number; comment error: takes 1 parameter, not none;
  vector(i); comment error: is an array;
  vector(a[1]); comment error: must be the name of an array;
  vector(c); comment error: is a Boolean array;
  function(number); comment error: 'number';
  function(i); comment error: is a procedure;
  target(i); comment error: not a label;
  choice(L); comment error: is a switch;
L:
end
