begin integer i; i := i ↑ i; comment alarm: 0 ↑ 0 is undefined;
end
