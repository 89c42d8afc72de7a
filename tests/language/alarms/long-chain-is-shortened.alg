begin
  comment Of 201 calls, the innermost 6 and the outermost 3 are shown;
  procedure a(n); value n; integer n; if n = 0 then fault("bottom", n) else b(n);
  comment alarm -1: fault: bottom 0;
  procedure b(n); value n; integer n; a(n - 1);
  a(100); comment remark: 192 more calls;
end
