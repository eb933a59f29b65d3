import io

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from PIL import ExifTags, Image, ImageCms

from catalog.admin.company import CompanyForm


def stored(picture, kind="PNG", **options):
    file = io.BytesIO()
    picture.save(file, kind, **options)
    form = CompanyForm.__new__(CompanyForm)
    form.cleaned_data = {"logo": SimpleUploadedFile("logo", file.getvalue())}
    return Image.open(io.BytesIO(form.clean_logo()))


@pytest.mark.parametrize("size", [(40, 20), (4000, 1000)])
def test_sixteen_bit_grey_stays_grey(size):
    assert stored(Image.new("I;16", size, 0x4040)).getpixel((5, 5)) == (64, 64, 64, 255)


def test_a_clear_level_of_sixteen_bits_stays_clear():
    picture = Image.new("I;16", (2, 1), 0x4040)
    picture.putpixel((1, 0), 0x4041)
    logo = stored(picture, transparency=0x4040)
    assert [logo.getpixel((x, 0))[3] for x in (0, 1)] == [0, 255]


@pytest.mark.parametrize("kind", ["JPEG", "PNG"])
def test_a_turned_picture_stands_upright(kind):
    picture, exif = Image.new("RGB", (40, 80), "white"), Image.Exif()
    picture.paste("black", (0, 0, 40, 40))
    exif[ExifTags.Base.Orientation] = 6  # The stored top is the right side.
    logo = stored(picture, kind, exif=exif)
    assert logo.size == (80, 40)
    assert logo.getpixel((70, 20))[0] < 9 < 246 < logo.getpixel((10, 20))[0]
    assert not logo.getexif()


def test_fine_lines_of_a_palette_picture_blend_when_it_shrinks():
    stripes = Image.frombytes("P", (1800, 2), b"\0\1" * 1800)
    stripes.putpalette([0, 0, 0, 255, 255, 255])
    assert stored(stripes).getpixel((450, 0))[0] == pytest.approx(128, abs=2)


def test_a_colour_profile_is_applied_and_a_broken_one_ignored():
    srgb = ImageCms.ImageCmsProfile(ImageCms.createProfile("sRGB")).tobytes()
    swapped = srgb.replace(b"rXYZ", b"____").replace(b"bXYZ", b"rXYZ").replace(b"____", b"bXYZ")
    red = Image.new("RGBA", (4, 4), (255, 0, 0, 99))
    logo = stored(red, icc_profile=swapped)
    assert logo.getpixel((0, 0)) == pytest.approx((0, 0, 255, 99), abs=2)
    assert "icc_profile" not in logo.info
    assert stored(red, icc_profile=b"broken").getpixel((0, 0)) == (255, 0, 0, 99)
