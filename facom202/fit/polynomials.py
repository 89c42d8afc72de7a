"""Least-squares polynomials in T, judged as they will be punched."""

from typing import NamedTuple

import numpy as np
from numpy.polynomial import Polynomial

from facom202.fit.case import Case, Table

DIGITS = 10
"""Significant digits punched: as many as the machine's 35 bits keep."""


class Fit(NamedTuple):
    table: Table
    component: str
    polynomial: Polynomial
    """Its coefficients, constant term first, are rounded to DIGITS."""
    worst_error: float
    worst_share: float
    """The worst error as a part of K there, or of the component's latent heat."""
    worst_temperature: float


Fits = dict[str, list[Fit]]
"""For each table's name, a fit for each component."""


def fit_tables(case: Case) -> Fits:
    polynomials = {
        name: [_polynomial(table, column) for column in table.columns]
        for name, table in case.tables.items()
    }
    middle = (case.tables["K"].low + case.tables["K"].high) / 2
    fits: Fits = {name: [] for name in case.tables}
    for index, component in enumerate(case.components):
        # An enthalpy's zero is arbitrary, so its own size is no measure of an error.
        latent_heat = abs(polynomials["H"][index](middle) - polynomials["h"][index](middle)) or 1
        for name, table in case.tables.items():
            polynomial, values = polynomials[name][index], np.array(table.columns[index])
            errors = np.abs(polynomial(np.array(table.temperatures)) - values)
            shares = errors / (values if name.startswith("K") else latent_heat)
            worst = int(shares.argmax())
            where = table.temperatures[worst]
            fits[name].append(
                Fit(table, component, polynomial, errors[worst], shares[worst], where)
            )
    return fits


def _polynomial(table: Table, values: list[float]) -> Polynomial:
    # numpy fits with T scaled to [-1, 1], which is well conditioned even in kelvins.
    # `full` makes it report a deficient rank rather than warn: the worst error will show it.
    scaled, _ = Polynomial.fit(table.temperatures, values, table.degree, full=True)
    coefficients = [float(f"{c:.{DIGITS - 1}e}") for c in scaled.convert().coef]
    return Polynomial(coefficients + [0.0] * (table.degree + 1 - len(coefficients)))
