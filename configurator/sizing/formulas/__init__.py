"""One small function per formula. Each takes numbers or numpy arrays, and passes NaN on."""

from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

Array: TypeAlias = NDArray[np.float64]
Numbers: TypeAlias = float | Array

GRAVITY_M_S2 = 9.81
