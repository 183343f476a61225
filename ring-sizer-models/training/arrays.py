"""Small helpers that every step of the training shares."""
from typing import Any

import cv2
import numpy as np
from numpy.typing import ArrayLike, NDArray

Array = NDArray[Any]
Random = np.random.Generator

# The resolution of the close-ups, at the fingers.
PIXELS_PER_MM = 5.0


def unit(vector: Array) -> Array:
    return vector / np.linalg.norm(vector, axis=-1, keepdims=True)


def coloured(plane: Array, colour: ArrayLike = (1, 1, 1)) -> Array:
    """A plane times a colour. NumPy's own broadcasting over three channels is several times slower."""
    return cv2.merge([plane.astype(np.float32, copy=False) * np.float32(level) for level in np.asarray(colour)])


def blurred(image: Array, sigma_px: float) -> Array:
    return cv2.GaussianBlur(image, (0, 0), sigma_px)


def blurred_within(image: Array, mask: Array, sigma_px: float) -> Array:
    """Blurs the pixels of a mask among themselves, so that nothing leaks across its outline."""
    weight = np.maximum(blurred(mask, sigma_px), 1e-4)
    return blurred(image * mask[..., None], sigma_px) / weight[..., None]


def log_uniform(random: Random, low: float, high: float) -> float:
    return float(np.exp(random.uniform(np.log(low), np.log(high))))
