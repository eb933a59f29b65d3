"""The speed and memory targets, each as a ratio or size from this one run."""

import gzip
import itertools
import re
import sys
import threading
from functools import partial
from urllib.parse import urlencode

import desk
from measuring import Client, Server, medians_ms, p95_ms, server
from weasyprint import HTML

_counter = itertools.count()


def new_answers() -> dict[str, object]:
    """Never the same twice, so that no cache helps."""
    mass_kg = round(4 + next(_counter) / 1000, 3)
    motion = {"speed_m_s": 0.15, "acceleration_time_s": 0.2, "stroke_mm": 400}
    return {"family": "RS", "mass_kg": mass_kg, **motion, "min_life_h": 10_000}


def baseline_page() -> str:
    """Three charts of twenty lines and labels each, and sixty table rows of four cells."""
    marks = "".join(
        f'<line x1="{20 * i}" x2="{20 * i}" y1="0" y2="200" stroke="#ccc"/>'
        f'<text x="{20 * i}" y="190" font-size="8">{i}</text>'
        for i in range(20)
    )
    chart = f'<svg viewBox="0 0 400 200" width="400" height="200">{marks}</svg>'
    rows = "".join(
        f"<tr><td>Side thrust {i}</td><td>F<sub>RS</sub></td><td>{13.7 * i:.1f}</td><td>N</td></tr>"
        for i in range(60)
    )
    style = "body{font:9pt sans-serif}td{padding:2pt 8pt;border-bottom:.5pt solid #ccc}"
    return f"<style>{style}</style><h1>Baseline</h1>{chart * 3}<table>{rows}</table>"


def row(work: str, measured: float, against: float, most: float) -> None:
    ratio = measured / against
    miss = "" if ratio <= most else " MISSED"
    print(
        f"| {work} | {measured:.1f} ms | {against:.2f} ms | {ratio:.2f}{miss} | {most:g} |",
        flush=True,
    )


def size_row(work: str, measured: float, most: float, unit: str) -> None:
    miss = "" if measured <= most else " MISSED"
    print(f"| {work} | {measured:.0f} {unit}{miss} | | | {most:g} {unit} |", flush=True)


def selection(client: Client) -> bytes:
    return client.fetch("/api/v1/selection", new_answers())


def panel(client: Client) -> bytes:
    query = urlencode(new_answers() | {"typed": 1})
    return client.fetch(f"/size/load/?{query}", **{"HX-Request": "true"})


def datasheet(client: Client) -> bytes:
    return client.fetch("/api/v1/datasheet", new_answers())


def pages(site: Server) -> None:
    client = Client(site)
    works = {
        "Selection, against /healthz": (partial(selection, client), 5),
        "Live panel, against /healthz": (partial(panel, client), 8),
        "Result page, against /healthz": (
            lambda: client.fetch(f"/result/?{urlencode(new_answers())}"),
            40,
        ),
    }
    for name, (work, most) in works.items():
        # Three in a row, of which the last counts: /healthz is then as warm as it gets.
        *_, health_ms, work_ms = medians_ms(300, *[partial(client.fetch, "/healthz")] * 3, work)
        row(name, work_ms, health_ms, most)


def pdfs(site: Server) -> None:
    client, same, page = Client(site), new_answers(), baseline_page()
    base_ms, new_ms, again_ms = medians_ms(
        20,
        lambda: HTML(string=page).write_pdf(),
        partial(datasheet, client),
        lambda: client.fetch("/api/v1/datasheet", same),
    )
    row("New datasheet, against plain WeasyPrint", new_ms, base_ms, 1.5)
    row("The same datasheet again, against plain WeasyPrint", again_ms, base_ms, 0.1)


def panel_under_load(site: Server) -> None:
    idle_ms, done = p95_ms(partial(panel, Client(site))), threading.Event()

    def fetch_pdfs() -> None:
        client = Client(site)
        while not done.is_set():
            datasheet(client)

    threads = [threading.Thread(target=fetch_pdfs) for _ in range(4)]
    for thread in threads:
        thread.start()
    try:
        busy_ms = p95_ms(partial(panel, Client(site)))
        assert all(thread.is_alive() for thread in threads)
    finally:
        done.set()
        for thread in threads:
            thread.join()
    row("Live panel p95 beside four PDF clients, against idle", busy_ms, idle_ms, 5)


def growth(usual: Server, grown: Server) -> None:
    grown.fill("types")
    few_ms, many_ms = medians_ms(100, *(partial(selection, Client(s)) for s in (usual, grown)))
    row("Selection among 100 types, against 10", many_ms, few_ms, 10)


def first_page(site: Server) -> None:
    client = Client(site)
    files = [client.fetch("/")]
    files += map(client.fetch, set(re.findall(r'"(/static/[^"]+)"', files[0].decode())))
    fonts = re.findall(rb'url\("\.\.(/fonts/[^"]+)', b"".join(files))
    files += [client.fetch(f"/static{font.decode()}") for font in fonts]
    size_row(
        "First page with fonts, compressed",
        sum(len(gzip.compress(f)) for f in files) / 1e3,
        150,
        "kB",
    )
    size_row("First page with fonts, as sent", sum(map(len, files)) / 1e3, 150, "kB")


def memory(site: Server) -> None:
    client, peaks = Client(site), [0.0, 0.0]
    for _ in range(500):
        datasheet(client)
        peaks = list(map(max, peaks, site.memory_mb()))
    size_row("Web worker, peak over 500 datasheets", peaks[0], 250, "MB")
    size_row("Its PDF renderer, peak over 500 datasheets", peaks[1], 250, "MB")


def main() -> None:
    print("| Work | Median | Against | Ratio | At most |\n|---|---|---|---|---|")
    if "--desk" in sys.argv:
        for measured in desk.rows():
            row(*measured)
        return
    with server() as site:
        pages(site)
        pdfs(site)
        panel_under_load(site)
        with server() as grown:
            growth(site, grown)
        first_page(site)
    for measured in desk.rows():
        row(*measured)
    if "--quick" not in sys.argv:
        with server("--workers", "1") as site:
            memory(site)


if __name__ == "__main__":
    main()
