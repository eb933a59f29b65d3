from django.urls import path

from configurator.wizard import catalog_views, result_views, step_views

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
    path("files/<int:file_id>/", catalog_views.maker_file, name="maker_file"),
    path("code/", catalog_views.code, name="code"),
]
