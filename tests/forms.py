"""A browser without JavaScript, small enough for the test client: fill a form, press a button."""

from html.parser import HTMLParser

from tests.helpers import page_text


class _Forms(HTMLParser):
    def __init__(self):
        super().__init__()
        self.forms, self.links = [], []
        self._select = self._text_of = self._link = None

    def handle_starttag(self, tag, attributes):
        attributes = dict(attributes)
        name = attributes.get("name")
        if tag == "form":
            self.forms.append(attributes | {"fields": {}, "names": set()})
        elif tag == "a":
            self._link = [attributes.get("href"), ""]
            self.links.append(self._link)
        elif tag == "option" and self._select:
            if "selected" in attributes or not self._select[1]:
                self._select[1][:] = [attributes.get("value")]
        elif tag in ("input", "select", "textarea") and name:
            self.forms[-1]["names"].add(name)
            values = self.forms[-1]["fields"].setdefault(name, [])
            if tag == "select":
                self._select = name, values
            elif tag == "textarea":
                values.append("")
                self._text_of = values
            elif (
                attributes.get("type") not in ("radio", "checkbox", "submit", "file")
                or "checked" in attributes
            ):
                values.append(attributes.get("value", "on" if "checked" in attributes else ""))

    def handle_data(self, data):
        if self._link:
            self._link[1] += data
        if self._text_of:
            self._text_of[-1] += data.removeprefix("\n")
        if self._select and self._select[1] == [None]:
            self._select[1][0] = data

    def handle_endtag(self, tag):
        if tag in ("a", "select", "textarea"):
            self._select = self._text_of = self._link = None


class Page:
    def __init__(self, client, address=None, response=None):
        self.client = client
        self.response = response or client.get(address, follow=True)
        self.text = page_text(self.response)
        request = self.response.request
        self.path, self.query = request["PATH_INFO"], request.get("QUERY_STRING", "")
        self._parsed = _Forms()
        self._parsed.feed(self.response.text)

    def _form(self, form_id):
        """By its id, or the last one on the page."""
        return next(form for form in self._parsed.forms[::-1] if form_id in (None, form.get("id")))

    def value(self, name, form="answers"):
        return self._form(form)["fields"][name][0]

    def names(self, form):
        return sorted(self._form(form)["names"])

    def submit(self, go="next", typed=None, form="answers", **fields):
        found, fields = self._form(form), fields | (typed or {})
        assert set(fields) <= found["names"]
        data = found["fields"] | fields | ({"go": go} if go else {})
        send = self.client.post if found.get("method") == "post" else self.client.get
        address = found.get("action") or f"{self.path}?{self.query}"
        return Page(self.client, response=send(address, data, follow=True))

    def address_of(self, link_text):
        return next(
            href for href, text in self._parsed.links if link_text in " ".join(text.split())
        )

    def unfolded(self):
        """A result with the parts that wait until their fold is opened."""
        return Page(self.client, f"{self.path}?{self.query}&open=all")

    def follow(self, link_text):
        address = self.address_of(link_text)
        return Page(self.client, self.path + address if address.startswith("?") else address)
