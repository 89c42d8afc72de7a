begin integer i;
  real procedure sum(k, term); integer k; real term;
  begin real s;
    for k := 2 step -1 until 0 do s := s + term; comment note: parameter;
    sum := s
  end;
  comment note +1: in 'sum';
  outreal(1, sum(i,
    1 / i)); comment alarm: division by zero;
end
