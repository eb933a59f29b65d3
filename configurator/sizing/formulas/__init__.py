"""One small function per formula. Each takes numbers or numpy arrays, and passes NaN on.

A docstring names its formula's source, or says that it is ours. The "RS design guide" and the
"RG design guide" are the maker's pages "Design" for the linear drive nut and for the rolling ring
drive. Where our copy does not show a section's number, the section is named by its subject.
"""

from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

Array: TypeAlias = NDArray[np.float64]
Numbers: TypeAlias = float | Array

GRAVITY_M_S2 = 9.81


def largest(first: Numbers, *others: Numbers) -> Any:
    """Returns the largest, element by element, or NaN where one is. Plain numbers stay plain.

    >>> largest(1.0, 3.0, 2.0), largest(1.0, float("nan")), largest(2.0, np.array([1.0, 3.0]))
    (3.0, nan, array([2., 3.]))
    """
    for other in others:
        if type(first) is np.ndarray or type(other) is np.ndarray:
            first = np.maximum(first, other)
        elif other > first or other != other:
            first = other
    return first
