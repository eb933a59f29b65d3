"""Import paths and names of earlier releases, which lead to where their code is now."""

import sys
from collections.abc import Sequence
from importlib import import_module
from importlib.abc import Loader, MetaPathFinder
from importlib.machinery import ModuleSpec, PathFinder, SourceFileLoader
from types import ModuleType

_PACKAGE = "configurator."

MODULES = {
    "background": "operating.background",
    "backups": "operating.backups",
    "data_folder": "operating.data_folder",
    "first_start": "operating.first_start",
    "log_format": "operating.log_format",
    "quotes.axes": "quotes.drafting.axes",
    "quotes.countries": "quotes.customers.countries",
    "quotes.discount_limit": "quotes.pricing.discount_limit",
    "quotes.drafts": "quotes.drafting.drafts",
    "quotes.enquiry_views": "quotes.enquiries.views",
    "quotes.impact": "quotes.drafting.impact",
    "quotes.ledger": "quotes.reporting.ledger",
    "quotes.letters": "quotes.issuing.letters",
    "quotes.lines": "quotes.drafting.lines",
    "quotes.listing": "quotes.reporting.listing",
    "quotes.merging": "quotes.customers.merging",
    "quotes.money": "quotes.pricing.money",
    "quotes.privacy": "quotes.customers.privacy",
    "quotes.readdressing": "quotes.drafting.readdressing",
    "quotes.search": "quotes.reporting.search",
    "quotes.sending": "quotes.issuing.sending",
    "quotes.shaft_fit": "quotes.drafting.shaft_fit",
    "quotes.sizing_changes": "quotes.drafting.sizing_changes",
    "quotes.spelling": "quotes.customers.spelling",
    "quotes.stored_json": "quotes.models.stored_json",
    "quotes.text_limit": "quotes.drafting.text_limit",
    "quotes.triggers": "quotes.issuing.triggers",
    "services.comparison": "services.results.comparison",
    "services.datasheets": "services.printing.datasheets",
    "services.figures": "services.results.figures",
    "services.fonts": "services.printing.fonts",
    "services.pdf": "services.printing.pdf",
    "services.pdf_renderer": "services.printing.pdf_renderer",
    "services.preferences": "services.language.preferences",
    "services.reports": "services.results.reports",
    "services.result_json": "services.results.result_json",
    "services.snapshots": "services.live_catalog",
    "services.typed_numbers": "services.language.typed_numbers",
    "services.wording": "services.language.wording",
    "site_views": "operating.site_views",
    "sizing.advice": "sizing.explain.operating_advice",
    "sizing.answers": "sizing.asking.answers",
    "sizing.bearings": "sizing.basics.bearings",
    "sizing.changes": "sizing.what_if.changes",
    "sizing.checks.load": "sizing.checks.thrust",
    "sizing.checks.shaft": "sizing.checks.shaft_speed",
    "sizing.code_letters": "sizing.codes.letters",
    "sizing.code_reader": "sizing.codes.reader",
    "sizing.common_questions": "sizing.asking.common_questions",
    "sizing.configuring": "sizing.codes.configuring",
    "sizing.families.rg.levers": "sizing.families.rg.adjustments",
    "sizing.families.rg.notes": "sizing.families.rg.operating_advice",
    "sizing.families.rs.levers": "sizing.families.rs.adjustments",
    "sizing.headroom": "sizing.what_if.headroom",
    "sizing.levers": "sizing.what_if.adjustments",
    "sizing.limits": "sizing.basics.status",
    "sizing.method": "sizing.families.method",
    "sizing.orders": "sizing.codes.orders",
    "sizing.reasons": "sizing.explain.rank_reasons",
    "sizing.rules": "sizing.checks.base",
    "sizing.snapshot": "sizing.basics.catalog",
    "sizing.sweeps": "sizing.what_if.sweeps",
    "sizing.symbols": "sizing.explain.symbols",
    "sizing.text": "sizing.basics.text",
    "sizing.type_names": "sizing.codes.type_names",
    "sizing.units": "sizing.basics.units",
    "sizing.variants": "sizing.basics.variants",
    "sizing.workings": "sizing.explain.workings",
    "system_packages": "operating.system_packages",
    "translations": "services.language.translations",
}


def _now_in(module: str, names: str) -> dict[str, str]:
    return {name: f"{module}:{name}" for name in names.split()}


# By the module that would hold a name today: where that name is, as "module:name".
NAMES = {
    "quotes.customers": _now_in(
        "quotes.customers.matching",
        "agent_for find_or_create named own_letterhead quote_defaults same_as with_email",
    ),
    "quotes.desk.base": _now_in("services.language.preferences", "DRAFT_IN_HAND REOPENED_LINE"),
    "quotes.desk.customer_forms": _now_in("quotes.field_words", "label_of shown_value"),
    "quotes.desk.issued": _now_in("quotes.desk.sending", "SendForm send"),
    "quotes.enquiries": _now_in(
        "quotes.enquiries.receiving", "Asked quote_for receive submission_key take_over"
    ),
    "quotes.issuing": {
        "send": "quotes.issuing.sending:send_quote",
        **_now_in("quotes.issuing.finalising", "CHANGED_MEANWHILE issue"),
        **_now_in("quotes.issuing.status", "mark standing"),
        **_now_in(
            "quotes.issuing.single_checks",
            "font_warning needs_manager obstacles sender_warnings shaft_warnings tax_obstacles "
            "warnings",
        ),
    },
    "quotes.issuing.triggers": _now_in("quotes.migrating", "after_migrating before_migrating"),
    "quotes.models.quotes": _now_in("quotes.models.lines", "QuoteLine"),
    "quotes.pricing": _now_in("quotes.pricing.price_book", "PriceBook follow_steps price_at"),
    "services.results.reports": {
        "ExplainedCheck": "services.results.sheet:ExplainedCheck",
        **_now_in("services.results.candidate_rows", "axis_rows drive_rows value_rows"),
    },
    "services.template_tags": {"translate": "django.templatetags.i18n:do_translate"},
    "sizing.checks.shaft_speed": {
        "CriticalSpeed": "sizing.checks.critical_speed:CriticalSpeed",
        "Sag": "sizing.checks.sag:Sag",
    },
    "sizing.checks.thrust": {"Life": "sizing.checks.life:Life"},
    "sizing.explain.workings": {"CONDITIONS": "sizing.families:CONDITIONS"},
    "sizing.families.rg.adjustments": {"LEVERS": "sizing.families.rg.adjustments:DIALS"},
    "sizing.families.rs.adjustments": {"LEVERS": "sizing.families.rs.adjustments:DIALS"},
    "sizing.families.rs.checks": _now_in("sizing.families.rs.room", "StrokeFits"),
    "sizing.families.rs.questions": {
        "RsApplication": "sizing.families.rs.application:RsApplication"
    },
    "sizing.what_if.adjustments": {
        "COMMON_LEVERS": "sizing.what_if.adjustments:COMMON_DIALS",
        "Lever": "sizing.what_if.adjustments:Dial",
    },
    "wizard.step_views": _now_in("wizard.review", "Reviewed"),
    "wizard.steps": {"FAMILY_OF_TASK": "sizing.families:FAMILY_OF_TASK"},
}


class _SameModule(Loader):
    """Puts the moved module itself under its old path, so that both share all their state."""

    def exec_module(self, module: ModuleType) -> None:
        moved_to = MODULES[module.__name__.removeprefix(_PACKAGE)]
        sys.modules[module.__name__] = import_module(_PACKAGE + moved_to)


class _WithOldNames(SourceFileLoader):
    def exec_module(self, module: ModuleType) -> None:
        super().exec_module(module)
        places = NAMES[self.name.removeprefix(_PACKAGE)]

        def old_name(name: str) -> object:
            if name not in places:
                raise AttributeError(f"module {self.name!r} has no attribute {name!r}")
            path, _, attribute = places[name].partition(":")
            package = "" if path.startswith("django.") else _PACKAGE
            return getattr(import_module(package + path), attribute)

        vars(module)["__getattr__"] = old_name


class Finder(MetaPathFinder):
    def find_spec(
        self, fullname: str, path: Sequence[str] | None, target: ModuleType | None = None
    ) -> ModuleSpec | None:
        if not fullname.startswith(_PACKAGE):
            return None
        name = fullname.removeprefix(_PACKAGE)
        if name in MODULES:
            return ModuleSpec(fullname, _SameModule())
        if name in NAMES and (spec := PathFinder.find_spec(fullname, path)) and spec.origin:
            spec.loader = _WithOldNames(fullname, spec.origin)
            return spec
        return None
