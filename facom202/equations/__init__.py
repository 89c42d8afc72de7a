"""`facom202 solve`: from a model's equations to an ALGOL program, and from its paper to answers.

api.py is the way in. The phases, in order, of which pipeline.py drives the last four:

loading/       reads the model's file, its data files and the options, by way of
language/        which parses the text, and
expansion/       which turns arrays, macros and units into scalar equations
planning/      orders the equations into blocks, and chooses how each is solved
algol/         writes the program and its deck, runs them, and reads the paper
verification/  puts the answers back into the equations, or explains a failure
output/        shows the answers as text, JSON, CSV and charts

core/ has what they all share: the Model, its expressions, and operations on those.
"""
