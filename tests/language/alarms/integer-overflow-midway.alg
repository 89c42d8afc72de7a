begin integer i;
  i := 16777216;
  i := i × i ÷ i; comment alarm: integer overflow: 281474976710656;
end
