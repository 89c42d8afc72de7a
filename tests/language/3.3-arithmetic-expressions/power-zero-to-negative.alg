begin real x; x := x ↑ (-1); comment alarm: 0 ↑ (-1) is undefined;
end
