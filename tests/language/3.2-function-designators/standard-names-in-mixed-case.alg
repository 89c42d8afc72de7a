begin real x;
  x := Sqrt(4); comment error: did you mean 'sqrt';
end
