"""Version 1 of the API."""

from typing import Any

from csp.decorators import csp_update
from django.http import HttpRequest, HttpResponse, JsonResponse
from ninja import NinjaAPI
from ninja.errors import ValidationError
from ninja.openapi.schema import OpenAPISchema

from configurator.api import quote_routes, sizing_routes
from configurator.api.answers_schema import answers_schemas
from configurator.services.live_catalog import current_catalog


class RingdriveAPI(NinjaAPI):
    def get_openapi_schema(self, **options: Any) -> OpenAPISchema:
        """With the answers added, whose choices follow the live catalog."""
        schema = super().get_openapi_schema(**options)
        schema["components"]["schemas"] |= answers_schemas(current_catalog())
        return schema


api = RingdriveAPI(
    title="Ringdrive",
    version="1",
    description="Sizing of rolling-ring drives. Every number is in the unit that its name carries.",
    urls_namespace="api",
    # Swagger UI styles itself inline, and draws its icons from data addresses.
    docs_decorator=csp_update({"style-src": ["'unsafe-inline'"], "img-src": ["data:"]}),
)
api.add_router("", sizing_routes.router)
api.add_router("", quote_routes.router)


@api.exception_handler(ValidationError)
def refuse(request: HttpRequest, error: ValidationError) -> HttpResponse:
    """One shape for our own refusals and for those of the schemas."""
    detail = []
    for problem in error.errors:
        path = [part for part in problem["loc"][1:] if part != "payload"]
        field = problem.get("field", ".".join(map(str, path)))
        detail.append({"loc": [problem["loc"][0], *path], "field": field, "msg": problem["msg"]})
    return JsonResponse({"detail": detail}, status=422)
