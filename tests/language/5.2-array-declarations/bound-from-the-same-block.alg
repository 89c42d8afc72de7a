begin integer n;
  array a[1:n]; comment error: declared in the same block;
  array b[1:true]; comment error: an array bound must be a number;
  a[1] := b[1]
end
