begin integer i; Boolean b;
  if b then if b then i := 1; comment error: 'if' cannot follow 'then';
  if b then for i := 1 do i := 2 else i := 3; comment error: 'else' cannot follow a for statement;
end
