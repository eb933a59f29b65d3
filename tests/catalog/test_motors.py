import pytest
from django.conf import settings
from django.core.files.uploadedfile import SimpleUploadedFile

from catalog.models import Motor
from catalog.spreadsheets.motors import export_motors, plan_motors
from tests.catalog.pages import add_form, confirm, form_of, submit
from tests.catalog.test_spreadsheets import changes, faults
from tests.forms import Page
from tests.server import ringdrive

pytestmark = pytest.mark.django_db

SHIPPED = (settings.SHIPPED_CATALOG_DIR / "motors.csv").read_text()
HEADER = SHIPPED.splitlines()[0]
# 2400 rpm and 0.56 kg·cm² at the shaft: 14 times the 50 W rotor, 8.5 times the 100 W rotor.
SLIDE = {
    "family": "RS",
    "mass_kg": 12,
    "speed_m_s": 0.3,
    "acceleration_time_s": 0.2,
    "stroke_mm": 800,
    "own_carriage": True,
    "friction_coefficient": 0.01,
    "aim": "balanced",
    "cycles_per_hour": 300,
}


def motor(name):
    return Motor.objects.get(name=name)


def confirm_if_asked(page):
    """The editor is asked where a built-in example would get another motor."""
    if "Nothing is saved yet" in page.text:
        confirm(page)


def proposed(api):
    return [(each["motor"], each["ratio"]) for each in api(SLIDE).json()["motors"]]


def test_an_edited_motor_changes_the_proposal(editor, api):
    assert proposed(api) == [("Servo 100 W", 1)]
    page = submit(form_of(editor, motor("Servo 50 W")), rotor_inertia_kg_cm2="0,06")
    confirm_if_asked(page)
    assert proposed(api) == [("Servo 50 W", 1)]


def test_a_deleted_motor_is_not_proposed_until_it_is_brought_back(editor, api):
    submit(Page(editor, f"/admin/catalog/motor/{motor('Servo 100 W').pk}/delete/"))
    assert proposed(api)[0] == ("Servo 200 W", 1)
    page = submit(Page(editor, "/admin/changes/").follow("Revert"))
    confirm_if_asked(page)
    assert proposed(api) == [("Servo 100 W", 1)]


def test_the_impact_names_the_motor_that_examples_would_lose():
    names = Motor.objects.values_list("name", flat=True)
    plan = plan_motors("\n".join([HEADER, *names]).encode())
    assert any("the proposed motor goes from Servo" in line for line in plan.impact())
    assert Motor.objects.count() == 9


def test_figures_at_odds_must_be_confirmed(editor):
    held = submit(form_of(editor, motor("Servo 400 W")), rated_torque_nm="0.5")
    assert "0.5 Nm at 3000 rpm is 157 W, but the rated power is 400 W" in held.text
    assert "4.46 Nm is more than 6 times the rated torque" in held.text
    assert motor("Servo 400 W").rated_torque_nm == 1.27
    confirm(held)
    assert motor("Servo 400 W").rated_torque_nm == 0.5


def test_a_name_in_another_spelling_is_no_new_motor(editor):
    assert "“Servo 400 W” is on file" in submit(add_form(editor, "motor"), name="servo 400W").text
    found = changes("motor;peak_torque_nm\nservo 1,5kW;14,5\n", plan_motors)
    assert found == {("Servo 1.5 kW", "peak_torque_nm", "14.5")}


def test_the_export_is_the_shipped_file_and_imports_without_change():
    assert export_motors("csv").decode("utf-8-sig").splitlines() == SHIPPED.splitlines()
    assert changes(export_motors("xlsx"), plan_motors) == set()


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("motor,peak_torque_nm\nServo 400 W,1", "cannot lie below the rated torque"),
        ("motor,peak_torque_nm\nServo 400 W,", "Servo 400 W lacks peak_torque_nm"),
        ("motor,source\nServo 400 W,a\nservo 400w,b", "Servo 400 W stands in row 2 already"),
        ("motor,rated_power_w\nNew,600", "New lacks rated_speed_rpm"),
        ("motor,rated_power_w\n,600", "column motor: The motor needs a name"),
        ("motor,rated_power_w\nServo 400 W,0", "Row 2, column rated_power_w"),
    ],
)
def test_a_bad_row_is_refused_with_its_cause(content, cause):
    (fault,) = faults(content, plan_motors)
    assert cause in str(fault)


def test_an_import_is_previewed_and_reverted_whole(editor):
    before = export_motors("csv")
    rows = "Servo 50 W\nServo 600 W,600,3000,1.91,6.69,0.8,\nServo 2 kW,2000,3000,6.36,19,2.47,"
    upload = SimpleUploadedFile("motors.csv", f"{HEADER}\n{rows}".encode())
    preview = submit(Page(editor, "/admin/").follow("Motors").follow("Import"), file=upload)
    assert "Servo 50 W (deleted)" in preview.text
    assert export_motors("csv") == before
    submit(preview)
    assert (motor("Servo 600 W").rated_torque_nm, motor("Servo 2 kW").peak_torque_nm) == (1.91, 19)
    assert not Motor.objects.filter(name="Servo 50 W").exists()
    submit(Page(editor, "/admin/changes/").follow("Revert the whole import"))
    assert export_motors("csv") == before


def test_the_commands_take_motors_with_a_flag(tmp_path):
    file, data = tmp_path / "motors.csv", tmp_path / "data"
    file.write_text("motor,peak_torque_nm\nServo 400 W,4.5\n")
    assert "Motors changed: 1." in ringdrive(data, "import_catalog", "--motors", file).stdout
    ringdrive(data, "export_catalog", "--motors", file)
    assert "Servo 400 W,400,3000,1.27,4.5," in file.read_text()
