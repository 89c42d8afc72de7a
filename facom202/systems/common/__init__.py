"""What the systems share: their form, the clues that they go by, and the layout of numbers."""
