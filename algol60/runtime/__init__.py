"""What generated code calls on while it runs, and what explains a run that stops."""
