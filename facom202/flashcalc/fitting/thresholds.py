"""The thresholds by which fits are judged and ranked, each with its reason.

They are judgements of ours, not the paper's. Changing one can change the fits that a stored case
gets, and so its last digits.
"""

# A fit's worst error, as a share of K or of the component's latent heat.

GOOD_RATIO_FIT = 0.001
"""The search for closer fits to K stops here, since few tables have more than three figures."""
GOOD_ENTHALPY_FIT = 0.0002
"""The same for h and H. It is finer, since G comes of a small difference of two enthalpies."""
CONVINCING_FIT = 0.002
"""A fit with only one row to spare must be this close to be believed: it may follow scatter."""
FAIR_FIT = 0.005
"""About the rounding of a table of three figures, so a closer fit has little to gain."""
POOR_FIT = 0.01
"""More than rounding explains. It draws a warning, and a tangent may then be better."""
USELESS_FIT = 0.1
"""The fit no longer describes the table, and no answer should rest on it unchecked."""

# How many times smaller one fit's worst error must be than another's, to replace it.

SOME_GAIN = 2
"""A higher degree always fits a little better, so a small gain shows nothing."""
CLEAR_GAIN = 4
"""More is asked before a usable plain fit is replaced, since that changes a stored answer."""

# How far the rows near one T are from a smooth curve, as the same kind of share.

SMOOTH_ROWS = 0.02
"""Tangents are offered only below this, since they would follow a mistyped row."""
JAGGED_ROWS = 0.05
"""No real property bends so much in six rows, so one of them is taken to be mistyped."""

# The difference between two values of G, as a share of G.

SAME_G = 0.002
"""Less than the data can tell apart."""
NOTICEABLE_G = 0.01
"""It shows in G's second or third figure, so its cause is looked for."""
WARNED_G = 0.02
"""More than good tables are usually out by, so the user is told of closer fits."""
FAR_G = 0.05
"""Together with a useless fit, this shows that the fit has spoiled the answer."""
WRONG_G = 0.1
"""The plain fits' answer is plainly wrong, and is replaced without being asked."""

# The greatest K at the flash over the least.

WIDE_BOILING = 300
"""Past this the dew point is too far from the flash for a table to be expected to reach it."""
