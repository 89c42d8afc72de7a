begin
  procedure a(x, x); ; comment error: 'x' stands twice;
  procedure b(x); value x; ; comment error: needs a specification;
  procedure c(x); real x, y; y := x; comment error: is not a parameter of 'c';
  procedure d(x); real x; integer x; ; comment error: stands twice in the specifications;
  procedure e(x); value x; switch x; ; comment error: cannot be called by value;
end
