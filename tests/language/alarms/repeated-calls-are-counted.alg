begin
  integer procedure f(n); value n; integer n;
    comment alarm +1: division by zero;
    if n = 0 then f := 1 ÷ n
    else f := f(n - 1); comment note: (1,000 times);
  f(1000); comment note: in 'f';
end
