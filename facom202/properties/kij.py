"""Peng-Robinson's k_ij for each pair of compounds: thermo's, but our own for light hydrocarbons.

ChemSep's values, which thermo has, put some of these pairs' bubble points 10 °C from those of
CoolProp 8.1.0 (Bell, Wronski, Quoilin and Lemort, Ind. Eng. Chem. Res. 53 (2014) 2498). The table
is fitted to CoolProp's, from 2 to 28 bar, by tests/properties/make_kij.py.
"""

from thermo.interaction_parameters import IPDB

# By CAS number: 1000 k_ij with each of the compounds above it, or None if CoolProp lacks the pair.
_THOUSANDTHS: dict[str, list[int | None]] = {
    "74-82-8": [],  # methane
    "74-85-1": [23],  # ethene
    "74-84-0": [8, 10],  # ethane
    "115-07-1": [13, 9, 7],  # propene
    "74-98-6": [15, 20, -5, 9],  # propane
    "75-28-5": [22, -13, -8, -13, -3],  # isobutane
    "106-97-8": [10, 5, 4, None, -1, -2],  # butane
    "78-78-4": [26, None, 63, None, 26, 6, 1],  # isopentane
    "109-66-0": [57, None, 12, None, 23, 10, -1, 0],  # pentane
    "110-54-3": [30, 30, -3, 18, 23, 27, 2, 6, 3],  # hexane
    "142-82-5": [6, 19, 20, 29, 19, 50, 12, 18, 12, 3],  # heptane
}


def interactions(numbers: list[str]) -> list[list[float]]:
    """The matrix of k_ij for the compounds with these CAS numbers."""
    matrix: list[list[float]] = IPDB.get_ip_asymmetric_matrix("ChemSep PR", numbers, "kij")
    for i, heavy in enumerate(numbers):
        for light, thousandths in zip(_THOUSANDTHS, _THOUSANDTHS.get(heavy, []), strict=False):
            if light in numbers and thousandths is not None:
                j = numbers.index(light)
                matrix[i][j] = matrix[j][i] = thousandths / 1000
    return matrix
