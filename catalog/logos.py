"""An uploaded logo as a viewer shows it: upright, in sRGB, with 8 bits a colour."""

import io
from contextlib import suppress

import numpy as np
from PIL import Image, ImageCms, ImageOps

_STORED_SIZE = (900, 240)


def stored_png(picture: Image.Image) -> bytes:
    """Written anew, so that only pixels are kept of what was uploaded."""
    profile = picture.info.get("icc_profile")
    ImageOps.exif_transpose(picture, in_place=True)
    if picture.mode.startswith("I"):
        picture = _in_eight_bits(picture)
    shown = picture.convert("RGBA")
    if profile:
        # Viewers ignore a profile that is broken or does not fit the picture.
        with suppress(ImageCms.PyCMSError, OSError):
            shown = _in_srgb(picture, profile, shown.getchannel("A"))
    shown.thumbnail(_STORED_SIZE)
    shown.info.clear()
    buffer = io.BytesIO()
    shown.save(buffer, "PNG")
    return buffer.getvalue()


def _in_eight_bits(grey: Image.Image) -> Image.Image:
    """Pillow's own conversion turns every level above 255 of 65,535 white."""
    levels = np.asarray(grey)
    picture = Image.fromarray((levels >> 8).astype(np.uint8))
    if (clear := grey.info.get("transparency")) is not None:
        picture.putalpha(Image.fromarray(levels != clear))
    return picture


def _in_srgb(picture: Image.Image, profile: bytes, alpha: Image.Image) -> Image.Image:
    mode = {"CMYK": "CMYK", "L": "L", "LA": "L"}.get(picture.mode, "RGB")
    transform = ImageCms.buildTransform(
        ImageCms.ImageCmsProfile(io.BytesIO(profile)), ImageCms.createProfile("sRGB"), mode, "RGB"
    )
    converted = transform.apply(picture.convert(mode))
    converted.putalpha(alpha)
    return converted
