# ruff: noqa: E731, F821
from math import sqrt

import forallpeople
from handcalcs import handcalc

forallpeople.environment("structural", top_level=True)
root = lambda x: x**0.5


def shear(f_c, b, d):
    V_c = 0.17 * sqrt(f_c) * MPa * b * d
    return V_c


def weight(M):
    W = M * 9.81 * m / s**2
    return W


def by_value(h):
    k = 1 / (1 + h.value)
    return k


def by_lambda(A):
    a = root(A)
    return a


def nested(w, L):
    @handcalc()
    def inner(w, L):
        M = w * L**2 / 8
        return M

    return inner(w, L)
