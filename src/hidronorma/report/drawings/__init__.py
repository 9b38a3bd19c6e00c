"""A result's drawings, each a self-contained SVG."""

from hidronorma.engine.result import Result
from hidronorma.report.drawings.line_profile import line_profiles
from hidronorma.report.drawings.marks import Marks
from hidronorma.report.drawings.mass_curve import mass_curves
from hidronorma.report.drawings.plan import plan_figure
from hidronorma.report.drawings.sewer_profile import sewer_profiles
from hidronorma.report.drawings.svg import Figure
from hidronorma.report.wording import Wording

__all__ = ["Figure", "figures"]


def figures(result: Result, language: str) -> list[Figure]:
    """Every drawing, in the order shown. A result without its annex has none."""
    annex, say = result.annex, Wording(language)
    if annex is None:
        return []
    marks = Marks(result, say)
    found = [plan_figure(plan, marks, say) for plan in annex.plans if plan.works == "network"]
    found += line_profiles(annex.lines, marks, say) + mass_curves(annex.curves, marks, say)
    for plan in annex.plans:
        if plan.works != "network":
            found += [plan_figure(plan, marks, say), *sewer_profiles(plan, marks, say)]
    return found
