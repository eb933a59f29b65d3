"""Who runs this site."""

from django.db import models

from catalog.models.revision import CatalogRow


class Company(CatalogRow):
    name = models.CharField(max_length=120)
    address = models.TextField(max_length=300, blank=True)
    email = models.EmailField(blank=True)
    phone = models.CharField(max_length=40, blank=True)
    website = models.URLField(blank=True)
    # In the database, so that every host of one site has it.
    logo_png = models.BinaryField(default=b"", blank=True)

    class Meta:
        verbose_name = verbose_name_plural = "company settings"

    def __str__(self) -> str:
        return self.name
