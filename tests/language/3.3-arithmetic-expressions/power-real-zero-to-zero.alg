begin real x; x := 0.0 ↑ 0.0; comment alarm: is undefined;
end
