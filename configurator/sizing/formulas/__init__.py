"""One small function per formula. Each takes numbers or numpy arrays, and passes NaN on.

A docstring names its formula's source, or says that it is ours. The "RS design guide" and the
"RG design guide" are the maker's pages "Design" for the linear drive nut and for the rolling ring
drive. Where our copy does not show a section's number, the section is named by its subject.
"""

from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

Array: TypeAlias = NDArray[np.float64]
Numbers: TypeAlias = float | Array

GRAVITY_M_S2 = 9.81
