from django.urls import include, path, re_path

from configurator.quotes.desk import (
    adding,
    adding_items,
    customers,
    editor,
    inbox,
    issued,
    merging,
    overview,
    quote_list,
    readdressing,
    sending,
    tokens,
)
from configurator.quotes.enquiries import views as enquiry_views

_desk = [
    path("", inbox.inbox, name="inbox"),
    path("enquiries/<int:key>/", inbox.enquiry, name="enquiry"),
    path("customers/", customers.customer_list, name="customers"),
    path("customers/new/", customers.customer, name="new_customer"),
    path("customers/<int:key>/", customers.customer, name="customer"),
    path("customers/<int:key>/export.json", customers.export, name="customer_export"),
    path("customers/<int:key>/erase/", customers.erase, name="customer_erase"),
    path("customers/<int:key>/merge/", merging.merge, name="customer_merge"),
    path("quotes/<int:key>/give/", readdressing.give, name="give"),
    path("overview/", overview.overview, name="overview"),
    path("quotes/", quote_list.quote_list, name="quotes"),
    re_path(r"^quotes/export\.(csv|xlsx)$", quote_list.export, name="export"),
    path("quotes/new/", adding.new_quote, name="new_quote"),
    path("add/", adding.add_sizing, name="add"),
    path("add/items/", adding_items.add_items, name="add_items"),
    path("quotes/<int:key>/", editor.quote, name="quote"),
    path("quotes/<int:key>/totals/", editor.live_totals, name="totals"),
    path("quotes/<int:key>/shaft/", adding.add_shaft, name="shaft"),
    path("quotes/<int:key>/issue/", issued.issue, name="issue"),
    path("quotes/<int:key>/pdf", issued.pdf, name="pdf"),
    path("quotes/<int:key>/send/", sending.send, name="send"),
    path("quotes/<int:key>/act/", issued.act, name="act"),
    path("tokens/", tokens.tokens, name="tokens"),
]

urlpatterns = [
    path("enquiry/", enquiry_views.ask, name="enquiry"),
    path("enquiry/<slug:reference>/", enquiry_views.sent, name="enquiry_sent"),
    path("project/<slug:key>/enquiry/", enquiry_views.ask_about_a_project, name="project_enquiry"),
    path("contact/", enquiry_views.contact, name="contact"),
    path("sales/", include((_desk, "desk"))),
]
