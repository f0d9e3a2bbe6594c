import math
import random
import re
from html.parser import HTMLParser

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from calcdoc.record.expression import FormulaError, value_of
from calcdoc.record.items import Comparison, Side, Step
from calcdoc.record.parser import parse
from calcdoc.report.math import Typesetter, glyphs
from calcdoc.report.math.symbols import name_parts, symbol

SYMBOLS = {"a": 1.7, "b": 0.6, "c": 2.3}
UNITS = {"in": 0.0254, "ft": 0.3048}


def step(formula, substituted=None, result="1", **keys):
    return Step(1, "x", "", "", formula, substituted, result, 1, "", **keys)


class AsRead(HTMLParser):
    """What a person sees, on one line: {…} is what a bar, a radical or a raised position groups."""

    OPENS = (("frac", "{{", "}"), ("over", "}/{", "}"), ("root", "{", "}"), ("governs", "«", "»"))

    def __init__(self, html):
        super().__init__()
        self.text, self.closers = "", []
        self.feed(html)
        while (joined := re.sub(r"\}\s*\^\{", "", self.text)) != self.text:
            self.text = joined  # Raised pieces side by side are one exponent.

    def handle_starttag(self, tag, attrs):
        kind = dict(attrs).get("class")
        marks = {name: pair for name, *pair in self.OPENS} | {"more": ("\n", "")}
        opener, closer = ("^{", "}") if tag == "sup" else marks.get(kind, ("", ""))
        self.text += opener
        self.closers.append(closer)

    def handle_endtag(self, tag):
        self.text += self.closers.pop()

    def handle_data(self, data):
        raised = {chr(c) for style in ("sup", "sup i") for c in glyphs.codes(style).values()}
        marked = "".join(f"^{{{c}}}" if c in raised else c for c in data)
        self.text += glyphs.plain(marked)


def seen(*args, width=100, **keys):
    html = Typesetter().step(step(*args, **keys), width).html
    return re.sub("[ \u2009\u2003]+", " ", AsRead(html).text)


def rekeyed(text):
    """Evaluate as a reader would. A unit binds to its number, and juxtaposition binds tighter than
    a slash, so `a/b c` comes out wrong unless it was bracketed."""
    tokens = [*re.findall(r"min|max|sin|in|ft|\d+\.?\d*|\S", text), "end"]

    def take(*wanted):
        return tokens.pop(0) if tokens[0] in wanted else None

    def total():
        value = product()
        while sign := take("+", "−"):
            value += product() * (1 if sign == "+" else -1)
        return value

    def product():
        value = juxtaposed()
        while sign := take("×", "/"):
            value = value * juxtaposed() if sign == "×" else value / juxtaposed()
        return value

    def juxtaposed():
        if take("−"):
            return -juxtaposed()
        value = power()
        while tokens[0] in (*SYMBOLS, "(", "{", "√", "min", "max", "sin"):
            value *= power()
        return value

    def power():
        value = atom()
        return math.pow(value, atom()) if take("^") else value

    def atom():
        token = tokens.pop(0)
        if token in ("(", "{"):
            values = [total()]
            while take(","):
                values.append(total())
            assert take(")" if token == "(" else "}")
            return values if values[1:] else values[0]
        if function := {"√": math.sqrt, "min": min, "max": max, "sin": math.sin}.get(token):
            return function(atom())
        if token in SYMBOLS:
            return SYMBOLS[token]
        unit = take(*UNITS)
        if unit and take("^"):  # An unbracketed power belongs to the unit alone.
            return float(token) * UNITS[unit] ** atom()
        return float(token) * UNITS.get(unit, 1)

    value = total()
    assert tokens == ["end"]
    return value


def random_formula(chance, leaves, depth):
    if depth == 0 or chance.random() < 0.15:
        return chance.choice(leaves)
    forms = ["({}) + ({})", "({}) - ({})", *["({}) * ({})", "({}) / ({})"] * 3, "({})**({})"]
    form = chance.choice([*forms, "-({})", "sqrt({})", "sin({})", "min({}, {})", "max({}, {})"])
    return form.format(*(random_formula(chance, leaves, depth - 1) for _ in range(2)))


@settings(max_examples=400, derandomize=True, deadline=None)
@given(
    st.integers(0, 10**9),
    st.sampled_from([[*SYMBOLS, "2", "0.5", '"3 ft"'], ["2", "1.5", '"3 ft"', '"1 in"']]),
    st.sampled_from([14, 29, 200]),
    st.booleans(),
)
def test_random_expressions_are_set_as_they_compute(seed, leaves, width, compact):
    formula = random_formula(random.Random(seed), leaves, 1 + seed % 5)
    try:
        expected = value_of(parse(formula), SYMBOLS)
    except FormulaError:
        assume(False)
    html = Typesetter(compact=compact).step(step(formula, result="987"), width).html
    printed = AsRead(html).text.split("=")[1]
    assert rekeyed(printed) == pytest.approx(expected, rel=1e-7, abs=1e-9), (formula, printed)


@pytest.mark.parametrize(
    ("name", "html"),
    [
        ("phi_b", "<i>ϕ</i><sub><i>b</i></sub>"),
        ("M_n_x", "<i>M</i><sub><i>n</i></sub><sub><sub><i>x</i></sub></sub>"),
        ("f_prime_c", "<i>f</i>′<sub><i>c</i></sub>"),
        ("lamb_p", "<i>λ</i><sub><i>p</i></sub>"),
        ("Delta_live", "Δ<sub>live</sub>"),
        ("F_alpha", "<i>F</i><sub><i>α</i></sub>"),
        ("ratio_1", "ratio<sub>1</sub>"),
        ("x_", "x_"),
    ],
)
def test_symbols_follow_handcalcs(name, html):
    assert symbol(name, False)[0].html == f'<var data-symbol="{name}">{html}</var>'
    assert glyphs.plain(symbol(name, True)[0].html) == re.sub("<.*?>", "", html)


def test_a_step_juxtaposes_symbols_and_brackets_a_raised_quantity():
    assert seen("w * L**2 / 8", '"1.04 kip/ft" * "28 ft"**2 / 8', '"101.9 kip*ft"') == (
        "x = {{w L^{2}}/{8}} = {{1.04 kip/ft × (28 ft)^{2}}/{8}} = 101.9 kip·ft"
    )


@pytest.mark.parametrize(
    ("formula", "printed"),
    [
        ("a * 2", "a × 2"),
        ("2 * (a / b)", "2 × {{a}/{b}}"),
        ("rate * t", "rate · t"),
        ('2 * "1 in"', "2 × 1 in"),
        ("64000000**2", "(64×10⁶)^{2}"),
        ("a - (-b)", "a − (−b)"),
        ("abs(a)**2 + log(b) + floor(c)", "|a|^{2} + ln(b) + ⌊c⌋"),
    ],
)
def test_forms_that_could_be_misread(formula, printed):
    assert seen(formula) == f"x = {printed} = 1"


def test_nothing_is_printed_twice():
    assert seen("M_1", '"5 kip"', '"5 kip"') == "x = M1 = 5 kip"
    assert seen("0.6", "0.6", "0.6") == "x = 0.6"
    assert seen("2 * 3", "2 * 3", "6") == "x = 2 × 3 = 6"


def test_the_governing_term_is_marked_where_the_values_stand_together():
    assert seen("min(a, b)", "min(3, 2)", "2", governs=(1,)).endswith("min(3, «2») = 2")
    staged = seen("max(a * b, c)", "max(3 * 2, 4)", "6", governs=(0,), stages=("max(6, 4)",))
    assert staged == "x = max(a b, c) = max(3 × 2, 4) = max(«6», 4) = 6"


def test_lines_break_at_equals_then_at_plus():
    terms = " + ".join(["a * b * c"] * 12)
    lines = [line.strip() for line in seen(terms, terms.replace("a", "7"), width=20).split("\n")]
    assert "".join(line[0] for line in lines) == "x+=+="


def test_a_comparison_shows_both_values():
    comparison = Comparison(Side("M", None, '"5 kip"'), "<=", Side("2 * P", "2 * 3", '"6 kip"'))
    text = AsRead(Typesetter().comparison(comparison, 50).html).text
    assert " ".join(text.split()) == "M = 5 kip ≤ 2 P = 2 × 3 = 6 kip"


def test_backticks_hold_math_or_else_text():
    prose = Typesetter().prose
    assert AsRead(prose('If `0 < L_b <= "2 ft"`.')).text == "If 0 < Lb ≤ 2 ft."
    assert prose("`<b>not math</b>` & <i>") == "&lt;b&gt;not math&lt;/b&gt; &amp; &lt;i&gt;"


def test_the_font_has_every_character_that_is_given_a_code():
    from fontTools.ttLib import TTFont

    codes = {code for style in glyphs.STYLES for code in glyphs.codes(style).values()}
    last = ord(glyphs.grown("√", glyphs.LEVELS - 1, glyphs.LEVELS - 1))
    private = {code for code in TTFont(glyphs.FONT_FILE).getBestCmap() if code >= 0xE000}
    assert private == codes | set(range(ord(glyphs.grown("(", 0, 0)), last + 1))


def test_the_internal_pressure_coefficient_keeps_its_letters():
    assert name_parts("GC_pi") == ["GC", "pi"]
