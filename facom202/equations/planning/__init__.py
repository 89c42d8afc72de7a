"""From a Model to a Schedule: the steps (steps.py) that the ALGOL program will take.

schedule.py            drives the rest, in this order
ode_form.py            a dynamic model's states, rates and events; optimisation.py, FIND's loop
step_control.py        what the integrator must not step over
matching.py            pairs equations with unknowns, and sorts them into blocks
graphs.py              the algorithms on graphs that matching.py uses
degrees_of_freedom.py  explains a model with too few equations or too many
block_planner.py       solves each block by algebra, by elimination or by iteration
tearing.py             chooses the few unknowns to iterate on, with recycles.py and saturation.py
initial_guesses.py     where an iteration starts
sign_constraints.py    which expressions a sensible root keeps positive, with signs.py
log_mean.py            the logarithmic mean, in a form that is safe at equal and pinched ends
component_data.py      the constants of the SRK equation
"""
