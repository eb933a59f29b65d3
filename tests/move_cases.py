"""Cycles of several moves. Their results are computed from the method, apart from this program."""

MOVES = {
    "Approach, feed, dwell and return": {
        "answers": {
            "family": "RS",
            "aim": "balanced",
            "own_carriage": True,
            "friction_coefficient": 0.01,
            "mass_kg": 8,
            "acceleration_time_s": 0.1,
            "moves": [
                {"distance_mm": 300, "speed_m_s": 0.4},
                {"distance_mm": 50, "speed_m_s": 0.02, "force_n": 200, "dwell_s": 1},
                {"distance_mm": -350, "time_s": 1.1},
            ],
            "cycles_per_hour": 400,
        },
        "recommended": {
            "type": "RS4-20-4",
            "units": 1,
            "bearings": "single",
            "verdict": "pass",
            "order": [{"code": "RS4-20-4R10", "quantity": 1}],
            "values": {
                "required_thrust_n": 204.205,
                "set_thrust_n": 420.0,
                "pitch_mm": 10.0,
                "shaft_speed_rpm": 2400.0,
                "critical_speed_rpm": 10162.6,
                "shaft_length_mm": 491.0,
                "sag_mm": 0.0191678,
                "life_h": 12729.0,
                "drive_torque_ncm": 76.8451,
                "drive_power_kw": 0.193119,
                "shaft_cut_length_mm": 580.0,
                "load_inertia_kg_m2": 9.31758e-05,
                "running_torque_ncm": 41.9559,
                "holding_torque_ncm": 0.0,
                "peak_torque_ncm": 43.1268,
                "rms_torque_ncm": 23.5008,
                "life_km": 7547.55,
                "life_cycles": 10782200.0,
                "contact_force_n": 420.0,
                "slide_mm": 1.62553,
                "kinetic_energy_j": 0.684,
                "life_years": 13.4778,
            },
        },
        "motors": [{"motor": "Servo 200 W", "ratio": 1}],
    },
    "The same with full S-curves": {
        "answers": {
            "family": "RS",
            "aim": "balanced",
            "own_carriage": True,
            "friction_coefficient": 0.01,
            "mass_kg": 8,
            "acceleration_time_s": 0.1,
            "moves": [
                {"distance_mm": 300, "speed_m_s": 0.4},
                {"distance_mm": 50, "speed_m_s": 0.02, "force_n": 200, "dwell_s": 1},
                {"distance_mm": -350, "time_s": 1.1},
            ],
            "cycles_per_hour": 400,
            "smoothing": 1,
        },
        "recommended": {
            "type": "RS4-20-4",
            "units": 1,
            "bearings": "single",
            "verdict": "pass",
            "order": [{"code": "RS4-20-4R10", "quantity": 1}],
            "values": {
                "required_thrust_n": 207.625,
                "set_thrust_n": 420.0,
                "pitch_mm": 10.0,
                "shaft_speed_rpm": 2400.0,
                "critical_speed_rpm": 10162.6,
                "shaft_length_mm": 491.0,
                "sag_mm": 0.0191678,
                "life_h": 12729.0,
                "drive_torque_ncm": 76.8451,
                "drive_power_kw": 0.193119,
                "shaft_cut_length_mm": 580.0,
                "load_inertia_kg_m2": 9.31758e-05,
                "running_torque_ncm": 41.9559,
                "holding_torque_ncm": 0.0,
                "peak_torque_ncm": 56.9601,
                "rms_torque_ncm": 23.6531,
                "life_km": 7547.55,
                "life_cycles": 10782200.0,
                "contact_force_n": 420.0,
                "slide_mm": 1.62553,
                "kinetic_energy_j": 0.684,
                "life_years": 13.4778,
            },
        },
        "motors": [{"motor": "Servo 200 W", "ratio": 1}],
    },
    "The same, too often": {
        "answers": {
            "family": "RS",
            "aim": "balanced",
            "own_carriage": True,
            "friction_coefficient": 0.01,
            "mass_kg": 8,
            "acceleration_time_s": 0.1,
            "moves": [
                {"distance_mm": 300, "speed_m_s": 0.4},
                {"distance_mm": 50, "speed_m_s": 0.02, "force_n": 200, "dwell_s": 1},
                {"distance_mm": -350, "time_s": 1.1},
            ],
            "cycles_per_hour": 700,
        },
        "recommended": None,
    },
    "A lift that carries its load up only": {
        "answers": {
            "family": "RS",
            "aim": "balanced",
            "own_carriage": True,
            "friction_coefficient": 0.01,
            "mass_kg": 6,
            "incline_deg": 90,
            "acceleration_time_s": 0.2,
            "moves": [
                {"distance_mm": 600, "speed_m_s": 0.15, "added_mass_kg": 10, "dwell_s": 2},
                {"distance_mm": -600, "speed_m_s": 0.3},
            ],
            "cycles_per_hour": 200,
        },
        "recommended": {
            "type": "RS4-25-4",
            "units": 1,
            "bearings": "single",
            "verdict": "pass",
            "order": [{"code": "RS4-25-4R12.5", "quantity": 1}],
            "values": {
                "required_thrust_n": 352.704,
                "set_thrust_n": 600.0,
                "pitch_mm": 12.5,
                "shaft_speed_rpm": 1440.0,
                "critical_speed_rpm": 5547.51,
                "shaft_length_mm": 743.0,
                "sag_mm": 3.17337e-18,
                "life_h": 7227.0,
                "drive_torque_ncm": 139.366,
                "drive_power_kw": 0.210144,
                "shaft_cut_length_mm": 850.0,
                "load_inertia_kg_m2": 0.000321983,
                "running_torque_ncm": 52.5923,
                "holding_torque_ncm": 32.5923,
                "peak_torque_ncm": 64.7308,
                "rms_torque_ncm": 29.5604,
                "life_km": 5203.44,
                "life_cycles": 4336200.0,
                "contact_force_n": 763.827,
                "slide_mm": 0.564318,
                "kinetic_energy_j": 0.3015,
                "life_years": 10.8405,
            },
        },
        "motors": [{"motor": "Servo 400 W", "ratio": 1}, {"motor": "Servo 200 W", "ratio": 2}],
    },
    "The slower move would run at resonance": {
        "answers": {
            "family": "RS",
            "aim": "balanced",
            "own_carriage": True,
            "friction_coefficient": 0.01,
            "mass_kg": 5,
            "acceleration_time_s": 0.3,
            "type": "RS4-25-4",
            "bearings": "double_both_ends",
            "max_units": 1,
            "moves": [
                {"distance_mm": 2000, "speed_m_s": 0.3},
                {"distance_mm": -2000, "speed_m_s": 0.5},
            ],
        },
        "recommended": None,
    },
}
FEED = MOVES["Approach, feed, dwell and return"]["answers"]
LOADED_LIFT = MOVES["A lift that carries its load up only"]["answers"]
RESONANT = MOVES["The slower move would run at resonance"]["answers"]


def with_move(answers, number, **changes):
    moves = [move | changes if n == number else move for n, move in enumerate(answers["moves"], 1)]
    return answers | {"moves": moves}


def with_names(answers, *names):
    moves = [move | {"name": name} for move, name in zip(answers["moves"], names, strict=True)]
    return answers | {"moves": moves}


def flat(answers):
    """As an address holds them."""
    members = {
        f"moves.{number}.{name}": value
        for number, move in enumerate(answers["moves"], 1)
        for name, value in move.items()
        if value is not None
    }
    return {name: value for name, value in answers.items() if name != "moves"} | members


NAMED_FEED = with_names(FEED, "Approach", "Feed", "Return")
TWELVE = FEED | {
    "cycles_per_hour": 60,
    "moves": [
        *(
            {
                "name": f"Station {n} loading",
                "distance_mm": 60 + n,
                "speed_m_s": (10 + 2 * n) / 100,
                "acceleration_time_s": (10 + n) / 100,
                "force_n": 7 * n,
                "added_mass_kg": n / 2,
                "dwell_s": 0.5,
            }
            for n in range(1, 12)
        ),
        {"name": "Return", "distance_mm": -726, "time_s": 2.5},
    ],
}
