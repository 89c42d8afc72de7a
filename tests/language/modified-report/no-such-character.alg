begin
  outchar(1, "abc", 4); comment alarm: there is no character 4;
end
