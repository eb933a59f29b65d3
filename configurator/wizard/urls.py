from django.urls import path, re_path

from configurator.wizard import (
    catalog_views,
    findable_views,
    project_views,
    replace_views,
    result_views,
    step_views,
)

urlpatterns = [
    path("", step_views.start, name="start"),
    path("size/<slug:slug>/", step_views.step, name="step"),
    path("result/", result_views.result, name="result"),
    path("result/datasheet.pdf", result_views.datasheet, name="datasheet"),
    path("result/axis.dxf", result_views.drawing, name="drawing"),
    path("result/axis.step", result_views.model, name="model"),
    path("result/packed/<slug:word>", result_views.packed_result, name="packed_result"),
    path("compare/", result_views.compare, name="compare"),
    path("catalog/", catalog_views.type_list, name="catalog"),
    path("catalog/<str:name>/", catalog_views.type_page, name="type"),
    path("catalog/<str:name>/datasheet.pdf", catalog_views.type_sheet, name="type_sheet"),
    path("catalog/<str:name>/envelope.step", catalog_views.type_envelope, name="type_envelope"),
    path("choosing/", findable_views.choosing, name="choosing"),
    path("sitemap.xml", findable_views.sitemap),
    path("robots.txt", findable_views.robots),
    path("files/<int:file_id>/", catalog_views.maker_file, name="maker_file"),
    path("code/", catalog_views.code, name="code"),
    path("replace/", replace_views.replace_unit, name="replace"),
    path("project/add/", project_views.add_entry, name="add_to_project"),
    path("project/<slug:key>/", project_views.project_page, name="project"),
    path("project/<slug:key>/project.pdf", project_views.project_pdf, name="project_pdf"),
    re_path(
        r"^project/(?P<key>[-\w]+)/parts\.(?P<ending>csv|xlsx)$",
        project_views.project_parts,
        name="project_parts",
    ),
    path(
        "project/<slug:key>/item/<slug:entry_id>/", project_views.change_entry, name="project_entry"
    ),
]
