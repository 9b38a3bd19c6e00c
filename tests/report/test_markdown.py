import pytest
from markdown_it import MarkdownIt

from hidronorma.report.files import render
from hidronorma.report.markdown import escaped

PARSER = MarkdownIt("commonmark").enable(["table", "strikethrough"])


def spans(source):
    return [child for token in PARSER.parse(source) for child in token.children or []]


@pytest.mark.parametrize(
    "text",
    [
        *(
            "=1+1",
            "#import",
            "<script>",
            "{{7*7}}",
            "a|b",
            "a\\|b",
            "[a](b)",
            "![a](b)",
            "<https://example.com>",
        ),
        *("*a* _b_ ~~c~~ `d`", "&amp;", "1. a", "2) a", "- a", "+ a", "> a", "---", "a\\", "[a]: b", "```"),
    ],
)
def test_text_reads_back_as_typed_alone_and_in_a_table(text):
    assert [token.type for token in PARSER.parse(escaped(text))] == [
        "paragraph_open",
        "inline",
        "paragraph_close",
    ]
    assert [(span.type, span.content) for span in spans(escaped(text))] == [("text", text)]
    assert [span.content for span in spans(f"| {escaped(text)} | z |\n| - | - |")] == [text, "z"]


def test_line_breaks_and_bare_addresses_are_disarmed():
    assert escaped("a\r\n\n# b\u2028c") == r"a \# b c"
    assert escaped("https://a.example www.b.example") == r"https\://a.example www\.b.example"
    assert "a@b" not in escaped("a@b.example")


def test_hostile_names_stay_text(hostile, hostile_names):
    source = render(hostile, ".md", "es").decode()
    found = spans(source)
    assert {span.type for span in found} <= {
        "text",
        "strong_open",
        "strong_close",
        "code_inline",
        "hardbreak",
    }
    assert "html_block" not in {token.type for token in PARSER.parse(source)}
    assert set(hostile_names) <= {span.content for span in found}


def test_it_tells_the_outcome_the_scope_and_every_clause(santa_rita):
    source = render(santa_rita, ".md", "en").decode()
    opening = source[: source.index("\n## ")]
    for words in ("Not ready to submit", "not the authority's approval", "Not covered", "Not submitted"):
        assert words in opening
    text = "\n".join(span.content for span in spans(source))
    assert [e.rule for e in santa_rita.results if not e.absent and e.title.en not in text] == []
    assert "**" not in text
    assert all(file.sha256 in text for file in santa_rita.inputs)


def test_a_failure_shows_its_digits_its_trace_and_the_proposed_change(barely):
    source = render(barely, ".md", "es").decode().replace("\u00a0", " ")
    assert "| 9.99996 mca | ≥ 10 mca |" in source
    assert "De dónde sale: crucero A" in source
    assert "Propuesta 1: dar más carga" in source


def test_a_long_list_says_how_many_it_hides(crowded):
    assert f"Esta lista omite {230 - 25} elementos" in render(crowded, ".md", "es").decode()


def test_an_authorised_exception_still_shows_its_shortfall(check):
    result = check(
        """
        network:
          sources: [{node: S, kind: fixed_head, pressure: 20 mca}]
          nodes: [{id: S, elevation: 100 m}, {id: A, elevation: 112 m, demand: 0.001 L/s}]
          pipes: [{id: T, from: S, to: A, length: 10 m, inner_diameter: 100 mm, material: PVC}]
        authorizations:
          - {rule: qro-1.4.3-min-pressure, elements: [A], authority: CEA, document: Of. 7, date: 2024-01-15}
        """,
        "qro",
    )
    passes = render(result, ".md", "es").decode().replace("\u00a0", " ").split("\n## Lo que cumple")[1]
    for words in ("excepción autorizada", "| 8 mca | ≥ 10 mca | −2 mca |", "Of. 7"):
        assert words in passes
