"""Alter a package as a careless or a careful forger would."""

import hashlib
import io
import json
import re

import pikepdf
from typer.testing import CliRunner

from calcdoc.archive.fingerprint import fingerprints, page_content
from calcdoc.archive.package import build_package
from calcdoc.archive.text import to_unicode
from calcdoc.cli import app
from calcdoc.project import load_project

MANIFEST, RESULTS = "calcdoc-manifest.json", "calcdoc-results.json"

# f_p = 120 / 14² = 0.6122 ksi, ratio 0.41; R = 3 × 120 = 360 kip.
PROJECT = """\
project:
  name: Bearing plates
  revisions: [{mark: A, date: 2026-03-31}]
calculations:
  - id: BP1
    type: sheet
    steps:
      - {given: P = 120 kip, note: Column load}
      - {given: B = 14 in, note: Plate width}
      - {let: 'f_p = P / (B * B)', unit: ksi, note: Bearing stress}
      - {check: 'f_p <= "1.5 ksi"', name: bearing}
  - id: R1
    type: sheet
    steps:
      - {given: P = 120 kip, note: Column load}
      - {let: R = 3 * P, note: Three columns}
"""


def invoke(*arguments, **options):
    return CliRunner().invoke(app, list(map(str, arguments)), catch_exceptions=False, **options)


def write_project(folder, files):
    for name, content in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content if isinstance(content, bytes) else content.encode())
    return folder


def built(folder, files=None, **options):
    write_project(folder, {"project.yaml": PROJECT, **(files or {})})
    return build_package(load_project(folder).run(trust=True), jobs=1, **options)


class Forger:
    def __init__(self, data):
        self.pdf = pikepdf.open(io.BytesIO(data))
        self.manifest = json.loads(self.read(MANIFEST))

    def read(self, name):
        return self.pdf.attachments[name].obj.EF.F.read_bytes()

    def write(self, name, content):
        self.pdf.attachments[name].obj.EF.F.write(content)

    def edit_input(self, old, new):
        content = self.read("project/project.yaml")
        assert old in content
        self.write("project/project.yaml", content.replace(old, new, 1))

    def edit_results(self, change):
        results = json.loads(self.read(RESULTS))
        change(results["calculations"])
        self.write(RESULTS, json.dumps(results).encode())

    def page(self, id):
        return self.pdf.pages[self.manifest["places"][id][0] - 1].obj

    def retype(self, page, old, new, count=1):
        """Replace text with other text in the same font and style."""
        content = before = re.sub(rb"> -?\d <", b"", page_content(page))  # Rounding, between glyphs
        for font in page.Resources.Font.values():
            glyphs = {int(code, 16): text for code, text in to_unicode(font).items()}
            for zero in (glyph for glyph, text in glyphs.items() if text == "0"):
                for dot in (glyph for glyph, text in glyphs.items() if text == "."):
                    was, now = (
                        b"".join(b"%04x" % (dot if c == "." else zero + int(c)) for c in text)
                        for text in (old, new)
                    )
                    content = content.replace(was, now, count)
        assert content != before
        page.Contents = self.pdf.make_stream(content)

    def font(self, face):
        fonts = (each for each in self.pdf.objects if isinstance(each, pikepdf.Dictionary))
        return next(f for f in fonts if "/ToUnicode" in f and str(f.BaseFont).endswith(face))

    def mend_digests(self):
        def digest(name):
            return hashlib.sha256(self.read(name)).hexdigest()

        manifest = self.manifest
        manifest["files"] = {name: digest(f"project/{name}") for name in manifest["files"]}
        manifest["results"], manifest["outline"] = digest(RESULTS), digest("calcdoc-outline.json")
        labels = [sheet["label"] for sheet in manifest["sheets"]] + ["More"]
        manifest["sheets"] = [
            {"label": label, "sha256": page.whole}
            for label, page in zip(labels, fingerprints(self.pdf), strict=False)
        ]
        return self

    def claim_another_version(self):
        self.manifest["versions"]["calcdoc"], self.manifest["code"] = "0.9.0", "0" * 64
        return self

    def save(self, path, **options):
        self.write(MANIFEST, json.dumps(self.manifest).encode())
        self.pdf.save(path, **options)
        return path
