from django.contrib import admin
from django.core.exceptions import ValidationError

from catalog.admin.numbers import number_column
from catalog.admin.reviewed_form import ReviewedForm
from catalog.admin.spreadsheets import SpreadsheetAdmin
from catalog.models import Motor
from catalog.spreadsheets.motors import export_motors, motors_before, name_key, plan_motors


class MotorForm(ReviewedForm):
    shows_impact = True

    def clean_name(self) -> str:
        """An import could not tell two names apart that differ only in spelling."""
        name: str = self.cleaned_data["name"]
        for other in Motor.objects.exclude(pk=self.instance.pk):
            if name_key(other.name) == name_key(name):
                raise ValidationError(f"“{other.name}” is on file already.")
        return name


@admin.register(Motor)
class MotorAdmin(SpreadsheetAdmin):
    form = MotorForm
    export = export_motors
    plan = plan_motors
    before_import = motors_before
    import_help = (
        "Rows are matched by the column “motor”. Only the columns in the file change, and motors "
        "that it does not name stay. A row with all five figures empty deletes its motor."
    )
    list_display = (
        "name",
        number_column("rated_power_w", "Power (W)"),
        number_column("rated_speed_rpm", "Speed (rpm)"),
        number_column("rated_torque_nm", "Rated torque (Nm)"),
        number_column("peak_torque_nm", "Peak torque (Nm)"),
        number_column("rotor_inertia_kg_cm2", "Rotor inertia (kg·cm²)"),
        "source",
    )
    search_fields = ("name", "source")
