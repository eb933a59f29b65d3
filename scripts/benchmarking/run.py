"""The speed and memory targets, each as a ratio or size from this one run."""

import argparse
import gzip
import itertools
import re
import statistics
import subprocess
import sys
import threading
import time
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from urllib.parse import urlencode

import desk
import fill
from measuring import Client, Server, elapsed_ms, medians_ms, p95_ms, server
from weasyprint import HTML

_counter = itertools.count()


def new_answers() -> dict[str, object]:
    """Never the same twice, so that no cache helps."""
    mass_kg = round(4 + next(_counter) / 1000, 3)
    motion = {"speed_m_s": 0.3, "acceleration_time_s": 0.2, "stroke_mm": 800}
    return {"family": "RS", "aim": "balanced", "mass_kg": mass_kg, **motion, "cycles_per_hour": 300}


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


def result(client: Client) -> bytes:
    return client.fetch(f"/result/?{urlencode(new_answers())}")


def datasheet(client: Client) -> bytes:
    return client.fetch("/api/v1/datasheet", new_answers())


def pages(site: Server) -> None:
    client = Client(site)
    works = {
        "Selection, against /healthz": (partial(selection, client), 6),
        "Live panel, against /healthz": (partial(panel, client), 5),
        "Result page as first shown, against /healthz": (partial(result, client), 20),
    }
    for name, (work, most) in works.items():
        # Three in a row, of which the last counts: /healthz is then as warm as it gets.
        *_, health_ms, work_ms = medians_ms(300, *[partial(client.fetch, "/healthz")] * 3, work)
        row(name, work_ms, health_ms, most)


def moves(site: Server) -> None:
    def selection_of(count: int) -> bytes:
        """Every move differs from the others in every figure, so that no work is shared."""
        steps = [
            {
                "name": f"Step {n}",
                "distance_mm": 660 / (count - 1),
                "speed_m_s": 0.1 + n / 100,
                "acceleration_time_s": 0.1 + n / 200,
                "force_n": 3 * n,
                "added_mass_kg": n / 4,
                "dwell_s": n / 20,
            }
            for n in range(1, count)
        ]
        listed = {"moves": [*steps, {"distance_mm": -660, "speed_m_s": 0.3}], "speed_m_s": None}
        return client.fetch("/api/v1/selection", new_answers() | listed | {"cycles_per_hour": 200})

    client = Client(site)
    two_ms, twelve_ms = medians_ms(300, partial(selection_of, 2), partial(selection_of, 12))
    row("Selection with twelve moves, against two", twelve_ms, two_ms, 2)


def pdfs(site: Server) -> None:
    client, same, page = Client(site), new_answers(), baseline_page()
    base_ms, new_ms, again_ms, dxf_ms, step_ms = medians_ms(
        20,
        lambda: HTML(string=page).write_pdf(),
        partial(datasheet, client),
        lambda: client.fetch("/api/v1/datasheet", same),
        lambda: client.fetch("/api/v1/drawing", new_answers()),
        lambda: client.fetch("/api/v1/model", new_answers()),
    )
    row("New datasheet, against plain WeasyPrint", new_ms, base_ms, 1.6)
    row("The same datasheet again, against plain WeasyPrint", again_ms, base_ms, 0.1)
    row("DXF, against plain WeasyPrint", dxf_ms, base_ms, 0.2)
    row("STEP file, against plain WeasyPrint", step_ms, base_ms, 0.2)


@contextmanager
def others_at(site: Server, count: int, work: Callable[[Client], object]) -> Iterator[list[object]]:
    """So many clients repeat a work meanwhile, and list what they got. A refusal is raised."""
    done, got = threading.Event(), []

    def repeat(client: Client) -> None:
        while not done.is_set():
            got.append(work(client))

    with ThreadPoolExecutor(count) as pool:
        running = [pool.submit(repeat, Client(site)) for _ in range(count)]
        try:
            yield got
        finally:
            done.set()
    for each in running:
        each.result()


def panel_under_load(site: Server) -> None:
    idle_ms = p95_ms(partial(panel, Client(site)))
    with others_at(site, 4, datasheet):
        busy_ms = p95_ms(partial(panel, Client(site)))
    row("Live panel p95 beside four PDF clients, against idle", busy_ms, idle_ms, 5)


def visitors(site: Server) -> None:
    def results_per_s(count: int) -> float:
        with others_at(site, count, lambda client: len(result(client))) as got:
            time.sleep(1)
            before, start_s = len(got), time.perf_counter()
            time.sleep(5)
            return (len(got) - before) / (time.perf_counter() - start_s)

    rounds = [(results_per_s(32), results_per_s(1)) for _ in range(3)]
    many, one = map(statistics.median, zip(*rounds, strict=True))
    ratio = f"{many / one:.2f}{'' if many / one >= 1.5 else ' MISSED'}"
    work = "Results a second for 32 visitors, none refused, against one"
    print(f"| {work} | {many:.0f} | {one:.0f} | {ratio} | at least 1.5 |", flush=True)


def projects_on_one_worker() -> None:
    with server("--workers", "1") as site:
        client = Client(site)
        large, small = (f"/project/{site.fill('project', count)}/" for count in ("30", "3"))
        for name, file, rounds in (("Page", "", 20), ("PDF", "project.pdf", 5)):
            works = (partial(client.fetch, path + file) for path in (large, small))
            large_ms, small_ms = medians_ms(rounds, *works)
            row(f"{name} of a project of 30 axes, against 3", large_ms, small_ms, 10)
        size_row("Renderer of those PDFs, peak", site.memory_mb()[1], 250, "MB")
        [idle_ms] = medians_ms(10, partial(datasheet, client))
        with others_at(site, 4, lambda other: other.fetch(f"{large}project.pdf")):
            [busy_ms] = medians_ms(10, partial(datasheet, client))
        row("New datasheet beside four such PDFs, against idle", busy_ms, idle_ms, 3)


def sign_in_while_issuing(site: Server) -> None:
    session_key, *drafts = site.fill("drafts", "6").split()
    credentials = {"username": "colleague", "password": fill.PASSWORD}
    sign_in = partial(Client(site).submit, "/sign-in/", credentials)

    def issue_all() -> None:
        client = Client(site, Cookie=f"sessionid={session_key}")
        for key, version in (draft.split(":") for draft in drafts):
            client.submit(f"/sales/quotes/{key}/issue/", {"version": version}, session_key)
            page = client.fetch(f"/sales/quotes/{key}/")
            assert re.search(rb"Q-20\d\d-", page), "It was not issued."

    sign_in()
    idle_ms, samples = p95_ms(sign_in, rounds=30), []
    with ThreadPoolExecutor() as pool:
        issuing = pool.submit(issue_all)
        while not issuing.done():
            samples.append(elapsed_ms(sign_in))
        issuing.result()
    busy_ms = statistics.quantiles(samples, n=20, method="inclusive")[-1]
    row("Sign-in p95 while a 100-line quote is issued, against idle", busy_ms, idle_ms, 3)


def growth(usual: Server) -> None:
    with server() as grown:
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


def desk_rows() -> None:
    for measured in desk.rows():
        row(*measured)


def desk_rows_on_postgres() -> None:
    with_postgres = Path(__file__).parent.with_name("with-postgres")
    subprocess.run([with_postgres, sys.executable, __file__, "desk", "--no-header"], check=True)


def memory_of_one_worker() -> None:
    with server("--workers", "1") as site:
        memory(site)


_ON_ONE_SITE = {
    "pages": pages,
    "moves": moves,
    "files": pdfs,
    "load": panel_under_load,
    "visitors": visitors,
    "growth": growth,
    "first-page": first_page,
    "sign-in": sign_in_while_issuing,
}
_ON_THEIR_OWN = {
    "projects": projects_on_one_worker,
    "desk": desk_rows,
    "desk-postgres": desk_rows_on_postgres,
    "memory": memory_of_one_worker,
}


def main() -> None:
    known = [*_ON_ONE_SITE, *_ON_THEIR_OWN]
    parser = argparse.ArgumentParser(prog="scripts/benchmark", description=__doc__)
    parser.add_argument("groups", nargs="*", help=f"any of {', '.join(known)}; all by default")
    parser.add_argument("--quick", action="store_true", help="leave out the group memory")
    parser.add_argument("--desk", action="store_true", help="the same as the group desk")
    parser.add_argument("--no-header", action="store_true", help="print the rows alone")
    given = parser.parse_args()
    if unknown := [name for name in given.groups if name not in known]:
        parser.error(f"There is no group {unknown[0]}. Choose from {', '.join(known)}.")
    groups = set(given.groups + ["desk"] * given.desk or known) - (
        {"memory"} if given.quick else set()
    )
    if not given.no_header:
        print("| Work | Median | Against | Ratio | At most |\n|---|---|---|---|---|", flush=True)
    if groups & _ON_ONE_SITE.keys():
        with server() as site:
            for name in filter(groups.__contains__, _ON_ONE_SITE):
                _ON_ONE_SITE[name](site)
    for name in filter(groups.__contains__, _ON_THEIR_OWN):
        _ON_THEIR_OWN[name]()


if __name__ == "__main__":
    main()
